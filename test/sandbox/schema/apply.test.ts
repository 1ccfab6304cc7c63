import { expect, test } from 'vitest'
import { database, open } from '../../support/database.ts'
import { column, isolation } from '../../support/isolation.ts'
import { folder } from '../../support/process.ts'

/** Builds two schemas side by side, and returns what a query gives in each. */
async function inBoth(instance, query) {
  const schemas = [await instance.acquire(), await instance.acquire()]
  const [first, second] = await Promise.all(schemas.map((schema) => column(schema, query)))
  expect(second).toEqual(first)
  return first
}
const TABLES = `select relname from pg_class where relnamespace = current_schema()::regnamespace and relkind in ('r', 'i') order by 1`

test('files with their own transactions, and statements that can have none', async () => {
  const files = {
    '1.sql': `set search_path = ''; create table a (id int); create index concurrently a_id on a (id); vacuum a;`,
    '2.sql': `begin; set transaction isolation level serializable; create table b (); savepoint s; create table no (); rollback to s; commit;
      BEGIN; create table never (); ROLLBACK; select pg_catalog.set_config('search_path', 'public', false); create table c ()`,
    '3.sql': `create type m as enum ('a'); commit; alter type m add value 'b'; create table d (m m default 'b');
      do $$ begin create table e (); commit; perform set_config('search_path', '', false); end $$; create table f ()`,
    '4.sql': `create temp table scratch on commit drop as select 1 as a; lock table a; create table g as table scratch`,
  }
  const db = await database()
  expect(await inBoth(isolation(db, { files }), TABLES)).toEqual([
    'a',
    'a_id',
    'b',
    'c',
    'd',
    'e',
    'f',
    'g',
  ])
  expect(await db.column(TABLES)).toEqual([])
})

test('a dump, with its extension in public', async () => {
  const sql = `\\restrict abc
SET transaction_timeout = 0;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
CREATE SCHEMA public;
ALTER SCHEMA public OWNER TO someone_else;
COMMENT ON SCHEMA public IS 'standard public schema';
CREATE EXTENSION IF NOT EXISTS citext WITH SCHEMA public;
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
COMMENT ON EXTENSION citext IS 'x';
CREATE FUNCTION public.total(a int, b int) RETURNS bigint LANGUAGE sql SET search_path TO '' AS $$ select count(*) from public.users $$;
ALTER FUNCTION public.total(a int, b int) OWNER TO someone_else;
CREATE TABLE public.users (id integer NOT NULL, email public.citext, bio text CHECK (bio OPERATOR(public.<->) 'x' <= 1));
ALTER TABLE public.users OWNER TO someone_else;
CREATE SEQUENCE public.users_id_seq;
ALTER TABLE ONLY public.users ALTER COLUMN id SET DEFAULT nextval('public.users_id_seq'::regclass);
COPY public.users (id, email, bio) FROM stdin;
1\tA@b\tit's; public.users
2\t\\N\t\\N
\\.
SELECT pg_catalog.setval('public.users_id_seq', 7, true);
CREATE INDEX bio ON public.users USING gin (bio public.gin_trgm_ops);
GRANT USAGE ON SCHEMA public TO PUBLIC;
\\unrestrict abc`
  const instance = isolation(await database(), { sql, sourceSchema: 'public' })
  expect(
    await inBoth(
      instance,
      `select concat_ws('|', bio, total(0, 0), nextval('users_id_seq')) from users where email = 'a@B'`,
    ),
  ).toEqual(["it's; public.users|2|8"])
})

test('sourceSchema maps names wherever they are names, and leaves data alone', async () => {
  const sql = `create table "public"."t" (body text, tenant_schema text); create table PUBLIC.docs ();
    insert into public.t values ('see public.docs'), ($$public.t$$), ('public');
    update t set tenant_schema = 'public';
    create function public.quoted() returns bigint language sql as 'select count(*) from public.t where body <> ''public.t''';
    create function public.pinned() returns bigint language plpgsql security definer set search_path = public, pg_temp
      as $f$ declare n bigint; begin execute 'select count(*) from public.' || 't' into n; return n + (select count(*) from t); end $f$;
    do $$ begin
      execute format('insert into public.%I values (%L)', 't', 'public.docs');
      if to_regclass('public.docs') is not null and exists (select from information_schema.tables where table_schema = 'public' and table_name = 'docs')
      then insert into public.t values ('found'); end if;
    end $$`
  const instance = isolation(await database(), { sql, sourceSchema: 'public' })
  expect(
    await inBoth(
      instance,
      `select body from t union all select concat_ws(' ', quoted(), pinned(), (select max(tenant_schema) from t))`,
    ),
  ).toEqual(['see public.docs', 'public.t', 'public', 'public.docs', 'found', '4 10 public'])
})

