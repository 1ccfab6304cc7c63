import { CLI, node, range, row, time, ratio, withServer } from './support.js'

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.log('rss', process.resourceUsage().maxRSS))`

function measure(schemas) {
  return withServer(
    { max_connections: 100, max_locks_per_transaction: 64 },
    async (url, client) => {
      for (const i of range(schemas))
        await client.query(`create schema test_${i} create table t (id serial primary key)`)
      await client.query('checkpoint')
      let output
      const ms = await time(
        async () =>
          (output = await node(['--import', REPORT_MEMORY, CLI, '--force', '--database-url', url])),
      )
      if (!output.includes(`dropped ${schemas} in`)) throw new Error(output)
      const megabytes = Number(/rss (\d+)/.exec(output)[1]) / 1024
      row(`${schemas} schemas, each`, ms / schemas, `peak ${megabytes.toFixed(0)} MB`)
      return { each: ms / schemas, megabytes }
    },
  )
}

console.log('\nSweeping many schemas of one table')
const [few, many] = [await measure(1000), await measure(10_000)]
ratio('growth of time per schema', many.each / few.each)
ratio('peak MB', many.megabytes)
