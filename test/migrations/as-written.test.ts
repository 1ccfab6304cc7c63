import { expect, test } from 'vitest'
import { applyAsWritten } from '../../src/migrations/apply.ts'
import { loadScripts } from '../../src/migrations/files/script.ts'
import { randomId } from '../../src/postgres/names.ts'
import { database, open } from '../support/database.ts'
import { folder } from '../support/process.ts'

const apply = async (db, files) =>
  applyAsWritten(await open(db.url), loadScripts(folder(files)), await open(db.url))

test('runs files unchanged, each with fresh settings', async () => {
  const db = await database()
  await apply(db, {
    '1.sql': `\\restrict abc\nSET transaction_timeout = 0;\nselect pg_catalog.set_config('search_path', '', false);
      create schema app; create extension citext schema app; create table public.t (a app.citext);
      copy public.t from stdin;\nx\n\\.\nset role pg_monitor;\n\\unrestrict abc`,
    '2.sql': `create index concurrently i on t (a); vacuum t; begin; create table never (); rollback;
      create type m as enum ('a'); commit; alter type m add value 'b'; create table u as select 'b'::m`,
  })
  expect(
    await db.column(`select relname from pg_class where relnamespace = 2200 order by 1`),
  ).toEqual(['i', 't', 'u'])
  expect(await db.column(`select a || pg_typeof(a)::text from t`)).toEqual(['xapp.citext'])
})

test('two databases make the same roles at once', async () => {
  const role = `role_${randomId(8)}`
  const files = {
    '1.sql': `drop role if exists ${role}; create role ${role}; alter role ${role} connection limit 3;
      grant pg_monitor to ${role}; create table t (); grant select on t to ${role}; select pg_sleep(0.1)`,
  }
  const dbs = [await database(), await database()]
  await Promise.all(dbs.map((db) => apply(db, files)))
  for (const db of dbs)
    expect(await db.value(`select has_table_privilege('${role}', 't', 'select')`)).toBe(true)
})

test("a file does not reach the developer's own database by its name", async () => {
  const [own, sandbox] = [await database(), await database()]
  const facts = () =>
    own.column(`select format('%s %s %s', datacl, shobj_description(oid, 'pg_database'),
      array(select setconfig::text from pg_db_role_setting where setdatabase = d.oid))
      from pg_database d where datname = current_database()`)
  const before = await facts()
  for (const sql of [
    `DROP DATABASE IF EXISTS ${own.name} WITH (FORCE);\nCREATE DATABASE ${own.name};\n\\connect ${own.name}`,
    `create database ${own.name}_copy`,
    `alter database "${own.name}" set timezone = 'Asia/Tokyo'`,
    `alter role current_user in database ${own.name} set work_mem = '1MB'`,
    `revoke grant option for create, connect, temporary on database ${own.name} from public`,
    `grant create on database ${own.name} to public`,
    `comment on database ${own.name} is 'x'`,
  ]) {
    await expect(apply(sandbox, { '1.sql': sql })).rejects.toThrow(/1\.sql:1: .*another database/)
  }
  expect(await facts()).toEqual(before)

  const { message } = await apply(sandbox, { '1.sql': 'alter database a set b = c' }).catch(
    (e) => e,
  )
  await apply(sandbox, {
    '1.sql': `${/do \$\$.*\$\$/.exec(message)[0]}; create table database (); grant all on database to public`,
  })
  expect(
    await sandbox.column(`select setconfig from pg_db_role_setting
      join pg_database d on d.oid = setdatabase where datname = current_database()`),
  ).toEqual([['TimeZone=UTC']])
})

test('nor by code, by what a role owns, or through the whole server', async () => {
  const [own, sandbox] = [await database(), await database()]
  const role = await own.role()
  const owned = await database()
  await own.sql(
    `alter database ${own.name} set work_mem = '2MB'; alter database ${owned.name} owner to ${role.name}`,
  )
  const facts = () =>
    own.column(
      `select format('%s %s %s %s', datdba, datacl, datconnlimit, array(select setconfig::text from pg_db_role_setting where setdatabase = d.oid))
       from pg_database d where datname = any($1) union all select name from pg_file_settings where sourcefile ~ 'auto' order by 1`,
      [[own.name, owned.name]],
    )
  const before = await facts()
  const inCode = (sql, after = '') => `do $$ begin execute '${sql}'; ${after} end $$`
  for (const [sql, message] of [
    [inCode(`alter database ${own.name} set jit = on`), `changes the database ${own.name}`],
    [inCode(`alter database ${own.name} reset all`), `changes the database ${own.name}`],
    [inCode(`alter database ${own.name} connection limit 1`), `changes the database ${own.name}`],
    [`begin; ${inCode(`revoke all on database ${own.name} from public`)}; commit`, own.name],
    [inCode(`alter database ${own.name} set jit = on`, 'commit;'), 'commits by itself'],
    [`drop owned by ${role.name}`, `changes the database ${own.name}`],
    [`reassign owned by ${role.name} to current_user`, `changes the database ${owned.name}`],
    [`alter system set work_mem = '3MB'`, 'changes the whole server'],
  ]) {
    const client = await open(sandbox.url)
    const scripts = loadScripts(folder({ '1.sql': `select 1;\n${sql}` }))
    await expect(applyAsWritten(client, scripts, await open(own.url)), sql).rejects.toThrow(
      new RegExp(`1.sql:2: .*${message}`),
    )
    await client.end()
  }
  expect(await facts()).toEqual(before)

  const local = `role_${randomId(8)}`
  await apply(sandbox, {
    '1.sql': `create role ${local}; create table t (); alter table t owner to ${local}; drop owned by ${local}`,
  })
  expect(await sandbox.value(`select to_regclass('t')`)).toBe(null)
})

test('a missing extension comes with the way to get it', async () => {
  await expect(
    apply(await database(), { '1.sql': 'select 1;\ncreate extension no_such_thing' }),
  ).rejects.toThrow(/1\.sql:2: [^]*PostgreSQL \d+ does not have no_such_thing here/)
})

test('an error has its line, and psql commands that matter are refused', async () => {
  const db = await database()
  await expect(apply(db, { '1.sql': 'select 1;\nselect oops' })).rejects.toThrow(
    /1\.sql:2: column "oops".*\n.*\n {4}\| {8}\^/,
  )
  await expect(apply(db, { '1.sql': '\\connect other\n' })).rejects.toThrow('--create')
})
