import { mkdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import pg from 'pg'
import {
  folder,
  median,
  migrationFolder,
  migrations,
  node,
  range,
  ROOT,
  row,
  time,
  urlOf,
  verdict,
  withServer,
} from './support.js'

const [FILES, TESTS, TABLES] = [20, 10, 67]
const scripts = migrations(TABLES)

const testFile = `import { expect } from 'vitest'
import { test } from './fixture.js'
${range(TESTS)
  .map(
    (i) => `test('test ${i}', async ({ schema }) => {
  await schema.query("insert into t${i + 1} (name) values ('Ada')")
  expect((await schema.query('select id from t${i + 1}')).rows).toEqual([{ id: 1 }])
})`,
  )
  .join('\n')}`

const preamble = `import pg from 'pg'\nimport { test as base } from 'vitest'\nconst url = process.env.DATABASE_URL\n`
const connection = `client: [async ({}, use) => {
  const client = await new pg.Client(url).connect()
  await use(client)
  await client.end()
}, { scope: 'file' }]`

const suites = {
  'serial, TRUNCATE before each test': {
    database: 'golden',
    config: { fileParallelism: false },
    fixture: `${preamble} export const test = base.extend({ ${connection}, schema: async ({ client }, use) => {
      await client.query('truncate ${range(TABLES).map((i) => `t${i}`)} restart identity')
      await use(client)
    } })`,
  },
  ...Object.fromEntries(
    ['file_copy', 'wal_log'].map((strategy) => [
      `a template clone per test, ${strategy}`,
      {
        fixture: `${preamble} export const test = base.extend({ ${connection}, schema: async ({ client }, use) => {
      const name = 'copy_' + crypto.randomUUID().slice(0, 8)
      await client.query('create database ' + name + ' template golden strategy ${strategy}')
      const copy = await new pg.Client(Object.assign(new URL(url), { pathname: name }).href).connect()
      await use(copy)
      await copy.end()
      await client.query('drop database ' + name)
    } })`,
      },
    ]),
  ),
  'schema-janitor': {
    config: { globalSetup: join(ROOT, 'dist/vitest.js') },
    fixture: `import { test as base } from 'vitest'
      import { schemaFixtures } from '${pathToFileURL(join(ROOT, 'dist/vitest.js'))}'
      export const test = base.extend(schemaFixtures({ migrations: '${migrationFolder([...scripts, `select nextval('public.builds')`])}' }))`,
  },
}

/** The peers migrate once, as their global set-up would; that is part of their time. */
async function migrateGolden(url, admin) {
  await admin.query('create database golden')
  const client = await new pg.Client(urlOf(url, 'golden')).connect()
  for (const sql of scripts) await client.query(sql)
  await client.end()
}

const parent = join(ROOT, 'node_modules/.cache')
mkdirSync(parent, { recursive: true })

function measure(label) {
  const { database = 'test', config, fixture } = suites[label]
  const test = {
    maxWorkers: availableParallelism(),
    server: { deps: { external: ['/dist/'] } },
    ...config,
  }
  const root = folder(
    [
      ['vitest.config.js', `export default ${JSON.stringify({ test })}`],
      ['fixture.js', fixture],
      ...range(FILES).map((i) => [`${i}.test.js`, testFile]),
    ],
    parent,
  )
  return withServer({}, async (url, admin) => {
    await admin.query('create sequence builds')
    const ms = await time(async () => {
      if (label !== 'schema-janitor') await migrateGolden(url, admin)
      const output = await node(['node_modules/vitest/vitest.mjs', 'run', '--root', root], {
        DATABASE_URL: urlOf(url, database),
        NO_COLOR: '1',
      })
      if (!output.includes(`${FILES * TESTS} passed`)) throw new Error(output)
    })
    return { ms, builds: (await admin.query('select last_value from builds')).rows[0].last_value }
  })
}

console.log(
  `\nA Vitest suite of ${FILES * TESTS} tests in ${FILES} files on ${TABLES} tables, whole process, median of 3`,
)
const times = []
for (const label of Object.keys(suites)) {
  const runs = [await measure(label), await measure(label), await measure(label)]
  times.push(median(runs.map(({ ms }) => ms)))
  row(label, times.at(-1), `migrations ran ${runs.map(({ builds }) => builds).join(', ')} times`)
}
const [serial, fileCopy, walLog, ours] = times
verdict('serial / ours', serial / ours, { atLeast: 3 })
verdict('faster clone / ours', Math.min(fileCopy, walLog) / ours, { atLeast: 1 })
