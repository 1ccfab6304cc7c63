import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import {
  beforeEachDrop,
  changeUrl,
  database,
  makeSchemas,
  recordDrops,
} from '../support/database.ts'
import { databasesUnderBase } from '../janitor/support.ts'
import { cli } from '../support/process.ts'

const janitor = (db, args, env = {}) => cli(args, { env: { DATABASE_URL: db.url, ...env } })

test('drops 120 small orphans as 50, 50 and 20, and leaves similar names', async () => {
  const db = await database(
    'create schema testing; create schema testimonials; create schema "TEST_1"; create schema atest_1',
  )
  const drops = await recordDrops(db)
  await makeSchemas(db, 120)
  const { code, stdout, stderr } = await janitor(db, ['--force', '--json'])
  expect(code).toBe(0)
  // Other tests' databases may be on this server.
  expect({ ...JSON.parse(stdout), databases: undefined }).toEqual({
    found: 120,
    dropped: 120,
    vanished: 0,
    leaked: 120,
    transactions: 3,
    verified: true,
    spared: [],
    failed: [],
  })
  expect(stderr).toContain('Swept 120 of 120.')
  expect(stderr).not.toContain('\x1b')
  expect(await drops()).toEqual([50, 50, 20])
  expect(await db.schemas()).toEqual(['TEST_1', 'atest_1', 'testimonials', 'testing'])
})

