import assert from 'node:assert/strict'
import pg from 'pg'
import { createIsolation } from '../../dist/index.js'
import {
  migrationFolder,
  migrations,
  range,
  row,
  time,
  urlOf,
  verdict,
  withServer,
} from './support.js'

/** The mean, not the median, so that the occasional expensive reset is counted. */
async function mean(cycles, cycle) {
  await cycle()
  return (
    (await time(async () => {
      for (let i = 0; i < cycles; i++) await cycle()
    })) / cycles
  )
}

async function scenario(url, admin, { tables, seedRows = 0, ageing = false }) {
  console.log(
    `\nOne cycle (acquire, insert, select, release): ${tables} tables, ${seedRows} seed rows`,
  )
  const seed = `insert into t1 (name) select 'seed ' || n from generate_series(1, ${seedRows}) n;`
  const scripts = [...migrations(tables), seed]
  const few = tables > 100 ? 3 : 20
  const queries = async (client) => {
    const { id } = (await client.query(`insert into t1 (name) values ('Ada') returning id`)).rows[0]
    const { rows } = await client.query('select name from t1 where id > $1', [seedRows])
    assert.deepEqual([id, rows], [seedRows + 1, [{ name: 'Ada' }]])
  }
  const connect = (database) => new pg.Client(urlOf(url, database)).connect()

  await admin.query('create database golden')
  const golden = await connect('golden')
  for (const sql of scripts) await golden.query(sql)
  await golden.end()
  const clone = (strategy) =>
    mean(few, async () => {
      await admin.query(`create database copy template golden strategy ${strategy}`)
      const client = await connect('copy')
      await queries(client)
      await client.end()
      await admin.query('drop database copy')
    })
  const clones = Math.min(await clone('file_copy'), await clone('wal_log'))

  await admin.query('create database ours')
  const db = createIsolation({ url: urlOf(url, 'ours'), migrations: migrationFolder(scripts) })
  const cycle = () => db.withSchema(queries)
  const ours = await mean(500, cycle)
  if (ageing) await mean(4500, cycle)
  const aged = ageing && (await mean(500, cycle))
  const searched = await mean(tables > 100 ? 50 : 300, () =>
    db.withSchema((schema) => schema.url && queries(schema)),
  )
  await db.close()

  const client = await connect('golden')
  const all = range(tables).map((i) => `t${i}`)
  const others = {
    'replaying the migrations': await mean(Math.min(few, 5), async () => {
      await client.query('create schema replay; set search_path = replay')
      for (const sql of scripts) await client.query(sql)
      await queries(client)
      await client.query('drop schema replay cascade; reset search_path')
    }),
    'TRUNCATE and seed again': await mean(few, async () => {
      await queries(client)
      await client.query(`truncate ${all} restart identity; ${seed}`)
    }),
    'BEGIN and ROLLBACK (the floor)': await mean(500, async () => {
      await client.query('begin')
      await queries(client)
      await client.query(`select setval('t1_id_seq', ${seedRows + 1}, false); rollback`)
    }),
  }
  await client.end()
  for (const name of ['golden', 'ours']) await admin.query(`drop database ${name}`)

  const times = {
    'template clone, faster strategy': clones,
    ...others,
    'schema-janitor, test reads schema.url': searched,
    'schema-janitor': ours,
  }
  for (const [label, ms] of Object.entries(times))
    row(label, ms, `${(clones / ms).toFixed(1)} x as fast as the clone`)
  verdict('clone / ours', clones / ours, { atLeast: 8 })
  if (!aged) return
  row('schema-janitor after 5,000 cycles', aged)
  verdict('slowdown', aged / ours, { atMost: 1.5 })
}

await withServer({}, async (url, admin) => {
  await scenario(url, admin, { tables: 67, ageing: true })
  await scenario(url, admin, { tables: 67, seedRows: 10_000 })
  await scenario(url, admin, { tables: 670 })
})
