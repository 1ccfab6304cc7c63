// The reset on 67 tables: against release 1.1, on a new connection, and with a very large seed.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as current from '../../dist/index.js'
import {
  connect,
  folder,
  mean,
  median,
  migrationFolder,
  migrations,
  range,
  ROOT,
  row,
  testOf,
  time,
  urlOf,
  ratio,
  withServer,
} from './support.js'

const RESET = 'select schema_janitor.reset()'
const TABLES = migrations(67)

function release(commit) {
  const root = folder([], join(ROOT, 'node_modules'))
  const input = execFileSync('git', ['archive', commit, 'dist', 'package.json'], {
    cwd: ROOT,
    maxBuffer: Infinity,
  })
  execFileSync('tar', ['-x', '-C', root], { input })
  return import(pathToFileURL(join(root, 'dist/index.js')))
}

/** The median time of each way. They take turns, after a round that is not counted. */
async function inTurns(rounds, ways) {
  const samples = ways.map(() => [])
  for (let round = 0; round <= rounds; round++)
    for (const [i, way] of ways.entries()) samples[i].push(await way())
  return samples.map((times) => median(times.slice(1)))
}

async function againstRelease(url, admin, isolate) {
  const [cleanUp, ways] = [[], []]
  for (const [i, { createIsolation }] of [await release('33738c8'), current].entries()) {
    await admin.query(`create database for_${isolate}_${i}`)
    const db = createIsolation({
      url: urlOf(url, `for_${isolate}_${i}`),
      migrations: migrationFolder(TABLES),
      isolate,
    })
    const test = testOf(0)
    const client = isolate === 'database' && (await connect((await db.acquire()).url))
    const cycle = client
      ? () => test(client).then(() => client.query(RESET))
      : () => db.withSandbox((schema) => schema.url && test(schema))
    ways.push(() => mean(200, cycle))
    cleanUp.push(() => client && client.end(), db.close)
  }
  const [before, now] = await inTurns(9, ways)
  console.log(`\nA ${isolate}'s cycle`)
  row('release 1.1', before)
  row('now', now)
  ratio('times as fast', before / now)
  for (const step of cleanUp) await step()
}

async function onNewConnection(url) {
  const migrations = migrationFolder(TABLES)
  const db = current.createIsolation({ url, migrations, isolate: 'database' })
  const sandbox = await db.acquire()
  const [app, test] = [await connect(sandbox.url), testOf(0)]
  const resetOn = (client) => test(app).then(() => time(() => client.query(RESET)))
  const [old, fresh] = await inTurns(60, [
    () => resetOn(app),
    async () => {
      const client = await connect(sandbox.url)
      return resetOn(client).finally(() => client.end())
    },
  ])
  console.log("\nA database's reset, connecting aside")
  row('on an old connection', old)
  row('on a new connection', fresh)
  ratio('new / old', fresh / old)
  await app.end().then(db.close)
}

/** Returns the most memory that the server's process took for itself, in MB. It is known on Linux only. */
async function withLargeSeed(url, admin, rows) {
  const seed = `insert into t1 (name) select 'seed ' || n from generate_series(1, ${rows}) n`
  await admin.query(`create database golden_${rows}`)
  const golden = await connect(urlOf(url, `golden_${rows}`))
  await golden.query(TABLES.join('') + seed).finally(() => golden.end())
  const migrations = migrationFolder([...TABLES, seed])
  const db = current.createIsolation({ url, migrations, isolate: 'database' })
  const client = await connect((await db.acquire()).url)

  let peak = 0
  const watch = setInterval(() => {
    if (process.platform !== 'linux') return
    const status = readFileSync(`/proc/${client.processID}/status`, 'utf8')
    peak = Math.max(peak, /RssAnon:\s*(\d+)/.exec(status)[1] / 1024)
  }, 20)
  const clone = (strategy) => () =>
    time(async () => {
      await admin.query(`create database copy template golden_${rows} strategy ${strategy}`)
      await (await connect(urlOf(url, 'copy'))).end()
      await admin.query('drop database copy')
    })
  const ids = range(3).map((i) => Math.ceil(((i + 1) * rows) / 3) - 7)
  const [copied, logged, reset] = await inTurns(5, [
    clone('file_copy'),
    clone('wal_log'),
    async () => {
      await client.query(`update t1 set name = 'changed' where id in (${ids})`)
      return time(() => client.query(RESET))
    },
  ])
  clearInterval(watch)
  const { rowCount } = await client.query(`select from t1 where name = 'seed ' || id`)
  assert.equal(rowCount, rows)

  console.log(`\nThree rows of a ${rows.toLocaleString('en')}-row seed changed`)
  row('a new clone, the faster strategy', Math.min(copied, logged))
  row('reset', reset, `its server process peaks at ${peak.toFixed(0)} MB`)
  ratio('reset / clone', reset / Math.min(copied, logged))
  await client.end().then(db.close)
  return peak
}

await withServer({}, async (url, admin) => {
  await againstRelease(url, admin, 'database')
  await againstRelease(url, admin, 'schema')
  await onNewConnection(url)
  const small = await withLargeSeed(url, admin, 100_000)
  const large = await withLargeSeed(url, admin, 1_000_000)
  if (small > 0) ratio('memory, ten times the rows', large / small)
})
