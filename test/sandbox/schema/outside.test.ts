import { pipeline } from 'node:stream/promises'
import pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import { expect, test } from 'vitest'
import { database, open } from '../../support/database.ts'
import { column, isolation } from '../../support/isolation.ts'
import { cli, folder, node } from '../../support/process.ts'
import { warnings } from '../../support/warnings.ts'

const LIVED_IN = `create extension pgcrypto; create table users (id serial primary key, boss int); insert into users values (1);
  create function greet() returns int language sql as 'select 1'`
const extensions = ['pgcrypto']
const hidden = (sql) => `do $$ declare s text := $s$${sql}$s$; begin execute s; end $$`
const stateOf = (db) =>
  db.column(`select id::text from public.users
    union all select concat(last_value, is_called) from public.users_id_seq
    union all select xmin::text from pg_class where relnamespace = 2200
    union all select xmin::text from pg_proc where proname = 'greet'
    union all select xmin::text from pg_trigger where tgrelid = 'public.users'::regclass
    union all select xmin::text from pg_database where datname = current_database()
    union all select setconfig::text from pg_db_role_setting join pg_database d on d.oid = setdatabase where datname = current_database()`)

test('nothing that a set-up function sends changes what is outside, and there is one warning', async () => {
  const db = await database(LIVED_IN)
  await db.sql(`alter database ${db.name} set work_mem = '5MB'`)
  const before = await stateOf(db)
  const seen = warnings()
  const migrations = async ({ query, pool }) => {
    expect(await seen()).toEqual([
      expect.stringMatching(/public\.users.*ALTER EXTENSION pgcrypto SET SCHEMA/),
    ])
    const refused = (work, what) => expect(work, what).rejects.toThrow("outside the test's schema")
    for (const sql of [
      'drop table if exists users',
      'truncate users',
      'alter sequence users_id_seq restart 7',
      "select setval('users_id_seq', 7)",
      "select setval(pg_get_serial_sequence('public.users', 'id'), 7)",
      'create index on users (boss)',
      'create table child () inherits (users)',
      'alter table users disable trigger all, add check (id > 0)',
      'create policy p on users using (true)',
      'delete from users',
      'with gone as (delete from users returning 1) table gone',
      'alter table users rename to people',
      'alter table users add foreign key (boss) references users',
      'create trigger t before update on users for each row execute function suppress_redundant_updates_trigger()',
      'grant select on users to public',
      'alter function greet rename to hail',
      'drop function if exists greet',
      'select 1; begin; drop table users; commit; select 2',
      'begin; delete from users; commit and chain',
      'do $$ begin drop table users; commit; end $$',
      `do $$ begin execute format('alter database %I set timezone = ''UTC''', current_database()); end $$`,
      `do $$ begin execute 'alter database ${db.name} set timezone = ''UTC'''; commit; end $$`,
      hidden(`alter database ${db.name} reset all`),
      hidden(`alter database ${db.name} connection limit 50`),
      hidden(`alter role current_user in database ${db.name} set work_mem = '6MB'`),
      hidden('alter default privileges grant select on tables to public'),
      hidden('drop schema public cascade'),
    ])
      await refused(query(sql), sql)
    await refused(query('update users set id = $1', [2]))
    const client = await pool.connect()
    await refused(new Promise((_, reject) => client.query('truncate users', reject)))
    await client.query('begin')
    await client.query('drop table users')
    await refused(client.query('commit'))
    client.release()
    await query(
      "create table users (id uuid default gen_random_uuid(), d bytea); insert into users (d) values (digest('a', 'md5'))",
    )
  }
  const schema = await isolation(db, { extensions, migrations }).acquire()
  expect(await column(schema, 'select length(d) from users')).toEqual([16])
  expect(await stateOf(db)).toEqual(before)
  expect(await seen()).toHaveLength(1)
})

test('nor does a stream, a file or a table of the shared schema escape', async () => {
  const db = await database(
    `${LIVED_IN}; create schema extensions; create table extensions.kept ()`,
  )
  const before = await stateOf(db)
  const streaming =
    (work) =>
    async ({ pool }) => {
      const client = await pool.connect()
      await work(client).finally(() => client.release())
    }
  const submit = (sql) =>
    streaming(
      (client) =>
        new Promise((resolve, reject) =>
          client.query(new pg.Query(sql)).on('end', resolve).on('error', reject),
        ),
    )
  for (const [options, what] of [
    [
      {
        migrations: streaming((client) =>
          pipeline(['2\n'], client.query(copyFrom('copy users (id) from stdin'))),
        ),
      },
      'public.users',
    ],
    [{ migrations: submit('drop table users') }, 'public.users'],
    [{ migrations: submit('drop table public.users') }, 'Something|public.users'],
    [{ sql: 'drop table if exists users' }, 'public.users'],
    [
      {
        sql: 'create procedure p() language plpgsql as $$ begin delete from users; commit; end $$; call p()',
      },
      'public.users',
    ],
    [{ sql: hidden(`alter database ${db.name} set timezone = 'UTC'`) }, 'A setting'],
    [{ sql: "select setval('public.users_id_seq', 7)" }, 'public.users_id_seq'],
    [{ sql: 'alter table users add foreign key (boss) references users' }, 'public.users'],
    [{ sql: 'drop table if exists kept' }, 'extensions.kept'],
  ]) {
    await using instance = isolation(db, { extensions, prefix: 'test_run_', ...options })
    await expect(instance.acquire()).rejects.toThrow(new RegExp(`(${what}).* is outside`))
  }
  expect(await stateOf(db)).toEqual(before)
  expect(await db.column('table extensions.kept')).toEqual([])
})

