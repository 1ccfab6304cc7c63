import { describe, expect, test } from 'vitest'
import { changeUrl, database, inspect } from '../support/database.ts'
import { cli, CLI, folder, script, start } from '../support/process.ts'
import { job } from '../support/runner.ts'
import { databasesUnder } from '../support/template.ts'

const SEEDED = `create table t (id serial primary key, name text); insert into t (name) values ('seed')`
const EXEC = `node ${CLI} exec --`

/** Prints its variables, and ends when its input does. */
const WAITS = script(`console.log(JSON.stringify(process.env)); process.stdin.resume()
  process.on('SIGTERM', () => process.exit(42))`)

async function waiting(args, env) {
  const running = cli([...args, '--', 'node', ...WAITS], { env, stdio: 'pipe' })
  await expect.poll(running.output).toMatch(/^\{.*\}\n/m)
  return {
    child: running.child,
    env: JSON.parse(/^\{.*\}$/m.exec(running.output())[0]),
    ended: () => running,
    end: () => (running.child.stdin.end(), running),
  }
}

/** A run on a server that stays to be looked at. Its `env` is what its commands inherit. */
async function inRun(flags = [], env = {}) {
  const db = await database()
  const migrations = folder({ '1.sql': SEEDED })
  const run = await waiting(['run', '--fail-on-leak', '--migrations', migrations, ...flags], {
    DATABASE_URL: db.url,
    ...env,
  })
  const expectCleanEnd = async () => {
    const { code, output } = await run.end()
    expect([code, await databasesUnder(db, run.env.TEST_SCHEMA_PREFIX)], output).toEqual([0, []])
    return output
  }
  return { ...run, db, expectCleanEnd }
}

const ADD = `insert into t (name) values ('mine') returning id`

test('commands at once get a database each, and a later one gets one of them back, pristine', async () => {
  const run = await inRun(['--variables', 'APP_DB={database}'], { DIRECT_URL: 'postgres://a/b' })
  const oids = []
  for (const count of [2, 1]) {
    const commands = await Promise.all(
      Array.from({ length: count }, () => waiting(['exec'], run.env)),
    )
    for (const { env } of commands) {
      const own = await inspect(env.DATABASE_URL)
      expect([await own.value(ADD), await own.column('select name from t')]).toEqual([
        2,
        ['seed', 'mine'],
      ])
      const name = await own.value('select current_database()')
      expect(env).toMatchObject({ APP_DB: name, PGDATABASE: name, DIRECT_URL: env.DATABASE_URL })
      expect(
        await own.value(
          'select count(*)::int from pg_stat_activity where datname = $1 and usename is not null',
          [name],
        ),
      ).toBe(1)
      oids.push(await own.value('select oid from pg_database where datname = $1', [name]))
    }
    for (const command of commands) {
      expect(await command.end()).toMatchObject({ code: 0, stderr: '' })
      await expect(inspect(command.env.DATABASE_URL)).rejects.toThrow('does not exist')
    }
  }
  expect(new Set(oids).size).toBe(2)
  expect(await (await inspect(run.env.DATABASE_URL)).column('select name from t')).toEqual(['seed'])
  expect(await run.expectCleanEnd()).not.toContain('warning')
})

test("arguments, output, signals and the exit code are the command's", async () => {
  const run = await inRun()
  const exec = (...command) => cli(['exec', '--', ...command], { env: run.env })
  const echo = ['sh', '-c', 'printf "[%s]" "$@"; echo oops >&2; exit 7', 'sh']
  expect(await exec(...echo, '007', '--help', 'a b', '$HOME', '--', '')).toMatchObject({
    code: 7,
    stdout: '[007][--help][a b][$HOME][--][]',
    stderr: 'oops\n',
  })
  expect((await exec('sh', '-c', 'kill -KILL $$')).code).toBe(137)
  expect((await exec('no-such-command')).code).toBe(127)
  const command = await waiting(['exec'], run.env)
  command.child.kill('SIGTERM')
  expect((await command.ended()).code).toBe(42)
  expect(await databasesUnder(run.db, `${run.env.TEST_SCHEMA_PREFIX}sd1w`)).toEqual([])
  // None of them connected to its database.
  expect(await run.expectCleanEnd()).toContain('warning: No test connected to its database')
})

test('a database that was altered, or whose exec was killed, goes to nobody else and is no leak', async () => {
  const run = await inRun()
  for (const ending of ['altered', 'killed', 'as usual']) {
    const command = await waiting(['exec'], run.env)
    const own = await inspect(command.env.DATABASE_URL)
    expect((await own.sql('table t')).rows).toEqual([{ id: 1, name: 'seed' }])
    await own.sql(ending === 'altered' ? 'alter table t add more int' : ADD)
    if (ending === 'killed') command.child.kill('SIGKILL')
    await command.end()
  }
  await run.expectCleanEnd()
})

test('under keep-schemas a failed command leaves its database, and says how to open it', async () => {
  const run = await inRun()
  const env = { ...run.env, SCHEMA_JANITOR_KEEP: 'true' }
  const { code, stderr } = await cli(['exec', '--', 'sh', '-c', `psql -qc "${ADD}"; false`], {
    env,
  })
  const [, name] = /The database (\w+) was kept. Open it with: psql/.exec(stderr)
  const kept = await inspect(changeUrl(run.db.url, { pathname: name }))
  expect([code, await kept.column('select name from t')]).toEqual([1, ['seed', 'mine']])
  expect(stderr).not.toContain(new URL(run.db.url).password)
  await run.end()
  await run.db.sql(`drop database ${name} with (force)`)
})

test.each([
  [[], 'disable f'],
  [['--ssl'], ' t'],
])('TLS is turned off only on a server that has none: %j', async (flags, expected) => {
  const ask = `echo "$PGSSLMODE" $(psql -Atc "select ssl from pg_stat_ssl where pid = pg_backend_pid()")`
  const { stdout, output } = await cli([
    ...['run', ...flags, '--migrations', folder({ '1.sql': SEEDED }), '--'],
    ...['node', CLI, 'exec', '--', 'sh', '-c', ask],
  ])
  expect(stdout, output).toBe(`${expected}\n`)
})

test('it works in a later step of a job', async () => {
  const workflow = job()
  const main = await workflow.uses({ migrations: folder({ '1.sql': SEEDED }) })
  const add = `${EXEC} psql -Atqc "${ADD}"`
  const { stdout } = await start('sh', ['-c', `${add} && ${add}`], { env: workflow.env })
  expect(stdout).toBe('2\n2\n')
  expect(await main.post()).toMatchObject({
    code: 0,
    output: expect.not.stringMatching(/::warning/),
  })
})

describe('it runs nothing', () => {
  const MARK = ['--', 'echo', 'ran']

  test('outside a run, without a template, or without a command', async () => {
    const db = await database()
    const env = { DATABASE_URL: db.url }
    for (const args of [['exec', ...MARK], ['run', '--', 'node', CLI, 'exec', ...MARK], ['exec']]) {
      expect(await cli(args, { env })).toMatchObject({
        code: 2,
        stdout: '',
        stderr: expect.stringMatching(/inside a run that has a template|Name a command/),
      })
    }
  })

  test('once the run has ended', async () => {
    const run = await inRun()
    await run.expectCleanEnd()
    expect(await cli(['exec', ...MARK], { env: run.env })).toMatchObject({ code: 3, stdout: '' })
  })
})
