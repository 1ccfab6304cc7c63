import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseVariables } from '../../src/template/variables.ts'
import { changeUrl, database, open, range } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'
import { cli, folder, isRunning, script } from '../support/process.ts'
import { job } from '../support/runner.ts'
import { databasesUnder, joinRun, migrateScript } from '../support/template.ts'

const MIGRATE = ['--migrate', 'node migrate.mjs']
const TABLE = 'create table t (id serial primary key)'
const prefixIn = (output) => /prefix is (\w+)/.exec(output)[1]

/** Starts a run whose command waits until its stdin is closed. */
async function waitingRun(db, files, flags) {
  const source = 'console.log(JSON.stringify(process.env)); process.stdin.resume()'
  const run = cli(['run', ...flags, '--', 'node', ...script(source)], {
    cwd: folder(files),
    env: { DATABASE_URL: db.url, PGDATABASE: db.name },
    stdio: 'pipe',
  })
  await expect.poll(run.output).toMatch(/^\{.*\}\n/m)
  const end = () => (run.child.stdin.end(), run)
  return { end, env: JSON.parse(/^\{.*\}$/m.exec(run.output())[0]) }
}

test('two statements isolate tests in any language, for any role', async () => {
  const db = await database()
  const app = await db.role()
  const { end, env } = await waitingRun(
    db,
    {
      ...migrateScript(`${TABLE}; grant all on t, t_id_seq to ${app.name}; grant create on database %s to ${app.name};
        alter database %s set search_path = "$user", public, "a b"; alter role ${app.name} in database %s set app.note = '100%'`),
      'seed.sql': 'insert into t values (5)',
    },
    [...MIGRATE, '--seed', 'seed.sql', '--variables', 'APP_DB={database}:{port}'],
  )
  const { TEST_SCHEMA_PREFIX: prefix, TEST_DATABASE_TEMPLATE: template, PGDATABASE: clone } = env
  expect([env.APP_DB, new URL(env.DATABASE_URL).pathname]).toEqual([
    `${clone}:${new URL(db.url).port}`,
    `/${clone}`,
  ])
  await expect(open(changeUrl(db.url, { pathname: template }))).rejects.toThrow(
    'not currently accepting',
  )

  const inClone = await open(changeUrl(app.url, { pathname: clone }))
  expect(
    await column(
      inClone,
      `select concat(current_setting('search_path'), current_setting('app.note'))`,
    ),
  ).toEqual(['"$user", public, "a b"100%'])
  await inClone.query(`create schema ${prefix}leaked`)

  await db.sql(`create database ${prefix}worker1 template ${template}`)
  await db.sql(`create database ${prefix}stray`)
  const client = await open(changeUrl(app.url, { pathname: `${prefix}worker1` }))
  const insert = async () => (await column(client, 'insert into t default values returning id'))[0]
  const reset = () => client.query('select schema_janitor.reset()')
  expect([await insert(), await reset().then(insert)]).toEqual([6, 6])
  await client.query('select schema_janitor.snapshot()')
  expect([await insert(), await reset().then(insert)]).toEqual([7, 7])
  await client.query(`do $$ declare name text; begin
    for name in select format('%I.%I', schemaname, tablename) from pg_tables where schemaname !~ '^(pg_|information_schema)'
    loop execute 'truncate ' || name || ' cascade'; end loop; end $$`)
  expect(await reset().then(() => column(client, 'table t'))).toEqual([5, 6])
  await expect(
    client.query('begin isolation level serializable; select schema_janitor.reset()'),
  ).rejects.toThrow('READ COMMITTED')

  const { code, stderr } = await end()
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/Verified[^]*leaked 1 schema and 1 database/),
  ])
  expect(stderr).not.toContain('No test connected')
  expect(await databasesUnder(db, prefix)).toEqual([])
  expect(await db.column('select oid from pg_class where oid >= 16384')).toEqual([])
})

