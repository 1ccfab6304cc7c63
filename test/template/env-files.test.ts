import { expect, test } from 'vitest'
import { urlAliases } from '../../src/template/env-files.ts'
import { database } from '../support/database.ts'
import { cli, folder, ROOT } from '../support/process.ts'

/** A migration tool that loads .env, and connects with these settings. */
const tool = (settings) => `import pg from '${ROOT}node_modules/pg/lib/index.js'
  import dotenv from '${ROOT}node_modules/dotenv/lib/main.js'
  dotenv.config({ path: process.argv[2] })
  const client = await new pg.Client(${settings}).connect()
  await client.query('create table t ()').finally(() => client.end())`

const TABLES = `select relname from pg_class where relnamespace = 'public'::regnamespace`

test.each(['.env', 'elsewhere/settings'])(
  'DIRECT_URL in %s does not lead the migrations to the real database',
  async (file) => {
    const db = await database()
    const cwd = folder({
      [file]: `export DIRECT_URL="${db.url}"\r\n`,
      'm.mjs': tool('process.env.DIRECT_URL'),
    })
    const { code, stdout } = await cli(
      ['run', '--migrate', `node m.mjs ${file}`, '--', 'sh', '-c', 'echo "$DIRECT_URL"'],
      { cwd, env: { DATABASE_URL: db.url } },
    )
    expect([code, await db.column(TABLES)]).toEqual([0, []])
    // Tests get only the aliases that the project is known to use.
    expect(stdout).toMatch(file === '.env' ? /sd1r_run_test\n$/ : /^\n$/)
  },
)

test('an alias that is no PostgreSQL URL is left alone, and an example file is not read', () => {
  const cwd = folder({
    '.env.test': Buffer.from(
      '\ufeffDIRECT_URL=https://cdn\nPOSTGRES_URL=${DATABASE_URL}',
      'utf16le',
    ),
    '.env.example': 'SUPABASE_DB_URL=',
    '.env/python': '',
  })
  expect(urlAliases(cwd, 'in use')).toEqual({ POSTGRES_URL: '{url}' })
  expect(Object.keys(urlAliases(cwd, 'all'))).not.toContain('DIRECT_URL')
})

test.each([
  ['leaves the template empty', 'node m.mjs .env', 'DB_HOST, DB_NAME, DATABASE_URL'],
  [
    'ends in a seed that fails',
    'node m.mjs .env && node own.mjs .env && false',
    'DB_HOST, DB_NAME',
  ],
])(
  'if migrate %s, the error names the variables of .env, and not their values',
  async (_, command, names) => {
    const db = await database()
    const cwd = folder({
      '.env': `DB_HOST=127.0.0.1\nDB_NAME=${db.name}\nDATABASE_URL=${db.url}\nREDIS_DB=1\nAPI_KEY=hunter2`,
      'm.mjs': tool('{ database: process.env.DB_NAME }'),
      'own.mjs': tool(''),
    })
    const { code, output } = await cli(['run', '--migrate', command, '--', 'true'], {
      cwd,
      env: { DATABASE_URL: db.url },
    })
    expect([code, output]).toEqual([
      1,
      expect.stringMatching(`set in .env: ${names}\\. .*may have been changed`),
    ])
    expect(output).not.toMatch(`hunter2|${new URL(db.url).password}`)
  },
)
