// A schema with one of everything, and what tests do to it: WRITES to rows, HABITS of existing suites
// that go beyond rows, changes to the SESSION, and CHANGES of structure that cannot be undone.

export const SQL = `
  create type mood as enum ('ok');
  create domain short as text check (length(value) < 9);
  create table users (id serial primary key, name short, m mood, tags text[], f float8, loud text generated always as (upper(name)) stored);
  create table posts (id int generated always as identity primary key, author int references users on delete cascade, body text);
  create table notes (id serial, post int references posts deferrable initially deferred, body text);
  create table audit (r text);
  create table parts (k int primary key, u int references users on delete restrict) partition by range (k);
  create table low partition of parts for values from (0) to (100);
  create table high partition of parts default;
  create table base (a int); create table child () inherits (base);
  create table line (a int); create table "Odd ""name" ();
  create table kept (a int); create rule keep as on delete to kept do instead nothing;
  create sequence tickets cache 5;
  create function log() returns trigger language plpgsql as $$ begin insert into audit values (tg_op); return null; end $$;
  create trigger log after insert or update or delete or truncate on posts execute function log();
  create trigger always after delete on notes for each row execute function log();
  alter table notes enable always trigger always;
  create function ddl() returns void language sql as 'alter table audit add if not exists extra int';
  insert into users (id, name, m, tags, f) values (1, 'Ada', 'ok', '{"a,b",NULL}', 0.1), (2, e'"\\\\''\\n', null, '{}', 'NaN'), (3, '', null, null, 1e-300);
  insert into posts (author, body) values (1, 'hello');
  insert into parts values (1, 1); insert into child values (1); insert into public.line values (1); insert into "Odd ""name" default values;
  create table plans (id int primary key, parent int references plans, body text);
  insert into plans select i, nullif(91 - i, 90), repeat('x', 20 + (i * i * 7919) % 700) from generate_series(1, 90) i;
  update plans set body = body || 'y' where id % 3 = 0;
  create materialized view totals as select count(*) as n from users; create unique index on totals (n);
  create materialized view unfilled as table base with no data;
  create view names as select name from users;`

export const WRITES = [
  `insert into users (name) values ('Bob')`,
  `insert into users (name) select 'n' || i from generate_series(1, 400) i`,
  `update users set name = 'Eve' where id = 1`,
  `delete from users where id = 3`,
  `delete from parts; delete from users`,
  `with u as (insert into users default values returning id) insert into posts (author) select id from u`,
  `insert into notes (post, body) select min(id), repeat(md5(random()::text), 500) from posts`,
  `insert into parts values (500, 2)`,
  `update parts set k = k + 100`,
  `insert into base values (2); update base set a = 7`,
  `insert into kept values (1)`,
  `delete from "Odd ""name"`,
  `select nextval('tickets')`,
  `select setval('notes_id_seq', 50, false)`,
  `insert into users (id) values (1)`,
  `select from users for update`,
]
export const HABITS = [
  `truncate parts`,
  `truncate users, plans restart identity cascade`,
  `alter sequence users_id_seq restart`,
  `delete from plans where id in (2, 89)`,
  `alter table posts disable trigger log; insert into posts (body) values ('quiet'); alter table posts enable trigger log`,
  `insert into users default values; refresh materialized view totals`,
  `insert into users default values; refresh materialized view concurrently totals`,
  `create table extra (id serial primary key, u int references users); insert into extra (u) values (1)`,
  `create table one (id int primary key, two int); create table two (id int primary key, one int references one); alter table one add foreign key (two) references two`,
  `create type shade as enum ('red'); create table paint (s shade); create view paints as table paint`,
  `create table middle partition of parts for values from (200) to (300); create table child2 () inherits (base)`,
  `create index on notes (body); alter table audit add constraint filled check (r <> '')`,
  `create policy p on audit using (false)`,
  `create function noop() returns trigger language plpgsql as 'begin return null; end'; create trigger noop before delete on users for each row execute function noop()`,
  `refresh materialized view unfilled`,
  `create table gone (); drop table gone`,
]
export const SESSION = [
  `set timezone = 'Asia/Tokyo'`,
  `set search_path = pg_catalog`,
  `select set_config('app.user', '1', false)`,
  `create temp table scratch (a int)`,
  `prepare p as select 1`,
  `listen news`,
  `select pg_advisory_lock(1)`,
  `begin; insert into audit values ('open')`,
  `begin; select 1 / 0`,
  `discard all`,
]
export const CHANGES = [
  `alter table users add age int`,
  `alter table audit rename r to s`,
  `alter table notes alter id drop not null`,
  `alter table audit alter r set storage plain`,
  `alter table notes alter body set default 'x'`,
  `alter table audit set (fillfactor = 50)`,
  `alter table audit enable row level security`,
  `alter table posts disable trigger log`,
  `alter table kept disable rule keep`,
  `alter table notes drop constraint notes_post_fkey`,
  `alter table notes alter constraint notes_post_fkey not deferrable`,
  `alter table child no inherit base`,
  `alter table parts detach partition high`,
  `alter type mood add value 'sad'`,
  `alter type mood rename value 'ok' to 'fine'`,
  `alter domain short drop constraint short_check`,
  `alter sequence tickets increment 3`,
  `create or replace view names as select name from users where false`,
  `create or replace function ddl() returns void language sql as ''`,
  `drop view names`,
  `grant select (name) on users to public`,
  `grant insert on audit to public`,
  `revoke all on function ddl from public`,
  `do $$ begin execute format('revoke usage on schema %I from public', current_schema()); end $$`,
  `do $$ begin execute format('alter default privileges in schema %I grant select on tables to public', current_schema()); end $$`,
  `comment on column users.name is 'x'`,
  `comment on constraint users_pkey on users is 'x'`,
  `select ddl()`,
]