test('a transaction of the app that is open during a reset is waited for, then named', async () => {
  await using sandbox = await isolation(await database(), {
    isolate: 'database',
    sql: TABLE,
  }).acquire()
  const [app, client] = [
    await open(sandbox.url, { application_name: 'app' }),
    await open(sandbox.url),
  ]
  await app.query('begin')
  await expect(client.query('select schema_janitor.reset()')).rejects.toThrow(
    `PID ${app.processID} (application "app"`,
  )
  const resets = Promise.all([client.query('select schema_janitor.reset()'), sandbox.reset()])
  await app.query('select pg_sleep(0.2); insert into t default values; commit')
  await resets
  expect(await column(app, 'table t')).toEqual([])
})

test.each([
  [
    'exits 3',
    'node migrate.mjs; echo "at $DATABASE_URL" >&2; exit 3',
    '',
    /migrate: at postgres\S+:\*\*\*@[^]*exited with code 3/,
  ],
  ['hangs', 'sleep 600 & echo $! > pid; wait', '', /did not finish in 2s/],
  ['makes nothing', 'true', '', /template database is empty.*\.env file.*`variables`/],
  [
    'lacks an extension',
    `echo 'extension "vector" is not available'; false`,
    '',
    /vector.*database-url/,
  ],
  [
    'leaves a transaction open',
    'node migrate.mjs & echo $! > pid; while [ ! -e ready ]; do sleep 0.05; done',
    `await client.query('begin; table t'); (await import('node:fs')).writeFileSync('ready', '')`,
    /still has a transaction open/,
  ],
])('if migrate %s, no test runs and nothing is left', async (how, command, after, message) => {
  const db = await database()
  const cwd = folder({ ...migrateScript(TABLE, after || undefined), pid: '' })
  const { code, output } = await cli(['run', '--migrate', command, '--', 'echo', 'tests ran'], {
    cwd,
    env: { DATABASE_URL: db.url, SCHEMA_JANITOR_MIGRATE_TIMEOUT: how === 'hangs' ? '2s' : '' },
  })
  expect([code, output]).toEqual([1, expect.stringMatching(message)])
  expect(output).not.toMatch(new RegExp(`tests ran|${new URL(db.url).password}`))
  expect(await databasesUnder(db, prefixIn(output))).toEqual([])
  const pid = Number(readFileSync(join(cwd, 'pid'), 'utf8'))
  if (pid) await expect.poll(() => isRunning(pid)).toBe(false)
})

test.each(['SIGINT', 'SIGKILL'])('migrate does not outlive a run that gets %s', async (signal) => {
  const db = await database()
  const run = cli(
    ['run', '--schema-prefix', 'killed_', '--migrate', 'echo pid $$; sleep 600', '--', 'true'],
    { env: { DATABASE_URL: db.url } },
  )
  await expect.poll(run.output).toMatch(/pid \d+/)
  run.child.kill(signal)
  const { output } = await run
  await expect.poll(() => isRunning(Number(/pid (\d+)/.exec(output)[1]))).toBe(false)
  if (signal === 'SIGKILL')
    await cli(['--force', '--prefix', prefixIn(output)], { env: { DATABASE_URL: db.url } })
  expect(await databasesUnder(db, prefixIn(output))).toEqual([])
})

test('Ctrl-C ends a SQL file that is still running', async () => {
  const db = await database()
  const sql = `select pg_sleep(600) as ${db.name}`
  const run = cli(['run', '--migrations', folder({ '1.sql': sql }), '--', 'true'], {
    env: { DATABASE_URL: db.url },
  })
  const running = () =>
    db.column(`select pid from pg_stat_activity where strpos(query, $1) > 0`, [sql])
  await expect.poll(running).toHaveLength(1)
  run.child.kill('SIGINT')
  const { code, output } = await run
  expect([code, await running(), await databasesUnder(db, prefixIn(output))]).toEqual([130, [], []])
})

