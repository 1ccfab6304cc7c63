import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, chownSync, cpSync, existsSync, readdirSync, statSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { expect, inject, onTestFinished, test, vi } from 'vitest'
import { createIsolation, listSchemas, startPostgres } from '../../src/index.ts'
import { serverAccount } from '../../src/server/account.ts'
import { downloadBinaries } from '../../src/server/download.ts'
import pins from '../../src/server/pins.json' with { type: 'json' }
import { parseSettings } from '../../src/server/settings.ts'
import { stopServer } from '../../src/server/stop.ts'
import { changeUrl, inspect, open, ownServer } from '../support/database.ts'
import { cli, folder, isRunning, node, ROOT, serverProcess, start } from '../support/process.ts'

test.each(
  Object.keys(pins[`${process.platform.replace('win32', 'windows')}-${process.arch}`]).map(Number),
)('starts PostgreSQL %i, private and tuned', async (version) => {
  await using server = await startPostgres({ version })
  const db = await inspect(server.url)
  const show = (names) =>
    db.column('select current_setting(name) from unnest($1::text[]) name', [names])
  expect(parseInt(await db.value('show server_version'))).toBe(version)
  expect(
    await show([
      'listen_addresses',
      'unix_socket_directories',
      'fsync',
      'max_locks_per_transaction',
      'server_encoding',
    ]),
  ).toEqual(['127.0.0.1', '', 'off', '256', 'UTF8'])
  expect(await db.column('select distinct auth_method from pg_hba_file_rules')).toEqual([
    'scram-sha-256',
  ])
  expect(await db.value(`select array['É' ilike 'é', 'ж' ~ '^\\w$', upper('é') = 'É']`)).toEqual([
    true,
    true,
    true,
  ])
  expect(await db.column(`select unnest('{é,a,Z,_,B}'::text[]) order by 1`)).toEqual([...'BZ_aé'])
  expect(await db.column('select datname from pg_database order by 1')).toEqual([
    'postgres',
    'template0',
    'template1',
    'test',
  ])
  const { folder, pid } = await serverProcess(db)
  expect(statSync(folder).mode & 0o777).toBe(0o700)
  await server.stop()
  expect([isRunning(pid), existsSync(folder)]).toEqual([false, false])
})

test('a locale that the machine lacks comes from ICU, and one that nobody has is refused', async () => {
  await using server = await startPostgres({
    version: 18,
    locale: 'sv_SE.UTF-8',
    database: 'postgres',
  })
  const db = await inspect(server.url)
  expect(await db.column(`select unnest('{ä,z,B,a}'::text[]) order by 1`)).toEqual([...'aBzä'])
  expect(await db.value(`select 'É' ilike 'é'`)).toBe(true)
  expect(await db.value('select count(*)::int from pg_database')).toBe(3)
  await expect(startPostgres({ version: 18, locale: 'xx_YY.UTF-8' })).rejects.toThrow(
    'This machine has no UTF-8 locale "xx_YY.UTF-8". Name one that `locale -a` lists',
  )
})

test('with ssl it also speaks TLS, under an authority of its own, and its URL stays plain', async () => {
  await using server = await startPostgres({ version: 18, ssl: true })
  const encrypted = async (url) =>
    (await inspect(url)).value('select ssl from pg_stat_ssl where pid = pg_backend_pid()')
  expect(await encrypted(server.url)).toBe(false)
  const url = `${server.url}?sslmode=verify-full&sslrootcert=${server.sslRootCert}`
  expect(await encrypted(url)).toBe(true)
  await expect(listSchemas({ url: `${server.url}?sslmode=verify-full` })).rejects.toThrow(
    /certificate/,
  )
  for (const query of ['sslmode=require&uselibpqcompat=true', 'sslmode=no-verify']) {
    await using instance = createIsolation({ url: `${server.url}?${query}` })
    await using schema = await instance.acquire()
    expect(await encrypted(schema.url)).toBe(true)
  }
})

test('servers started at once each get their own port and password', async () => {
  const servers = await Promise.all([1, 2, 3].map(() => startPostgres({ version: 18 })))
  onTestFinished(() => Promise.all(servers.map((server) => server.stop())))
  expect(new Set(servers.map(({ port }) => port)).size).toBe(3)
  await open(servers[0].url)
  await expect(open(changeUrl(servers[0].url, { port: servers[1].port }))).rejects.toThrow(
    /password/,
  )
})

test('a port that is taken is an error that names it', async () => {
  const taken = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void taken.close())
  await once(taken, 'listening')
  const { port } = taken.address()
  await expect(startPostgres({ version: 18, port })).rejects.toThrow(
    `Port ${port} is not available`,
  )
})

