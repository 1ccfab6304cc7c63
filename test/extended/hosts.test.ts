// Servers as hosts set them up, and what tests can leave on one.
import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { changeUrl, database, inspect, open, ownServer } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'
import { cli, folder, isRunning, node, script } from '../support/process.ts'
import { databasesUnder, migrateScript } from '../support/template.ts'
import { warnings } from '../support/warnings.ts'

const TABLE = 'create table t (id serial primary key)'

/** Three tests in turn, each with a reset in the middle. */
async function expectIsolation(instance) {
  for (let round = 0; round < 3; round++) {
    await using sandbox = await instance.acquire()
    for (let test = 0; test < 2; test++) {
      expect(await column(sandbox, 'insert into t default values returning id')).toEqual([1])
      await sandbox.reset()
    }
    await sandbox.query('insert into t default values')
  }
}

/** Connects to every database that it finds, again whenever it is cut off. */
async function monitor(db, { stays }) {
  const { url } = await db.role('in role pg_monitor')
  const clients = new Map()
  let isOver = false
  const visit = async (name) => {
    const connectionString = changeUrl(url, { pathname: name })
    const client = new pg.Client({ connectionString, application_name: 'monitor' })
    clients.set(name, client)
    client.on('error', () => {}).on('end', () => clients.delete(name))
    await client.connect()
    await client.query('select count(*) from pg_stat_user_tables')
    if (!stays) await client.end()
  }
  const looking = (async () => {
    for (; !isOver; await sleep(10)) {
      for (const name of await db.column('select datname from pg_database where datallowconn'))
        if (!clients.has(name)) await visit(name).catch(() => clients.delete(name))
    }
  })()
  onTestFinished(async () => {
    isOver = true
    await looking
    await Promise.all([...clients.values()].map((client) => client.end()))
  })
  await expect.poll(() => !stays || clients.has('template1')).toBe(true)
}

test.each([
  ['a superuser', true],
  ['a superuser', false],
  ['a plain role', false],
])('for %s it works beside a monitor (that stays connected: %s)', async (who, stays) => {
  const db = await ownServer()
  const role = who === 'a superuser' ? db : await db.role('createdb')
  await monitor(db, { stays })
  const instance = isolation(role, { isolate: 'database', sql: TABLE })
  await expectIsolation(instance)
  await instance.close()
  expect(await databasesUnder(db, 'test_')).toEqual([])
})

test('a monitor that stays, and that the role may not end, is named with the remedy', async () => {
  const db = await ownServer()
  const role = await db.role('createdb')
  await monitor(db, { stays: true })
  const instance = isolation(role, { isolate: 'database', sql: `${TABLE}; select pg_sleep(0.5)` })
  await expect(instance.acquire()).rejects.toThrow(/application "monitor".*pg_signal_backend/)
  await db.sql(`grant pg_signal_backend to ${role.name}`)
  await expectIsolation(instance)
})

test("it works when template1 holds another role's objects", async () => {
  const db = await ownServer()
  const role = await db.role('createdb')
  const inTemplate1 = async (sql) => {
    const client = await open(changeUrl(db.url, { pathname: 'template1' }))
    await client.query(sql).finally(() => client.end())
  }
  // What does no harm is still copied.
  await inTemplate1(
    'create extension citext; create table readable (); grant select on readable to public',
  )
  await expectIsolation(
    isolation(role, { isolate: 'database', sql: `${TABLE}; select 'a'::citext` }),
  )

  await inTemplate1(`create table host_log (id serial, line text); insert into host_log (line) values ('made');
    create materialized view host_view as table host_log;
    create schema host; create table host.settings (id serial); create type host.kind as enum ('a');
    create function host.ping() returns int language sql as 'select 1'`)
  const warned = warnings()
  await expectIsolation(isolation(role, { isolate: 'database', sql: TABLE }))
  expect(await warned()).toEqual([expect.stringContaining('template1 holds table public.host_log')])
})

