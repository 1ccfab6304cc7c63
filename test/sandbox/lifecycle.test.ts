import { expect, test } from 'vitest'
import { createIsolation, sweep } from '../../src/index.ts'
import { newRunPrefix } from '../../src/postgres/names.ts'
import { database, open, range } from '../support/database.ts'
import { column, isolation, oidOf } from '../support/isolation.ts'
import { cli, folder, node } from '../support/process.ts'

const sql = 'create table t (id serial primary key)'

/** Each run keeps its snapshots in one schema more. */
const SNAPSHOTS = 1

/** Another process of a run, with `db` at hand. */
const processIn = (db, prefix, migrations, body) =>
  node(
    `import { createIsolation } from 'schema-janitor'
    const db = createIsolation({ migrations: ${migrations} }); ${body}`,
    { env: { DATABASE_URL: db.url, TEST_SCHEMA_PREFIX: prefix } },
  )
const path = (text) => JSON.stringify(folder({ '1.sql': text }))

test('an instance that is its own run holds a lease, and sweeps on close', async () => {
  const db = await database('create schema test_other')
  const instance = isolation(db, { sql })
  await instance.warm(3)
  const unreleased = await instance.acquire()
  expect((await sweep({ url: db.url, dryRun: true })).spared).toHaveLength(3 + SNAPSHOTS)
  await instance.close()
  expect(await db.schemas()).toEqual(['test_other'])
  await expect(unreleased.query('select')).rejects.toMatchObject({ code: 'released' })
  await expect(instance.acquire()).rejects.toMatchObject({ code: 'released' })
})

test('close says so when it could not sweep', async () => {
  const db = await database()
  const instance = createIsolation({ url: db.url, migrations: ({ query }) => query(sql) })
  await instance.withSchema(({ query }) => query('create view public.v as table t'))
  await expect(instance.close()).rejects.toThrow(/View public.v/)
})

test('processes of a run share idle schemas, and only unreleased ones are leaks', async () => {
  const [db, prefix] = [await database(), newRunPrefix('test_')]
  const use = `await db.withSchema((s) => s.query('insert into t default values'))`
  expect((await processIn(db, prefix, path(sql), `${use}; await db.close()`)).code).toBe(0)
  const [idle] = await db.column(`select oid from pg_namespace where nspname ~ 'sj1i_'`)
  await using schema = await isolation(db, { sql, prefix }).acquire()
  expect([
    await oidOf(schema),
    await column(schema, 'insert into t default values returning id'),
  ]).toEqual([idle, [1]])
  await isolation(db, { sql: `${sql}; select 1`, prefix }).warm(1)
  expect(await sweep({ url: db.url, prefix, dryRun: true })).toMatchObject({
    found: 2 + SNAPSHOTS,
    leaked: 1,
  })
})

test('a function shares its schemas only under a cacheKey', async () => {
  const [db, prefix] = [await database(), newRunPrefix('test_')]
  let builds = 0
  for (const cacheKey of ['a', 'a', 'b', undefined, undefined]) {
    await using instance = isolation(db, { prefix, cacheKey, migrations: () => builds++ })
    await instance.warm(1)
  }
  expect(builds).toBe(4)
  expect(await db.schemas()).toHaveLength(2)
})

test.each([
  ['half built', `select pg_sleep(case when nextval('public.calls') = 1 then 3 else 0 end)`],
  ['held', 'select'],
])('a schema that was %s by a killed process is never handed out', async (state, pause) => {
  const [db, prefix] = [await database('create sequence calls'), newRunPrefix('test_')]
  const text = `${sql}; commit; ${pause}; create table last ()`
  const victim = processIn(
    db,
    prefix,
    path(text),
    `await (await db.acquire()).query('insert into t default values'); console.log('held'); setInterval(() => {}, 1000)`,
  )
  if (state === 'held') await expect.poll(victim.output).toContain('held')
  else await expect.poll(() => db.value('select is_called from calls')).toBe(true)
  victim.child.kill('SIGKILL')
  await using schema = await isolation(db, { sql: text, prefix }).acquire()
  expect(await column(schema, 'select from t full join last on true')).toEqual([])
  expect(await db.schemas()).toHaveLength(2)
})

