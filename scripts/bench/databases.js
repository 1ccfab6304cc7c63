import pg from 'pg'
import {
  CLI,
  median,
  migrations,
  node,
  range,
  row,
  time,
  urlOf,
  ratio,
  withServer,
} from './support.js'

const DATABASES = 100
const TABLES = 67
const LEFT = `select datname from pg_database where datname like 'test\\_%'`

const contenders = {
  async 'bare loop of DROP DATABASE'(url, client) {
    for (const { datname } of (await client.query(LEFT)).rows)
      await client.query(`drop database ${datname}`)
  },
  'schema-janitor --force, whole process': (url) => node([CLI, '--force', '--database-url', url]),
  // Counting leaks takes a connection to each database whose name does not tell.
  'the same with --json, which counts leaks': (url) =>
    node([CLI, '--force', '--json', '--database-url', url]),
}

/** The clones of a killed run, under names of the user's own. */
function measure(contender) {
  return withServer({}, async (url, client) => {
    await client.query('create database origin')
    const origin = await new pg.Client(urlOf(url, 'origin')).connect()
    await origin.query(`${migrations(TABLES).join('')} create schema schema_janitor;
      create function schema_janitor.reset() returns void language sql as ''`)
    await origin.end()
    const run = `test_${new Date().toISOString().replace(/\D/g, '').slice(2, 14)}_abc123_`
    for (const i of range(DATABASES))
      await client.query(`create database ${run}worker${i} template origin strategy file_copy`)
    await client.query(`alter database origin rename to ${run}sd1t_0123456789`)
    await client.query('checkpoint')
    const ms = await time(() => contender(url, client))
    if ((await client.query(LEFT)).rowCount > 0) throw new Error('Databases were left.')
    return ms
  })
}

console.log(`\nSweeping ${DATABASES} databases of ${TABLES} tables, median of 3`)
const samples = Object.keys(contenders).map(() => [])
for (let round = 0; round < 3; round++) {
  for (const [i, contender] of Object.values(contenders).entries())
    samples[i].push(await measure(contender))
}
const times = samples.map(median)
for (const [i, label] of Object.keys(contenders).entries())
  row(label, times[i], `${(times[i] / times[0]).toFixed(2)} x bare`)
ratio('ours / bare loop', times[1] / times[0])
