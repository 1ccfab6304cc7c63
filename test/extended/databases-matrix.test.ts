import { expect, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { ownServer, range } from '../support/database.ts'
import { cli, script } from '../support/process.ts'

// Makes two databases and leaves them unused, so that only its lease protects them. Fails if either
// is missing when it is told to finish. One has our function, as a clone has, which proves the run.
const SUITE = script(`import pg from 'pg'
  const url = new URL(process.env.DATABASE_URL)
  const run = async (database, sql) => {
    const client = await new pg.Client(Object.assign(new URL(url), { pathname: database }).href).connect()
    await client.query(sql).finally(() => client.end())
  }
  const names = ['a', 'b'].map((name) => process.env.TEST_SCHEMA_PREFIX + name)
  for (const name of names) await run(url.pathname, 'create database ' + name + ' strategy file_copy')
  await run(names[0], "create schema schema_janitor; create function schema_janitor.reset() returns void language sql as ''")
  console.log('ready ' + process.env.TEST_SCHEMA_PREFIX)
  await new Promise((resolve) => process.stdin.on('end', resolve).resume())
  for (const name of names) await run(name, 'select')`)

test('twelve runs with databases, four of them killed, under a janitor that never rests', async () => {
  const db = await ownServer()
  const databases = () =>
    db.column(`select datname from pg_database where datname ~ '^test_' order by 1`)
  const elsewhere = Object.assign(new URL(db.url), { pathname: 'postgres' }).href
  const reports = []
  let sweeping = true
  const janitor = (async () => {
    while (sweeping) reports.push(await sweep({ url: elsewhere }))
  })()

  const runs = range(12).map(() =>
    cli(['run', '--database-url', db.url, '--', 'node', ...SUITE], { stdio: 'pipe' }),
  )
  for (const run of runs) await expect.poll(run.output, { timeout: 90_000 }).toMatch(/ready \w+\n/)
  const [killed, live] = [runs.slice(0, 4), runs.slice(4)]
  for (const run of killed) run.child.kill('SIGKILL')
  const prefixes = live.map((run) => /ready (\w+)/.exec(run.output())[1])
  await expect.poll(databases).toEqual(prefixes.flatMap((p) => [`${p}a`, `${p}b`]).sort())

  for (const run of live) run.child.stdin.end()
  for (const { code, stderr } of await Promise.all(live)) {
    expect({ code, stderr }).toEqual({
      code: 0,
      stderr: expect.stringMatching(/Found 2 databases: dropped 2,[^]*Verified/),
    })
  }
  sweeping = false
  await janitor
  expect(await databases()).toEqual([])
  expect(reports.reduce((sum, report) => sum + (report.databases?.dropped ?? 0), 0)).toBe(8)
  expect(reports.filter(({ verified }) => !verified)).toEqual([])
})
