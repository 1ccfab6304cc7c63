// Each version of each runner, with the packed package. What counts is the user's own database.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { database, ownServer } from '../support/database.ts'
import { blocks, isOurStep, readmeSteps } from '../support/docs.ts'
import { installed } from '../support/packed.ts'
import { folder } from '../support/process.ts'
import { job } from '../support/runner.ts'
import * as suite from '../support/suite.ts'
import { databasesUnder } from '../support/template.ts'

const TABLE = 'create table t (id serial primary key, name text)'
const OPTIONS = `{ migrate: '${suite.MIGRATE}' }`
const TWO_TESTS = `${suite.PRISTINE}\n${suite.PRISTINE}`
const NO_QUERY = `test('needs nothing', () => {})`
const prefixIn = (output) => /prefix is (\w+)/.exec(output)[1]

/** It has the app's table, so tests that reached it could pass. */
async function usersDatabase(make = database) {
  const db = await make()
  await db.sql(TABLE)
  const state = () =>
    db.column(`select relname::text from pg_class where oid >= 16384
      union all select concat(last_value, is_called) from t_id_seq union all select t::text from t order by 1`)
  const before = await state()
  return {
    ...db,
    env: { DATABASE_URL: db.url },
    expectUnchanged: async () => expect(await state()).toEqual(before),
  }
}

function appWith(esm, tests, others) {
  const files = Object.entries(tests).map(([name, body]) => [
    `${name}.test.js`,
    suite.testFile({ esm }, body),
  ])
  return {
    'package.json': JSON.stringify({ type: esm ? 'module' : 'commonjs' }),
    ...suite.app({ esm }),
    ...Object.fromEntries(files),
    ...others,
  }
}

/** As on Supabase and Neon, Prisma migrates through DIRECT_URL. */
const prisma = ({ url }) => ({
  '.env': `DATABASE_URL="${url}"\nDIRECT_URL="${url}"`,
  'prisma/schema.prisma': `datasource db {\n provider = "postgresql"\n url = env("DATABASE_URL")\n}`,
  'prisma/migrations/0_init/migration.sql': TABLE,
  'prisma.config.ts': `import 'dotenv/config'
    import { PrismaPg } from '@prisma/adapter-pg'
    export default {
      experimental: { adapter: true },
      engine: 'js',
      adapter: async () => new PrismaPg({ connectionString: process.env.DIRECT_URL }),
    }`,
})
const PRISMA_OFFLINE = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true' }

/** The README's workflow step, and then the tests with the variables that it exported. */
async function underAction(db, project, command) {
  const step = readmeSteps().find(isOurStep)
  const workflow = job({ ...db.env })
  cpSync(folder({ '1.sql': TABLE }), join(workflow.temp, step.with.migrations), { recursive: true })
  const main = await workflow.uses(step.with)
  const { code, output } = await project.run(command, workflow.env)
  expect([main.code, code, (await main.post()).code], output).toEqual([0, 0, 0])
  expect(output).toContain('2 passed')
  await db.expectUnchanged()
}

