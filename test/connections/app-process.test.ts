// The library shares its process, and its copy of pg, with the app under test.
import { execFileSync } from 'node:child_process'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { listSchemas, sweep } from '../../src/index.ts'
import { database, makeSchemas, range } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'
import { node, ROOT, script } from '../support/process.ts'
import { relay } from '../support/relay.ts'

const sql = `create table t (id serial primary key, doc json); insert into t (doc) values ('{}')`

/** Until the returned function is called, the app reads every type in a way of its own. */
function replaceParsers() {
  const oids = range(4000)
  const before = oids.map((oid) => pg.types.getTypeParser(oid))
  for (const oid of oids) pg.types.setTypeParser(oid, (text) => ({ app: text }))
  const restore = () => oids.forEach((oid) => pg.types.setTypeParser(oid, before[oid]))
  onTestFinished(restore)
  return restore
}

test.each([
  ['files', { sql: `create extension citext; ${sql}` }],
  ['a function', { migrations: (schema) => schema.query(`create extension citext; ${sql}`) }],
])(
  "with %s, our queries have their own type parsers, and the test's have the app's",
  async (_, options) => {
    const db = await database()
    await makeSchemas(db, 2, 'old_')
    const restore = replaceParsers()
    const instance = isolation(db, options)
    for (let round = 0; round < 3; round++) {
      await instance.withSchema(async (schema) => {
        await schema.query(`insert into t (doc) values ('[]')`)
        expect(await column(schema.pool, 'select id from t')).toEqual([{ app: '1' }, { app: '2' }])
      })
    }
    await instance.forWorker(1)
    await instance.close()
    expect(await listSchemas({ url: db.url, prefix: 'old_' })).toHaveLength(2)
    expect(await sweep({ url: db.url, prefix: 'old_' })).toMatchObject({
      dropped: 2,
      verified: true,
    })
    restore()
    expect(await db.schemas()).toEqual([])
  },
)

test('pg.defaults do not reach our connections', async () => {
  const db = await database()
  const changes = {
    query_timeout: 1,
    statement_timeout: 1,
    lock_timeout: 1,
    idle_in_transaction_session_timeout: 1,
    options: '-cdefault_transaction_read_only=on',
    replication: 'database',
    ssl: true,
  }
  const before = Object.fromEntries(Object.keys(changes).map((key) => [key, pg.defaults[key]]))
  onTestFinished(() => void Object.assign(pg.defaults, before))
  Object.assign(pg.defaults, changes)
  const instance = isolation(db, { sql: `${sql}; select pg_sleep(0.02)` })
  expect(await instance.withSchema((schema) => column(schema, 'select id from t'))).toEqual([1])
  await instance.close()
  expect(await db.schemas()).toEqual([])
})

const CUT = `select pg_terminate_backend(pid, 5000) from pg_stat_activity
  where datname = current_database() and application_name = 'schema-janitor isolation'`

test('a connection cut while idle costs no test, even if this process has yet to hear of it', async () => {
  const db = await database()
  const instance = isolation(db, { sql })
  await instance.warm(3)
  // Another process cuts them while this one is blocked.
  const cut = script(`import pg from 'pg'
    const client = new pg.Client(${JSON.stringify(db.url)})
    await client.connect(); await client.query(${JSON.stringify(CUT)}); await client.end()`)
  execFileSync(process.execPath, cut, { cwd: ROOT })
  await using schema = await instance.acquire()
  execFileSync(process.execPath, cut, { cwd: ROOT })
  expect(await column(schema, 'select id from t')).toEqual([1])
})

test('nor under node:test, when the socket closes long after the last message', async () => {
  const db = await database()
  const url = await relay(db.url, { closeAfter: 300 })
  const { output } = await node(`import { test } from 'node:test'
    import pg from 'pg'
    import { createIsolation } from 'schema-janitor'
    const db = createIsolation({ url: ${JSON.stringify(url)} })
    for (let i = 0; i < 20; i++) test(String(i), async () => {
      await db.withSchema((schema) => schema.query('select'))
      if (i !== 2) return
      const admin = new pg.Client(${JSON.stringify(db.url)})
      await admin.connect(); await admin.query(${JSON.stringify(CUT)}); await admin.end()
    })`)
  expect(output).toMatch(/pass 20\n/)
})

test('a transaction whose connection was cut does not go on outside it', async () => {
  const db = await database()
  await using schema = await isolation(db, { sql }).acquire()
  await schema.query('begin')
  await db.sql(CUT)
  await db.sql('select')
  await expect(schema.query('delete from t')).rejects.toThrow(/connection/)
  expect(await column(schema, 'select id from t')).toEqual([1])
})

test('a proxy that announces its own process id is refused as a pooler; a plain one is not', async () => {
  const db = await database()
  const through = async (options) =>
    isolation({ url: await relay(db.url, options) }, { sql }).withSchema((schema) =>
      column(schema, 'select id from t'),
    )
  await expect(through({ announce: 1 })).rejects.toThrow(/pooler.*Connect to PostgreSQL directly/)
  expect(await db.schemas()).toEqual([])
  expect(await through({})).toEqual([1])
  await db.sql(`alter database ${db.name} set neon.tenant_id = 'a'`)
  expect(await through({ announce: 1 })).toEqual([1])
})