test('eight processes install an extension once', async () => {
  const [db, prefix] = [await database(), newRunPrefix('test_')]
  const migrations = path(
    `create extension if not exists pgcrypto; create table t as select digest('a', 'md5')`,
  )
  const results = await Promise.all(
    range(8).map(() => processIn(db, prefix, migrations, 'await db.acquire()')),
  )
  expect(results.map(({ code, output }) => [code, output])).toEqual(range(8).map(() => [0, '']))
  expect(
    await db.column(
      `select extnamespace::regnamespace::text from pg_extension where extname = 'pgcrypto'`,
    ),
  ).toEqual(['extensions'])
})

test('a process that never closes exits by itself, with its own code, and leaves nothing', async () => {
  const db = await database()
  expect(
    await processIn(
      db,
      '',
      path(sql),
      `await (await db.acquire()).query('table t'); process.exitCode = 9`,
    ),
  ).toMatchObject({ code: 9, output: '' })
  expect(await db.schemas()).toEqual([])
})

test("a seed's error reaches the test, and nothing is left", async () => {
  const db = await database()
  const error = new Error('no seed today')
  const seed = async ({ pool }) => {
    await (await pool.connect()).query('begin; table t')
    throw error
  }
  await expect(isolation(db, { sql, seed }).acquire()).rejects.toBe(error)
  const crashed = await processIn(db, '', `() => { throw new Error('boom') }`, 'await db.acquire()')
  expect(crashed).toMatchObject({ code: 1, stderr: expect.stringContaining('boom') })
  expect(await db.schemas()).toEqual([])
})

test("keep leaves a failed test's schema and says where, without the password", async () => {
  const db = await database()
  const instance = isolation(db, { sql, keep: true })
  await instance.withSchema(() => {})
  const error = await instance
    .withSchema(({ query }) =>
      query('insert into t values (7)').then(() => Promise.reject(new Error('oops'))),
    )
    .catch((error) => error)
  await instance.withSchema(() => {})
  await instance.close()
  const [kept, ...others] = await db.schemas()
  expect([others, await db.column(`table ${kept}.t`)]).toEqual([[], [7]])
  expect(error.message).toMatch(new RegExp(`^oops\n.*psql '.*${kept}`))
  expect(error.message).not.toContain(new URL(db.url).password)
})

test.each([
  [{ prefix: 'x'.repeat(41) }, /41 bytes/],
  [{ prefix: 'Test"' }, /lower-case/],
  [{ prefix: '' }, /lower-case/],
  [{ maxConnections: 1 }, /maxConnections/],
  [{ migration: 'x' }, /Unknown option migration/],
  [{ seed: 3 }, /seed must be/],
])('refuses %j', async (options, message) => {
  const { url } = await database()
  expect(() => createIsolation({ url, ...options })).toThrow(message)
})

test('the longest prefix leaves every name whole', async () => {
  const db = await database()
  const instance = isolation(db, { prefix: 'x'.repeat(40) })
  await instance.warm(1)
  const names = [(await instance.acquire()).name, (await instance.forWorker('w'.repeat(64))).name]
  expect(await db.schemas()).toEqual(names)
})

test('create prints the URL of a migrated schema that outlives it', async () => {
  const db = await database()
  const create = async (flags, env = {}) =>
    (
      await cli(['create', '--migrations', folder({ '1.sql': sql }), ...flags], {
        env: { DATABASE_URL: db.url, ...env },
      })
    ).stdout.trim()
  expect(
    await column(await open(await create([])), 'insert into t default values returning id'),
  ).toEqual([1])
  const run = { TEST_SCHEMA_PREFIX: newRunPrefix('test_') }
  const urls = await Promise.all(
    [['--worker', 'gw0'], ['--worker', 'gw0'], [], []].map((flags) => create(flags, run)),
  )
  expect(new Set(urls).size).toBe(3)
  expect(await sweep({ url: db.url })).toMatchObject({ dropped: 4 + 2 * SNAPSHOTS, leaked: 0 })
})