test("a set-up function's own transactions, streams and results are as with pg", async () => {
  const db = await database('create schema util create table theirs (id int primary key)')
  const migrations = async ({ query, pool }) => {
    const results = await query(
      'begin; create table t (a int references util.theirs); select 1 as a; commit; -- end',
    )
    expect(results.map(({ command }) => command)).toEqual(['BEGIN', 'CREATE', 'SELECT', 'COMMIT'])
    await query('alter table t drop constraint t_a_fkey')
    await query('vacuum t')
    await query('do $$ begin insert into t values (1); commit; end $$')
    await expect(query('insert into t values (9); select 1 / 0')).rejects.toMatchObject({
      code: '22012',
    })
    const client = await pool.connect()
    await pipeline(['2\n'], client.query(copyFrom('copy public.t from stdin')))
    void client.query('begin')
    void client.query({ name: 'add', text: 'insert into t values ($1)' }, [8])
    await client.query('oops').catch(() => {})
    expect((await client.query('commit')).command).toBe('ROLLBACK')
    await client.query({ name: 'add', text: 'insert into t values ($1)', values: [3] })
    client.release()
  }
  const schema = await isolation(db, { migrations, sourceSchema: 'public' }).acquire()
  expect(await column(schema, 'table t')).toEqual([1, 2, 3])
})

test('a .sqltest changes outside only what it names, after a warning, and drops nothing there', async () => {
  const db = await database(`${LIVED_IN}; create table log (a int)`)
  const before = await stateOf(db)
  const cwd = folder({
    'a.sqltest': `@database :temp:
      setup fresh { drop table if exists users; create table users (); }
      @setup fresh
      test in-setup { select 1; } expect { 1 }
      test in-test { begin; delete from users; commit; } expect {}
      test named-drop { drop table public.users; } expect {}
      test after-naming { update public.users set id = 1 where false; truncate users; } expect {}
      test setting { ${hidden(`alter database ${db.name} set timezone = 'UTC'`)} } expect {}
      test inside { create table users as select length(digest('a', 'md5')); vacuum users; table users; } expect { 16 }
      test named { insert into public.log values (1); } expect {}
      test own-schema { create schema s; set search_path = s; create table t (); drop schema s cascade; } expect {}
      setup role { create role ${db.name}; }
      @setup role
      test role-1 { set role ${db.name}; } expect {}
      @setup role
      test role-2 { set role ${db.name}; } expect {}`,
    'b.sqltest': '@database data.sql readonly\ntest readonly { select 1; } expect { 1 }',
    'data.sql': 'drop table if exists users',
  })
  const { stdout, stderr } = await cli(['test', '.', '--extensions', 'pgcrypto'], {
    cwd,
    env: { DATABASE_URL: db.url },
  })
  expect(stdout).toContain('5 passed, 0 failed, 0 skipped, 6 errors')
  expect(stdout.match(/is outside the test's schema/g)).toHaveLength(6)
  expect(stderr.match(/Tests can reach|A SQL test changes/g)).toEqual([
    'Tests can reach',
    'A SQL test changes',
  ])
  expect(await stateOf(db)).toEqual(before)
  expect(await db.column('table log')).toEqual([1])
})

test('migrations that go elsewhere are never silent, nor for a process that reuses their schema', async () => {
  const db = await database(
    `${LIVED_IN}; create table journal (); insert into journal default values`,
  )
  const seen = warnings()
  const shared = { extensions, prefix: 'test_run_', cacheKey: 'a' }
  const migrations = async ({ query }) => {
    await query('create table knex_migrations_lock (id serial primary key)')
    if ((await query('table journal')).rowCount === 0) await query('create table users ()')
  }
  await isolation(db, { ...shared, migrations }).warm(1)
  const expected = [/Tests can reach/, /The migrations made nothing/]
  expect(await seen()).toEqual(expected.map((text) => expect.stringMatching(text)))

  const { stderr, code } = await node(`import { createIsolation } from 'schema-janitor'
    const db = createIsolation({ ...${JSON.stringify({ ...shared, url: db.url })}, migrations() { throw new Error('built') } })
    await db.warm(1); await db.close()`)
  expect(code, stderr).toBe(0)
  for (const text of expected) expect(stderr).toMatch(text)

  const app = await open(db.url)
  await isolation(db, { sql: 'create table t ()', seed: () => app.query('select') }).warm(1)
  expect((await seen()).at(-1)).toMatch('never used the schema')
})

test('a schema made beforehand, and an audit of DDL, are no obstacle', async () => {
  const db = await database(`create schema util; create table audit (id serial, tag text);
    create function note(tag text) returns void language sql as 'insert into public.audit (tag) values (tag)';
    create function audit() returns event_trigger language plpgsql as $$ begin perform public.note(tg_tag); end $$;
    create event trigger audit on ddl_command_end execute function audit()`)
  const build = (sql, options) => isolation(db, { sql, prefix: 'test_run_', ...options }).acquire()
  await build('create schema if not exists util; create table t ()', {
    seed: ({ query }) => query('create table u ()'),
  })
  await expect(build('create schema if not exists other')).rejects.toThrow(
    /The schema other is outside[^]*isolate: 'database'/,
  )
  await expect(build(hidden('delete from public.audit'))).rejects.toThrow('The event trigger audit')
  expect(
    await db.value(`select count(*)::int from audit where tag = 'CREATE TABLE'`),
  ).toBeGreaterThanOrEqual(2)
})
