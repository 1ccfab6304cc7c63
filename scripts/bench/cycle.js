import { PGlite } from '@electric-sql/pglite'
import { createIsolation } from '../../dist/index.js'
import {
  connect,
  mean,
  median,
  migrationFolder,
  migrations,
  range,
  row,
  testOf,
  urlOf,
  ratio,
  withServer,
} from './support.js'

const ROUNDS = 3

async function schemaCycle(url, folder, test, cleanUp) {
  const db = createIsolation({ url, migrations: folder })
  cleanUp.push(() => db.close())
  return () => db.withSandbox((schema) => schema.url && test(schema))
}

async function databaseCycle(url, folder, test, cleanUp) {
  const db = createIsolation({ url, migrations: folder, isolate: 'database' })
  const client = await connect((await db.acquire()).url)
  cleanUp.push(() => client.end().then(db.close))
  return () => test(client).then(() => client.query('select schema_janitor.reset()'))
}

async function migratedPglite(scripts) {
  const db = await PGlite.create()
  for (const sql of scripts) await db.exec(sql)
  return db
}

async function scenario(url, admin, { tables, seedRows = 0, ageing = false }) {
  console.log(`\nOne test and its clean-up: ${tables} tables, ${seedRows} seed rows`)
  const seed = `insert into t1 (name) select 'seed ' || n from generate_series(1, ${seedRows}) n;`
  const scripts = [...migrations(tables), seed]
  const folder = migrationFolder(scripts)
  for (const name of ['golden', 'serial', 'ours']) await admin.query(`create database ${name}`)
  await admin.query('grant create on database ours to plain')
  const [golden, serial] = [
    await connect(urlOf(url, 'golden')),
    await connect(urlOf(url, 'serial')),
  ]
  for (const sql of scripts) await Promise.all([golden.query(sql), serial.query(sql)])
  await golden.end()

  const test = () => testOf(seedRows)
  const clone =
    (strategy, run = test()) =>
    async () => {
      await admin.query(`create database copy template golden strategy ${strategy}`)
      const client = await connect(urlOf(url, 'copy'))
      await run(client)
      await client.end()
      await admin.query('drop database copy')
    }
  const [ours, cleanUp, inSerial] = [urlOf(url, 'ours'), [], test()]
  const plain = Object.assign(new URL(ours), { username: 'plain', password: 'plain' }).href
  const [few, many] = tables > 100 ? [2, 120] : [10, 400]
  const emptyAll = `truncate ${range(tables).map((i) => `t${i}`)} restart identity; ${seed}`
  const [liteGolden, lite] = [await migratedPglite(scripts), await migratedPglite(scripts)]
  cleanUp.push(
    () => liteGolden.close(),
    () => lite.close(),
  )
  const [inLiteClone, inLite] = [test(), test()]
  const ways = {
    'a template clone, file_copy': [few, clone('file_copy')],
    'a template clone, wal_log': [few, clone('wal_log')],
    'TRUNCATE and seed again': [few, () => inSerial(serial).then(() => serial.query(emptyAll))],
    'PGlite: clone()': [
      2,
      async () => {
        const copy = await liteGolden.clone()
        await inLiteClone(copy)
        await copy.close()
      },
    ],
    'PGlite: TRUNCATE and seed again': [few, () => inLite(lite).then(() => lite.exec(emptyAll))],
    'a schema: acquire and release': [many, await schemaCycle(ours, folder, test(), cleanUp)],
    'a schema, no superuser': [many, await schemaCycle(plain, folder, test(), cleanUp)],
    'a database: reset()': [many, await databaseCycle(ours, folder, test(), cleanUp)],
    'a database, no superuser': [many, await databaseCycle(plain, folder, test(), cleanUp)],
  }

  // The ways take turns, so that a slow minute of the machine's does not fall on one of them.
  const samples = Object.fromEntries(Object.keys(ways).map((label) => [label, []]))
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [label, [cycles, cycle]] of Object.entries(ways)) {
      if (round === 0) await mean(Math.ceil(cycles / 4), cycle)
      else samples[label].push(await mean(cycles, cycle))
    }
  }
  const ms = (label) => median(samples[label])
  const clones = Math.min(ms('a template clone, file_copy'), ms('a template clone, wal_log'))
  for (const label of Object.keys(ways))
    row(label, ms(label), `${(clones / ms(label)).toFixed(1)} x as fast as the faster clone`)

  for (const label of ageing ? ['a schema: acquire and release', 'a database: reset()'] : []) {
    const [cycles, cycle] = ways[label]
    await mean(20_000 - cycles * ROUNDS, cycle)
    const aged = await mean(cycles, cycle)
    row(`${label}, after 20,000`, aged)
    ratio('slowdown', aged / ms(label))
  }
  for (const step of [...cleanUp, () => serial.end()]) await step()
  for (const name of ['golden', 'serial', 'ours']) await admin.query(`drop database ${name}`)
}

await withServer({}, async (url, admin) => {
  await admin.query(`create role plain login createdb password 'plain'`)
  await scenario(url, admin, { tables: 67, ageing: true })
  await scenario(url, admin, { tables: 67, seedRows: 10_000 })
  await scenario(url, admin, { tables: 670 })
})
