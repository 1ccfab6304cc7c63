// Extensions that need more than CREATE EXTENSION, from Debian's packages for the installed server.
import { expect, test } from 'vitest'
import { startPostgres } from '../../src/index.ts'
import { consumer, VITEST } from '../support/consumer.ts'
import { inspect } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'
import { cli, folder, start } from '../support/process.ts'

const psql = (...statements) => [
  'sh',
  '-c',
  'psql "$DATABASE_URL" -XAtq -v ON_ERROR_STOP=1 "$@"',
  'sh',
  ...statements.flatMap((sql) => ['-c', sql]),
]

test('a started server preloads them, beside what settings ask for', async () => {
  const { stdout, output } = await cli([
    'run',
    ...['--extensions', 'pg_cron,pgaudit,pg_stat_statements', '--database', 'app'],
    ...['--settings', 'shared_preload_libraries = auto_explain, pgaudit', '--'],
    ...psql(
      'show shared_preload_libraries',
      'select count(*) > 0 from pg_stat_statements',
      `select cron.schedule('0 0 1 1 *', 'select')`,
      'show cron.use_background_workers',
    ),
  ])
  expect(stdout, output).toBe('pg_cron,pgaudit,pg_stat_statements,auto_explain\nt\n1\non\n')
})

test('so does the server that isolate() starts', async () => {
  const cwd = consumer({
    '1.sql': 'create table t ()',
    'vitest.config.js': `import { isolate } from 'schema-janitor/vitest'
      export default { plugins: [isolate({ migrations: '1.sql', extensions: ['pgaudit'] })] }`,
    'a.test.js': `import pg from 'pg'
      for (const n of [1, 2]) test('audited', async () => {
        const client = await new pg.Client(process.env.DATABASE_URL).connect()
        await client.query('insert into t default values')
        expect((await client.query("select current_setting('pgaudit.log') as log from t")).rows).toEqual([{ log: 'none' }])
        await client.end()
      })`,
  })
  const { code, output } = await start(process.execPath, [VITEST, 'run', '--globals'], { cwd })
  expect([code, output]).toEqual([0, expect.stringContaining('2 passed')])
})

test('one that is not installed, or not listed, gets its remedy', async () => {
  const missing = await cli(['run', '--extensions', 'timescaledb', '--', 'true'])
  expect([missing.code, missing.stderr]).toEqual([
    3,
    expect.stringMatching(/Could not load the extension timescaledb.*apt-get install/),
  ])
  for (const name of ['pgaudit', 'pg_cron']) {
    const migrations = folder({ '1.sql': `create extension ${name}` })
    const { stderr } = await cli(['run', '--migrations', migrations, '--', 'true'])
    expect(stderr).toContain(`if ${name} is in \`extensions\``)
  }
})

test('pg_cron in a template is refused with two ways, and both work', async () => {
  const { code, stderr } = await cli([
    ...['run', '--extensions', 'pg_cron', '--migrations', folder({ '1.sql': 'select' })],
    ...['--', 'true'],
  ])
  expect([code, stderr]).toEqual([1, expect.stringContaining('--extensions pg_cron -- sh -c')])

  const [, condition] = /unless (current_database\(\).*?true\))/.exec(stderr)
  const migration = `create table t (); do $$ begin if ${condition} then
    create extension if not exists pg_cron; perform cron.schedule('0 0 1 1 *', 'select'); end if; end $$`
  const migrations = folder({ '1.sql': migration })
  const skipped = await cli(['run', '--migrations', migrations, '--', ...psql('table t')])
  expect(skipped.code, skipped.output).toBe(0)
  const whole = psql(migration, 'select count(*) from cron.job')
  expect((await cli(['run', '--extensions', 'pg_cron', '--', ...whole])).stdout).toBe('1\n')
})

const TOPOLOGY = `select createtopology('city') > 0 and 'point(1 1)'::geometry is not null`

test('postgis_topology works without a template', async () => {
  const command = ['run', '--extensions', 'postgis_topology', '--', ...psql(TOPOLOGY)]
  const { stdout, output } = await cli(command)
  expect(stdout, output).toBe('t\n')
})

test("and in a schema, where it leaves the settings of the user's database alone", async () => {
  await using server = await startPostgres()
  const db = await inspect(server.url)
  const sql = 'create extension postgis_topology; create table t (shape topogeometry, at geometry)'
  const instance = isolation(db, { sql })
  expect(await instance.withSandbox((schema) => column(schema, TOPOLOGY))).toEqual([true])
  await instance.close()
  expect(await db.column('table pg_db_role_setting')).toEqual([])
})
