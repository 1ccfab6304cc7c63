// The released package and today's, against one server.
import { execFileSync } from 'node:child_process'
import { chmodSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { database, inspect } from '../support/database.ts'
import { column, observe, oidOf } from '../support/isolation.ts'
import { folder, isRunning, node, ROOT, serverProcess, start } from '../support/process.ts'
import { job } from '../support/runner.ts'
import { joinRun } from '../support/template.ts'

const RELEASE = '0d5cf9d'

const released = mkdtempSync(join(tmpdir(), 'released-'))
afterAll(() => rmSync(released, { recursive: true }))
chmodSync(released, 0o755)
const archive = join(released, 'package.tar')
// In a shallow clone this fails: run `git fetch --unshallow`.
execFileSync('git', ['archive', '--output', archive, RELEASE, 'dist', 'package.json'], {
  cwd: ROOT,
})
execFileSync('tar', ['-xf', archive], { cwd: released })
symlinkSync(join(ROOT, 'node_modules'), join(released, 'node_modules'))

function version(root) {
  const entry = pathToFileURL(join(root, 'dist/index.js')).href
  const cli = (args, env) => start(process.execPath, [join(root, 'dist/cli.js'), ...args], { env })
  return {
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
const versions = { released: version(released), current: version(ROOT) }

const MIGRATIONS = {
  '1.sql': `create table plans (id serial primary key, name text);
    create table users (id serial primary key, plan int references plans);
    insert into plans (name) values ('free'), ('paid')`,
}
const WRITES = `insert into users (plan) values (1); update plans set name = 'changed' where id = 1;
  insert into plans (name) values ('added')`

describe.each([
  ['released', 'current'],
  ['current', 'released'],
])('what the %s version stores, read by the %s one', (writerName, readerName) => {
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
    ).toBe(writerName === 'released' ? 'hiw' : 'hiwx')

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
    expect([found.name, await column(found, 'select plan from users')]).toEqual([stored.name, [1]])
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
})

describe("the released Action's main step, then today's post step", () => {
  const main = join(released, 'dist/action/main.js')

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
})