describe.each(['3.2.7', '4.1.12', '5.1.2'])('Vitest %s', (version) => {
  const project = installed(`vitest@${version}`)
  const RUN = ['vitest', 'run', '--globals']
  const configured = (config, tests, others) =>
    project(
      appWith(true, tests, {
        'vitest.config.js': `import { isolate } from 'schema-janitor/vitest'\nexport default ${config}`,
        ...others,
      }),
    )

  test("the README's example migrates the template, though .env has a DIRECT_URL", async () => {
    const db = await usersDatabase()
    const direct = `test('direct', () => expect(process.env.DIRECT_URL).toBe(process.env.DATABASE_URL))`
    const files = { ...prisma(db), 'vitest.config.js': blocks('README.md', 'js')[0] }
    const { run } = project(appWith(true, { a: TWO_TESTS, b: direct }, files))
    const { code, output } = await run(RUN, { ...db.env, ...PRISMA_OFFLINE })
    expect([code, output]).toEqual([0, expect.stringContaining('3 passed')])
    await db.expectUnchanged()
  })

  test("under the README's Action", async () => {
    await underAction(
      await usersDatabase(),
      configured('{ plugins: [isolate()] }', { a: TWO_TESTS }),
      RUN,
    )
  })

  test('every kind of project is isolated, with its own options if it has any', async () => {
    const db = await usersDatabase()
    const only = (name) => `test: { name: '${name}', globals: true, include: ['${name}.test.js'] }`
    const ownOptions = `isolate({ migrate: '${suite.MIGRATE}', reset: 'file' })`
    const buildsUp = `test('a', () => add('a'))\ntest('b', async () => expect(await names()).toBe('1a'))`
    const { run } = configured(
      `{ plugins: [isolate(${OPTIONS})], test: { globalSetup: 'global.js', projects: [
        { ${only('inline')} },
        { extends: true, ${only('extends')} },
        { extends: false, ${only('apart')} },
        { resolve: { alias: { a: 'b' } }, ${only('server')} },
        { plugins: [${ownOptions}], ${only('own')} },
        { extends: true, plugins: [${ownOptions}], ${only('both')} },
        './vitest.file.config.js',
      ] } }`,
      {
        inline: TWO_TESTS,
        extends: TWO_TESTS,
        apart: TWO_TESTS,
        server: TWO_TESTS,
        own: buildsUp,
        both: buildsUp,
        file: TWO_TESTS,
      },
      {
        'vitest.file.config.js': `export default { ${only('file')} }`,
        'global.js': `export default () => console.log('global set-up ran')`,
      },
    )
    const { code, output } = await run(RUN, db.env)
    expect([code, output]).toEqual([0, expect.stringMatching(/global set-up ran[^]*14 passed/)])
    expect(output).not.toContain('schema-janitor: warning')
    await db.expectUnchanged()
  })

  test('it works when Vite processes the package, as it does a linked one', async () => {
    const db = await usersDatabase()
    const config = `{ plugins: [isolate(${OPTIONS})], test: { server: { deps: { inline: ['schema-janitor'] } } } }`
    const { code, output } = await configured(config, { a: TWO_TESTS }).run(RUN, db.env)
    expect([code, output]).toEqual([0, expect.stringContaining('2 passed')])
  })

  const WITHOUT_GLOBAL_SETUP = `{ plugins: [isolate(${OPTIONS}), { name: 'x', configureVitest: ({ project }) => void (project.config.globalSetup = []) }] }`
  const WITHOUT_SETUP_FILE = `{ plugins: [isolate(${OPTIONS})], test: { globalSetup: 'break.js' } }`
  test.each([
    [
      'the plugin is misplaced',
      `{ test: { plugins: [isolate(${OPTIONS})] } }`,
      suite.PRISTINE,
      /gave_this_process_no_database/,
    ],
    [
      'the global set-up is lost',
      WITHOUT_GLOBAL_SETUP,
      suite.PRISTINE,
      /gave_this_process_no_database/,
    ],
    [
      'that, and no test needs a database',
      WITHOUT_GLOBAL_SETUP,
      NO_QUERY,
      /a.test.js ran without being given/,
    ],
    [
      'the set-up file is lost',
      WITHOUT_SETUP_FILE,
      suite.PRISTINE,
      /a.test.js ran without being given/,
    ],
  ])('the run fails if %s', async (_, config, body, message) => {
    const db = await usersDatabase()
    const others = {
      'break.js': 'export default (project) => void (project.config.setupFiles = [])',
    }
    const { code, output } = await configured(config, { a: body }, others).run(RUN, db.env)
    expect([code, output]).toEqual([1, expect.stringMatching(message)])
    await db.expectUnchanged()
  })

  test('a repeated test that fails under keep is reported as failed', async () => {
    const db = await ownServer()
    const body = `let n = 0\ntest('flaky', { repeats: 2 }, () => expect(n++).toBeGreaterThan(0))\n${NO_QUERY}`
    const config = `{ plugins: [isolate({ migrate: '${suite.MIGRATE}', keep: true })] }`
    const { code, output } = await configured(config, { a: body }).run(RUN, {
      DATABASE_URL: db.url,
    })
    expect([code, output]).toEqual([1, expect.stringMatching(/1 failed \| 1 skipped/)])
  })

  test('a second isolate() is told of, and a teardown that exits neither hides a failure nor stops the sweep', async () => {
    const [db, other] = [await usersDatabase(), await usersDatabase()]
    const { run } = configured(
      `{ plugins: [isolate(${OPTIONS}), isolate()], test: { globalSetup: 'exit.js' } }`,
      {
        a: `test('elsewhere', () => new pool.Client('${other.url}').connect().then((c) => c.end()))`,
      },
      { 'exit.js': 'export const teardown = () => process.exit(0)' },
    )
    const { code, output } = await run(RUN, db.env)
    expect([code, output]).toEqual([
      1,
      expect.stringMatching(/more than once[^]*1 passed[^]*not isolated[^]*[Vv]erified/),
    ])
    expect(await databasesUnder(db, prefixIn(output))).toEqual([])
  })
})

