import { appendFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { insert, timesMigrated, TOOL } from '../support/cached.ts'
import { consumer, VITEST } from '../support/consumer.ts'
import { ownServer } from '../support/database.ts'
import { folder, ROOT, start } from '../support/process.ts'
import { databasesUnder } from '../support/template.ts'

const OPTIONS = `{ migrate: 'node tool.mjs', cache: ['db'], strict: true }`
const BODY = `test('words', async () => {
  const client = await new pg.Client(process.env.DATABASE_URL).connect()
  const { rows } = await client.query('delete from t returning word')
  process.stdout.write('saw: ' + rows.map(({ word }) => word).join() + ';')
  await client.end()
})`

const RUNNERS = {
  Vitest: {
    files: {
      'vitest.config.js': `import { isolate } from 'schema-janitor/vitest'
        export default { plugins: [isolate(${OPTIONS})], test: { globals: true } }`,
      'a.test.js': `import pg from 'pg'\n${BODY}`,
    },
    once: () => [VITEST, 'run'],
    watch: () => [VITEST, '--watch'],
    idle: /Waiting for file changes/g,
  },
  Jest: {
    files: {
      'package.json': '{}',
      'jest.config.js': `module.exports = require('schema-janitor/jest').isolate(${OPTIONS}, { transform: {} })`,
      'a.test.js': `const pg = require('pg')\n${BODY}`,
    },
    once: () => [
      join(ROOT, 'examples/node_modules/jest/bin/jest.js'),
      '--cacheDirectory',
      folder(),
    ],
    watch: () => [...RUNNERS.Jest.once(), '--watchAll', '--no-watchman'],
    idle: /Watch Usage/g,
  },
}

test.each(Object.keys(RUNNERS))('%s says in its first line whether it migrated', async (name) => {
  const { files, once } = RUNNERS[name]
  const cwd = consumer({ ...TOOL, ...files })
  for (const origin of ['Migrated.', 'Did not migrate: the template was kept.']) {
    const { code, output } = await start(process.execPath, once(), { cwd })
    expect([code, output]).toEqual([0, expect.stringContaining('saw: one;')])
    expect(output.match(/schema-janitor: .*/g)).toEqual([
      expect.stringMatching(new RegExp(`Started PostgreSQL .*_\\. ${origin}$`)),
      expect.stringContaining('verified'),
    ])
  }
  expect(timesMigrated(cwd)).toBe(1)
})

test.each(Object.keys(RUNNERS))(
  'in the watch mode of %s, only a listed file migrates again',
  async (name) => {
    const { files, watch, idle } = RUNNERS[name]
    const db = await ownServer()
    const cwd = consumer({ ...TOOL, ...files })
    // Jest reads its keys only from a terminal.
    const watcher = start(
      'script',
      ['-qec', `exec ${process.execPath} ${watch().join(' ')}`, '/dev/null'],
      {
        cwd,
        stdio: 'pipe',
        env: { DATABASE_URL: db.url },
      },
    )
    const afterChange = async (change) => {
      const from = watcher.output().length
      change()
      const fresh = () => watcher.output().slice(from)
      await expect.poll(fresh, { timeout: 60_000 }).toMatch(new RegExp(`saw: [^]*${idle.source}`))
      return [/saw: (.*?);/.exec(fresh())[1], timesMigrated(cwd)]
    }
    expect(await afterChange(() => {})).toEqual(['one', 1])
    expect(await afterChange(() => appendFileSync(join(cwd, 'a.test.js'), '\n'))).toEqual([
      'one',
      1,
    ])
    expect(await afterChange(() => writeFileSync(join(cwd, 'db/2.sql'), insert('two')))).toEqual([
      'one,two',
      2,
    ])
    expect(await afterChange(() => rmSync(join(cwd, 'db/2.sql')))).toEqual(['one', 2])
    watcher.child.stdin.write('q')
    await watcher
    expect(await databasesUnder(db, 'test_')).toEqual(
      Array(2).fill(expect.stringMatching(/^test_sd1c_/)),
    )
  },
)
