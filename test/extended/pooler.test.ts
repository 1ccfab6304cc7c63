import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createIsolation, sweep } from '../../src/index.ts'
import { serverAccount } from '../../src/server/account.ts'
import { changeUrl, database, makeSchemas } from '../support/database.ts'
import { cli, folder, script, start } from '../support/process.ts'

/** Returns the URL of the database through a PgBouncer in transaction mode. */
async function pgbouncer(db, extra = '') {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  probe.close()
  const direct = new URL(db.url)
  const dir = folder({
    users: `"postgres" "${direct.password}"`,
    ini: `[databases]\n* = host=127.0.0.1 port=${direct.port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}
unix_socket_dir =\nauth_type = scram-sha-256\nauth_file = users\npool_mode = transaction\nserver_round_robin = 1\nserver_lifetime = 0\n${extra}`,
  })
  const env = { PATH: `${process.env.PATH}:/usr/sbin` }
  const pooler = start('pgbouncer', [join(dir, 'ini')], { ...serverAccount(), cwd: dir, env })
  await expect.poll(pooler.output).toContain('process up')
  return changeUrl(db.url, { port })
}

test('sweeps through it, naming and ending blockers', async () => {
  const db = await database()
  const url = await pgbouncer(db)
  const [blocked] = await makeSchemas(db, 120)
  const holder = await db.hold(`table ${blocked}.t`)
  expect(await sweep({ url, lockTimeout: '1s' })).toMatchObject({
    dropped: 119,
    failed: [{ reason: 'locked', detail: expect.stringContaining(`PID ${holder.processID}`) }],
  })
  expect(await sweep({ url, terminate: true })).toMatchObject({ dropped: 1, verified: true })
  expect(await db.schemas()).toEqual([])
})

test('a run behind it keeps its lease, and a janitor behind it errs toward sparing', async () => {
  const db = await database()
  const url = await pgbouncer(db)
  const run = cli(
    [
      'run',
      '--database-url',
      url,
      '--',
      'node',
      ...script('console.log("ready"); process.stdin.resume()'),
    ],
    { stdio: 'pipe' },
  )
  await expect.poll(run.output).toContain('ready')
  expect(run.output()).toContain('behind a pooler')
  const names = await makeSchemas(db, 2, /prefix is (\w+)/.exec(run.output())[1])
  for (const way of [db.url, url]) await sweep({ url: way, olderThan: '1ms' })
  expect(await db.schemas()).toEqual(names)

  run.child.kill('SIGKILL')
  await expect
    .poll(() =>
      db.column(
        `select from pg_stat_activity where datname = current_database() and state = 'idle in transaction'`,
      ),
    )
    .toEqual([])
  expect((await cli(['--force', '--database-url', url])).output).toMatch(
    /goes through a pooler[^]*may be alive/,
  )
  expect(await db.schemas()).toEqual(names)
  await sweep({ url, olderThan: '1ms' })
  expect(await db.schemas()).toEqual([])
})

test.each(['', 'ignore_startup_parameters = options'])(
  'the library refuses a pooler that would lose search_path (%s)',
  async (extra) => {
    const db = await database()
    await using instance = createIsolation({ url: await pgbouncer(db, extra) })
    await expect(instance.acquire()).rejects.toThrow(/search_path.*PgBouncer/)
    expect(await db.schemas()).toEqual([])
  },
)

test('and one that gets search_path right, which its process id gives away', async () => {
  const db = await database()
  // What a PgBouncer that tracks search_path would report.
  await db.sql(`alter database ${db.name} set search_path = schema_janitor_unassigned`)
  const url = await pgbouncer(db, 'ignore_startup_parameters = options')
  await using instance = createIsolation({ url })
  await expect(instance.acquire()).rejects.toThrow(/PgBouncer/)
})

test("the end of a run behind it drops the run's databases, which the pooler keeps open", async () => {
  const db = await database()
  const url = await pgbouncer(db, 'server_lifetime = 3600')
  const suite = script(`import pg from 'pg'
    const client = await new pg.Client(process.env.DATABASE_URL).connect()
    await client.query('create database ' + process.env.TEST_SCHEMA_PREFIX + 'a')
    await client.end()`)
  const { stderr } = await cli([
    'run',
    '--database-url',
    url,
    '--schema-prefix',
    'pooled_',
    '--',
    'node',
    ...suite,
  ])
  expect(stderr).toMatch(/Found 1 database: dropped 1,[^]*Verified/)
  expect(await db.column(`select datname from pg_database where datname ~ '^pooled_'`)).toEqual([])
})
