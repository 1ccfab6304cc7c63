// Each released package and today's, against one server.
import { execFileSync } from 'node:child_process'
import { chmodSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { cachedProject } from '../support/cached.ts'
import { changeUrl, database, inspect, open, ownServer } from '../support/database.ts'
import { blocks } from '../support/docs.ts'
import { column, observe, oidOf } from '../support/isolation.ts'
import { folder, isRunning, node, ROOT, script, serverProcess, start } from '../support/process.ts'
import { job } from '../support/runner.ts'
import { databasesUnder, joinRun } from '../support/template.ts'

const RELEASES = { '1.0': '0d5cf9d', 1.1: '33738c8' }

function unpack(commit) {
  const root = mkdtempSync(join(tmpdir(), 'released-'))
  afterAll(() => rmSync(root, { recursive: true }))
  chmodSync(root, 0o755)
  const archive = join(root, 'package.tar')
  // In a shallow clone this fails: run `git fetch --unshallow`.
  execFileSync('git', ['archive', '--output', archive, commit, 'dist', 'package.json'], {
    cwd: ROOT,
  })
  execFileSync('tar', ['-xf', archive], { cwd: root })
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'))
  return root
}

function version(root) {
  const entry = pathToFileURL(join(root, 'dist/index.js')).href
  const cli = (args, env, options) =>
    start(process.execPath, [join(root, 'dist/cli.js'), ...args], { env, ...options })
  return {
    root,
    entry,
    cli,
    async sweep({ url }, ...flags) {
      const { code, stdout, output } = await cli(['--force', '--json', ...flags], {
        DATABASE_URL: url,
      })
      expect(code, output).toBe(0)
      return JSON.parse(stdout)
    },
    async isolation(options) {
      const instance = (await import(entry)).createIsolation(options)
      onTestFinished(() => instance.close())
      return instance
    },
  }
}
const versions = {
  ...Object.fromEntries(
    Object.entries(RELEASES).map(([name, commit]) => [name, version(unpack(commit))]),
  ),
  current: version(ROOT),
}
const bothWays = (name) => [
  [name, 'current'],
  ['current', name],
]

const MIGRATIONS = {
  '1.sql': `create table plans (id serial primary key, name text);
    create table users (id serial primary key, plan int references plans);
    insert into plans (name) values ('free'), ('paid')`,
}
const WRITES = `insert into users (plan) values (1); update plans set name = 'changed' where id = 1;
  insert into plans (name) values ('added')`

describe.each(Object.keys(RELEASES).flatMap(bothWays))(
  'what the %s version stores, read by the %s one',
  (writerName, readerName) => {
    const [writer, reader] = [versions[writerName], versions[readerName]]

    test('a live run is spared, and a dead one is swept with only its held schema as a leak', async () => {
      const db = await database()
      const options = { url: db.url, migrations: folder(MIGRATIONS) }
      const run = node(`import { createIsolation } from '${writer.entry}'
      const db = createIsolation(${JSON.stringify(options)})
      await db.acquire()
      await db.forWorker('1')
      await (await db.acquire()).release()
      console.log('ready')
      setInterval(() => {}, 1000)`)
      await expect.poll(run.output).toContain('ready')
      const schemas = () => db.column(`select nspname from pg_namespace where nspname ~ '^test_'`)
      const before = await schemas()
      expect(
        before
          .map((name) => /sj1(.)/.exec(name)[1])
          .sort()
          .join(''),
      ).toBe(writerName === '1.0' ? 'hiw' : 'hiwx')

      const { spared } = await reader.sweep(db)
      expect(spared.map(({ reason }) => reason)).toEqual(before.map(() => 'live'))
      expect(await schemas()).toEqual(before)

      run.child.kill('SIGKILL')
      const others = `select pid from pg_stat_activity
      where datname = current_database() and usename is not null and pid <> pg_backend_pid()`
      await expect.poll(() => db.column(others)).toEqual([])
      expect(await reader.sweep(db)).toMatchObject({
        dropped: before.length,
        leaked: 1,
        verified: true,
      })
      expect(await schemas()).toEqual([])
    })

    test('an idle schema is reused and reset, whichever of them has it next', async () => {
      const db = await database()
      const options = { url: db.url, prefix: joinRun(db).prefix, migrations: folder(MIGRATIONS) }
      const seen = []
      for (const each of [writer, reader, writer, reader]) {
        const instance = await each.isolation(options)
        for (let turn = 0; turn < 2; turn++) {
          await instance.withSchema(async (schema) => {
            // Today's version adds grants to the schema itself, which are the first fact.
            const [, ...state] = await observe(schema)
            seen.push({ oid: await oidOf(schema), state })
            await schema.query(WRITES)
          })
        }
        await instance.close()
      }
      expect(seen).toEqual(seen.map(() => seen[0]))
      expect(await db.schemas()).toHaveLength(1)
    })

    test("a worker's schema keeps its rows, until it is asked for fresh", async () => {
      const db = await database()
      const options = { url: db.url, prefix: joinRun(db).prefix, migrations: folder(MIGRATIONS) }
      const [first, second] = [await writer.isolation(options), await reader.isolation(options)]
      const stored = await first.forWorker('a')
      await stored.query(WRITES)
      const found = await second.forWorker('a')
      expect([found.name, await column(found, 'select plan from users')]).toEqual([
        stored.name,
        [1],
      ])
      expect(await column(await second.forWorker('a', { fresh: true }), 'table users')).toEqual([])
    })

    test("a stamp's age counts", async () => {
      const db = await database('create schema test_a')
      const stamp = () => db.value(`select obj_description('test_a'::regnamespace)`)
      await writer.sweep(db, '--older-than', '1h')
      const written = await stamp()
      expect((await reader.sweep(db, '--older-than', '1h')).spared).toMatchObject([
        { schema: 'test_a', reason: 'young' },
      ])
      expect(await stamp()).toBe(written)

      const yearEarlier = written.replace(/\d{4}(?=-)/, (year) => year - 1)
      await db.sql(`comment on schema test_a is '${yearEarlier}'`)
      await reader.sweep(db, '--older-than', '300d')
      expect(await db.schemas()).toEqual([])
    })
  },
)

describe.each(bothWays('1.1'))(
  'the databases of the %s version, used by the %s one',
  (writerName, readerName) => {
    const [writer, reader] = [versions[writerName], versions[readerName]]

    test('a live run is spared, and a dead one goes whole', async () => {
      const db = await ownServer()
      const run = await runWithDatabases(writer, db)
      const { databases } = await reader.sweep(db)
      expect(databases.spared.filter(({ reason }) => reason !== 'live')).toEqual([])
      expect(await run.names()).toEqual(run.made)
      await run.kill()
      expect((await reader.sweep(db)).databases).toMatchObject({
        dropped: run.made.length,
        leaked: 2,
      })
      expect(await run.names()).toEqual([])
    })

    test("a run's template, and its idle and worker databases, serve and are reset", async () => {
      const db = await ownServer()
      const { env } = await runWithDatabases(writer, db)
      const source = `import { createIsolation } from '${reader.entry}'
      const db = createIsolation({ isolate: 'database' })
      for (const sandbox of [await db.acquire(), await db.acquire(), await db.forWorker('1')]) {
        await sandbox.query(\`${WRITES}\`).then(sandbox.reset)
        await sandbox.query('insert into users (plan) values (2)').then(sandbox.snapshot)
        await sandbox.query(\`${WRITES}\`).then(sandbox.reset)
        const { rows } = await sandbox.query('select concat(array(select p from plans p), array(select u from users u)) as state')
        console.log(rows[0].state)
        await sandbox.release()
      }
      await db.close()`
      const state = '{"(1,free)","(2,paid)"}{"(1,2)"}\n'
      expect(await node(source, { env })).toMatchObject({ code: 0, output: state.repeat(3) })
      expect(await databasesUnder(db, `${env.TEST_SCHEMA_PREFIX}sd1i_`)).toHaveLength(2)
    })
  },
)

/** A run that is under way, with every kind of database: ours, a clone made by hand, and a leak. */
async function runWithDatabases({ entry, cli }, db) {
  const suite = script(`import { createIsolation } from '${entry}'
    const { TEST_SCHEMA_PREFIX: prefix, TEST_DATABASE_TEMPLATE: template, DATABASE_URL } = process.env
    const db = createIsolation({ isolate: 'database' })
    const { query } = await db.acquire()
    await db.forWorker('1')
    await db.warm(1)
    await query(\`create database \${prefix}byhand template \${template}\`)
    await query(\`create database \${prefix}leak\`)
    console.log(JSON.stringify({ TEST_SCHEMA_PREFIX: prefix, TEST_DATABASE_TEMPLATE: template, DATABASE_URL }))
    process.stdin.resume()`)
  const flags = ['--migrations', folder(MIGRATIONS)]
  const options = { stdio: 'pipe', detached: true }
  const run = cli(
    ['run', ...flags, '--', process.execPath, ...suite],
    { DATABASE_URL: db.url, TMPDIR: folder() },
    options,
  )
  await expect.poll(run.output).toMatch(/^\{.*\}\n/m)
  const env = JSON.parse(/^\{.*\}$/m.exec(run.output())[0])
  const prefix = env.TEST_SCHEMA_PREFIX
  const names = () =>
    db.column('select datname from pg_database where strpos(datname, $1) > 0 order by 1', [prefix])
  const leases = () => db.column(`select pid from pg_locks where locktype = 'advisory'`)
  return {
    env,
    prefix,
    names,
    made: await names(),
    async kill() {
      const before = await leases()
      process.kill(-run.child.pid, 'SIGKILL')
      await expect.poll(leases).toHaveLength(before.length - 1)
      await expect
        .poll(() =>
          db.column('select pid from pg_stat_activity where strpos(datname, $1) > 0', [prefix]),
        )
        .toEqual([])
    },
  }
}

const PEOPLES_NAMES = [
  'test_myapp_20240115103000_before_upgrade',
  'test_myapp_20240115103000_backup_',
  'test_240115103000_hotfix_db',
  'test_shop_20231224180000_xmas23_sale',
  'test_pr_4711_20250301120000_a1b2c3_preview',
  'test_20240229235959_jira42_repro',
  'test_feature_login_2024_01_15',
  'test_JIRA-1234',
  'test_main',
  'test_1705314600',
  'test_copy of 2024-01-15 10:30',
  'myapp_20240115103000_before_upgrade',
]

test("the README's cron line takes dead runs whole, even after an interruption, and nothing else", async () => {
  const db = await ownServer()
  for (const name of PEOPLES_NAMES) await db.sql(`create database "${name}"`)
  const dead = []
  for (const each of [versions[1.1], versions.current]) {
    const run = await runWithDatabases(each, db)
    await db.sql(`create database test_${run.prefix}sd1r_run`)
    await db.sql(`create database "${run.prefix}sd1r_run-0"`)
    await run.kill()
    // They have been dead since last year.
    const old = run.prefix.replace(/\d\d/, (year) => year - 1)
    for (const name of await run.names())
      await db.sql(`alter database "${name}" rename to "${name.replace(run.prefix, old)}"`)
    dead.push(old)
  }
  const live = await runWithDatabases(versions.current, db)
  await db.sql(`create database test_${live.prefix}sd1r_run`)
  const all = () => db.column('select datname from pg_database order by 1')
  const isDead = (name) => dead.some((prefix) => name.includes(prefix))
  const before = await all()
  const staying = before.filter((name) => !isDead(name))
  expect([before.length - staying.length, staying.length]).toEqual([18, 24])

  const flags = /schema-janitor\S* (.*)/.exec(blocks('README.md', 'cron')[0])[1].split(' ')
  const cron = () => versions.current.cli(flags, { DATABASE_URL: db.url })
  const user = await open(changeUrl(db.url, { pathname: `${dead[0]}leak` }))
  const first = cron()
  await expect.poll(async () => (await all()).length).toBeLessThan(before.length)
  first.child.kill('SIGKILL')
  await first
  expect((await cron()).code).toBe(1)
  await user.end()
  expect(await cron()).toMatchObject({ code: 0, output: '' })
  expect(await all()).toEqual(staying)
})

describe.each(Object.keys(RELEASES))(
  "the main step of the Action %s, then today's post step",
  (name) => {
    const main = join(versions[name].root, 'dist/action/main.js')

    test.runIf(name !== '1.0')(
      "its template and clone go, and the user's database is left alone",
      async () => {
        const db = await database()
        const step = await job().uses(
          { 'database-url': db.url, migrations: folder(MIGRATIONS) },
          main,
        )
        const prefix = step.outputs['schema-prefix']
        expect(await databasesUnder(db, prefix)).toHaveLength(2)
        expect((await step.post()).code).toBe(0)
        expect([await databasesUnder(db, prefix), await db.schemas()]).toEqual([[], []])
      },
    )

    test('a given server is swept, and the lease is given up', async () => {
      const db = await database()
      const step = await job().uses({ 'database-url': db.url, 'fail-on-leak': 'true' }, main)
      await db.sql(`create schema ${step.outputs['schema-prefix']}leaked`)
      const leases = () =>
        db.column(`select pid from pg_locks join pg_database d on d.oid = database
        where locktype = 'advisory' and datname = current_database()`)
      expect(await leases()).toHaveLength(1)
      const { code, output } = await step.post()
      expect([code, output]).toEqual([1, expect.stringMatching(/Verified[^]*leaked 1 schema/)])
      expect(await db.schemas()).toEqual([])
      await expect.poll(leases).toEqual([])
    })

    test('a started server is stopped, and its download serves today', async () => {
      const env = { SCHEMA_JANITOR_CACHE: folder() }
      const step = await job({ ...env }).uses({ 'postgres-version': '18' }, main)
      expect([step.code, step.output]).toEqual([0, expect.stringContaining('Fetching')])
      const server = await serverProcess(await inspect(step.outputs['database-url']))
      expect((await step.post()).code).toBe(0)
      expect([isRunning(server.pid), existsSync(server.folder)]).toEqual([false, false])

      const command = ['run', '--postgres-version', '18', '--', 'true']
      const { code, output } = await versions.current.cli(command, env)
      expect([code, output]).toEqual([0, expect.not.stringContaining('Fetching')])
    })
  },
)

test.each(Object.keys(RELEASES))(
  'the janitor of %s does no harm to a run that uses a kept template',
  async (name) => {
    const db = await ownServer()
    const { run, start } = cachedProject({ env: { DATABASE_URL: db.url } })
    await run()
    const before = await databasesUnder(db, 'test_')
    const running = start({ WAIT: 'yes' })
    await expect.poll(running.output).toContain('waiting')
    await versions[name].sweep(db, '--terminate')
    // This stamps the kept template's comment, which leaves its seal whole.
    if (name !== '1.0') await versions[name].sweep(db, '--databases', '--older-than', '1h')
    expect([await databasesUnder(db, 'test_sd1c_'), await run()]).toEqual([before, 'one: kept'])
    // Asked for every database, 1.1 takes the kept one, of which the run has its own copy.
    if (name !== '1.0') await versions[name].sweep(db, '--databases', '--terminate')
    running.child.stdin.end()
    expect(await running).toMatchObject({
      code: 0,
      output: expect.stringMatching(/saw: one\n[^]*Verified/),
    })
    expect(await run()).toBe(name === '1.0' ? 'one: kept' : 'one: migrated')
  },
)
