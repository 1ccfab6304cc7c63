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

/** An app as most are written: one pool, made on import. The clone's fixture has to replace it. */
const APP = `import pg from 'pg'
export const app = { pool: new pg.Pool({ connectionString: process.env.DATABASE_URL }) }`

const testFile = (tests, file) => `import { expect, test } from 'vitest'
import { app } from './app.js'
${range(tests)
  .map(
    (i) => `test('test ${i}', async () => {
  await app.pool.query("insert into t${file + i + 1} (name) values ('Ada')")
  expect((await app.pool.query('select id from t${file + i + 1}')).rows).toEqual([{ id: 1 }])
})`,
  )
  .join('\n')}`

const preamble = `import pg from 'pg'\nimport { beforeEach } from 'vitest'\nimport { app } from './app.js'\n`
const cloneForEachTest = (strategy) => ({
  setup: `${preamble} const admin = app.pool
    beforeEach(async () => {
      const name = 'copy_' + crypto.randomUUID().slice(0, 8)
      await admin.query('create database ' + name + ' template golden strategy ${strategy}')
      app.pool = new pg.Pool({ connectionString: Object.assign(new URL(process.env.DATABASE_URL), { pathname: name }).href })
      return async () => {
        await app.pool.end()
        await admin.query('drop database ' + name)
      }
    })`,
})
const ours = {
  plugin: `import { isolate } from '${pathToFileURL(join(ROOT, 'dist/vitest.js'))}'
    const plugins = [isolate({ migrations: '${migrationFolder(scripts)}' })]`,
}

const suites = {
  'serial, TRUNCATE before each test': {
    database: 'golden',
    config: { fileParallelism: false },
    setup: `${preamble} beforeEach(() => app.pool.query('truncate ${range(TABLES).map((i) => `t${i}`)} restart identity').then(() => {}))`,
  },
  'a template clone for each test, file_copy': cloneForEachTest('file_copy'),
  'a template clone for each test, wal_log': cloneForEachTest('wal_log'),
  'isolate()': ours,
  // These two tell what a file costs beyond its tests.
  'isolate(), one test in each file': { ...ours, tests: 1 },
  'no isolation, one test in each file': {
    database: 'golden',
    tests: 1,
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

function measure({ database = 'test', config, setup, plugin, tests = TESTS }) {
  const test = { maxWorkers: availableParallelism(), setupFiles: setup && 'setup.js', ...config }
  const root = folder(
    [
      [
        'vitest.config.js',
        `${plugin ?? 'const plugins = []'}\nexport default { plugins, test: ${JSON.stringify(test)} }`,
      ],
      ['app.js', APP],
      ['setup.js', setup ?? ''],
      ...range(FILES).map((i) => [`${i}.test.js`, testFile(tests, i)]),
    ],
    parent,
  )
  return withServer({}, (url, admin) =>
    time(async () => {
      if (!plugin) await migrateGolden(url, admin)
      const output = await node(['node_modules/vitest/vitest.mjs', 'run', '--root', root], {
        DATABASE_URL: urlOf(url, database),
        NO_COLOR: '1',
      })
      if (!output.includes(`${FILES * tests} passed`)) throw new Error(output)
    }),
  )
}

console.log(
  `\nA Vitest suite of ${FILES * TESTS} tests in ${FILES} files on ${TABLES} tables, whole process, median of 3`,
)
const samples = Object.keys(suites).map(() => [])
for (let round = 0; round < 3; round++) {
  for (const [i, suite] of Object.values(suites).entries()) samples[i].push(await measure(suite))
}
const times = samples.map(median)
for (const [i, label] of Object.keys(suites).entries()) row(label, times[i])
const [serial, fileCopy, walLog, isolated, filesIsolated, filesBare] = times
row(
  'what isolate() adds for each file',
  ((filesIsolated - filesBare) * availableParallelism()) / FILES,
  'of one worker, start and end included',
)
verdict('serial / ours', serial / isolated, { atLeast: 4 })
verdict('faster clone / ours', Math.min(fileCopy, walLog) / isolated, { atLeast: 2 })