test('odd names go, and stay text', async () => {
  const names = [
    'test_a"; drop schema public; --',
    'test_Ünï x',
    'test_<b>|',
    'test_\n::error::x',
    "test_##[error]'\\\x1b[2J",
  ]
  const db = await database(
    names.map((name) => `create schema "${name.replaceAll('"', '""')}"`).join(';'),
  )
  const { output } = await janitor(db, ['--dry-run'])
  const listed = (await janitor(db, ['list'])).output
  const json = (await janitor(db, ['--dry-run', '--json'])).stdout
  expect(output.match(/^Would drop/gm)).toHaveLength(5)
  expect(output + listed + json).not.toMatch(/^\s*::|##\[/m)
  expect(output + listed).not.toContain('\x1b')
  expect(JSON.parse(json).wouldDrop.sort()).toEqual(names.toSorted())
  expect((await janitor(db, ['--force'])).code).toBe(0)
  expect(await db.schemas()).toEqual([])
  expect(await db.value(`select to_regnamespace('public') is not null`)).toBe(true)
})

test('refuses without --force or a terminal, and takes CI=true as yes', async () => {
  const db = await database('create schema test_1')
  const refused = await janitor(db, [], { CI: 'false' })
  expect(refused.code).toBe(2)
  expect(refused.stderr).toMatch(new RegExp(`${db.name}[^]*test_1[^]*--force`))
  expect(await db.schemas()).toEqual(['test_1'])
  expect((await janitor(db, ['sweep'], { CI: 'true' })).code).toBe(0)
  expect(await db.schemas()).toEqual([])
})

test('takes the prefix from flags, else TEST_SCHEMA_PREFIX, and the server from PG* too', async () => {
  const db = await database(
    'create schema test_1; create schema a_1; create schema b_1; create schema c_1',
  )
  await janitor(db, ['--force', '--prefix', 'a_', '--prefix', 'b_'], { TEST_SCHEMA_PREFIX: 'c_' })
  expect(await db.schemas()).toEqual(['c_1', 'test_1'])
  const { hostname, port, username, password } = new URL(db.url)
  await cli(['--force'], {
    env: {
      TEST_SCHEMA_PREFIX: 'c_',
      PGHOST: hostname,
      PGPORT: port,
      PGUSER: username,
      PGPASSWORD: password,
      PGDATABASE: db.name,
    },
  })
  expect(await db.schemas()).toEqual(['test_1'])
})

test('wrong usage exits 2, names the cause and drops nothing', async () => {
  const db = await database('create schema test_1')
  for (const [args, cause] of [
    [['--prefix', ''], 'empty'],
    [['--prefix', '%'], 'empty'],
    [['--prefix', 'pg_'], 'pg_'],
    [['--prefix'], 'prefix'],
    [['--older-than', '5'], 'older-than'],
    [['--batch-size', '0'], 'batch-size'],
    [['--batch-size', '51'], 'batch-size'],
    [['--froce'], 'froce'],
    [['lsit'], 'lsit'],
    [['--dry-run=yes'], 'dry-run'],
    [['--', '--dry-run'], 'after --'],
    [['--database-url', ''], 'empty'],
    [['--database-url', db.url.replace('postgresql:', 'mysql:')], 'mysql'],
    [['--database-url', `${db.url}?service=prod`], 'service'],
    [[db.url], 'goes in --database-url'],
  ]) {
    const { code, stderr } = await janitor(db, ['--force', ...args])
    expect({ args, code, stderr }).toEqual({
      args,
      code: 2,
      stderr: expect.stringContaining(cause),
    })
    expect(stderr).not.toContain(new URL(db.url).password)
  }
  expect(await cli(['--force'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('No database'),
  })
  expect(await db.schemas()).toEqual(['test_1'])
})

test('a server that is down, silent or refuses the password gives exit 3 and no counts', async () => {
  const db = await database()
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1')
  onTestFinished(() => void silent.close())
  await once(silent, 'listening')
  const wrong = changeUrl(db.url, { password: 'hunter2' })
  const unanswered = changeUrl(wrong, { port: silent.address().port, search: 'connect_timeout=1' })
  const check = async (url, cause) => {
    const { code, output } = await janitor({ url }, ['--force', '--json'])
    expect({ code, output }).toEqual({ code: 3, output: expect.stringContaining(cause) })
    expect(output).not.toMatch(/hunter2|found|0 schemas/)
  }
  await check(wrong, 'password authentication failed')
  await check(unanswered, 'no answer in 1s')
  silent.close()
  await check(unanswered, 'ECONNREFUSED')
})

test('--quiet is silent unless something is wrong, and --fail-on-leak makes a leak wrong', async () => {
  const db = await database('create schema test_1')
  expect(await janitor(db, ['--force', '--quiet', '--vacuum'])).toMatchObject({
    code: 0,
    output: '',
  })
  await db.sql('create schema test_1')
  expect(await janitor(db, ['--force', '--quiet', '--fail-on-leak'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('1 schema leaked'),
  })
  await db.sql('create schema test_1 create table t (a int); create view v as table test_1.t')
  expect(await janitor(db, ['--force', '--quiet'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Not dropped: test_1'),
  })
})

test('Ctrl-C during a wait gives a true partial report', async () => {
  const db = await database()
  const [blocked] = await makeSchemas(db, 5)
  await db.hold(`table ${blocked}.t`)
  const running = janitor(db, ['--force', '--json', '--lock-timeout', '1h'])
  await expect.poll(async () => (await db.schemas()).length === 1 && (await db.waiting())).toBe(1)
  running.child.kill('SIGINT')
  const { code, stdout } = await running
  expect(code).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject({
    found: 5,
    dropped: 4,
    verified: false,
    failed: [{ schema: blocked, detail: 'The sweep was interrupted.' }],
  })
})

test.each(['SIGINT', 'SIGKILL'])(
  'after %s in mid-sweep, a second sweep has exact counts',
  async (signal) => {
    const db = await database()
    await makeSchemas(db, 60)
    await beforeEachDrop(db, 'perform pg_sleep(0.05)')
    const running = janitor(db, ['--force', '--json', '--batch-size', '4'])
    await expect.poll(running.output).toContain('Swept')
    running.child.kill(signal)
    const { stdout } = await running
    await expect
      .poll(() =>
        db.value(
          `select count(*)::int from pg_stat_activity where datname = current_database() and application_name ~ 'janitor'`,
        ),
      )
      .toBe(0)
    const left = await db.schemas()
    expect(left.length).toBeGreaterThan(0)
    if (signal === 'SIGINT') {
      expect(JSON.parse(stdout).dropped).toBe(60 - left.length)
      expect(JSON.parse(stdout).failed.map(({ schema }) => schema)).toEqual(left)
    }
    const again = JSON.parse((await janitor(db, ['--force', '--json'])).stdout)
    expect(again).toMatchObject({ found: left.length, dropped: left.length, verified: true })
    expect(await db.schemas()).toEqual([])
  },
)

test('list shows each schema, even a locked one, and exits 1 above --max', async () => {
  const db =
    await database(`create schema test_200101000000_abc123_x create table a (t text) create table b ();
    insert into test_200101000000_abc123_x.a values ('x'); create schema test_plain`)
  const { code, stdout } = await janitor(db, ['list', '--max', '2'])
  expect(code).toBe(0)
  expect(stdout).toMatch(
    /^test_200101000000_abc123_x +\d+d +2 +16 kB +orphaned\ntest_plain +\? +0 +0 kB +orphaned$/m,
  )
  await db.hold('lock test_200101000000_abc123_x.a')
  const over = await janitor(db, ['list', '--max', '1', '--json'])
  expect(over.code).toBe(1)
  expect(JSON.parse(over.stdout)).toMatchObject([
    { tables: 2 },
    { name: 'test_plain', ageSeconds: null },
  ])
})

test('the log names the server, the database and what went, and says what was verified', async () => {
  const db = await database('create schema test_results; create schema test_keep')
  const { host, password } = new URL(db.url)
  const { stdout } = await janitor(db, ['--exclude', '*keep'], { CI: 'true' })
  expect(stdout).toContain(
    `@${host}/${db.name} for names that start with test_\nDropped: test_results\n`,
  )
  expect(stdout).toMatch(/Verified: the catalog was read again, and no longer lists the 1 schema /)
  expect(stdout).not.toContain(password)
  const json = await janitor(db, ['--force', '--json'])
  expect(json.stderr).toContain('Dropped: test_keep')
  expect(JSON.parse(json.stdout)).toMatchObject({ dropped: 1 })
})

test("CI=true confirms a run's databases, but not --databases", async () => {
  const db = await databasesUnderBase()
  const [orphan, real] = [
    await db.create(`${db.dead}sd1h_abcd1234`),
    await db.create(`${db.base}real`),
  ]
  const env = { CI: 'true', TEST_SCHEMA_PREFIX: db.base }
  const listed = await janitor(db, ['list', '--max', '0'], env)
  expect(listed).toMatchObject({ code: 0, stdout: expect.not.stringContaining(real) })
  expect(listed.stdout).toMatch(
    new RegExp(`^${orphan} +\\w+ +\\d+ kB +orphaned\n1 database.$`, 'm'),
  )

  expect(await janitor(db, ['--databases'], env)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(new RegExp(`2 databases[^]*${real}[^]*CI=true[^]*--force`)),
  })
  expect(await janitor(db, ['--fail-on-leak'], env)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(`Dropped: database ${orphan}`),
    stderr: expect.stringContaining('1 database leaked'),
  })
  expect(await db.names()).toEqual([real])
  expect((await janitor(db, ['--databases', '--force'], env)).code).toBe(0)
  expect(await db.names()).toEqual([])
})
