import { expect, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { ownServer, range } from '../support/database.ts'
import { cli, script } from '../support/process.ts'

// Makes schemas, and fails if any of them is missing when it is told to finish.
const SUITE = script(`import pg from 'pg'
  const client = await new pg.Client(process.env.DATABASE_URL).connect()
  const names = [0, 1, 2, 3, 4].map((i) => process.env.TEST_SCHEMA_PREFIX + i)
  for (const name of names) await client.query('create schema ' + name + ' create table t (id serial primary key)')
  console.log('ready')
  await new Promise((resolve) => process.stdin.on('end', resolve).resume())
  for (const name of names) await client.query('insert into ' + name + '.t default values')
  await client.end()`)

test('twelve runs, four of them killed, under a janitor that never rests', async () => {
  const db = await ownServer()
  const reports = []
  let sweeping = true
  const janitor = (async () => {
    while (sweeping) reports.push(await sweep({ url: db.url }))
  })()

  const runs = range(12).map(() =>
    cli(['run', '--database-url', db.url, '--', 'node', ...SUITE], { stdio: 'pipe' }),
  )
  for (const run of runs) await expect.poll(run.output, { timeout: 60_000 }).toContain('ready')
  const [killed, live] = [runs.slice(0, 4), runs.slice(4)]
  for (const run of killed) run.child.kill('SIGKILL')
  await expect.poll(async () => (await db.schemas()).length).toBe(40)

  for (const run of live) run.child.stdin.end()
  for (const { code, stderr } of await Promise.all(live)) {
    expect({ code, stderr }).toEqual({
      code: 0,
      stderr: expect.stringMatching(/dropped 5 in[^]*Verified/),
    })
  }
  sweeping = false
  await janitor
  expect(await db.schemas()).toEqual([])
  expect(reports.reduce((sum, report) => sum + report.dropped, 0)).toBe(20)
  expect(reports.flatMap((report) => report.failed)).toEqual([])
})
