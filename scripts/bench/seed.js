// What a reset costs at the edges: a very large seed, and a table that very many others refer to.
import { pathToFileURL } from 'node:url'
import { createIsolation } from '../../dist/index.js'
import {
  median,
  migrationFolder,
  node,
  range,
  ROOT,
  row,
  time,
  ratio,
  withServer,
} from './support.js'

/** The peak memory, in MB, of a process whose test deletes a seed row, which makes the reset reload them all. */
async function peakMemory(url, megabytes) {
  const migrations = migrationFolder([
    `create table blobs as select n, convert_to(repeat('x', 1 << 20), 'utf8') as data from generate_series(1, ${megabytes}) n`,
  ])
  const source = `import assert from 'node:assert'
    import { createIsolation } from '${pathToFileURL(`${ROOT}/dist/index.js`)}'
    const db = createIsolation({ migrations: '${migrations}' })
    const { query, reset } = await db.acquire()
    await query('delete from blobs where n = 1').then(reset)
    assert.equal((await query('select sum(length(data)) >> 20 as size from blobs')).rows[0].size, '${megabytes}')
    await db.close()
    console.log(process.resourceUsage().maxRSS / 1024)`
  return Number(await node(['--input-type=module', '-e', source], { DATABASE_URL: url }))
}

async function resetOfHub(url, referrers) {
  const tables = range(referrers).map((i) => `create table r${i} (hub int references hub);`)
  const migrations = migrationFolder(['create table hub (id serial primary key)', tables.join('')])
  const db = createIsolation({ url, migrations, isolate: 'database' })
  const { query, reset } = await db.acquire()
  const times = []
  for (let round = 0; round < 7; round++) {
    await query('insert into hub select generate_series(1, 300)')
    times.push(await time(reset))
  }
  await db.close()
  return median(times)
}

await withServer({}, async (url) => {
  console.log('\nPeak memory of a process that reloads its seed')
  const [small, large] = [await peakMemory(url, 3), await peakMemory(url, 300)]
  console.log(`  3 MB of seed: ${small.toFixed(0)} MB; 300 MB of seed: ${large.toFixed(0)} MB`)
  ratio('large / small', large / small)

  console.log('\nThe reset of a database after 300 rows went into one table')
  for (const referrers of [0, 2000])
    row(`${referrers} tables refer to it`, await resetOfHub(url, referrers))
})
