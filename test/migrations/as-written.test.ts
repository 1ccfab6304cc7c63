import { expect, test } from 'vitest'
import { applyAsWritten } from '../../src/migrations/apply.ts'
import { loadScripts } from '../../src/migrations/files/script.ts'
import { randomId } from '../../src/postgres/names.ts'
import { database, open } from '../support/database.ts'
import { folder } from '../support/process.ts'

const apply = async (db, files) => applyAsWritten(await open(db.url), loadScripts(folder(files)))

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