test("a bad setting gives the server's own words, exit 3, and leaves nothing", async () => {
  const TMPDIR = folder()
  const { code, stderr } = await cli(
    ['run', '--settings', 'shared_buffers = lots', '--', 'node', '-v'],
    { env: { TMPDIR } },
  )
  expect(code).toBe(3)
  expect(stderr).toContain('invalid value for parameter "shared_buffers": "lots"')
  expect(readdirSync(TMPDIR)).toEqual([])
})

test.each([
  [{ version: 13 }, /from 14 to/],
  [{ version: 25 }, /25 is not installed, and the downloads end at 19/],
  [{ port: 0 }, /port/],
  [{ database: 'x'.repeat(64) }, /63 bytes/],
  [{ settings: { listen_addresses: '*' } }, /private/],
  [{ verison: 16 }, /verison/],
])('refuses %j', async (options, message) => {
  await expect(startPostgres(options)).rejects.toThrow(message)
})

test('reads settings as people write them', () => {
  expect(
    parseSettings("\ufeffa=1\r\n b = two words # why\nc = 'it''s'\n\nd = \"$user\", public"),
  ).toEqual({ a: '1', b: 'two words', c: "it's", d: '"$user", public' })
  expect(() => parseSettings('a = 1\nwork_mem: 4MB')).toThrow('Line 2')
})

test('is reached through a socket when the URL names one', async () => {
  const db = await ownServer()
  const { folder: dir } = await serverProcess(db)
  const relay = createServer((socket) => {
    const upstream = new socket.constructor().connect(new URL(db.url).port, '127.0.0.1')
    socket.pipe(upstream).pipe(socket)
  }).listen(join(dir, '.s.PGSQL.1'))
  onTestFinished(() => void relay.close())
  await db.sql('create schema test_here')
  const url = `host=${dir} port=1 user=postgres password=${new URL(db.url).password} dbname=test sslmode=require`
  expect(await listSchemas({ url })).toHaveLength(1)
})

test('does not signal a process that has inherited the PID', async () => {
  const stranger = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'])
  onTestFinished(() => void stranger.kill())
  const stale = folder({ 'data/postmaster.pid': `${stranger.pid}\n` })
  await stopServer({ bin: '', folder: stale })
  expect([isRunning(stranger.pid), existsSync(stale)]).toEqual([true, false])
})

test('a process that forgets its server still exits, with its own code, and the server goes', async () => {
  const TMPDIR = folder()
  const { code } = await node(
    `import { startPostgres } from 'schema-janitor'; await startPostgres(); process.exitCode = 5`,
    { env: { TMPDIR } },
  )
  expect(code).toBe(5)
  await expect.poll(() => readdirSync(TMPDIR)).toEqual([])
})

test('refuses a download that fails its integrity check, and caches nothing', async () => {
  const tools = folder({
    npm: '#!/bin/sh\nwhile [ "$1" != --pack-destination ]; do shift; done; echo forged > "$2/x.tgz"',
  })
  chmodSync(join(tools, 'npm'), 0o755)
  const cache = folder()
  vi.stubEnv('PATH', tools + delimiter + process.env.PATH)
  vi.stubEnv('SCHEMA_JANITOR_CACHE', cache)
  onTestFinished(() => void vi.unstubAllEnvs())
  await expect(downloadBinaries(18, () => {})).rejects.toThrow('failed its integrity check')
  expect(readdirSync(join(cache, 'v1'))).toEqual([])
})

test.runIf(process.getuid?.() === 0)('works for an ordinary user too', async () => {
  const account = serverAccount()
  const home = folder()
  chownSync(home, account.uid, account.gid)
  const action = join(home, 'action')
  cpSync(join(ROOT, 'dist/action'), action, { recursive: true })
  const step = (name, env) =>
    start(process.execPath, [join(action, name)], {
      ...account,
      cwd: home,
      env: { HOME: home, XDG_CACHE_HOME: '', SCHEMA_JANITOR_CACHE: '', PGBIN: bin, ...env },
    })
  const bin = await downloadBinaries(inject('version'), () => {})
  const main = await step('main.js', { 'INPUT_POSTGRES-VERSION': String(inject('version')) })
  const state = [...main.stdout.matchAll(/^::save-state name=(\w+)::(.*)/gm)].map((m) => [
    `STATE_${m[1]}`,
    m[2],
  ])
  const post = await step('post.js', Object.fromEntries(state))
  expect(main.output + post.output).toMatch(/Started PostgreSQL[^]*Verified[^]*Stopped/)
  expect(readdirSync(join(home, '.cache/schema-janitor/v1'))).toEqual([
    expect.stringMatching(/^cluster-/),
  ])
})
