import { once } from 'node:events'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { database } from '../support/database.ts'
import { folder, ROOT, start } from '../support/process.ts'
import { databasesUnder } from '../support/template.ts'

const PATH = [
  join(ROOT, 'examples/node_modules/.bin'),
  join(ROOT, 'node_modules/.bin'),
  process.env.PATH,
].join(delimiter)
const PYTEST = [process.env.PYTHON ?? '/usr/bin/python3', '-m', 'pytest', '-p', 'no:cacheprovider']

const RUN = ['schema-janitor', 'run', '--fail-on-leak']
const RUN_WITH_TEMPLATE = [...RUN, '--migrations', '../migrations', '--']

/** Runs an example as a user would, on a server that stays to be looked at. */
async function recipe(name, [program, ...args], env = {}) {
  const db = await database()
  const { code, output } = await start(program, args, {
    cwd: join(ROOT, 'examples', name),
    env: { PATH, DATABASE_URL: db.url, ...env },
  })
  expect(code, output).toBe(0)
  expect(await databasesUnder(db, /prefix is (\w+)/.exec(output)[1])).toEqual([])
  // Whatever a user makes has an OID from 16384 up.
  expect(
    await db.column(`select relname from pg_class where oid >= 16384
      union select nspname from pg_namespace where oid >= 16384
      union select typname from pg_type where oid >= 16384
      union select proname from pg_proc where oid >= 16384`),
  ).toEqual([])
  return output
}

const VITEST = ['vitest', 'run']

test.each([
  ['vitest', VITEST, /2 passed/],
  ['jest', ['jest'], /2 passed/],
  ['drizzle', VITEST, /2 passed/],
  ['prisma', ['sh', '-c', 'prisma generate && vitest run'], /2 passed/],
  ['sequelize', VITEST, /2 passed/],
  ['typeorm', VITEST, /2 passed/],
  [
    'node-test',
    [...RUN_WITH_TEMPLATE, 'node', '--import', 'schema-janitor/register', '--test'],
    /pass 2/,
  ],
  ['pytest', [...RUN_WITH_TEMPLATE, ...PYTEST, '-n', '3'], /40 passed/],
  ['kysely', [...RUN, '--', 'node', '--test'], /pass 1/],
  [
    'sqltest',
    [...RUN, '--', 'schema-janitor', 'test', '.', '--migrations', '../migrations'],
    /2 passed/,
  ],
])('%s', async (name, command, passed) => {
  // Generating needs no schema engine, and naming any program as one keeps Prisma from downloading it.
  const env = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true' }
  const output = await recipe(name, command, env)
  expect(output).toMatch(passed)
  expect(output).not.toMatch(/schema-janitor: warning|SchemaJanitorWarning/)
})

test('the prefix convention in Python', async () => {
  expect(await recipe('prefix', ['schema-janitor', 'run', '--', ...PYTEST])).toMatch(
    /1 passed[^]*leaked 1 schema/,
  )
})

const chromium = async () =>
  process.env.CHROMIUM ?? (await start('which', ['chromium'])).stdout.trim()

test("Playwright drives two servers in Chromium, with a reset between a worker's tests", async () => {
  const probes = [0, 1].map(() => createServer().listen(0, '127.0.0.1'))
  await Promise.all(probes.map((probe) => once(probe, 'listening')))
  const PORTS = probes.map((probe) => probe.address().port).join()
  for (const probe of probes) probe.close()
  const CHROMIUM = await chromium()
  const command = [...RUN, '--', 'playwright', 'test', '--output', folder(), '--timeout', '100000']
  expect(await recipe('playwright', command, { PORTS, CHROMIUM })).toMatch(
    /using 2 workers[^]*4 passed/,
  )
})

test('Playwright starts an unchanged app for each worker', async () => {
  const playwright = ['playwright', 'test', '--output', folder(), '--timeout', '100000']
  const output = await recipe('playwright-servers', [...RUN_WITH_TEMPLATE, ...playwright], {
    CHROMIUM: await chromium(),
  })
  expect(output).toMatch(/using 2 workers[^]*4 passed/)
  expect(output).not.toMatch(/schema-janitor: warning|SchemaJanitorWarning/)
})
