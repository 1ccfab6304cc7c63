import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { database, makeSchemas } from '../support/database.ts'
import { folder, ROOT, start } from '../support/process.ts'
import { ACTION_NODE } from '../support/runner.ts'

async function succeed(program, args, options) {
  const { code, output } = await start(program, args, options)
  expect(code, output).toBe(0)
  return output
}

const sources = {
  async 'npm pack'() {
    const dir = folder()
    await succeed('npm', ['pack', '--pack-destination', dir])
    return join(dir, readdirSync(dir)[0])
  },
  'a git URL': () => `git+file://${ROOT}`,
}

const TYPED = `import { createIsolation, SchemaJanitorError, sweep, type Schema, type SweepReport } from 'schema-janitor'
export async function use(): Promise<SweepReport | SchemaJanitorError> {
  await using schema: Schema = await createIsolation({ migrations: 'm' }).acquire()
  const id: number = (await schema.query<{ id: number }>('select')).rows[0].id
  // @ts-expect-error An unknown option must not compile.
  return sweep({ dryrun: id })
}`

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
const OLDEST_PG = manifest.dependencies.pg.replace('^', '')

/** Leans on everything in src/postgres/pg-internals.ts. */
const WITH_OLDEST_PG = `import assert from 'node:assert/strict'
import pg from 'pg'
import { createIsolation, listSchemas, startPostgres } from 'schema-janitor'
const server = await startPostgres({ version: 18, ssl: true })
const admin = new pg.Client(server.url)
await admin.connect()
pg.types.setTypeParser(114, String)
pg.types.setTypeParser(16, String)
pg.defaults.query_timeout = 1
const db = createIsolation({ url: server.url, migrations: 'dump.sql' })
for (let round = 0; round < 4; round++) {
  await db.withSchema(async ({ pool, query }) => {
    assert(pool instanceof pg.Pool)
    await query('reset all')
    const named = { name: 'n', text: \`insert into t values (\${round}) returning '{}'::json\` }
    assert.deepEqual((await pool.query(named)).rows, [{ json: '{}' }])
    assert.deepEqual((await query('table t')).rows, [{ n: 7 }, { n: round }])
    await query('begin; delete from t')
  })
  if (round === 1) await admin.query(\`select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = 'schema-janitor isolation'\`)
}
await db.close()
assert.deepEqual(await listSchemas({ url: server.url }), [])
await assert.rejects(listSchemas({ url: server.url + '?channel_binding=require' }), /pg before 8.14/)
await admin.end()
await server.stop()`

/** An app with the oldest pg that we allow has one copy, which works, and types for every subpath. */
async function checkOldApp(cwd) {
  const copies = await succeed('npm', ['ls', 'pg', '--all', '--parseable', '--long'], { cwd })
  expect(copies.trim().split('\n')).toEqual([expect.stringContaining(`:pg@${OLDEST_PG}`)])
  await succeed(process.execPath, ['app.mjs'], { cwd })
  const flags =
    '--noEmit --strict --skipLibCheck --module commonjs --moduleResolution node --ignoreDeprecations 6.0'
  await succeed(join(ROOT, 'node_modules/.bin/tsc'), [...flags.split(' '), 'subpaths.ts'], { cwd })
}

test.each(Object.keys(sources))(
  'installed from %s, it works outside the checkout',
  async (source) => {
    const isOldApp = source === 'npm pack'
    const cwd = folder({
      'package.json': JSON.stringify({ dependencies: isOldApp ? { pg: OLDEST_PG } : {} }),
      'dump.sql': 'create table t (n int);\ncopy t from stdin;\n7\n\\.\n',
      'app.mjs': WITH_OLDEST_PG,
      'subpaths.ts': Object.keys(manifest.exports)
        .map((path, i) => `export * as entry${i} from '${path.replace('.', manifest.name)}'`)
        .join('\n'),
      'use.mts': TYPED,
      'use.cts': TYPED,
      'a.sqltest': '@database :temp:\ntest a { select 1; } expect { 1 }',
    })
    await succeed('npm', ['install', '--prefer-offline', await sources[source]()], { cwd })
    expect(readdirSync(join(cwd, 'node_modules'))).not.toEqual(
      expect.arrayContaining([expect.stringMatching(/^(vitest|@playwright|esbuild|knex)$/)]),
    )
    if (isOldApp) await checkOldApp(cwd)

    const db = await database()
    await makeSchemas(db, 3)
    const npx = (args, env = {}) => succeed('npx', ['schema-janitor', ...args], { cwd, env })
    await npx(['--force'], { DATABASE_URL: db.url })
    expect(await db.schemas()).toEqual([])
    const program = `require('schema-janitor').createIsolation().withSchema((s) => s.query('select 41 + 1 as n')).then((r) => console.log(r.rows))`
    expect(await npx(['run', '--', 'node', '-e', program])).toMatch(/n: 42[^]*Verified/)
    expect(await npx(['test', '.'])).toBe('1 passed, 0 failed, 0 skipped\n')
    await succeed(
      join(ROOT, 'node_modules/.bin/tsc'),
      ['--noEmit', '--strict', '--module', 'nodenext', 'use.mts', 'use.cts'],
      { cwd },
    )
  },
)

test("this project's Action tests run under Node 24", async () => {
  expect(await succeed(ACTION_NODE, ['--version'])).toMatch(/^v24\./)
})
