import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test, vi } from 'vitest'
import { newRunPrefix } from '../../src/postgres/names.ts'
import { database, range } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'
import { folder, node } from '../support/process.ts'

const sql = 'create table t (id serial primary key)'

test('ids that look alike get different schemas, and odd ones are refused', async () => {
  const db = await database()
  const instance = isolation(db, { sql, maxConnections: 2 })
  await Promise.all(['a-1', 'a_1', 'a1', 'A1', 1, '1', '01'].map((id) => instance.forWorker(id)))
  expect(await db.schemas()).toHaveLength(6)
  for (const id of ['', 'a b', 'a;--', 'é', 'x'.repeat(65), 1.5, undefined, ['1']]) {
    await expect(instance.forWorker(id)).rejects.toMatchObject({ code: 'usage' })
  }
})

test('processes that ask for one worker at once get one schema, built once', async () => {
  const db = await database('create sequence builds')
  const migrations = folder({ '1.sql': `select nextval('public.builds'), pg_sleep(0.5); ${sql}` })
  const env = { DATABASE_URL: db.url, TEST_SCHEMA_PREFIX: newRunPrefix('test_') }
  const source = `import { createIsolation } from 'schema-janitor'
    const schema = await createIsolation({ migrations: '${migrations}' }).forWorker(3)
    await schema.query('insert into t default values')`
  await Promise.all(range(4).map(() => node(source, { env })))
  const [name, ...others] = await db.schemas()
  expect([
    others,
    await db.column(`table ${name}.t order by 1`),
    await db.value('select last_value from builds'),
  ]).toEqual([[], [1, 2, 3, 4], '1'])
})

test("fresh rebuilds it for every process, and another run's is never seen", async () => {
  const [db, prefix] = [await database(), newRunPrefix('test_')]
  const server = await isolation(db, { sql, prefix }).forWorker(0)
  await server.query('insert into t default values')
  expect(await column(await isolation(db, { sql }).forWorker(0), 'table t')).toEqual([])
  const tests = isolation(db, { sql, prefix })
  expect(await column(await tests.forWorker(0), 'table t')).toEqual([1])
  await tests.forWorker(0, { fresh: true })
  expect(await column(server, 'table t')).toEqual([])
})

test('a half-built one is rebuilt, and a failed build can be tried again', async () => {
  const [db, prefix] = [await database(), newRunPrefix('test_')]
  const { name } = await isolation(db, { prefix }).forWorker(0)
  await db.sql(`comment on schema ${name} is null`)
  let attempts = 0
  const instance = isolation(db, {
    prefix,
    sql,
    seed: () => attempts++ || Promise.reject(new Error('once')),
  })
  await expect(instance.forWorker(0)).rejects.toThrow('once')
  expect(await db.schemas()).toEqual([])
  expect(await column(await instance.forWorker(0), 'table t')).toEqual([])
})

async function serve(instance, options) {
  const middleware = instance.middleware(options)
  const server = createServer((request, response) =>
    middleware(request, response, (error) => {
      if (error) return response.end(`error: ${error.message}`)
      request
        .resume()
        .on('end', () => setTimeout(() => response.end(instance.current()?.name ?? 'none'), 5))
    }),
  ).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return async (id) => {
    const headers = id === undefined ? {} : { 'X-Test-Worker': id }
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, {
      method: 'POST',
      body: 'x'.repeat(200_000),
      headers,
    })
    return response.text()
  }
}

test("the middleware gives each request its worker's schema, all the way down", async () => {
  const instance = isolation(await database())
  const request = await serve(instance)
  const ids = range(24).map((i) => (i % 4 === 3 ? undefined : String(i % 4)))
  const expected = await Promise.all(
    ids.map(async (id) => (id ? (await instance.forWorker(id)).name : 'none')),
  )
  for (let round = 0; round < 2; round++)
    expect(await Promise.all(ids.map(request))).toEqual(expected)
  expect(instance.current()).toBeUndefined()
})

test('the middleware passes on a bad id, caps workers, and refuses production', async () => {
  const db = await database()
  const instance = isolation(db)
  const request = await serve(instance, { maxWorkers: 2 })
  const answers = [
    await request('../x'),
    await request(''),
    await request('1'),
    await request('2'),
    await request('3'),
    await request('1'),
  ]
  expect(answers.map((answer) => answer.startsWith('error'))).toEqual([
    true,
    true,
    false,
    false,
    true,
    false,
  ])
  expect(await db.schemas()).toHaveLength(2)
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => void vi.unstubAllEnvs())
  expect(() => instance.middleware()).toThrow('NODE_ENV=production')
})
