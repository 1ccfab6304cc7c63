import { readdirSync } from 'node:fs'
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

test.each(Object.keys(sources))(
  'installed from %s, it works outside the checkout',
  async (source) => {
    const cwd = folder({
      'package.json': '{}',
      'use.mts': TYPED,
      'use.cts': TYPED,
      'a.sqltest': '@database :temp:\ntest a { select 1; } expect { 1 }',
    })
    await succeed('npm', ['install', '--prefer-offline', await sources[source]()], { cwd })
    expect(readdirSync(join(cwd, 'node_modules'))).not.toEqual(
      expect.arrayContaining([expect.stringMatching(/^(vitest|@playwright|esbuild|knex)$/)]),
    )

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
