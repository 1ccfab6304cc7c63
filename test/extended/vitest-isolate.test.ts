import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { consumer, VITEST } from '../support/consumer.ts'
import { changeUrl, database, open, ownServer } from '../support/database.ts'
import { column } from '../support/isolation.ts'
import { cli, folder, start } from '../support/process.ts'
import * as suite from '../support/suite.ts'
import { databasesUnder } from '../support/template.ts'

const esm = { esm: true }

/** `files` are test files, and `others` are written as they are. */
function project(files, { options = { migrate: suite.MIGRATE }, config = {}, others = {} } = {}) {
  return consumer({
    ...suite.app(esm),
    'vitest.config.js': `import { isolate } from 'schema-janitor/vitest'
      export default { plugins: [isolate(${JSON.stringify(options)})], test: ${JSON.stringify({ globals: true, testTimeout: 60_000, ...config })} }`,
    ...Object.fromEntries(
      Object.entries(files).map(([name, body]) => [`${name}.test.js`, suite.testFile(esm, body)]),
    ),
    ...others,
  })
}

const vitest = (cwd, env) => start(process.execPath, [VITEST, 'run'], { cwd, env })
const prefixIn = (output) => /prefix is (\w+)/.exec(output)[1]

test('with no DATABASE_URL, plain vitest isolates an app that has its own pool, and cleans up', async () => {
  const TMPDIR = folder()
  const cwd = project(
    {
      a: suite.HOOKS(`test('retried', { retry: 1 }, `),
      b: suite.ALTERS,
      c: suite.FAKES_TIMERS('vi.useFakeTimers()'),
      d: suite.CONCURRENT,
      e: `const withRow = test.extend({ row: [async ({}, use) => use(await add('auto')), { auto: true }] })
        aroundEach(async (run) => { await add('in'); await run(); await add('out') })
        for (const n of [1, 2]) withRow('t' + n, async () => expect(await names()).toBe('1auto 2in'))`,
    },
    { config: { maxWorkers: 2 } },
  )
  const { code, output } = await vitest(cwd, { TMPDIR })
  expect([code, output]).toEqual([0, expect.stringMatching(/13 passed \| 1 skipped[^]*verified/)])
  expect(output.match(/warning: .*/g)).toEqual([expect.stringContaining('concurrently share')])
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('schema-janitor'))).toEqual([])
})

test("inside a run it uses that template, beside the user's set-up and the schema fixtures", async () => {
  const db = await database()
  const cwd = project(
    {
      a: `import { schemaFixtures } from 'schema-janitor/vitest'
        const withSchemas = test.extend(schemaFixtures({ migrations: 'm.sql' }))
        for (const n of [1, 2]) withSchemas('both', async ({ fileSchema }) => {
          await add('a')
          const { rows } = await fileSchema.query('insert into own default values returning id')
          expect([rows[0].id, await names(), globalThis.seen]).toEqual([n, '1a', process.env.PGDATABASE])
        })`,
    },
    {
      options: {},
      config: { globalSetup: ['schema-janitor/vitest', 'global.js'], setupFiles: 'setup.js' },
      others: {
        'm.sql': 'create table own (id serial)',
        'global.js': `import { add, pool } from './app.js'; export default () => add('global').then(() => pool.end())`,
        'setup.js': 'globalThis.seen = process.env.APP_DB',
      },
    },
  )
  const flags = ['--fail-on-leak', '--migrate', suite.MIGRATE, '--variables', 'APP_DB={database}']
  const { code, output } = await cli(['run', ...flags, '--', process.execPath, VITEST, 'run'], {
    cwd,
    env: { DATABASE_URL: db.url },
  })
  expect([code, output]).toEqual([0, expect.stringContaining('2 passed')])
  expect(output.match(/warning: .*/g)).toEqual([expect.stringContaining('The global set-up wrote')])
  expect(await databasesUnder(db, prefixIn(output))).toEqual([])
  expect(await db.column('select oid from pg_class where oid >= 16384')).toEqual([])
})

test.each([
  ['passes', '', 0],
  ['then fails', `throw new Error('no such database')`, 1],
])('a global set-up that replaces our variables is told which, if it %s', async (_, end, exit) => {
  const db = await database()
  const variables = { APP_PORT: '{port}', APP_URL: '{url}', APP_USER: '{user}' }
  const cwd = project(
    { a: suite.PRISTINE },
    {
      options: { migrate: suite.MIGRATE, variables },
      config: { globalSetup: 'global.js' },
      others: {
        'global.js': `Object.assign(process.env, { APP_PORT: '1', APP_URL: 'postgres://me:sesame@127.0.0.1:1/own' })
          process.env.DATABASE_URL += '?application_name=a'
          export default () => { ${end} }`,
      },
    },
  )
  const { code, output } = await vitest(cwd, { DATABASE_URL: db.url })
  expect([code, output.match(/warning: .*?, so/g)], output).toEqual([
    exit,
    ['warning: The global set-up replaced APP_PORT, APP_URL, so'],
  ])
  expect(output).not.toContain('sesame')
  expect(await databasesUnder(db, prefixIn(output))).toEqual([])
})

