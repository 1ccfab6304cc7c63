import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startPostgres } from '../../src/index.ts'
import { consumer } from '../support/consumer.ts'
import { inspect } from '../support/database.ts'
import { cli, ROOT } from '../support/process.ts'

const DRIVERS = `import pg from 'pg'
  import postgres from 'postgres'
  const { OTHER, DATABASE_URL } = process.env
  const ways = (url) => [
    ...[false, { rejectUnauthorized: false }].map((ssl) => async () => {
      const client = await new pg.Client({ connectionString: url, ssl }).connect()
      await client.query('insert into t default values').finally(() => client.end())
    }),
    ...[false, 'require', 'prefer'].map((ssl) => async () => {
      const sql = postgres(url, { ssl })
      await sql\`insert into t default values\`.finally(() => sql.end())
    }),
  ]
  for (const way of [...ways(DATABASE_URL), ...ways(OTHER)])
    console.log(await way().then(() => 'wrote', ({ message }) => (/connected to the database/.test(message) ? 'refused' : message)))`

test('strict sees pg and postgres.js, with and without TLS, on any server', async () => {
  const [ours, theirs] = [await startPostgres({ ssl: true }), await startPostgres({ ssl: true })]
  onTestFinished(() => Promise.all([ours.stop(), theirs.stop()]))
  const other = await inspect(theirs.url)
  await other.sql('create table t ()')
  const cwd = consumer({ 'a.js': DRIVERS, 'm.sql': 'create table t ()' })
  symlinkSync(join(ROOT, 'test/extended/node_modules/postgres'), join(cwd, 'node_modules/postgres'))
  const command = [process.execPath, '--import', 'schema-janitor/register', 'a.js']
  const { stdout } = await cli(['run', '--strict', '--migrations', 'm.sql', '--', ...command], {
    cwd,
    env: { DATABASE_URL: ours.url, OTHER: theirs.url },
  })
  expect(stdout).toBe('wrote\n'.repeat(5) + 'refused\n'.repeat(5))
  expect(await other.column('table t')).toEqual([])
})
