// What real applications have, and a reset once lost or tripped over.
import { describe, expect, inject, test } from 'vitest'
import { changeUrl, database, open } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'
import { expectUndone, resetAfter, ROLES, sandboxOf, SETTINGS } from './support.ts'

const FAILS = `create function fails() returns trigger language plpgsql as $$ begin raise 'it fired'; end $$;`

describe.each(SETTINGS)('a %s of %s', (isolate, who) => {
  test('seed rows that break a key or a check are kept, and come back', async () => {
    const orphans = ['cascade', 'set null', 'restrict', 'no action initially deferred'].map(
      (action, i) => `create table c${i} (p int); insert into c${i} values (${i});
        alter table c${i} add constraint k foreign key (p) references p on delete ${action} not valid;
        comment on constraint k on c${i} is 'old';`,
    )
    const sandbox = await sandboxOf(
      isolate,
      who,
      `create table p (id int primary key); ${orphans.join('')}
      create domain d as int; create table legacy (a int, b d); create table heir () inherits (legacy);
      insert into legacy values (-1, -1); insert into heir values (-2, -2);
      alter table legacy add check (a > 0) not valid; alter domain d add check (value > 0) not valid;
      create sequence clock; create function early() returns boolean language sql as 'select not is_called from clock';
      create table offers (id int check (id > 1 or early())); insert into offers values (1), (2); select nextval('clock')`,
    )
    await expectUndone(sandbox, [
      ...[0, 1, 2, 3].flatMap((i) => [`insert into p values (${i})`, `delete from c${i}`]),
      'insert into p select generate_series(0, 500)',
      'delete from only legacy',
      'delete from heir',
      'delete from offers where id = 2',
    ])
    await expect(sandbox.query('insert into legacy values (-1, 1)')).rejects.toThrow('check')

    // An ordinary role has no way to insert a row that a valid check forbids.
    if (who === 'a superuser') return expectUndone(sandbox, ['delete from offers'])
    await sandbox.query('delete from offers')
    await expect(sandbox.reset()).rejects.toThrow('offers_id_check')
  })

  test('values come back to the byte, or the table is named', async () => {
    const xml = `'<?xml version="1.0" encoding="UTF-8"?><a/>'::xml`
    const sandbox = await sandboxOf(
      isolate,
      who,
      `create domain doc as xml; create type pair as (x xml, n int);
      create table t (x xml, xs xml[], d doc, ds doc[], p pair, none pair, nulls pair, f regproc, fs regproc[], o regoper);
      insert into t values (${xml}, array[${xml}], ${xml}, array[${xml}]::doc[], row(${xml}, 1), null, row(null, null),
        'abs(int)'::regprocedure, array['abs(int)'::regprocedure::regproc], '+(int,int)'::regoperator);
      create function f(int) returns int immutable language sql as 'select $1 + 1';
      create table g (a int, b int generated always as (f(a)) stored); insert into g values (1);
      create or replace function f(int) returns int immutable language sql as 'select $1 + 2'`,
    )
    const look = () =>
      column(
        sandbox,
        `select concat_ws('|', x::text, xs::text[], d::text, ds[1]::text, (p).x::text, none, nulls, f::oid, fs::oid[], o::oid) from t`,
      )
    const before = await look()
    await expectUndone(sandbox, ['delete from t', 'insert into g values (5)'])
    expect([await look(), before[0].split('encoding').length]).toEqual([before, 6])
    await sandbox.query('delete from g')
    await expect(sandbox.reset()).rejects.toThrow(/rows of table \w+\.g do not come back/)
  })

  test('partitions, and what a test drops and adds again as it was', async () => {
    const sandbox = await sandboxOf(
      isolate,
      who,
      `${FAILS} create table ev (id int primary key) partition by range (id);
      create table low partition of ev for values from (0) to (10); insert into ev values (1);
      create table notes (ev int constraint k references ev, body text default 'x' constraint u unique constraint c check (body > ''));
      insert into notes values (1, 'seed'); create index i on notes (ev); comment on constraint c on notes is 'why';
      create policy p on notes using (true); create trigger t before truncate on notes execute function fails();
      create table parts (k int) partition by list (k); create table part partition of parts default; insert into parts values (1);
      create constraint trigger c after insert on parts for each row execute function fails()`,
    )
    const again = {
      key: 'alter table notes drop constraint k; alter table notes add constraint k foreign key (ev) references ev',
      unique:
        'alter table notes drop constraint u; alter table notes add constraint u unique (body)',
      check: `alter table notes drop constraint c; alter table notes add constraint c check (body > ''); comment on constraint c on notes is 'why'`,
      index: 'drop index i; create index i on notes (ev)',
      trigger:
        'drop trigger t on notes; create trigger t before truncate on notes execute function fails()',
      policy: 'drop policy p on notes; create policy p on notes using (true)',
      default: `alter table notes alter body drop default; alter table notes alter body set default 'x'`,
    }
    await expectUndone(sandbox, [
      `create table high partition of ev for values from (10) to (20); insert into ev values (11); insert into notes values (11, 'new')`,
      `create table mid partition of ev for values from (10) to (20) partition by range (id); create table leaf partition of mid default`,
      'delete from parts',
      ...Object.values(again),
    ])

    // What came back is watched as the original was, and what comes back otherwise is not taken for it.
    for (const [sql, undo, named] of [
      [
        `comment on constraint u on notes is 'new'`,
        'comment on constraint u on notes is null',
        'constraint u',
      ],
      ['alter index i set (fillfactor = 50)', 'alter index i reset (fillfactor)', 'index i'],
      [`${again.key} on delete cascade`, again.key, 'constraint k'],
      [`${again.index} where ev > 0`, again.index, 'index i'],
      [again.policy.replace('true', 'false'), again.policy, 'policy p'],
      [again.default.replace(`'x'`, `'y'`), again.default, 'default value'],
      [again.trigger.replace('before', 'after'), again.trigger, 'trigger t'],
    ]) {
      await sandbox.query(sql)
      await expect(sandbox.reset(), sql).rejects.toThrow(
        new RegExp(named.replace(' ', ' (public.)?')),
      )
      await sandbox.query(undo).then(sandbox.reset)
    }
  })

  test('of a large seed, only the rows that changed are written', async () => {
    const sandbox = await sandboxOf(
      isolate,
      who,
      `create table plans (id int primary key, name text); insert into plans values (1, 'free');
      create table users (id serial primary key, plan int references plans, email text unique, bio text);
      insert into users (plan, email, bio) select 1, i, repeat('x', i % 90) from generate_series(1, 5000) i;
      create table posts (author int references users on delete cascade, body text); insert into posts select id from users;
      create table pins (author int references users on delete restrict); insert into pins values (7), (4999);
      create table likes (author int references users); insert into likes values (7)`,
    )
    const versions = () =>
      column(
        sandbox,
        `select concat(ctid, xmin) from users union all select concat('p', ctid, xmin) from posts`,
      )
    const before = new Set(await versions())
    const swap = `update users set email = 'x' where id = 1; update users set email = '1' where id = 2; update users set email = '2' where id = 1`
    await expectUndone(
      sandbox,
      [
        `update users set bio = 'changed' where id in (7, 2500, 4999)`,
        `update users set bio = 'again' where id = 7; delete from users where id = 3; insert into users (email) values ('3')`,
        'vacuum users',
        `insert into users (email) values ('new')`,
        swap,
        `update plans set name = 'paid'`,
      ],
      { unordered: true },
    )
    expect((await versions()).filter((version) => !before.has(version))).toHaveLength(7)

    await sandbox.query(`update users set bio = 'kept' where id = 9`).then(sandbox.snapshot)
    await expectUndone(
      sandbox,
      [
        'delete from users where id = 9',
        'vacuum full users',
        'truncate users cascade',
        `update users set bio = ''`,
        swap,
      ],
      { unordered: true },
    )
  })

  test('an index and an event trigger may rely on the search path, and our own DDL leaves no audit row', async () => {
    const sandbox = await sandboxOf(
      isolate,
      who,
      `create function helper(text) returns text immutable language sql as 'select lower($1)';
      create function plain(text) returns text immutable language sql as 'select ${inject('version') < 17 ? 'helper' : 'lower'}($1)';
      create table t (name text); create index on t (plain(name)); insert into t values ('seed');
      create table empty (name text); create index on empty (plain(name));
      create table audit (id serial, tag text); create sequence cached cache 20; ${FAILS}
      create trigger f before truncate on t execute function fails()`,
    )
    const admin = await open(
      changeUrl(sandbox.url, {
        username: new URL(sandbox.db.url).username,
        password: new URL(sandbox.db.url).password,
      }),
    )
    await admin.query(`create function audit() returns event_trigger language plpgsql as $$
      begin insert into audit (tag) values (tg_tag); end $$; create event trigger audit on ddl_command_end execute function audit()`)
    await sandbox.snapshot()
    await expectUndone(sandbox, [
      `select nextval('cached')`,
      `insert into empty values ('a')`,
      'delete from t',
      'create table extra ()',
    ])
    if (who === 'a superuser') expect(await column(sandbox, 'table audit')).toEqual([])
    await admin.query('drop event trigger audit')
  })

  test('a table with no key, in a publication', async () => {
    const db = await database()
    if (isolate === 'schema') await db.sql('create publication p for all tables')
    const sandbox = await sandboxOf(
      isolate,
      who,
      `create table log (a int); create table seeded (a int); insert into seeded values (1);
      create table large as select generate_series(1, 5000) a; ${isolate === 'database' ? 'create publication p for table log, seeded, large' : ''}`,
      db,
    )
    const inserts = ['log', 'seeded', 'large'].map((name) => `insert into ${name} values (2)`)
    await expectUndone(sandbox, inserts, { unordered: true })
  })

  test('CLUSTER is undone', async () => {
    const sql =
      'create table t (a int primary key); alter table t cluster on t_pkey; insert into t values (2), (1)'
    await expectUndone(await sandboxOf(isolate, who, sql), ['cluster t'])
  })
})

