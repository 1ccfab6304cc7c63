// Whole test runs against their limit: the same tests with no isolation, on a database that is ready.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import {
  folder,
  median,
  migrations,
  node,
  range,
  ROOT,
  row,
  time,
  urlOf,
  withServer,
} from './support.js'

const [TESTS, TABLES, WORKERS] = [10, 67, 2]
const ROUNDS = Number(process.env.ROUNDS ?? 5)
const PEERS = join(ROOT, 'scripts/bench/node_modules')
const KNEX = ['knex/bin/cli.js', 'migrate:latest']

/** An app as most are written: one pool, made on import. An isolated test fails on a dirty table. */
const testFile = (file, head, tail) => `${head}
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
afterAll(() => pool.end())
${range(TESTS)
  .map(
    (i) => `test('test ${i}', async () => {
  const { id } = (await pool.query("insert into t${file + (i % 5) + 1} (name) values ('Ada') returning id")).rows[0]
  const { rows } = await pool.query('select id from t${file + (i % 5) + 1} where id = $1', [id])
  expect(rows).toEqual([{ id: ${tail} }])
})`,
  )
  .join('\n')}`

const RUNNERS = {
  Vitest: {
    main: join(ROOT, 'node_modules/vitest/vitest.mjs'),
    args: { once: ['run'], watch: ['--watch'] },
    idle: 'Waiting for file changes',
    head: `import pg from 'pg'\nimport { afterAll, expect, test } from 'vitest'`,
    config: (options) => [
      'vitest.config.mjs',
      `${options ? `import { isolate } from 'schema-janitor/vitest'` : ''}
       export default { plugins: [${options ? `isolate(${options})` : ''}], test: { maxWorkers: ${WORKERS} } }`,
    ],
  },
  Jest: {
    main: join(PEERS, 'jest/bin/jest.js'),
    args: { once: [], watch: ['--watchAll'] },
    idle: 'Ran all test suites',
    head: `const pg = require('pg')`,
    config(options) {
      const config = `{ transform: {}, watchman: false, maxWorkers: ${WORKERS}, cacheDirectory: '${folder([])}' }`
      const call = `require('schema-janitor/jest').isolate(${options}, ${config})`
      return ['jest.config.js', `module.exports = ${options ? call : config}`]
    },
  },
}

function project(runner, files, options) {
  const root = folder([
    ['package.json', '{}'],
    runner.config(
      options && JSON.stringify({ migrate: `node node_modules/${KNEX.join(' ')}`, ...options }),
    ),
    ['knexfile.js', `module.exports = { client: 'pg', connection: process.env.DATABASE_URL }`],
    ...migrations(TABLES).map((sql, i) => [
      `migrations/${100 + i}_step.js`,
      `exports.up = (knex) => knex.raw(${JSON.stringify(sql)})\nexports.down = () => {}`,
    ]),
    ...range(files).map((i) => [`${i}.test.js`, testFile(i, runner.head, options ? 1 : 'id')]),
  ])
  mkdirSync(join(root, 'node_modules'))
  const links = { 'schema-janitor': ROOT, knex: join(PEERS, 'knex') }
  for (const name of ['pg', 'vitest']) links[name] = join(ROOT, 'node_modules', name)
  for (const [name, target] of Object.entries(links))
    symlinkSync(target, join(root, 'node_modules', name))
  return root
}

function requirePassed(output, files) {
  if (!output.includes(`${files * TESTS} passed`) || /failed|warning/.test(output))
    throw new Error(output)
}

/** Returns a function that runs the suite once more, and one that ends whatever it left running. */
async function wholeRuns(runner, cwd, files, env) {
  const again = async () =>
    requirePassed(await node([runner.main, ...runner.args.once], env, cwd), files)
  await again()
  return { again, end: () => {} }
}

async function reruns(runner, cwd, files, env) {
  const child = spawn(process.execPath, [runner.main, ...runner.args.watch], {
    cwd,
    env: { ...process.env, ...env },
  })
  let [output, settle] = ['', () => {}]
  // Jest says that it has run before its teardown, and only ours tells when that is over.
  const isIdle = () =>
    output.includes(runner.idle) &&
    (runner !== RUNNERS.Jest || !output.includes('schema-janitor:') || output.includes('verified'))
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => ((output += data), isIdle() && settle()))
  child.on('exit', () => settle())
  const idle = async () => {
    await new Promise((resolve) => (settle = resolve))
    requirePassed(output, files)
    output = ''
  }
  await idle()
  // A watcher may still be reading the folder.
  await new Promise((resolve) => setTimeout(resolve, 1000))
  return {
    again: () => (appendFileSync(join(cwd, '0.test.js'), '\n'), idle()),
    end: () => child.kill() && once(child, 'exit'),
  }
}

const ROWS = [
  ['One file, on a given server', 1, wholeRuns, 'given'],
  ['One file, on a server that we start', 1, wholeRuns, 'started'],
  ['20 files, on a given server', 20, wholeRuns, 'given'],
  ['A rerun of one file in watch mode', 1, reruns, 'given'],
]

await withServer({}, async (url, admin) => {
  await admin.query('create database ready')
  const ready = { DATABASE_URL: urlOf(url, 'ready'), NO_COLOR: '1' }
  const cwd = project(RUNNERS.Vitest, 0)
  await node([join(PEERS, KNEX[0]), KNEX[1]], ready, cwd)

  for (const [name, runner] of Object.entries(RUNNERS)) {
    for (const [label, files, begin, server] of ROWS) {
      if (!`${name} ${label}`.match(process.env.ONLY ?? '')) continue
      console.log(
        `\n${name}, Knex, ${TABLES} tables, ${TESTS} tests in a file. ${label}, median of ${ROUNDS}`,
      )
      const env = { NO_COLOR: '1', ...(server === 'given' && { DATABASE_URL: url }) }
      const options = { server: server === 'started' ? { version: 18 } : undefined }
      const ways = {
        'the limit: no isolation': await begin(runner, project(runner, files), files, ready),
        'isolate()': await begin(runner, project(runner, files, options), files, env),
        'isolate() with cache': await begin(
          runner,
          project(runner, files, { ...options, cache: ['migrations'] }),
          files,
          env,
        ),
      }
      const samples = Object.keys(ways).map(() => [])
      for (let round = 0; round < ROUNDS; round++) {
        for (const [i, { again }] of Object.values(ways).entries())
          samples[i].push(await time(again))
      }
      const times = samples.map(median)
      for (const [i, way] of Object.keys(ways).entries())
        row(way, times[i], `${(times[i] / times[0]).toFixed(2)} x the limit`)
      for (const { end } of Object.values(ways)) await end()
    }
  }
})