test('an idle connection that migrate leaves is ended, and tests that never connect draw a warning', async () => {
  const db = await database()
  const files = migrateScript(
    TABLE,
    `client.on('error', () => {}); (await import('node:fs')).writeFileSync('ready', '')`,
  )
  const { code, output } = await cli(
    [
      'run',
      '--migrate',
      'node migrate.mjs & while [ ! -e ready ]; do sleep 0.05; done',
      '--',
      'true',
    ],
    { cwd: folder(files), env: { DATABASE_URL: db.url } },
  )
  expect([code, output]).toEqual([
    0,
    expect.stringMatching(/warning: No test connected.*`variables`/),
  ])
})

test('processes that ask at once get one template, built once', async () => {
  const db = await database()
  const { env, databases } = joinRun(db)
  const cwd = folder(migrateScript(TABLE))
  const flags = [
    '--isolate',
    'database',
    '--migrate',
    'echo $WORD >> log; sleep 0.5; node migrate.mjs',
    '--variables',
    'WORD=built',
  ]
  const results = await Promise.all(range(3).map(() => cli(['create', ...flags], { cwd, env })))
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(range(3).map(() => [0, '']))
  expect(readFileSync(join(cwd, 'log'), 'utf8')).toBe('built\n')
  expect((await databases()).map((name) => /sd1(.)/.exec(name)[1]).join('')).toBe('twww')
})

test('the Action migrates in a log group, and its post step sweeps the databases', async () => {
  const db = await database()
  const workflow = job()
  const tool = join(
    folder(migrateScript(TABLE, `console.log('::error::x', process.env.DB); await client.end()`)),
    'migrate.mjs',
  )
  const main = await workflow.uses({
    'database-url': db.url,
    migrate: `node ${tool}`,
    variables: 'DB={database}',
  })
  expect([main.code, main.output]).toEqual([
    0,
    expect.stringMatching(/::group::Migrate.*\n\\::error::x \w+sd1b_\w+\n::endgroup::/),
  ])
  expect(workflow.env).toMatchObject({
    DB: expect.stringMatching(/sd1r_run_test$/),
    TEST_DATABASE_TEMPLATE: expect.stringMatching(/sd1t_/),
  })
  expect(await column(await open(main.outputs['database-url']), 'table t')).toEqual([])
  const post = await main.post()
  expect([post.code, /::warning/.test(post.output)]).toEqual([0, false])
  expect(await databasesUnder(db, main.outputs['schema-prefix'])).toEqual([])

  const failed = await job().uses({ 'database-url': db.url, migrate: 'exit 4' })
  expect([failed.code, failed.output]).toEqual([
    1,
    expect.stringContaining('::error::The migrate command exited with code 4'),
  ])
  expect((await failed.post()).code).toBe(0)
})

test('variables are read back however their lines are written', () => {
  const name = fc.stringMatching(/^[A-Z][A-Z_\d]{0,8}$/)
  const value = fc
    .array(fc.constantFrom('{url}', '{port}', '=', ':', 'a b', '$x', 'a#'), { minLength: 1 })
    .map((parts) => parts.join(''))
  fc.assert(
    fc.property(
      fc.dictionary(name, value),
      fc.constantFrom('\n', '\r\n', '\n\n# note\n', '  # a "note"\n'),
      fc.constantFrom('', '"'),
      (given, between, quote) => {
        const lines = Object.entries(given).map(
          ([key, text]) => ` ${key} = ${quote}${text}${quote}`,
        )
        expect(parseVariables(lines.join(between))).toEqual({ ...given })
      },
    ),
  )
  expect(() => parseVariables(Buffer.from('A=café', 'latin1').toString())).toThrow('not UTF-8')
  expect(() => parseVariables('A={url}\nhunter2')).toThrow(
    /^Line 2 of variables must look like NAME=\{url\}\.$/,
  )
})

test('a migrate command with settings of its own is told to read ours', async () => {
  const db = await database()
  const cwd = folder(migrateScript(TABLE))
  const flags = ['--migrate', 'PGPASSWORD=not-ours node migrate.mjs']
  const { code, output } = await cli(['run', ...flags, '--', 'true'], {
    cwd,
    env: { DATABASE_URL: db.url },
  })
  expect([code, output]).toEqual([1, expect.stringContaining('port: process.env.PGPORT')])
})
