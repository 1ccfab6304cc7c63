import { once } from 'node:events'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { database, recordDrops } from '../support/database.ts'
import { cli, folder, ROOT, start } from '../support/process.ts'

const PATH = [
  join(ROOT, 'examples/node_modules/.bin'),
  join(ROOT, 'node_modules/.bin'),
  process.env.PATH,
].join(delimiter)
const PYTEST = [process.env.PYTHON ?? '/usr/bin/python3', '-m', 'pytest', '-p', 'no:cacheprovider']

/** Runs an example as its documentation says, on a server that stays to be looked at. */
async function recipe(name, command, { env = {}, flags = ['--fail-on-leak'] } = {}) {
  const db = await database()
  const drops = await recordDrops(db)
  const { code, output } = await cli(['run', ...flags, '--', ...command], {
    cwd: join(ROOT, 'examples', name),
    env: { PATH, DATABASE_URL: db.url, ...env },
  })
  expect(code, output).toBe(0)
  expect(await db.schemas()).toEqual([])
  return { output, schemas: (await drops()).reduce((a, b) => a + b, 0) }
}

test.each([
  ['node-test', ['node', '--test'], /pass 2/],
  ['jest', ['jest'], /2 passed/],
  ['vitest', ['vitest', 'run'], /1 passed/],
  ['sqltest', ['schema-janitor', 'test', '.', '--migrations', '../migrations'], /2 passed/],
])('%s', async (name, command, passed) => {
  expect((await recipe(name, command)).output).toMatch(passed)
})

test.each(['knex', 'kysely', 'drizzle', 'prisma'])('%s, in two schemas at once', async (name) => {
  if (name === 'prisma') {
    // Generating needs no schema engine, and naming any program as one keeps Prisma from downloading it.
    const env = { PATH, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true' }
    expect(
      (await start('prisma', ['generate'], { cwd: join(ROOT, 'examples/prisma'), env })).code,
    ).toBe(0)
  }
  expect(await recipe(name, ['node', '--test'])).toEqual({
    output: expect.stringContaining('pass 1'),
    schemas: 2,
  })
})

test('pytest with xdist', async () => {
  expect(await recipe('pytest', [...PYTEST, '-n', '3'])).toEqual({
    output: expect.stringContaining('40 passed'),
    schemas: 3,
  })
})

test('the prefix convention in Python', async () => {
  expect(await recipe('prefix', PYTEST, { flags: [] })).toEqual({
    output: expect.stringContaining('1 passed'),
    schemas: 1,
  })
})

test('Playwright drives two servers with four workers in Chromium', async () => {
  const probes = [0, 1].map(() => createServer().listen(0, '127.0.0.1'))
  await Promise.all(probes.map((probe) => once(probe, 'listening')))
  const PORTS = probes.map((probe) => probe.address().port).join()
  for (const probe of probes) probe.close()
  const CHROMIUM = process.env.CHROMIUM ?? (await start('which', ['chromium'])).stdout.trim()
  const { output, schemas } = await recipe(
    'playwright',
    ['playwright', 'test', '--output', folder(), '--timeout', '100000'],
    { env: { PORTS, CHROMIUM } },
  )
  expect(output).toMatch(/using 4 workers[^]*4 passed/)
  expect(schemas).toBe(4)
})