const PUBLIC = `create table public.p (id int primary key); insert into public.p values (1); create type public.e as enum ('a');
  create function public.f() returns void language sql as 'delete from public.p'; create function public.g() returns int language sql as 'select 1';`
const hidden = (sql) => `do $$ declare s text := $s$${sql}$s$; begin execute s; end $$`

test('a migration that would write outside is an error with its line, and nothing changes', async () => {
  const db = await database(PUBLIC)
  const snapshot = () =>
    db.column(`select xmin::text from pg_class where relnamespace = 2200 union all select xmin::text from pg_proc where pronamespace = 2200
    union all select enumlabel::text from pg_enum union all select id::text from public.p union all select nspname::text from pg_namespace`)
  const before = await snapshot()
  for (const statement of [
    'create table public.t ()',
    'insert into "public".p values (2)',
    'create index concurrently on public.p (id)',
    'grant select on public.p to public',
    'create table child (id int references public.own)',
    'alter table own set schema public',
    'create schema audit',
    `create function w() returns void language sql as 'delete from public.p'`,
    `delete from pg_enum`,
    `do $$ begin if exists (select from pg_tables where schemaname = 'public') then null; end if; end $$`,
    'select public.f()',
    'drop table own, public.p',
    ...[
      'create table public.t ()',
      'update public.p set id = 2',
      'drop function public.g',
      'create schema x',
      `alter type public.e add value 'b'`,
      `create or replace function public.g() returns int language sql as 'select 2'`,
    ].map(hidden),
    `do $$ declare s text := 'create domain public.d int'; begin execute s; exception when others then null; end $$`,
    'alter default privileges grant all on tables to public',
    `alter database ${db.name} set timezone = 'UTC'`,
  ]) {
    await using instance = isolation(db, {
      files: {
        '1.sql': 'create table own (id int primary key)',
        '2.sql': `-- why\n${statement};\nselect 1`,
      },
    })
    await expect(instance.acquire(), statement).rejects.toThrow(
      /2\.sql:2: .*outside the test's schema/,
    )
    expect(await snapshot(), statement).toEqual(before)
  }
  await expect(isolation(db, { sql: 'create table public.t ()' }).acquire()).rejects.toThrow(
    `sourceSchema: 'public'`,
  )
})

test('statements that only look like ones to skip or refuse run as written', async () => {
  const sql = `create extension citext; create table t (owner text, schema text, type text, "on" int);
    alter table t rename column owner to author; alter table t rename author to owner; alter table t rename owner to maker;
    alter table t alter column maker type extensions.citext; alter table t alter schema set data type public.e using null;
    update t set schema = null; alter table t drop type; create index on t (maker); comment on column t.maker is 'x';
    do $$ declare r t; begin select * into r from t a join t b on a.maker = b.maker for update; r.maker := 'x'; end $$`
  const columns = `select attname || ' ' || atttypid::regtype from pg_attribute where attrelid = 't'::regclass and attnum > 0 and not attisdropped`
  expect(await inBoth(isolation(await database(PUBLIC), { sql }), columns)).toEqual([
    'maker citext',
    'schema public.e',
    'on integer',
  ])
})

test("a concurrent index does not wait for another test's transaction", async () => {
  const db = await database()
  await db.hold('set transaction isolation level repeatable read; select')
  const sql =
    'create table t (a int); create index concurrently i on t (a); create unique index concurrently j on t (a); drop index concurrently i'
  expect(await inBoth(isolation(db, { sql }), TABLES)).toEqual(['j', 't'])
})

test('a temporary table is no write outside, on a new connection or a later one', async () => {
  const db = await database()
  for (let round = 0; round < 4; round++) {
    await using instance = isolation(db, {
      sql: 'create temp table s as select 1 as a; create table t as table s',
    })
    expect(await inBoth(instance, 'table t')).toEqual([1])
  }
})

test('reading and referring to outside tables is no write', async () => {
  const sql =
    'create table t (id int references public.p, e public.e); insert into t select id from public.p; select public.g()'
  expect(await inBoth(isolation(await database(PUBLIC), { sql }), 'select id from t')).toEqual([1])
})

