// Where tests connect, seen from a real Vitest and from node:test under `register`.
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeOutside } from '../../src/integrations/host/describe-outside.ts'
import { readStartupMessage } from '../../src/integrations/host/startup-message.ts'
import { consumer, VITEST } from '../support/consumer.ts'
import { database } from '../support/database.ts'
import { cli, folder, start } from '../support/process.ts'
import { job } from '../support/runner.ts'

const TABLE = 'create table t (id serial, name text)'
const WRITES_TO = (url) => `const client = new pg.Client(${url})
  await client.connect()
  await client.query('insert into t default values').finally(() => client.end())`
const messages = (output) => output.match(/(?<=schema-janitor: )(warning|error): .*/g) ?? []

/** Each file has one test, which writes to the database of that variable. */
async function suiteThatUses(runner, variables, { strict = false, allowed = false } = {}) {
  const other = await database(TABLE)
  const tests = variables.map((name, i) => [
    `${i}.test.js`,
    `import pg from 'pg'; import { test } from '${runner}'
     test('writes', async () => { ${WRITES_TO(`process.env.${name}`)} })`,
  ])
  const allow = allowed ? [other.name] : []
  const cwd = consumer({
    ...Object.fromEntries(tests),
    'm.sql': TABLE,
    'vitest.config.js': `import { isolate } from 'schema-janitor/vitest'
      export default { plugins: [isolate(${JSON.stringify({ migrations: 'm.sql', strict, allow })})] }`,
  })
  const options = { cwd, env: { DATABASE_URL: other.url, APP_URL: other.url } }
  const flags = [
    '--migrations',
    'm.sql',
    `--strict=${strict}`,
    ...allow.map((name) => `--allow=${name}`),
  ]
  const { code, output } = await (runner === 'vitest'
    ? start(process.execPath, [VITEST, 'run'], options)
    : cli(
        ['run', ...flags, '--', process.execPath, '--import', 'schema-janitor/register', '--test'],
        options,
      ))
  expect(output).not.toContain(new URL(other.url).password)
  return { code, output, other, written: (await other.column('table t')).length }
}

test.each(['vitest', 'node:test'])(
  '%s: one file of several that goes elsewhere draws one warning',
  async (runner) => {
    const { code, output, other } = await suiteThatUses(runner, ['APP_URL', 'DATABASE_URL'])
    expect([code, messages(output)]).toEqual([
      0,
      [
        expect.stringMatching(
          `0.test.js connected to the database ${other.name}.*variables: { APP_URL: '{url}' }`,
        ),
      ],
    ])
  },
)

test.each(['vitest', 'node:test'])('%s: if no file uses its own, the run fails', async (runner) => {
  const { code, output } = await suiteThatUses(runner, ['APP_URL', 'APP_URL'])
  expect([code, messages(output)]).toEqual([
    1,
    [
      expect.stringContaining('APP_URL'),
      expect.stringContaining('error: The tests were not isolated'),
    ],
  ])
})

test.each(['vitest', 'node:test'])(
  '%s: strict refuses the connection, unless it is allowed',
  async (runner) => {
    const refused = await suiteThatUses(runner, ['APP_URL', 'DATABASE_URL'], { strict: true })
    expect(refused).toMatchObject({
      code: 1,
      written: 0,
      output: expect.stringMatching(/1 failed \| 1 passed|pass 1\n# fail 1/),
    })
    const allowed = await suiteThatUses(runner, ['APP_URL', 'DATABASE_URL'], {
      strict: true,
      allowed: true,
    })
    expect([allowed.code, allowed.written, messages(allowed.output)]).toEqual([0, 1, []])
  },
)

test("in the Action, files that share the run's clone fail the post step", async () => {
  const [db, workflow] = [await database(), job()]
  const main = await workflow.uses({
    'database-url': db.url,
    migrations: folder({ '1.sql': TABLE }),
  })
  const cwd = consumer({ 'a.js': `import pg from 'pg'\n${WRITES_TO('process.env.APP_URL')}` })
  const env = { ...workflow.env, APP_URL: workflow.env.DATABASE_URL }
  const args = ['--import', 'schema-janitor/register', join(cwd, 'a.js')]
  expect((await start(process.execPath, args, { cwd, env })).code).toBe(0)

  // A second use has no template, and must not pass on the first one's.
  const second = await workflow.uses({ 'database-url': db.url })
  expect(workflow.env).toMatchObject({ TEST_DATABASE_TEMPLATE: '', SCHEMA_JANITOR_CONNECTIONS: '' })
  expect((await second.post()).code).toBe(0)
  expect(await main.post()).toMatchObject({
    code: 1,
    output: expect.stringMatching(
      /::warning::a.js connected[^]*::error::The tests were not isolated/,
    ),
  })
})

test('--strict says so if nothing was watched, and fails if nothing connected', async () => {
  const { url } = await database()
  const { code, output } = await cli([
    'run',
    '--strict',
    '--database-url',
    url,
    '--migrations',
    folder({ '1.sql': TABLE }),
    '--',
    'true',
  ])
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/refuse no connection[^]*error: No test connected/),
  ])
})

test.each([
  [
    { DB_NAME: 'app', DB_HOST: 'h', DB_PASS: 'p', REDIS_PORT: '1' },
    "{ DB_NAME: '{database}', DB_HOST: '{host}', DB_PASS: '{password}' }",
  ],
  [
    { NODE_ENV: 'app', POSTGRES_USER: 'app', POSTGRES_DB: 'app', POSTGRES_PORT: '1', PORT: '2' },
    "{ POSTGRES_DB: '{database}', POSTGRES_PORT: '{port}', POSTGRES_USER: '{user}' }",
  ],
  [
    { DB_USERNAME: 'app', DB_DATABASE: 'app' },
    "{ DB_DATABASE: '{database}', DB_USERNAME: '{user}' }",
  ],
  [
    { DATABASE_NAME: 'app', DATABASE_HOST: 'h' },
    "{ DATABASE_NAME: '{database}', DATABASE_HOST: '{host}' }",
  ],
  [{ A: 'postgres://u:p%@h/%61pp?x=1', B: 'postgres://h/other' }, "{ A: '{url}' }"],
  [{ APP_NAME: 'app', REDIS_URL: 'redis://h/app' }, 'No variable holds that name'],
])('the advice for %j', (env, advice) => {
  expect(describeOutside('app', 'a.js', {}, env)).toContain(advice)
})

test('a variable that was copied over ours is the one to add', () => {
  const env = { DATABASE_URL: 'postgres://h/app', TEST_URL: 'postgres://h/app' }
  expect(describeOutside('app', 'a.js', { DATABASE_URL: 'ours' }, env)).toContain(
    "{ TEST_URL: '{url}' }",
  )
})

test('a start-up message is read back, and no other bytes are taken for one', () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 }).filter((each) => !each.includes('\0'))
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text)), text, fc.nat(2), (pairs, user, minor) => {
      const parameters = [...pairs, ['user', user]]
      const body = Buffer.from(`${parameters.flat().join('\0')}\0\0`)
      const message = Buffer.concat([Buffer.from([0, 0, 0, 0, 0, 3, 0, minor]), body])
      message.writeUInt32BE(message.length)
      expect(readStartupMessage(message)).toEqual(new Map(parameters))
    }),
  )
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), fc.string()), (bytes) => !readStartupMessage(bytes)),
  )
})
