import { expect, test } from 'vitest'
import { database, range } from '../support/database.ts'
import { isolation } from '../support/isolation.ts'
import { DANGLING, MEMBERS, UNLOCKED } from './support.ts'

const OUTSIDE = `create table public.p (a int, b int); insert into public.p values (1, 1)`
/** With a prefix of the user's there is no final sweep, so what is gone went in release(). */
const dropping = (db, options) => isolation(db, { prefix: 'mine_', reuse: false, ...options })
const sandboxes = async (db) => (await db.schemas()).filter((name) => !name.includes('_reset1_'))

test.each([
  'alter table ev add b int; commit; begin; set local search_path = :here; alter table ev attach partition public.p default',
  'alter table public.p alter a set not null; alter table public.p inherit t',
  'create view public.v as table t',
  'alter table public.p add foreign key (a) references t not valid',
  'create statistics public.st on a, b from t',
  'create publication pub for table t',
  UNLOCKED[0],
  UNLOCKED[6],
])('a release leaves its schema when this commits during the drop: %s', async (change) => {
  const db = await database(OUTSIDE)
  const schema = await dropping(db, { sql: MEMBERS }).acquire()
  const holder = await db.hold(
    `set local search_path = :here; ${change}`.replaceAll(':here', schema.name),
  )
  // The reset's own snapshots go with a release.
  const theirs = `select count(*)::int from pg_depend
    where (pg_identify_object(nullif(classid, 0), objid, 0)).identity !~ '_reset1_|^pg_toast'`
  const expected = (await holder.query(theirs)).rows[0].count

  let released = false
  const releasing = schema.release().finally(() => (released = true))
  await expect.poll(async () => released || (await db.waiting()) > 0, { interval: 5 }).toBe(true)
  await holder.query('commit')
  await releasing

  expect(await db.column('select a from public.p')).toEqual([1])
  expect(await db.column(DANGLING)).toEqual([])
  expect(await db.value(theirs)).toBe(expected)
  expect(await sandboxes(db)).toEqual([expect.stringMatching(/^mine_sj1x_/)])
})

test('a schema too big for one transaction is dropped in pieces', async () => {
  const db = await database(`create table public.drops (xid bigint);
    create function public.record() returns event_trigger language plpgsql
      as 'begin insert into public.drops values (txid_current()); end'`)
  const tables = range(200).map(
    (i) => `create table t${i} (id serial primary key, body text unique);`,
  )
  const schema = await dropping(db, { sql: tables.join('') }).acquire()
  await db.sql(`create event trigger record on sql_drop when tag in ('DROP TABLE')
    execute function public.record()`)
  await schema.release()
  expect(await sandboxes(db)).toEqual([])
  expect(await db.value('select count(distinct xid)::int from public.drops')).toBeGreaterThan(1)
})

test.each([
  ['are dropped, with one connection to spare', 2, 0],
  ['are left for the sweep, with none', 1, 3],
])('under maxConnections 1, released schemas %s', async (_, limit, left) => {
  const db = await database()
  const role = await db.role()
  await db.sql(`alter role ${role.name} connection limit ${limit}`)
  const instance = dropping(role, { sql: 'create table t ()', maxConnections: 1 })
  await Promise.all(range(3).map(() => instance.withSchema((schema) => schema.query('table t'))))
  expect(await sandboxes(db)).toEqual(range(left).map(() => expect.stringMatching(/^mine_sj1x_/)))
})