test('a small seed keeps its order where a later row would fit into an earlier page', async () => {
  const sql = `create table t (id int, body text); alter table t alter body set storage plain;
    insert into t select id, repeat('x', size) from (values (1, 6000), (0, 2000), (2, 8000), (3, 1000)) v(id, size);
    delete from t where id = 0`
  const sandbox = await sandboxOf('schema', 'a superuser', sql)
  for (let i = 0; i < 2; i++) {
    await sandbox.query('delete from t').then(sandbox.reset)
    expect(await column(sandbox, 'select id from t')).toEqual([1, 2, 3])
  }
})

test('a later snapshot takes in rows for which no sequence moved', async () => {
  const sandbox = await sandboxOf('schema', 'a superuser', 'create table t (id int)')
  await sandbox.query('insert into t values (1), (2)').then(sandbox.snapshot)
  await sandbox.query('delete from t where id = 1').then(sandbox.reset)
  expect(await column(sandbox, 'table t')).toEqual([1, 2])
})

test('dead rows never fill a page, where later rows could take their places', async () => {
  const sandbox = await sandboxOf('schema', 'a superuser', 'create table t (body text)')
  const insert = `insert into t select repeat('x', 400) from generate_series(1, 3) returning ctid`
  for (let i = 0; i < 10; i++) {
    expect(await column(sandbox, insert)).toEqual(
      Array(3).fill(expect.stringMatching(/^\(0,1?\d\)/)),
    )
    await sandbox.reset()
  }
})

