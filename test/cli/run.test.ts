import { existsSync, readdirSync } from 'node:fs'
import { expect, inject, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { database, inspect, makeSchemas } from '../support/database.ts'
import { cli, folder, isRunning, script, serverProcess } from '../support/process.ts'

const own = ['--postgres-version', String(inject('version'))]
const leaky = (code) =>
  script(`import pg from 'pg'
    const client = await new pg.Client(process.env.DATABASE_URL).connect()
    await client.query('create schema ' + process.env.TEST_SCHEMA_PREFIX + 'a')
    process.exit(${code})`)

/** Starts a run whose command waits, and ends only by a signal or when the test does. */
async function waitingRun(flags, env = {}) {
  const source = `console.log(JSON.stringify(process.env)); process.stdin.resume()
    process.on('SIGTERM', () => process.exit(42))`
  const run = cli(['run', ...flags, '--', 'node', ...script(source)], { env, stdio: 'pipe' })
  await expect.poll(run.output).toMatch(/^\{.*\}\n/m)
  return { run, env: JSON.parse(/^\{.*\}$/m.exec(run.output())[0]) }
}

test('sweeps, stops and passes on the exit code', async () => {
  const TMPDIR = folder()
  const { code, stdout, stderr } = await cli(['run', ...own, '--', 'node', ...leaky(7)], {
    env: { TMPDIR },
  })
  expect(code).toBe(7)
  expect(stdout).toBe('')
  expect(stderr).toMatch(/dropped 1 in 1 transaction[^]*Verified[^]*Stopped PostgreSQL/)
  expect(readdirSync(TMPDIR)).toEqual([])
})

test('uses DATABASE_URL, and fails on a leak only when asked to', async () => {
  const db = await database('create schema test_other')
  const run = (flags) =>
    cli(['run', ...flags, '--', 'node', ...leaky(0)], { env: { DATABASE_URL: db.url } })
  expect(await run([])).toMatchObject({ code: 0, stderr: expect.stringContaining(db.name) })
  expect((await run(['--fail-on-leak'])).code).toBe(1)
  expect((await run(own)).stderr).toContain('Started PostgreSQL')
  expect(await db.schemas()).toEqual(['test_other'])
})

test('passes arguments on untouched', async () => {
  const db = await database()
  const args = ['007', '1e3', '--help', 'a b', '$HOME', '--', '']
  const print = ['node', '-e', 'console.log(JSON.stringify(process.argv.slice(1)))', '--']
  const { stdout } = await cli(['run', '--database-url', db.url, '--', ...print, ...args])
  expect(JSON.parse(stdout)).toEqual(args)
})

test('a command that does not exist gives 127, and none gives 2', async () => {
  const db = await database()
  expect((await cli(['run', '--database-url', db.url, '--', 'no-such-command'])).code).toBe(127)
  expect((await cli(['run'])).code).toBe(2)
})

test('passes on a signal, then sweeps', async () => {
  const db = await database()
  const { run, env } = await waitingRun(['--database-url', db.url])
  await makeSchemas(db, 2, env.TEST_SCHEMA_PREFIX)
  run.child.kill('SIGTERM')
  expect((await run).code).toBe(42)
  expect(await db.schemas()).toEqual([])
})

test('a signal reaches the command once, whether it came to the whole group or to us alone', async () => {
  const db = await database()
  const source = `let n = 0; console.log('ready'); process.stdin.resume()
    process.on('SIGINT', () => console.log('got', ++n))
    process.on('SIGTERM', () => (console.log('total', n), process.exit()))`
  const run = cli(['run', '--database-url', db.url, '--', 'node', ...script(source)], {
    stdio: 'pipe',
    detached: true,
  })
  await expect.poll(run.output).toContain('ready')
  run.child.kill('SIGINT')
  await expect.poll(run.output).toContain('got 1')
  // Held back, so that a second signal cannot merge with the first.
  run.child.kill('SIGSTOP')
  process.kill(-run.child.pid, 'SIGINT')
  await expect.poll(run.output).toContain('got 2')
  run.child.kill('SIGCONT')
  run.child.kill('SIGTERM')
  expect((await run).stdout).toContain('total 2')
})

test('its server does not survive a SIGKILL', async () => {
  const { run, env } = await waitingRun(own, { PGSSLMODE: 'require' })
  expect(env.PGSSLMODE).toBeUndefined()
  const server = await serverProcess(await inspect(env.DATABASE_URL))
  run.child.kill('SIGKILL')
  await expect.poll(() => isRunning(server.pid) || existsSync(server.folder)).toBe(false)
})

test("a live run is spared, and a killed run's schemas go at the next sweep", async () => {
  const db = await database()
  const { run, env } = await waitingRun(['--database-url', db.url])
  const names = await makeSchemas(db, 2, env.TEST_SCHEMA_PREFIX)
  await sweep({ url: db.url })
  expect(await db.schemas()).toEqual(names)
  run.child.kill('SIGKILL')
  await run
  await sweep({ url: db.url })
  expect(await db.schemas()).toEqual([])
})

test("its final sweep does not end another role's connection", async () => {
  const db = await database()
  const role = await db.role()
  const { run, env } = await waitingRun(['--database-url', db.url])
  const [name] = await makeSchemas(db, 1, env.TEST_SCHEMA_PREFIX)
  await db.sql(`grant usage on schema ${name} to public; grant select on ${name}.t to public`)
  const holder = await db.hold(`table ${name}.t`, role.url)
  run.child.stdin.end()
  expect((await run).stderr).toMatch(/\(locked\)[^]*warning: The sweep is not verified/)
  expect((await holder.query('select 1')).rowCount).toBe(1)
})

test('warns when the base leaves no room for a UUID', async () => {
  const db = await database()
  const run = (base) =>
    cli(['run', '--database-url', db.url, '--schema-prefix', base, '--', 'node', '-v'])
  expect((await run('eleven_long')).stderr).not.toContain('warning')
  expect((await run('twelve_long_')).stderr).toContain('leaves 31 bytes')
})
