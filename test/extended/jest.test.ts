import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.ts'
import { changeUrl, database, open, ownServer } from '../support/database.ts'
import { column } from '../support/isolation.ts'
import { folder, ROOT, start } from '../support/process.ts'
import * as suite from '../support/suite.ts'
import { databasesUnder } from '../support/template.ts'

const JEST = join(ROOT, 'examples/node_modules/jest/bin/jest.js')
const HOOKS = `jest.retryTimes(1)\n${suite.HOOKS(`test('retried', `)}`
const prefixIn = (output) => /prefix is (\w+)/.exec(output)[1]

function jest(files, { esm = false, options = {}, config = {}, others = {}, flags, env }) {
  const call = `isolate(${JSON.stringify({ migrate: suite.MIGRATE, ...options })}, ${JSON.stringify({ transform: {}, testTimeout: 60_000, ...config })})`
  const source = (body) =>
    (esm ? `import { jest } from '@jest/globals'\n` : '') + suite.testFile({ esm }, body)
  const cwd = consumer({
    'package.json': JSON.stringify({ type: esm ? 'module' : 'commonjs' }),
    ...suite.app({ esm }),
    'jest.config.js': esm
      ? `import { isolate } from 'schema-janitor/jest'\nexport default ${call}`
      : `const { isolate } = require('schema-janitor/jest')\nmodule.exports = ${call}`,
    ...Object.fromEntries(
      Object.entries(files).map(([name, body]) => [`${name}.test.js`, source(body)]),
    ),
    ...others,
  })
  return start(
    process.execPath,
    [...(esm ? ['--experimental-vm-modules'] : []), JEST, '--cacheDirectory', folder(), ...flags],
    { cwd, env },
  )
}

test('with no DATABASE_URL, plain jest isolates an app in workers, and cleans up', async () => {
  const TMPDIR = folder()
  const files = {
    a: HOOKS,
    b: suite.ALTERS,
    c: suite.FAKES_TIMERS(`jest.useFakeTimers({ doNotFake: ['nextTick'] })`),
    d: suite.CONCURRENT,
    e: suite.PRISTINE,
  }
  const { code, output } = await jest(files, { flags: ['--maxWorkers', '2'], env: { TMPDIR } })
  expect([code, output]).toEqual([0, expect.stringMatching(/1 skipped, 12 passed[^]*verified/)])
  expect(output.match(/warning: .*/g)).toEqual([expect.stringContaining('test.concurrent')])
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('schema-janitor'))).toEqual([])
})

test("in band, as ES modules, it keeps the user's global hooks, set-up files and environments", async () => {
  const db = await database()
  const environment = `const { TestEnvironment } = require('${ROOT}examples/node_modules/jest-environment-node')
    module.exports = class extends TestEnvironment { handleTestEvent({ name }) { this.global.lastEvent = name } }`
  const check = `test('theirs', () => expect([globalThis.seen, globalThis.lastEvent]).toEqual([process.env.PGDATABASE, 'test_fn_start']))`
  const { code, output } = await jest(
    { a: HOOKS, b: `${check}\n${suite.PRISTINE}` },
    {
      esm: true,
      config: {
        preset: './preset.json',
        globalTeardown: './down.cjs',
        setupFiles: ['./setup.cjs'],
        testEnvironment: './environment.cjs',
      },
      others: {
        'up.js': `import { names, pool } from './app.js'; export default async () => { console.log('up:', JSON.stringify(await names())); await pool.end() }`,
        'preset.json': JSON.stringify({
          globalSetup: '<rootDir>/up.js',
          setupFiles: ['./early.cjs'],
        }),
        'early.cjs': 'globalThis.early = process.env.PGDATABASE',
        'down.cjs': `module.exports = () => console.log('down')`,
        'setup.cjs': 'globalThis.seen = globalThis.early',
        'environment.cjs': environment,
        'c.test.js': `/** @jest-environment node */\n${suite.testFile({ esm: true }, `${suite.PRISTINE}\n${suite.PRISTINE}`)}`,
      },
      flags: ['--runInBand'],
      env: { DATABASE_URL: db.url },
    },
  )
  expect([code, output]).toEqual([
    0,
    expect.stringMatching(/up: ""[^]*9 passed[^]*down[^]*verified/),
  ])
  expect(output).not.toContain('warning: ')
  expect(await databasesUnder(db, prefixIn(output))).toEqual([])
})

test("files that fail cost the others nothing, and keep leaves a failed test's database", async () => {
  // On the shared server, another test's sweep could drop what is kept.
  const db = await ownServer()
  const { output } = await jest(
    { a: `add('dirt'); throw new Error('no import')`, b: suite.FAILS, c: suite.PRISTINE },
    { options: { keep: true }, flags: ['--runInBand'], env: { DATABASE_URL: db.url } },
  )
  expect(output).toMatch(/Some tests did not run[^]*1 failed, 1 skipped, 1 passed/)
  const [, kept] = /The database (\w+) was kept/.exec(output)
  expect(await databasesUnder(db, prefixIn(output))).toEqual([kept])
  expect(
    await column(await open(changeUrl(db.url, { pathname: kept })), 'select name from t'),
  ).toEqual(['evidence'])
})

test('the psql command for a kept database opens it, on a server that isolate() started', async () => {
  const { output } = await jest(
    { a: suite.FAILS },
    { options: { keep: true }, flags: ['--forceExit'] },
  )
  const [, stop] = /Stop the server: +(.*)/.exec(output)
  try {
    const [, psql] = /The test "fails" failed.*Open it with: (.*)/.exec(output)
    expect((await start('sh', ['-c', `${psql} -wAtc 'table t'`])).output).toBe('1|evidence\n')
  } finally {
    await start('sh', ['-c', stop])
  }
})
