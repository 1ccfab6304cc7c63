import { expect, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import {
  beforeEachDrop,
  database,
  makeSchemas,
  ownServer,
  range,
  recordDrops,
} from '../support/database.ts'

const isAlive = (client) =>
  client.query('select 1').then(
    () => true,
    () => false,
  )

test('names the blocker and drops the rest; terminate ends that blocker alone', async () => {
  const db = await database('create table public.p ()')
  const names = await makeSchemas(db, 4)
  const blocker = await db.hold(`table ${names[1]}.t`)
  const bystanders = [await db.hold('table public.p'), await db.hold(`table ${names[3]}.t`)]
  const options = { url: db.url, exclude: names[3], lockTimeout: '300ms' }

  const { failed } = await sweep(options)
  expect(failed).toEqual([
    {
      schema: names[1],
      reason: 'locked',
      detail: expect.stringContaining(`PID ${blocker.processID} (application "holder"`),
    },
  ])
  expect(await db.schemas()).toEqual([names[1], names[3]])

  await sweep({ ...options, terminate: true })
  expect(await db.schemas()).toEqual([names[3]])
  expect(await Promise.all([blocker, ...bystanders].map(isAlive))).toEqual([false, true, true])
})

test('terminate leaves someone who only uses a table that the schema refers to', async () => {
  const db = await database(
    'create table users (id int primary key); create schema test_a create table t (u int references public.users)',
  )
  const reader = await db.hold('table users')
  const { failed } = await sweep({ url: db.url, terminate: true, lockTimeout: '500ms' })
  expect(failed).toMatchObject([
    { reason: 'locked', detail: expect.stringContaining('public.users') },
  ])
  expect(await isAlive(reader)).toBe(true)
})

test('an ordinary role says why it could not terminate', async () => {
  const db = await database()
  const role = await db.role()
  await db.sql(`create schema test_a authorization ${role.name} create table t ()`)
  await db.hold('table test_a.t')
  const { failed } = await sweep({ url: role.url, terminate: true, lockTimeout: '1s' })
  expect(failed).toMatchObject([
    { reason: 'locked', detail: expect.stringContaining('could not be terminated') },
  ])
})

test('blocked schemas share one lock timeout', async () => {
  const db = await database('create sequence public.long_waits')
  const names = await makeSchemas(db, 30)
  await beforeEachDrop(
    db,
    `if current_setting('lock_timeout')::interval > '500ms' then perform nextval('public.long_waits'); end if`,
  )
  await db.hold(names.map((name) => `table ${name}.t`).join(';'))
  const { failed } = await sweep({ url: db.url, lockTimeout: '1s' })
  expect(failed.filter(({ detail }) => detail.includes('holder'))).toHaveLength(30)
  expect(await db.value('select last_value::int from public.long_waits')).toBe(1)
})

test('retries a deadlock', async () => {
  const db = await database('create schema test_a create table a () create table b ()')
  await db.sql(`alter database ${db.name} set deadlock_timeout = '4s'`)
  const other = await db.hold(`set local deadlock_timeout = '1h'; lock test_a.b`)
  const sweeping = sweep({ url: db.url, lockTimeout: '1m' })
  await expect
    .poll(
      () =>
        db.value(
          `select count(*)::int from pg_locks where relation = 'test_a.b'::regclass and waitstart < clock_timestamp() - interval '100ms'`,
        ),
      { interval: 20 },
    )
    .toBe(1)
  // The janitor holds a and waits for b. This returns only once the janitor has lost.
  expect(
    await db.value(
      `select count(*)::int from pg_locks where relation = 'test_a.a'::regclass and granted`,
    ),
  ).toBe(1)
  await other.query('lock test_a.a; commit')
  expect(await sweeping).toMatchObject({ dropped: 1, verified: true })
})

test('a schema that refuses to drop does not take its batch with it', async () => {
  const db = await database()
  const names = await makeSchemas(db, 5)
  await beforeEachDrop(db, `if current_query() ~ '${names[2]}' then raise 'not this one'; end if`)
  expect(await sweep({ url: db.url })).toMatchObject({
    dropped: 4,
    transactions: 1,
    failed: [{ reason: 'error', detail: 'not this one.' }],
  })
  expect(await db.schemas()).toEqual([names[2]])
})

test('goes on after its connection is cut, and gives up on a schema that always cuts it', async () => {
  const db = await database()
  const names = await makeSchemas(db, 6)
  await beforeEachDrop(
    db,
    `if n = 2 or current_query() ~ '${names[5]}' then perform pg_terminate_backend(pg_backend_pid()); end if`,
  )
  expect(await sweep({ url: db.url })).toMatchObject({ dropped: 5, failed: [{ reason: 'error' }] })
  expect(await db.schemas()).toEqual([names[5]])
})

test('verification believes the catalog, not the counts', async () => {
  const db = await database(`create schema test_a;
    create function again() returns event_trigger language plpgsql as 'begin create schema test_a; end';
    create event trigger again on ddl_command_end when tag in ('DROP SCHEMA') execute function again()`)
  expect(await sweep({ url: db.url })).toMatchObject({
    dropped: 0,
    verified: false,
    failed: [{ schema: 'test_a' }],
  })
})

test('janitors that run at once count each schema as dropped exactly once', async () => {
  const db = await database()
  await makeSchemas(db, 150)
  const reports = await Promise.all(
    range(3).map(() => sweep({ url: db.url, batchSize: 10, terminate: true })),
  )
  expect(reports.reduce((sum, report) => sum + report.dropped, 0)).toBe(150)
  for (const { found, dropped, vanished, verified } of reports) {
    expect({ found, verified }).toEqual({ found: dropped + vanished, verified: true })
  }
  expect(await db.schemas()).toEqual([])
})

test('vacuums the catalogs on request', async () => {
  const db = await database('create schema test_a')
  await sweep({ url: db.url, vacuum: true })
  await expect
    .poll(() =>
      db.value(`select vacuum_count::int from pg_stat_sys_tables where relname = 'pg_depend'`),
    )
    .toBe(1)
})

/** Records the size of the server's lock table after every drop. */
async function recordLocks(db) {
  await db.sql(`create table public.peaks (locks int);
    create function public.peak() returns event_trigger language plpgsql as $$ begin
      if random() < 0.1 or tg_tag = 'DROP SCHEMA' then insert into public.peaks select count(*) from pg_locks; end if; end $$;
    create event trigger peak on sql_drop execute function public.peak()`)
  return () => db.value('select max(locks) from public.peaks')
}
const tables = (names) =>
  names.map((name) => `create table ${name} (id serial primary key, body text)`)

test('all jobs together stay inside half of a stock lock table', async () => {
  const db = await ownServer()
  await makeSchemas(db, 50, 'test_', tables(range(17).map((i) => `t${i}`)).join(' '))
  const peak = await recordLocks(db)
  expect(await sweep({ url: db.url, jobs: 4 })).toMatchObject({ dropped: 50, verified: true })
  expect(await peak()).toBeLessThan(3300)
  expect(await db.schemas()).toEqual([])
})

test('one schema of 3,000 tables goes in pieces', async () => {
  const db = await ownServer()
  await db.sql(`create schema test_big; set search_path = test_big; create extension citext;
    create type pair as (a int); create domain d as int; create table p (a int) partition by list (a)`)
  for (const i of range(30)) await db.sql(tables(range(100).map((j) => `t${i}_${j}`)).join(';'))
  await db.sql(
    range(100)
      .map((i) => `create table p${i} partition of p for values in (${i})`)
      .join(';'),
  )
  const peak = await recordLocks(db)
  const report = await sweep({ url: db.url })
  expect(report).toMatchObject({ dropped: 1, verified: true })
  expect(report.transactions).toBeGreaterThan(5)
  expect(await peak()).toBeLessThan(3300)
  expect(await db.schemas()).toEqual([])
})

test('splits and goes on when the lock table fills all the same', async () => {
  const db = await database()
  await makeSchemas(db, 10)
  const drops = await recordDrops(db)
  await beforeEachDrop(
    db,
    `if (select count(*) from pg_locks where pid = pg_backend_pid() and classid = 'pg_namespace'::regclass) >= 3
    then raise 'out of shared memory' using errcode = '53200'; end if`,
  )
  expect(await sweep({ url: db.url })).toMatchObject({ dropped: 10, verified: true })
  expect(await drops()).toEqual([3, 3, 3, 1])
})
