// What builds have in common: the server's roles, and the catalog.
import { expect, test } from 'vitest'
import { database, open, range } from '../../support/database.ts'
import { column, isolation } from '../../support/isolation.ts'
import { warnings } from '../../support/warnings.ts'

const roles = (
  r,
) => `drop role if exists ${r}_a; create role ${r}_a; create user ${r}_b; alter role ${r}_a connection limit 5;
  do $$ begin
    if not exists (select from pg_roles where rolname = '${r}_c') then create group ${r}_c; end if;
    execute format('create role %I', '${r}_d');
    execute format('grant connect on database %I to ${r}_a', current_database());
  end $$;
  do 'begin create role ${r}_e; grant ${r}_a to ${r}_e; end';
  grant ${r}_a to ${r}_b;
  create table note (owner name); insert into note values ('${r}_b'), ('other');
  alter table note enable row level security; create policy own on note using (owner = current_user);
  grant select on note to ${r}_a; select pg_sleep(0.05)`

test('migrations that make roles build side by side, and SET ROLE works as in public', async () => {
  const dbs = [await database(), await database()]
  const r = dbs[0].name
  const sql = roles(r)
  const seen = warnings()
  const schemas = await Promise.all(
    dbs.flatMap((db) => {
      const files = isolation(db, { sql })
      const code = isolation(db, { migrations: ({ query }) => query(sql) })
      return [files.acquire(), files.forWorker(1), code.acquire(), code.acquire()]
    }),
  )
  for (const schema of schemas) {
    const [, { rows }] = await schema.query(`set local role ${r}_b; table note`)
    expect(rows).toEqual([{ owner: `${r}_b` }])
  }
  expect(await dbs[0].value(`select datacl from pg_database where datname = '${r}'`)).toBe(null)
  expect(await seen()).toEqual([
    expect.stringMatching('GRANT or REVOKE on the database was skipped'),
  ])
})

test("somebody else's role is not dropped, nor altered without a word, and its password is not shown", async () => {
  const db = await database()
  const { name } = await db.role()
  await db.sql(`create role ${name}_unused`)
  const seen = warnings()
  const sql = `drop role ${name}_unused; alter role ${name} nocreatedb;\ncreate role ${name}_x password 'S3cret' in role nope`
  const error = await isolation(db, { sql })
    .acquire()
    .catch((error) => error)
  expect(error.message).toMatch('1.sql:2: role "nope" does not exist')
  expect(error.message).not.toMatch('S3cret')
  expect(await db.value(`select to_regrole('${name}_unused') is not null`)).toBe(true)
  expect(await seen()).toEqual([expect.stringContaining(`alter the role ${name}`)])
})

test.each(['pool', 'url'])(
  'a tool that asks about every schema by name survives a rename (%s)',
  async (way) => {
    const db = await database('create table gate ()')
    // Kysely's query, held up between listing the schemas and asking about them.
    const sql = `select nspname from pg_catalog.pg_namespace as ns
    where case when query_to_xml('table public.gate', false, false, '') is not null then has_schema_privilege(ns.nspname, 'USAGE') end`
    let builds = 0
    const instance = isolation(db, {
      async migrations(schema) {
        await schema.query('create table t ()')
        if (builds++ > 0) await (way === 'url' ? await open(schema.url) : schema.pool).query(sql)
      },
    })
    const sibling = await instance.acquire()
    const holder = await db.hold('lock table gate')
    const building = instance.acquire()
    await expect.poll(db.waiting).toBe(1)
    await sibling.release()
    await holder.query('rollback')
    expect(await column(await building, 'table t')).toEqual([])
    expect(builds).toBe(way === 'url' ? 3 : 2)
  },
)

test("'public' is mapped however it meets a catalog, and left alone as data", async () => {
  const conditions = [
    `table_schema in ('app', 'public')`,
    `table_schema::text = any (array['app'::text, 'public'::text])`,
    `table_schema = any ('{app,public}')`,
    `'public' = t.table_schema`,
    `lower(table_schema) is not distinct from 'public'`,
    `table_schema ~ '^public$'`,
    `table_schema = home`,
    `not table_schema not in ('app', 'public')`,
    `current_schema() = 'public'`,
    `has('public', 'found')`,
  ]
  const sql = `create table found (n int, visibility text);
    create function has(s text, t text) returns bool language sql as $$ select exists (select from pg_tables where schemaname = s and tablename = t) $$;
    do $$ declare home text := 'public'; shown text := 'public'; begin
      if not exists (select from pg_enum where enumlabel = 'public') then create type v as enum ('private', 'public'); end if;
      ${conditions.map((condition, n) => `if exists (select from information_schema.tables t where ${condition} and table_name = 'found') then insert into found values (${n}, 'public'::v); end if;`).join('\n')}
      delete from found where visibility <> 'public' or visibility <> shown;
    end $$`
  const db = await database()
  const build = (sql, sourceSchema) =>
    isolation(db, { sql, sourceSchema, prefix: 'test_run_' }).acquire()
  expect(await column(await build(sql, 'public'), 'select n from found')).toEqual(
    range(conditions.length),
  )
  for (const unclear of [
    `(table_schema, table_name) = ('public', 't')`,
    `table_schema || '.' || table_name = 'public.t'`,
  ])
    await expect(
      build(`select from information_schema.tables where ${unclear}`, 'public'),
    ).rejects.toThrow(/not clear.*\n.*\n.*\n.*current_schema/)

  await db.sql('create table public.theirs ()')
  const both = `create table n as select table_name from information_schema.tables where table_schema in ('app', 'public')`
  expect(await column(await build(both, 'app'), 'table n')).toEqual(['theirs'])
  const seen = warnings()
  await build(both, undefined)
  expect(await seen()).toEqual([expect.stringContaining("set sourceSchema: 'public'")])
})

test("what only a file's own tool can read is named, with the way to run that tool", async () => {
  const db = await database()
  for (const [sql, cause] of [
    ['grant select on t to :DATABASE_VISITOR', ':DATABASE_VISITOR looks like a variable'],
    ["select :'name'", ":'name' looks like a variable"],
    ['create table ${name} ()', '${name} looks like a placeholder'],
    ['{{ template "shared/v.sql" . }}', 'part of a template'],
    ['\\set a 1', '\\set is a command of psql'],
    ['\\i other.sql', '\\i is a command of psql'],
    ['select 1 as a \\gset', '\\gset looks like a command of psql'],
    [
      '--liquibase formatted sql\n--changeset a:1\nselect 1\n--changeset a:2\ncreate table t ()',
      'Liquibase',
    ],
    ["insert into schema_migrations values ('1')", 'journal'],
  ]) {
    await using instance = isolation(db, { sql, prefix: 'test_run_' })
    const { message } = await instance.acquire().catch((error) => error)
    expect(message).toContain(cause)
    expect(message).toMatch(/migrate: '.*--migrate.*isolate: 'database' \(--isolate database/)
  }
})
