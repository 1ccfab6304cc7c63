// What a newcomer meets in the first run of a suite.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createIsolation } from '../../src/index.ts'
import { describeOutside } from '../../src/integrations/host/describe-outside.ts'
import { consumer, VITEST } from '../support/consumer.ts'
import { database } from '../support/database.ts'
import { cli, folder, start } from '../support/process.ts'
import { app, MIGRATE, testFile } from '../support/suite.ts'

const ourLines = (output) => output.match(/(?<=^schema-janitor: ).*|.*SchemaJanitorWarning.*/gm)

const GUARD = `if (!process.env.DATABASE_URL.endsWith('_test')) throw new Error('Not a test database')`

async function vitest(options, tests, files = {}) {
  const suite = app({ esm: true })
  const cwd = consumer({
    ...suite,
    ...files,
    ...Object.fromEntries(tests.map((body, i) => [`${i}.test.js`, testFile({ esm: true }, body)])),
    'migrate.mjs': `${GUARD}\n${suite['migrate.mjs']}`,
    'vitest.config.js': `import { isolate } from 'schema-janitor/vitest'
      export default { test: { globals: true }, plugins: [isolate(${JSON.stringify({ migrate: MIGRATE, ...options })})] }`,
  })
  const { url } = await database()
  return start(process.execPath, [VITEST, 'run'], { cwd, env: { DATABASE_URL: url } })
}

test('a suite that insists on _test passes, and the run says two lines', async () => {
  const { code, output } = await vitest({}, [`${GUARD}\ntest('a', () => add('a'))`])
  expect([code, ourLines(output)], output).toEqual([
    0,
    [
      expect.stringMatching(/^Using PostgreSQL \d+ at /),
      'Dropped 2 databases, and verified that nothing is left.',
    ],
  ])
})

test("tests that build on each other draw one line on reset: 'file', in our own voice", async () => {
  const body = `test('adds', () => add('a'))
    for (const n of [1, 2]) test('finds ' + n, async () => expect(await names()).toBe('1a'))`
  const stray = { 'seed/1_a.up.sql': 'select', 'seed/notes.sql': '' }
  const { code, output } = await vitest({ seed: 'seed' }, [body, body], stray)
  expect([code, ourLines(output).filter((line) => /warning/i.test(line))], output).toEqual([
    1,
    [
      expect.stringMatching(/^warning: Skipped notes.sql/),
      expect.stringMatching(/^warning: .*reset: 'file'/),
    ],
  ])
})

test("a file's first test draws no such line, and a leak is named", async () => {
  const { output } = await vitest({}, [
    `test('fails', { retry: 1 }, () => expect(1).toBe(2))
     test('leaks', () => pool.query('create database ' + process.env.TEST_SCHEMA_PREFIX + 'mine'))`,
  ])
  expect(output).not.toContain("reset: 'file'")
  expect(output).toMatch(/Dropped: database \w+_mine\n[^]*leaked 1 database/)
})

test('a strict run without migrations gives each process an empty database, in two lines', async () => {
  const db = await database()
  const cwd = consumer({
    'a.js': `import pg from 'pg'\n${GUARD}
      const client = new pg.Client(); await client.connect(); await client.query('create table t ()'); await client.end()`,
  })
  const command = [process.execPath, '--import', 'schema-janitor/register', 'a.js']
  const env = { DATABASE_URL: db.url }
  const { code, output } = await cli(['run', '--strict', '--', ...command], { cwd, env })
  expect([code, ourLines(output).length], output).toEqual([0, 2])
  expect(await db.value(`select to_regclass('t')`)).toBeNull()
})

test('with the longest prefix, every database that is handed out still ends in _test', async () => {
  const db = await database()
  const prefix = `${db.dead}${'x'.repeat(40)}`.slice(0, 40)
  await using isolation = createIsolation({ url: db.url, prefix, isolate: 'database' })
  await using held = await isolation.acquire()
  for (const sandbox of [held, await isolation.forWorker('a-worker-with-a-long-name')]) {
    const { rows } = await sandbox.query('select current_database() as name')
    expect(rows[0].name).toMatch(/^\w{58}_test$/)
  }
})

test.each(['npx prisma db seed', 'seed.ts'])('the seed %s is not SQL', async (seed) => {
  const cwd = folder({ 'seed.ts': '' })
  const { code, stderr } = await cli(['run', '--seed', seed, '--', join(cwd, 'none')], { cwd })
  expect([code, stderr]).toEqual([2, expect.stringMatching(/take SQL.*migrate: '.* && .*'/)])
})

test.each([
  ['postgres://h/mine', "allow: ['postgres']"],
  ['postgres://h/app', 'Something replaced DATABASE_URL'],
])('an app that goes to the database postgres by way of %s is told: %s', (url, advice) => {
  const given = { DATABASE_URL: 'postgres://h/mine' }
  expect(describeOutside('postgres', 'a.js', given, { DATABASE_URL: url })).toContain(advice)
})