describe.each(ROLES)('a database of %s', (who) => {
  test('what lies outside its schemas, and what shares a transaction with a snapshot', async () => {
    const sandbox = await sandboxOf(
      'database',
      who,
      `select lo_from_bytea(42, 'seed'); create table t (a int); create table u (a int)`,
    )
    const client = await open(sandbox.url)
    expect(await resetAfter(client, `select lo_put(42, 0, 'dirt')`)).toMatch('large object 42')

    const SNAPSHOT = 'select schema_janitor.snapshot()'
    for (const start of ['', 'truncate t;']) {
      await client.query(
        `begin; delete from t; ${start} insert into t values (1); ${SNAPSHOT}; truncate t; insert into t values (9); commit`,
      )
      await sandbox.reset()
      expect(await column(client, 'table t')).toEqual([1])
      await client.query(`delete from t; ${SNAPSHOT}`)
    }
    await client.query(
      `begin; alter table u rename a to b; ${SNAPSHOT}; alter table u rename b to c; commit`,
    )
    await expect(sandbox.reset()).rejects.toThrow(/column . of table public.u/)
    await client.query(
      `begin; alter table u rename c to b; select schema_janitor.reset(); alter table u rename b to d; commit`,
    )
    await expect(sandbox.reset()).rejects.toThrow(/column . of table public.u/)
  })

  test('one that is read-only by default', async () => {
    const sandbox = await sandboxOf(
      'database',
      who,
      `create table t (id serial); insert into t values (5);
      do $$ begin execute format('alter database %I set default_transaction_read_only = on', current_database()); end $$`,
    )
    await expectUndone(sandbox, ['begin read write; insert into t default values; commit'])
    await expect(sandbox.query('select schema_janitor.reset()')).rejects.toMatchObject({
      hint: expect.stringContaining('read write'),
    })
  })
})