describe.each(['29.7.0', '30.5.2'])('Jest %s', (version) => {
  const project = installed(`jest@${version}`)
  const RUN = ['jest', '--forceExit', '--no-cache']
  const configured = (config, tests, others) =>
    project(
      appWith(false, tests, {
        'jest.config.js': `const { isolate } = require('schema-janitor/jest')\nmodule.exports = ${config}`,
        ...others,
      }),
    )

  test("the manual's example", async () => {
    const db = await usersDatabase()
    const files = {
      'jest.config.js': blocks('docs/existing-suite.md', 'js').find((text) =>
        text.includes('/jest'),
      ),
      'knexfile.js': `module.exports = { client: 'pg', connection: process.env.DATABASE_URL }`,
      'migrations/1_t.js': `exports.up = (knex) => knex.raw('${TABLE}'); exports.down = () => {}`,
    }
    const { code, output } = await project(
      appWith(false, { a: TWO_TESTS, b: TWO_TESTS }, files),
    ).run(RUN, db.env)
    expect([code, output]).toEqual([0, expect.stringContaining('4 passed')])
    await db.expectUnchanged()
  })

  test("under the README's Action", async () => {
    await underAction(await usersDatabase(), configured('isolate()', { a: TWO_TESTS }), RUN)
  })

  const NO_FILE_HOOKS = 'setupFiles: [], testRunner: undefined'
  test.each([
    [
      'the global set-up is lost',
      'globalSetup: undefined, globalTeardown: undefined',
      suite.PRISTINE,
      /not isolated/,
    ],
    ["the files' hooks are lost", NO_FILE_HOOKS, NO_QUERY, /ran without being given/],
    [
      'every hook is lost',
      `${NO_FILE_HOOKS}, globalSetup: undefined`,
      suite.PRISTINE,
      /gave_this_process_no_database/,
    ],
  ])('the run fails if %s', async (_, replaced, body, message) => {
    const db = await usersDatabase()
    const { code, output } = await configured(`{ ...isolate(${OPTIONS}), ${replaced} }`, {
      a: body,
    }).run(RUN, db.env)
    expect([code, output]).toEqual([1, expect.stringMatching(message)])
    await db.expectUnchanged()
  })

  test.each(['', 'globalSetup: undefined', 'globalSetup: undefined, testRunner: undefined'])(
    'a configuration that is isolated twice is refused, with {%s} between',
    async (between) => {
      const db = await usersDatabase()
      const { code, output } = await configured(`isolate({}, { ...isolate(), ${between} })`, {
        a: NO_QUERY,
      }).run(RUN, db.env)
      expect([code, output]).toEqual([1, expect.stringContaining('calls isolate() already')])
      expect(output).not.toContain('prefix is')
    },
  )

  test('a configuration that is a function migrates once, and an app that goes elsewhere fails the run', async () => {
    const [db, other] = [await usersDatabase(), await usersDatabase()]
    const { run } = configured(
      `async () => isolate({ migrate: 'echo >> migrated; ${suite.MIGRATE}' }, { projects: [{ displayName: 'p' }], globalTeardown: './exit.js' })`,
      {
        a: `test('elsewhere', () => { process.env.APP_URL = '${other.url}'; return new pool.Client(process.env.APP_URL).connect() })`,
      },
      { 'exit.js': 'module.exports = () => process.exit(0)' },
    )
    const { code, output } = await run(RUN, db.env)
    expect([code, output]).toEqual([
      1,
      expect.stringMatching(/a.test.js connected to[^]*APP_URL: '\{url\}'[^]*not isolated/),
    ])
    expect((await run(['cat', 'migrated'])).output).toBe('\n')
    expect(await databasesUnder(db, prefixIn(output))).toEqual([])
  })

  test.runIf(version >= '30.5')(
    'under keep, a retried describe fails, or passes, as it would without',
    async () => {
      const db = await ownServer()
      const retried = (passesAt) => `describe('d', () => {
      jest.retryTimes(1, { entireDescribe: true })
      let n = 0
      test('t', async () => { await add('a'); expect([await names(), ++n]).toEqual(['1a', ${passesAt}]) })
    })`
      const { run } = configured(`isolate({ migrate: '${suite.MIGRATE}', keep: true })`, {
        a: retried(2),
        b: retried(3),
      })
      const { code, output } = await run(RUN, { DATABASE_URL: db.url })
      expect([code, output]).toEqual([1, expect.stringMatching(/Tests: +1 failed, 1 passed/)])
      expect(await databasesUnder(db, prefixIn(output))).toHaveLength(1)
    },
  )
})

// Some keep their transforms on through an asynchronous global hook, and some do not.
describe.each(['27.5.1', '28.1.3', '29.7.0', '30.5.2'])('Jest %s', (version) => {
  const project = installed(`jest@${version}`)

  test("transforms the user's global hooks, and what they import, once", async () => {
    const db = await usersDatabase()
    const hook = (name) =>
      `module.exports = async () => console.log('${name}', 'PASSES', require('./${name}-part.ts'))`
    const { code, output } = await project(
      appWith(
        false,
        { a: TWO_TESTS },
        {
          'jest.config.js': `module.exports = require('schema-janitor/jest').isolate(${OPTIONS},
            { transform: { 'ts$': './count.js' }, globalSetup: './up.ts', globalTeardown: './down.ts' })`,
          'count.js': `exports.process = (code) => ({ code: code.replace('PASSES', 'PASSES+') })`,
          'up.ts': hook('up'),
          'down.ts': hook('down'),
          'up-part.ts': `module.exports = 'PASSES'`,
          'down-part.ts': `module.exports = 'PASSES'`,
        },
      ),
    ).run(['jest', '--forceExit', '--no-cache'], db.env)
    expect([code, output.match(/.*PASSES.*/g)], output).toEqual([
      0,
      ['up PASSES+ PASSES+', 'down PASSES+ PASSES+'],
    ])
    await db.expectUnchanged()
  })
})
