// The fixtures without a browser. The recipe in examples/playwright drives Chromium.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.ts'
import { database } from '../support/database.ts'
import { cli, ROOT, start } from '../support/process.ts'

const PLAYWRIGHT = [join(ROOT, 'node_modules/@playwright/test/cli.js'), 'test', '--workers', '1']
const project = () =>
  consumer({
    'm.sql': 'create table t (id serial)',
    'playwright.config.js': `export default { use: { extraHTTPHeaders: { Mine: 'kept' } } }`,
    'a.spec.js': `import { expect, test as base } from '@playwright/test'
      import { schemaFixtures } from 'schema-janitor/playwright'
      const test = base.extend(schemaFixtures({ migrations: 'm.sql' }))
      test('fails', async ({ schema }) => {
        await schema.query('insert into t default values')
        throw new Error('on purpose')
      })
      test('starts afresh', async ({ schema, extraHTTPHeaders }) => {
        expect(Object.keys(extraHTTPHeaders)).toEqual(['Mine', 'X-Test-Worker'])
        expect((await schema.query('table t')).rows).toEqual([])
      })`,
  })

test.each([[[]], [['--keep-schemas']]])(
  'a worker restarts with a fresh schema (%j)',
  async (flags) => {
    const db = await database()
    const { output } = await cli(['run', ...flags, '--', process.execPath, ...PLAYWRIGHT], {
      cwd: project(),
      env: { DATABASE_URL: db.url },
    })
    expect(output).toMatch(/1 failed[^]*1 passed/)
    const kept = [...output.matchAll(/The schema (\w+) was kept/g)].map((match) => match[1])
    expect(kept).toHaveLength(flags.length)
    for (const name of kept) expect(await db.column(`table ${name}.t`)).toEqual([1])
  },
)

test("under reset: 'test', a database gets back what beforeAll left", async () => {
  const cwd = consumer({
    'm.sql': 'create table public.t (id serial)',
    'a.spec.js': `import { expect, test as base } from '@playwright/test'
      import { schemaFixtures } from 'schema-janitor/playwright'
      const test = base.extend(schemaFixtures({ migrations: 'm.sql', isolate: 'database', reset: 'test' }))
      test.beforeAll(({ schema }) => schema.query('insert into public.t default values'))
      for (const name of ['first', 'second']) test(name, async ({ schema }) => {
        await schema.query('insert into public.t default values')
        expect((await schema.query('table public.t')).rows).toEqual([{ id: 1 }, { id: 2 }])
      })`,
  })
  const { code, output } = await cli(['run', '--', process.execPath, ...PLAYWRIGHT], { cwd })
  expect({ code, output }).toEqual({ code: 0, output: expect.stringContaining('2 passed') })
})

test('outside a run it says how to start one', async () => {
  const { url } = await database()
  const { output } = await start(process.execPath, PLAYWRIGHT, {
    cwd: project(),
    env: { DATABASE_URL: url },
  })
  expect(output).toContain('schema-janitor run -- playwright test')
})