test("a migration that looks in the catalog does not see a sibling's objects", async () => {
  const sql = `create table t (a int);
    do $$ begin
      if not exists (select 1 from pg_type where typname = 'mood') then create type mood as enum ('ok'); end if;
      if not exists (select from pg_catalog.pg_constraint c where c.conname = 'pk') then alter table t add constraint pk primary key (a); end if;
      if not exists (select from pg_class, pg_attribute a where a.attrelid = pg_class.oid and relname = 't' and attname = 'b') then alter table t add b int; end if;
    end $$;
    do 'begin if not exists (select from information_schema.columns where table_name = ''t'' and column_name = ''c'') then alter table t add c mood; end if; end'`
  const db = await database(`create type public.mood as enum ('theirs')`)
  expect(
    await inBoth(
      isolation(db, { sql }),
      `insert into t values (1, 2, 'ok') on conflict on constraint pk do nothing returning c`,
    ),
  ).toEqual(['ok'])
})

test('one that is swayed all the same is an error that names the lookup', async () => {
  const sql = `create function has(n name) returns bool language sql as $$
    select exists (select from pg_type where typname = n) $$;
    do $$ begin if not has('mood') then create type mood as enum (); end if; end $$`
  const instance = isolation(await database(), { sql })
  await instance.acquire()
  await expect(instance.acquire()).rejects.toThrow(
    /1\.sql:2: The migrations built a schema that differs/,
  )
})

test('an SQL error gives the file, the line and a caret, after names have been mapped', async () => {
  const instance = isolation(await database(), {
    sql: `create table t (a text);\n\nselect '😀' from public.t\n  join public.t u on oops;`,
    sourceSchema: 'public',
  })
  const error = await instance.acquire().catch((error) => error)
  expect(error.message.replace(/^.*\//, '')).toBe(
    [
      '1.sql:4: column "oops" does not exist',
      '  4 |   join public.t u on oops;',
      '    |                      ^',
    ].join('\n'),
  )
  expect(error).toMatchObject({ code: 'migration', cause: { code: '42703' } })
})

test('a seed with ids moves the sequences past them, in every test', async () => {
  const seed = folder({ 's.sql': `insert into t values (1, 1, -1), (2, 2, -2), (3, 9, -3)` })
  const sql = `create sequence down increment -1; create table t (a serial, b int generated by default as identity, c int default nextval('down'))`
  const instance = isolation(await database(), { sql, seed })
  for (let round = 0; round < 3; round++) {
    expect(
      (await instance.withSchema(({ query }) => query('insert into t default values returning *')))
        .rows,
    ).toEqual([{ a: 4, b: 10, c: -4 }])
  }
})

test('another schema joins the path only for an extension that is needed and lives there', async () => {
  const db = await database('create extension citext')
  const path = (options) =>
    isolation(db, options).withSchema((schema) =>
      column(schema, 'select unnest((current_schemas(false))[2:])'),
    )
  expect(await path({ extensions: ['hstore'] })).toEqual(['extensions'])
  const shared = { sql: 'create extension citext; create table t (a citext)', prefix: 'test_run_' }
  expect([await path(shared), await path(shared)]).toEqual([
    ['extensions', 'public'],
    ['extensions', 'public'],
  ])
})

test('an extension that is missing is an error with its line, unless the migration copes', async () => {
  const db = await database()
  await expect(isolation(db, { sql: '\ncreate extension nope' }).acquire()).rejects.toThrow(
    /1\.sql:2: Could not install the extension nope/,
  )
  const sql =
    'do $$ begin create extension nope; exception when others then create table t (); end $$'
  expect(await inBoth(isolation(db, { sql }), TABLES)).toEqual(['t'])
})

test('a set-up function gets the same mapping, extensions and guard', async () => {
  const db = await database()
  const migrations = async ({ pool, url }) => {
    const client = await pool.connect()
    for (const sql of [
      'begin',
      'create extension citext',
      'create table public.t (a citext)',
      'commit',
    ])
      await client.query(sql)
    client.release()
    const own = await open(url)
    await own.query('create extension if not exists hstore')
    await own.end()
  }
  expect(await inBoth(isolation(db, { migrations, sourceSchema: 'public' }), TABLES)).toEqual(['t'])
  expect(
    await db.column(
      `select extname from pg_extension where extnamespace = 'extensions'::regnamespace order by 1`,
    ),
  ).toEqual(['citext', 'hstore'])
  await expect(isolation(db, { migrations }).acquire()).rejects.toThrow('sourceSchema')
  expect(await db.column(TABLES)).toEqual([])
})
