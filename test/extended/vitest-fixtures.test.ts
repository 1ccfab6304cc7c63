import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { consumer, VITEST } from '../support/consumer.ts'
import { database, ownServer } from '../support/database.ts'
import { cli, folder, ROOT, start } from '../support/process.ts'

const project = (tests, isolate = 'schema') =>
  consumer({
    'vitest.config.js': `export default { test: { globalSetup: 'schema-janitor/vitest', forceRerunTriggers: ['**/migrations/**'] } }`,
    'migrations/1.sql': 'create table t (id serial)',
    'a.test.js': `import { expect, test as base } from 'vitest'
      import { schemaFixtures } from 'schema-janitor/vitest'
      const test = base.extend(schemaFixtures({ migrations: 'migrations', isolate: '${isolate}' }))
      const next = async (schema) => (await schema.query('insert into t default values returning id')).rows[0].id
      ${tests}`,
  })

const PASSING = `for (const n of [1, 2, 3]) {
  test('per test and per file', async ({ schema, fileSchema }) => expect([await next(schema), await next(fileSchema)]).toEqual([1, n]))
  test.concurrent('at once', async ({ schema }) => expect(await next(schema)).toBe(1))
}`

test('the same suite runs with no server, on a given one, and inside a run', async () => {
  const [cwd, db, TMPDIR] = [project(PASSING), await database(), folder()]
  const alone = await start(process.execPath, [VITEST, 'run'], { cwd, env: { TMPDIR } })
  const given = await start(process.execPath, [VITEST, 'run'], {
    cwd,
    env: { DATABASE_URL: db.url },
  })
  const inside = await cli(['run', '--fail-on-leak', '--', process.execPath, VITEST, 'run'], {
    cwd,
    env: { DATABASE_URL: db.url },
  })
  for (const { code, output } of [alone, given, inside]) {
    expect({ code, output }).toEqual({ code: 0, output: expect.stringContaining('6 passed') })
    expect(output.match(/verified/gi)).toHaveLength(1)
  }
  expect(alone.output).toContain('Started PostgreSQL')
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('schema-janitor'))).toEqual([])
  expect(await db.schemas()).toEqual([])
})

test('the fixtures give databases, and leave none behind', async () => {
  const server = await ownServer()
  const inDatabase = `test('is a database', async ({ schema }) =>
    expect((await schema.query('select current_database() as name')).rows).toEqual([{ name: schema.name }]))`
  const { code, output } = await start(process.execPath, [VITEST, 'run'], {
    cwd: project(`${PASSING}\n${inDatabase}`, 'database'),
    env: { DATABASE_URL: server.url },
  })
  expect({ code, output }).toEqual({ code: 0, output: expect.stringContaining('7 passed') })
  expect(await server.column(`select datname from pg_database where datname ~ '^test_'`)).toEqual(
    [],
  )
})

test('under --keep-schemas, failed tests keep their schemas and say where', async () => {
  const db = await database()
  const cwd = project(
    `test('fails', async ({ schema, fileSchema }) => expect([await next(schema), await next(fileSchema)]).toBe(0))`,
  )
  const { code, output } = await cli(
    ['run', '--keep-schemas', '--', process.execPath, VITEST, 'run'],
    { cwd, env: { DATABASE_URL: db.url } },
  )
  const kept = [...output.matchAll(/The schema (\w+) was kept/g)].map((match) => match[1])
  expect([code, kept.length]).toEqual([1, 2])
  for (const name of kept) expect(await db.column(`table ${name}.t`)).toEqual([1])
  expect(output).not.toContain(new URL(db.url).password)
})

test('watch mode picks up a changed migration', async () => {
  const db = await database()
  const cwd = project(
    `test('columns', async ({ schema }) => console.log('columns:', (await schema.query('table t')).fields.length))`,
  )
  const watcher = start(process.execPath, [VITEST, '--watch'], {
    cwd,
    env: { DATABASE_URL: db.url },
  })
  await expect.poll(watcher.output).toMatch(/columns: 1[^]*Waiting for file changes/)
  writeFileSync(join(cwd, 'migrations/1.sql'), 'create table t (id serial, more int)')
  await expect.poll(watcher.output).toContain('columns: 2')
})

test("both runners' fixtures are typed without a type argument", async () => {
  const cwd = consumer({
    'use.ts': `import { test as playwright } from '@playwright/test'
      import { test as vitest } from 'vitest'
      import * as forPlaywright from 'schema-janitor/playwright'
      import * as forVitest from 'schema-janitor/vitest'
      vitest.extend(forVitest.schemaFixtures())('a', ({ schema, fileSchema }) => {
        // @ts-expect-error A name is no number.
        const wrong: number = schema.name
        return fileSchema.query('select')
      })
      playwright.extend(forPlaywright.schemaFixtures())('a', async ({ schema, page }) => {
        // @ts-expect-error A name is no number.
        const wrong: number = schema.name
        await page.goto(schema.url)
      })`,
  })
  const tsc = [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    'use.ts',
  ]
  expect(await start(process.execPath, tsc, { cwd })).toMatchObject({ code: 0, output: '' })
})
