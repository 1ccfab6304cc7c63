import { expect, test } from 'vitest'
import { createIsolation } from '../../src/index.ts'
import { database, open, range } from '../support/database.ts'
import { column, isolation, oidOf } from '../support/isolation.ts'
import { cli, folder, node } from '../support/process.ts'
import { joinRun } from '../support/template.ts'
import { warnings } from '../support/warnings.ts'

const sql =
  'create table public.t (id serial primary key); create schema app create table notes (a int)'
const isolate = 'database'

test('NOTIFY and advisory locks do not cross, and the named database is left as it was', async () => {
  const db = await database()
  const instance = isolation(db, { isolate, sql })
  const [a, b] = [await instance.acquire(), await instance.acquire()]
  const [listener, heard] = [await open(a.url), []]
  listener.on('notification', ({ payload }) => heard.push(payload))
  await listener.query('listen news; select pg_advisory_lock(1)')
  await b.query(`notify news, 'from b'`)
  await a.query(`notify news, 'from a'`)
  await expect.poll(() => heard).toEqual(['from a'])
  expect(await column(b, 'select pg_try_advisory_lock(1)')).toEqual([true])
  await instance.close()
  expect(
    await db.column(
      `select datname from pg_database where starts_with(datname, '${a.name.slice(0, 25)}')`,
    ),
  ).toEqual([])
  expect(
    await db.column(
      'select oid from pg_class where oid >= 16384 union select oid from pg_proc where oid >= 16384',
    ),
  ).toEqual([])
})

test('a released database is cut off from its old connections, and reused by another process', async () => {
  const db = await database()
  const { prefix, env, databases } = joinRun(db)
  const migrations = folder({ '1.sql': sql })
  const first = await isolation(db, { isolate, migrations, prefix }).acquire()
  const [oid, late] = [await oidOf(first), await open(first.url)]
  await late.query('insert into t default values; begin; insert into t default values')
  await first.release()
  await expect(late.query('commit')).rejects.toThrow()
  await expect(open(first.url)).rejects.toThrow('does not exist')

  // This one dies while it holds the database.
  const { stdout } = await node(
    `import { createIsolation } from 'schema-janitor'
    const { query } = await createIsolation({ isolate: 'database', migrations: '${migrations}' }).acquire()
    const { rows } = await query('insert into t default values returning id, (select oid from pg_database where datname = current_database())')
    console.log(JSON.stringify(rows))
    process.exit()`,
    { env },
  )
  expect(JSON.parse(stdout)).toEqual([{ id: 1, oid }])
  await using next = await isolation(db, { isolate, migrations, prefix }).acquire()
  expect([await column(next, 'table t'), (await oidOf(next)) === oid]).toEqual([[], false])
  expect(await databases('sd1t_')).toHaveLength(1)
})

test('a change of structure costs a clone, and a change of settings or an addition does not', async () => {
  const instance = isolation(await database(), { isolate, sql })
  const after = async (statement) => {
    const oid = await instance.withSandbox(async (sandbox) => {
      await sandbox.query(statement.replace('%s', sandbox.name))
      return oidOf(sandbox)
    })
    return instance.withSandbox(async (sandbox) => {
      const { fields } = await sandbox.query('table t')
      const [added] = await column(
        sandbox,
        `select concat(current_setting('work_mem'), to_regnamespace('extra'), to_regtype('citext'), (select count(*) from pg_largeobject_metadata))`,
      )
      expect([fields.length, added]).toEqual([1, '4MB0'])
      return (await oidOf(sandbox)) === oid
    })
  }
  expect(await after(`alter database %s set work_mem = '9MB'`)).toBe(true)
  expect(
    await after(
      'create schema extra create table x (); create extension citext; select lo_create(0)',
    ),
  ).toBe(true)
  expect(await after('alter table t add b int')).toBe(false)
  expect(await after('drop schema schema_janitor cascade')).toBe(false)
})

test('a role with CREATEDB is enough, within maxConnections', async () => {
  const db = await database()
  // One more covers a backend that is still closing, and one the template's lock.
  const role = await db.role('createdb connection limit 6')
  const instance = isolation(role, {
    isolate,
    maxConnections: 4,
    migrations: ({ query }) => query(sql),
  })
  const ids = await Promise.all(
    range(8).map(() =>
      instance.withSandbox((sandbox) =>
        column(sandbox, 'insert into t default values returning id'),
      ),
    ),
  )
  expect(ids.flat()).toEqual(range(8).map(() => 1))
})

test('a role without it is told of the right, and of schemas', async () => {
  const db = await database()
  const role = await db.role()
  const instance = isolation(role, { isolate, sql })
  await expect(instance.acquire()).rejects.toThrow(/lacks CREATEDB.*isolate: 'schema'/)
  await db.sql(`revoke create on database ${db.name} from ${role.name}`)
  await expect(isolation(role, { sql }).acquire()).rejects.toThrow('GRANT CREATE ON DATABASE')
})

test("workers' databases are shared by processes, and `create` and `test` take --isolate", async () => {
  const db = await database()
  const { prefix, env } = joinRun(db)
  const migrations = folder({ '1.sql': sql })
  const flags = ['--isolate', 'database', '--migrations', migrations]
  const [created, worker] = await Promise.all([
    cli(['create', '--worker', '1', ...flags], { env }),
    isolation(db, { isolate, migrations, prefix }).forWorker(1),
  ])
  const client = await open(created.stdout.trim())
  await client.query('insert into t default values')
  expect(await column(worker, 'table t')).toEqual([1])
  await worker.reset()
  expect(await column(client, 'table t')).toEqual([])

  const tests = folder({
    'a.sqltest':
      '@database :temp:\ntest a { insert into app.notes values (1); table app.notes; } expect { 1 }',
  })
  expect((await cli(['test', tests, ...flags], { env })).output).toBe(
    '1 passed, 0 failed, 0 skipped\n',
  )
})

test("keep leaves a failed test's database, and says where", async () => {
  const db = await database()
  const { prefix, databases } = joinRun(db)
  const sandbox = await isolation(db, { isolate, sql, prefix, keep: true }).acquire()
  await sandbox.query('insert into t values (7)')
  expect(await sandbox.release({ failed: true })).toMatch(
    `The database ${sandbox.name} was kept. Open it with: psql`,
  )
  expect(await column(await open(sandbox.url), 'table t')).toEqual([7])
  expect(await databases('sd1h_')).toEqual([sandbox.name])
})

test.each(['schema', 'database'])(
  "a worker's kept %s is moved aside for a fresh one",
  async (kind) => {
    const [db, warned] = [await database(), warnings()]
    const instance = isolation(db, {
      isolate: kind,
      sql: 'create table t (a int)',
      prefix: joinRun(db).prefix,
      keep: true,
    })
    const failed = await instance.forWorker(1)
    await failed.query('insert into t values (7)')
    await failed.release({ failed: true })
    expect(await column(await instance.forWorker(1, { fresh: true }), 'table t')).toEqual([])
    const [, moved] = /now called (\w+)/.exec(await warned())
    expect(await column(await open(failed.url.replace(failed.name, moved)), 'table t')).toEqual([7])
  },
)

test.each([
  [{ isolate: 'table' }, /isolate must be/],
  [{ migrate: 'true' }, /need isolate: 'database'/],
  [{ isolate, sourceSchema: 'public' }, /sourceSchema is for schemas/],
  [{ isolate, migrate: 'true', variables: { A: '{uri}' } }, /placeholder \{uri\}/],
])('refuses %j', (options, message) => {
  expect(() => createIsolation({ url: 'postgres://127.0.0.1:1/none', ...options })).toThrow(message)
})
