import { transform } from 'esbuild'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.ts'
import { database } from '../support/database.ts'
import { blocks, read } from '../support/docs.ts'
import { start } from '../support/process.ts'

const migrations = { 'migrations/1.sql': read('examples/migrations/001_users.sql') }

test('the programs in docs/library.md print what their comments say', async () => {
  const db = await database()
  for (const source of blocks('docs/library.md', 'ts')) {
    const { code } = await transform(source, { loader: 'ts', target: 'node20' })
    const cwd = consumer({ ...migrations, 'example.js': code })
    const printed = [...source.matchAll(/console\.log\(.*\) \/\/ (.*)/g)]
      .map((match) => `${match[1]}\n`)
      .join('')
    expect(
      await start(process.execPath, ['example.js'], { cwd, env: { DATABASE_URL: db.url } }),
    ).toMatchObject({ code: 0, output: printed })
    expect(await db.schemas()).toEqual([])
  }
})