test("what a superuser puts in the system's schemas, or maps to a server, goes or is named", async () => {
  const sandbox = await sandboxOf(
    'database',
    'a superuser',
    `create foreign data wrapper w; create server s foreign data wrapper w; create user mapping for public server s;
    create table p (id int primary key); create table c (p int references p on delete cascade);
    set session_replication_role = replica; insert into c values (1)`,
  )
  const added = `select (select count(*) from pg_user_mappings) + (select count(*) from pg_proc where proname = 'mine') + (select count(*) from pg_type where typname = 'mine')`
  await expectUndone(sandbox, [
    'insert into p values (1)',
    `create user mapping for current_user server s; create function pg_catalog.mine() returns int language sql as 'select 1';
    create domain information_schema.mine as int`,
  ])
  expect(await column(sandbox, added)).toEqual(['1'])
  const client = await open(sandbox.url)
  expect(
    await resetAfter(client, `alter user mapping for public server s options (a 'b')`),
  ).toMatch('user mapping for public')
  const mock = `create or replace function pg_catalog.pi() returns float8 language sql as 'select 3'`
  expect(await resetAfter(client, mock)).toMatch('function pi()')
})

test('a table that changes each time that it is put back is named', async () => {
  const sandbox = await isolation(await database(), {
    isolate: 'database',
    sql: `create table log (a int); create function nothing() returns trigger language plpgsql as 'begin return null; end';
      create trigger t after delete on log execute function nothing(); alter table log enable always trigger t`,
  }).acquire()
  await sandbox.query(`create function log() returns event_trigger language plpgsql as $$
    begin if current_setting('app.loud', true) = 'on' then insert into log values (1); end if; end $$;
    create event trigger log on ddl_command_end execute function log(); alter event trigger log enable always`)
  await sandbox.snapshot()
  const client = await open(sandbox.url)
  expect(await resetAfter(client, `set local app.loud = on; insert into log values (1)`)).toMatch(
    'table public.log changes again',
  )
})