test.each(['a superuser', 'a plain role'])(
  'for %s it works without track_activities',
  async (who) => {
    const db = await ownServer({ track_activities: 'off' })
    const role = who === 'a superuser' ? db : await db.role('createdb')
    // The migrations leave an idle connection open.
    const stays = `console.log('done'); process.stdout.end(); process.stderr.end(); setTimeout(() => process.exit(), 20000); client.on('error', () => process.exit())`
    const cwd = folder(migrateScript(TABLE, stays))
    const migrate = `cd ${cwd} && (node migrate.mjs &) | head -1`
    const instance = isolation(role, { isolate: 'database', migrate })
    await expectIsolation(instance)
    await expectIsolation(isolation(role, { sql: TABLE }))

    await using sandbox = await instance.acquire()
    const app = await inspect(sandbox.url)
    await app.sql('insert into t default values')
    await sandbox.reset()
    expect(await app.column('table t')).toEqual([])
    await app.sql('begin; insert into t default values')
    const resetting = sandbox.reset()
    await sleep(200)
    await app.sql('commit')
    await resetting
    expect(await app.column('table t')).toEqual([])
  },
)

const TWO_PHASE = { max_prepared_transactions: 5 }
const prepared = (db) => db.column('select gid from pg_prepared_xacts order by 1')

test("a run's end rolls back what its tests prepared, in a clone and in a sandbox", async () => {
  const db = await ownServer(TWO_PHASE)
  await db.sql(`create table mine (n int)`)
  await db.sql(`begin; insert into mine values (1); prepare transaction 'mine'`)
  const tests = script(`import pg from 'pg'
    import { createIsolation } from 'schema-janitor'
    const prepare = (gid) => "begin; insert into t default values; prepare transaction '" + gid + "'"
    const client = await new pg.Client(process.env.DATABASE_URL).connect()
    await client.query(prepare("it''s"))
    await createIsolation({ isolate: 'database' }).withSandbox(({ query }) => query(prepare('held')))
    process.exit()`)
  const migrations = folder({ '1.sql': TABLE })
  const { code, output } = await cli(['run', '--migrations', migrations, '--', 'node', ...tests], {
    env: { DATABASE_URL: db.url },
  })
  expect([code, output]).toEqual([0, expect.stringMatching(/Rolled back .*"it's"[^]*Verified/)])
  expect(await databasesUnder(db, 'test_')).toEqual([])
  expect(await prepared(db)).toEqual(['mine'])
})

test('a sweep names a prepared transaction, and rolls it back only with terminate', async () => {
  const db = await ownServer(TWO_PHASE)
  const name = 'test_200101000000_abc123_sd1r_run_test'
  await db.sql(`create database ${name}`)
  const inside = await open(changeUrl(db.url, { pathname: name }))
  await inside.query(`begin; ${TABLE}; prepare transaction 'left'`)
  await inside.end()
  await db.sql(`create table mine (n int); create schema test_a ${TABLE};
    create schema test_b; create schema test_shared ${TABLE}`)
  for (const [gid, sql] of Object.entries({
    a: 'insert into test_a.t default values',
    b: 'create table test_b.t ()',
    shared: 'insert into test_shared.t default values; insert into mine values (1)',
  }))
    await db.sql(`begin; ${sql}; prepare transaction '${gid}'`)

  const { databases } = await sweep({ url: db.url, lockTimeout: '300ms' })
  expect(databases.failed[0].detail).toMatch(/prepared transaction "left".*--terminate/)
  expect(await prepared(db)).toEqual(['a', 'b', 'left', 'shared'])

  await sweep({ url: db.url, lockTimeout: '1s', terminate: true })
  expect(await databasesUnder(db, 'test_')).toEqual([])
  expect(await db.schemas()).toEqual(['test_shared'])
  expect(await prepared(db)).toEqual(['shared'])
})

test.each([
  ['fails', { taskkill: '#!/bin/sh\nexit 1' }],
  ['is missing', {}],
])(
  "when Windows' taskkill %s, a migrate command that ran out of time is still given up",
  async (_, files) => {
    const db = await database()
    const tools = folder(files)
    for (const name of Object.keys(files)) chmodSync(join(tools, name), 0o755)
    const { stdout, output } = await node(
      `import { createIsolation } from 'schema-janitor'
    Object.defineProperty(process, 'platform', { value: 'win32' })
    const db = createIsolation({ isolate: 'database', migrate: 'exec sleep 600' })
    await db.acquire().catch((error) => console.log(error.message))`,
      {
        env: {
          DATABASE_URL: db.url,
          PATH: tools + delimiter + process.env.PATH,
          comspec: '/bin/sh',
          SCHEMA_JANITOR_MIGRATE_TIMEOUT: '200ms',
        },
      },
    )
    expect(stdout, output).toMatch(/did not finish in.*could not be stopped/)
    expect(isRunning(Number(/PID (\d+)/.exec(stdout)[1]))).toBe(false)
  },
)
