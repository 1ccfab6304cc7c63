import { setTimeout as sleep } from 'node:timers/promises'
import { CLI, median, migrations, node, range, row, time, ratio, withServer } from './support.js'

const STOCK = { max_connections: 100, max_locks_per_transaction: 64 }
const SCHEMAS = 200
const LEFT = `select nspname from pg_namespace where nspname like 'test\\_%'`

const USUAL_SCRIPT = `do $$ declare name text; begin
  for name in ${LEFT} limit 50 loop
    begin execute format('drop schema %I cascade', name); exception when others then null; end;
  end loop; end $$`

const contenders = {
  async 'bare loop of DROP SCHEMA'(url, client) {
    for (const { nspname } of (await client.query(LEFT)).rows)
      await client.query(`drop schema ${nspname} cascade`)
  },
  'schema-janitor --force, whole process': (url) => node([CLI, '--force', '--database-url', url]),
  async 'the usual DO block, with 0.5 s pauses'(url, client) {
    for (let round = 0; round < 100; round++) {
      await client.query(USUAL_SCRIPT)
      if ((await client.query(LEFT)).rowCount === 0) return
      await sleep(500)
    }
  },
}

/** On a new server each time, so that nobody inherits another's dead catalog rows. */
function measure(contender) {
  return withServer(STOCK, async (url, client) => {
    const run = `test_${new Date().toISOString().replace(/\D/g, '').slice(2, 14)}_abc123_`
    const tables = migrations(17).join('')
    for (const i of range(SCHEMAS))
      await client.query(`create schema ${run}${i}; set local search_path = ${run}${i}; ${tables}`)
    await client.query('vacuum analyze')
    await client.query('checkpoint')
    const ms = await time(() => contender(url, client))
    if ((await client.query(LEFT)).rowCount > 0) throw new Error('Schemas were left.')
    return ms
  })
}

console.log(`\nSweeping ${SCHEMAS} schemas of 17 tables, stock lock table, median of 3`)
const samples = Object.keys(contenders).map(() => [])
for (let round = 0; round < 3; round++) {
  for (const [i, contender] of Object.values(contenders).entries())
    samples[i].push(await measure(contender))
}
const times = samples.map(median)
for (const [i, label] of Object.keys(contenders).entries())
  row(label, times[i], `${(times[i] / times[0]).toFixed(2)} x bare`)
ratio('ours / bare loop', times[1] / times[0])