test('a file that fails to import, is killed or cannot be reset costs the others nothing', async () => {
  const db = await database()
  const cwd = project(
    {
      a: `await add('dirt'); throw new Error('no import')`,
      b: `test('dies', () => add('dirt').then(() => process.kill(process.pid, 'SIGKILL')))`,
      c: `${suite.ALTERS}\ntest('follows', () => {})`,
      d: suite.PRISTINE,
    },
    {
      config: {
        projects: [{ test: { globals: true, isolate: false, fileParallelism: false } }],
        sequence: {},
      },
    },
  )
  const { output } = await vitest(cwd, { DATABASE_URL: db.url })
  expect(output).toMatch(/after the test "alters".*column more of table public.t/)
  expect(output).not.toContain('snapshot()')
  expect(output).toMatch(/1 failed \| 3 passed/)
  expect(output.match(/schema-janitor: warning: .*/g)).toEqual([
    expect.stringContaining('isolate: false'),
  ])
  expect(await databasesUnder(db, prefixIn(output))).toEqual([])
})

test('a lone worker of a vm pool still gives each file its own modules and database', async () => {
  const db = await database()
  const files = {
    a: `beforeAll(() => add('a'))\ntest('a', async () => expect(await names()).toBe('1a'))`,
  }
  const cwd = project({ ...files, b: files.a }, { config: { pool: 'vmThreads', maxWorkers: 1 } })
  const { code, output } = await vitest(cwd, { DATABASE_URL: db.url })
  expect([code, output]).toEqual([0, expect.stringContaining('2 passed')])
})

test('a variable that a set-up file replaces is named, and the run fails', async () => {
  const db = await database('create table t (id serial, name text)')
  const cwd = project(
    { a: suite.PRISTINE },
    {
      config: { setupFiles: 'env.js' },
      others: { 'env.js': `process.env.DATABASE_URL = '${db.url}'` },
    },
  )
  const { code, output } = await vitest(cwd, { DATABASE_URL: db.url })
  expect([code, output.match(/(warning|error): .*/g)]).toEqual([
    1,
    [
      expect.stringContaining('Something replaced DATABASE_URL'),
      expect.stringContaining('not isolated'),
    ],
  ])
})

test('what only a child process does is told by the variables and by the count of sessions', async () => {
  const db = await database()
  const cwd = project(
    { a: `test('nothing', () => {})` },
    {
      config: { setupFiles: 'env.js' },
      others: { 'env.js': `process.env.DATABASE_URL = '${db.url}'` },
    },
  )
  const { code, output } = await vitest(cwd, { DATABASE_URL: db.url })
  expect([code, output]).toEqual([
    0,
    expect.stringMatching(/replaced DATABASE_URL[^]*No test connected/),
  ])
})

test("under keep, a failed test's database stays as the test left it", async () => {
  // On the shared server, another test's sweep could drop what is kept.
  const db = await ownServer()
  const cwd = project({ a: suite.FAILS }, { options: { migrate: suite.MIGRATE, keep: true } })
  const { output } = await vitest(cwd, { DATABASE_URL: db.url })
  expect(output).toMatch(/1 failed \| 1 skipped/)
  const [, kept] = /The database (\w+) was kept. Open it with: psql/.exec(output)
  expect(await databasesUnder(db, prefixIn(output))).toEqual([kept])
  expect(
    await column(await open(changeUrl(db.url, { pathname: kept })), 'select name from t'),
  ).toEqual(['evidence'])
})

test('watch mode follows a new migration, and drops the old template', async () => {
  const db = await database()
  const cwd = project(
    {
      a: `test('columns', async () => console.log('columns:', (await pool.query('table t')).fields.length))`,
    },
    { options: { migrations: 'm' }, others: { 'm/1.sql': 'create table t (id int)' } },
  )
  const watcher = start(process.execPath, [VITEST, '--watch'], {
    cwd,
    env: { DATABASE_URL: db.url },
  })
  await expect.poll(watcher.output).toMatch(/columns: 1[^]*Waiting for file changes/)
  writeFileSync(join(cwd, 'm/2.sql'), 'alter table t add more int')
  await expect.poll(watcher.output).toContain('columns: 2')
  const prefix = prefixIn(watcher.output())
  expect(await databasesUnder(db, `${prefix}sd1t_`)).toHaveLength(1)
  watcher.child.kill('SIGKILL')
  await watcher
  await cli(['--force', '--terminate', '--prefix', prefix], { env: { DATABASE_URL: db.url } })
})

test('register gives each process of node:test a database, and reset() for its hooks', async () => {
  const db = await database()
  const body = `import assert from 'node:assert'
    import { after, afterEach, test } from 'node:test'
    import { reset } from 'schema-janitor/register'
    afterEach(reset)
    after(() => add('still there').then(() => pool.end()))
    for (const n of [1, 2]) test('t' + n, async () => assert.equal(await add('a').then(names), '1a'))`
  const cwd = project({ a: body, b: body })
  const command = [
    process.execPath,
    '--import',
    'schema-janitor/register',
    '--test',
    'a.test.js',
    'b.test.js',
  ]
  const { code, output } = await cli(
    ['run', '--fail-on-leak', '--migrate', suite.MIGRATE, '--', ...command],
    { cwd, env: { DATABASE_URL: db.url } },
  )
  expect([code, output]).toEqual([0, expect.stringContaining('pass 4')])
  expect(await databasesUnder(db, prefixIn(output))).toEqual([])
  const outside = await start(
    process.execPath,
    ['--import', 'schema-janitor/register', '-e', '0'],
    { cwd },
  )
  expect(outside.stderr).toContain('needs a run with a template')
  const required = await start(process.execPath, ['-r', 'schema-janitor/register', '-e', '0'], {
    cwd,
  })
  expect(required.stderr).toContain('Start Node with --import')
})
