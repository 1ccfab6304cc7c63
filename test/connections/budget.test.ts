import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { expect, test } from 'vitest'
import { database, open, range } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'

const sql = 'create table t (id serial primary key, who int)'

/** A role that the server itself holds to the budget. One more covers a backend that is still closing. */
async function limitedRole(db, connections) {
  const role = await db.role()
  await db.sql(`alter role ${role.name} connection limit ${connections + 1}`)
  return role
}

test('200 tests at once finish on 10 connections, even if each needs two or three', async () => {
  const db = await database()
  const instance = isolation(await limitedRole(db, 10), { sql })
  const results = await Promise.all(
    range(200).map((who) =>
      instance.withSchema(async ({ pool }) => {
        const client = await pool.connect()
        await client.query('begin')
        await client.query('insert into t (who) values ($1)', [who])
        const second = who % 5 === 0 && (await pool.connect())
        const before = await column(pool, 'select who from t')
        if (second) second.release()
        await client.query('commit')
        client.release()
        return [before, (await pool.query('table t')).rows]
      }),
    ),
  )
  expect(results).toEqual(range(200).map((who) => [[], [{ id: 1, who }]]))
})

test.each([10, 2])('30 suites each hold a schema on %i connections', async (maxConnections) => {
  const db = await database()
  const instance = isolation(await limitedRole(db, maxConnections), { sql, maxConnections })
  const suites = await Promise.all(range(30).map(() => instance.acquire()))
  for (let round = 0; round < 3; round++) {
    await Promise.all(
      suites.map((schema, who) => schema.query('insert into t (who) values ($1)', [who])),
    )
  }
  for (const [who, schema] of suites.entries()) {
    expect(await db.column(`select who from ${schema.name}.t`)).toEqual([who, who, who])
  }
  await instance.close()
  expect(await db.schemas()).toEqual([])
})

test('every connection can be checked out at once, the reserve included', async () => {
  const instance = isolation(await database(), { maxConnections: 4 })
  const schemas = await Promise.all(range(3).map(() => instance.acquire()))
  const clients = await Promise.all(schemas.map(({ pool }) => pool.connect()))
  expect(new Set(clients.map(({ processID }) => processID)).size).toBe(3)
})

test('a transaction begun through query() keeps its connection under pressure', async () => {
  const instance = isolation(await database(), { sql, maxConnections: 5 })
  await Promise.all(
    range(12).map((who) =>
      instance.withSchema(async (schema) => {
        for (const text of ['begin', `insert into t (who) values (${who})`, 'savepoint s'])
          await schema.query(text)
        await expect(schema.query('select 1 / 0')).rejects.toThrow('division')
        await schema.query('rollback to s')
        expect(await column(schema, 'select who from t')).toEqual([who])
        await schema.query('rollback')
        expect(await column(schema, 'select who from t')).toEqual([])
      }),
    ),
  )
})

test('the pool behaves as a pg.Pool', async () => {
  const instance = isolation(await database(), { sql })
  for (let round = 0; round < 2; round++) {
    await using schema = await instance.acquire()
    const { pool } = schema
    const events = []
    for (const name of ['connect', 'acquire', 'release']) pool.on(name, () => events.push(name))
    expect(pool).toBeInstanceOf(pg.Pool)
    expect((await pool.query({ name: 'named', text: `select ${round} as n` })).rows).toEqual([
      { n: round },
    ])
    expect(events).toEqual(['connect', 'acquire', 'release'])
    expect(
      await new Promise((resolve) =>
        pool.query('select $1::int as n', [1], (_, result) => resolve(result.rows)),
      ),
    ).toEqual([{ n: 1 }])

    const [client, done] = await new Promise((resolve) =>
      pool.connect((_, ...rest) => resolve(rest)),
    )
    expect(client).toBeInstanceOf(pg.Client)
    expect([pool.totalCount, pool.idleCount, client.listenerCount('notification')]).toEqual([
      1, 0, 0,
    ])
    const heard = new Promise((resolve) => client.on('notification', resolve))
    await client.query(`listen news; notify news, 'hi'`)
    expect((await heard).payload).toBe('hi')
    done()
    expect(() => client.release()).toThrow('already been released')

    await pool.end()
    await expect(pool.query('select')).rejects.toThrow('after calling end')
    expect(await column(schema, 'table t')).toEqual([])
  }
})

test('the search path is right through the URL and after a RESET, and never reaches public', async () => {
  const db = await database('create table public.users ()')
  await using schema = await isolation(db, { sql }).acquire()
  await schema.query('reset all')
  for (const client of [schema, await open(schema.url)]) {
    expect(await column(client, 'select current_schema()')).toEqual([schema.name])
    await expect(client.query('select * from users')).rejects.toThrow('does not exist')
  }
})

test("a late query fails, by whatever road, and never reaches the next test's schema", async () => {
  const instance = isolation(await database(), { sql })
  await instance.warm(1)
  const old = await instance.acquire()
  const [client, outside] = [await old.pool.connect(), await open(old.url)]
  const insert = 'insert into t default values'
  await outside.query({ name: 'prepared', text: insert })
  await old.release()

  await using next = await instance.acquire()
  for (const late of [old, old.pool, client])
    await expect(late.query(insert)).rejects.toMatchObject({ code: 'released' })
  for (const late of [outside, await open(old.url)])
    await expect(late.query({ name: 'prepared', text: insert })).rejects.toThrow('does not exist')
  client.release()
  expect(await column(next, 'table t')).toEqual([])
})

test('a transaction left open on an outside connection cannot commit into the next test', async () => {
  const instance = isolation(await database(), { sql })
  const outside = await instance.withSchema(async ({ url }) => {
    const client = await open(url)
    await client.query('begin; insert into t default values')
    return client
  })
  await using next = await instance.acquire()
  await outside.query('commit')
  expect(await column(next, 'table t')).toEqual([])
})

test('a query still running at release is stopped', async () => {
  const db = await database()
  const instance = isolation(db, { sql })
  const running = () =>
    db.column(
      `select 1 from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`,
    )
  const schema = await instance.acquire()
  const late = schema
    .query('insert into t (who) select 1 from pg_sleep(600)')
    .catch((error) => error)
  await expect.poll(running).toEqual([1])
  await schema.release()
  expect(await late).toBeInstanceOf(Error)
  expect(await running()).toEqual([])
})

test('queries that nobody awaited never cost a connection or leave a row', async () => {
  const instance = isolation(await database(), { sql, maxConnections: 3 })
  for (const round of range(40)) {
    await instance.withSchema(async (schema) => {
      expect(await column(schema, 'table t')).toEqual([])
      for (let i = 0; i < 3; i++) schema.query('insert into t default values').catch(() => {})
      if (round % 2) await sleep(round % 4)
    })
  }
})

test('carries on after the server has cut its idle connections', async () => {
  const db = await database()
  const instance = isolation(db, { sql })
  await instance.warm(2)
  await db.sql(
    `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`,
  )
  expect(await instance.withSchema((schema) => column(schema, 'table t'))).toEqual([])
})
