import { existsSync, readdirSync } from 'node:fs'
import { expect, inject, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { stopServer } from '../../src/server/stop.ts'
import {
  changeUrl,
  database,
  inspect,
  makeSchemas,
  open,
  recordDrops,
} from '../support/database.ts'
import { isRunning, serverProcess } from '../support/process.ts'
import { job, manifest } from '../support/runner.ts'

const own = { 'postgres-version': String(inject('version')) }
const leases = (db) =>
  db.value(`select count(*)::int from pg_stat_activity
    where datname = current_database() and application_name = 'schema-janitor lease'`)

test('starts a server, exports it, and sweeps the whole base before removing it', async () => {
  const run = job({ LANG: 'xx_XX.UTF-8', PGPASSWORD: 'root', PGDATA: '/nowhere' })
  const main = await run.uses(own)
  expect(main.code, main.output).toBe(0)
  expect(Object.keys(main.outputs).sort()).toEqual(Object.keys(manifest.outputs).sort())
  expect(main.outputs).toMatchObject({
    ...own,
    'database-url': run.env.DATABASE_URL,
    'schema-prefix': run.env.TEST_SCHEMA_PREFIX,
  })
  expect(run.env.TEST_SCHEMA_PREFIX).toMatch(/^test_\d{12}_[a-z0-9]{6}_$/)
  expect(run.env.PGHOST).toBeUndefined()
  const { password } = new URL(run.env.DATABASE_URL)
  expect(main.output.split('\n').filter((line) => line.includes(password))).toEqual([
    `::add-mask::${password}`,
  ])

  const db = await inspect(run.env.DATABASE_URL)
  const server = await serverProcess(db)
  await makeSchemas(db, 3, run.env.TEST_SCHEMA_PREFIX)
  await db.sql('create schema test_by_hand')

  const post = await main.post()
  expect(post.code).toBe(0)
  expect(post.output).toContain('Found 4 schemas: dropped 4')
  expect(post.output).toContain('::warning::The tests leaked 4 schemas.')
  expect(post.summary).toContain('| 4 | 4 | 0 | 0 | 0 | 4 | 1 |\n\nVerified')
  expect(isRunning(server.pid)).toBe(false)
  expect(readdirSync(run.temp)).toEqual([])
})

test('applies every input of its own server', async () => {
  const run = job()
  const main = await run.uses({
    ...own,
    username: 'App User',
    password: 'p@ss/w#rd%',
    database: 'my app',
    locale: 'C.UTF-8',
    settings: "work_mem = 7MB\r\n# why\r\napp.motto = 'it''s # fine'",
    extensions: 'citext, uuid-ossp',
    'schema-prefix': 'ci_',
    'export-pg-env': 'true',
    ssl: 'true',
  })
  expect(run.env, main.output).toMatchObject({
    PGHOST: '127.0.0.1',
    PGPORT: main.outputs.port,
    PGUSER: 'App User',
    PGPASSWORD: 'p@ss/w#rd%',
    PGDATABASE: 'my app',
    PGSSLROOTCERT: main.outputs['ssl-root-cert'],
  })
  expect(run.env.TEST_SCHEMA_PREFIX).toMatch(/^ci_\d{12}/)
  const db = await inspect(
    `${run.env.DATABASE_URL}?sslmode=verify-full&sslrootcert=${main.outputs['ssl-root-cert']}`,
  )
  expect(
    await db.value(`select array[current_user::text, datname::text, datcollate::text, current_setting('work_mem'), current_setting('app.motto')]
      from pg_database where datname = current_database()`),
  ).toEqual(['App User', 'my app', 'C.UTF-8', '7MB', "it's # fine"])
  expect(
    await db.column(
      `select extname from pg_extension where extnamespace = 'extensions'::regnamespace order by 1`,
    ),
  ).toEqual(['citext', 'uuid-ossp'])
})

test('on a given server sweeps its own prefix only, whatever later steps export', async () => {
  const [db, other] = [await database('create schema test_other'), await database()]
  const drops = await recordDrops(db)
  const run = job()
  const main = await run.uses({ 'database-url': db.url, 'batch-size': '2' })
  const names = await makeSchemas(db, 5, run.env.TEST_SCHEMA_PREFIX)
  await other.sql(`create schema ${names[0]}`)
  await db.hold(`select from ${names[0]}.t`)
  Object.assign(run.env, {
    DATABASE_URL: other.url,
    TEST_SCHEMA_PREFIX: 'test_',
    PGOPTIONS: '-cdefault_transaction_read_only=on',
    PGSERVICE: 'x',
  })

  const post = await main.post()
  expect(post.output).toContain('Terminated PID')
  expect(await db.schemas()).toEqual(['test_other'])
  expect(await other.schemas()).toEqual([names[0]])
  expect(Math.max(...(await drops()))).toBe(2)
})

test('holds a lease between main and post', async () => {
  const db = await database()
  const run = job()
  const main = await run.uses({ 'database-url': db.url })
  const names = await makeSchemas(db, 1, run.env.TEST_SCHEMA_PREFIX)
  expect((await sweep({ url: db.url })).spared).toMatchObject([{ reason: 'live' }])
  expect(await db.schemas()).toEqual(names)
  await main.post()
  await expect.poll(() => leases(db)).toBe(0)
})

test('used twice in one job, each post cleans up its own', async () => {
  const db = await database()
  const run = job()
  const first = await run.uses({ 'database-url': db.url })
  const second = await run.uses({ 'database-url': db.url })
  const third = await run.uses(own)
  expect(third.outputs.port).not.toBe(first.outputs.port)
  const kept = await makeSchemas(db, 1, first.outputs['schema-prefix'])
  await makeSchemas(db, 1, second.outputs['schema-prefix'])
  await third.post()
  await second.post()
  expect(await db.schemas()).toEqual(kept)
  await first.post()
  expect(await db.schemas()).toEqual([])
})

test.each([
  [
    { settings: 'shared_buffers = lots' },
    /::error::.*invalid value for parameter "shared_buffers": "lots"/,
  ],
  [
    { extensions: 'no_such_thing' },
    /::error::Could not install the extension no_such_thing.*Check the name.*database-url/,
  ],
  [{ 'batch-size': '0' }, /::error::batch-size must be/],
  [{ 'schema-prefix': 'pg_' }, /::error::schema-prefix "pg_"/],
  [{ 'fail-on-leak': 'maybe' }, /::error::.*fail-on-leak/],
])('after a main that fails on %j, post is quiet and nothing stays', async (inputs, message) => {
  const run = job()
  const main = await run.uses({ ...own, ...inputs })
  expect(main.code).toBe(1)
  expect(main.output).toMatch(message)
  const post = await main.post()
  expect(post.code).toBe(0)
  expect(post.output).not.toMatch(/::(error|warning)|Verified/)
  expect(readdirSync(run.temp)).toEqual([])
})

test('fail-on-leak fails the job for a leak, and not for a clean run', async () => {
  const db = await database()
  const inputs = { 'database-url': db.url, 'fail-on-leak': 'true' }
  const [clean, leaky] = [await job().uses(inputs), await job().uses(inputs)]
  await makeSchemas(db, 1, leaky.outputs['schema-prefix'])
  expect((await clean.post()).code).toBe(0)
  expect((await leaky.post()).code).toBe(1)
  expect(await db.schemas()).toEqual([])
})

test('a post that cannot connect says that nothing was verified', async () => {
  const db = await database()
  const role = await db.role()
  const main = await job().uses({ 'database-url': role.url, 'fail-on-leak': 'true' })
  await db.sql(`alter role ${role.name} nologin`)
  const post = await main.post()
  expect(post.code).toBe(1)
  expect(post.output).toMatch(/::error::The sweep is not verified. Could not connect/)
  expect(post.output + post.summary).not.toMatch(/Verified|0 schemas|secret/)
})

test('odd names stay text in the log and the summary', async () => {
  const db = await database()
  const main = await job().uses({ 'database-url': db.url })
  const name = `${main.outputs['schema-prefix']}<b>|[x](y)\n::error::##[error]`
  await db.sql(
    `create schema "${name}" create table t (a int); create view public.v as table "${name}".t`,
  )
  const post = await main.post()
  expect(post.output).toContain('Not dropped')
  expect(post.output).not.toMatch(/^\s*::error|##\[/m)
  const row = post.summary.split('\n').find((line) => line.includes('depended-on'))
  expect(row.split('|')).toHaveLength(5)
  expect(row).not.toMatch(/[<[]/)
})

test('a password that is a common word is masked only inside URLs', async () => {
  const main = await job().uses({ ...own, password: 'postgres' })
  expect(main.output.match(/::add-mask::.*/g)).toEqual(['::add-mask:::postgres@'])
  await expect(
    open(changeUrl(main.outputs['database-url'], { password: 'other' })),
  ).rejects.toThrow(/password/)
})

test('keep-schemas leaves the server up and says how to reach it, without the password', async () => {
  const run = job()
  const main = await run.uses({ ...own, 'keep-schemas': 'true' })
  const db = await inspect(run.env.DATABASE_URL)
  const server = await serverProcess(db)
  try {
    const names = await makeSchemas(db, 1, run.env.TEST_SCHEMA_PREFIX)
    const post = await main.post()
    expect(post.output).toMatch(/Reach them: +psql '.*passfile=[^]*Stop the server/)
    expect(post.output).not.toContain(new URL(db.url).password)
    expect(await db.schemas()).toEqual(names)
  } finally {
    await stopServer({ bin: '', folder: server.folder })
  }
  expect(existsSync(server.folder)).toBe(false)
})
