import { execFileSync } from 'node:child_process'
import { chmodSync, chownSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, onTestFinished, test } from 'vitest'
import { listSchemas, sweep } from '../../src/index.ts'
import { newRunPrefix } from '../../src/postgres/names.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { holdLease } from '../../src/run/lease.ts'
import { serverAccount } from '../../src/server/account.ts'
import { findBinaries } from '../../src/server/binaries.ts'
import { beforeEachDrop, changeUrl, inspect, makeSchemas, ownServer } from '../support/database.ts'
import { cli, folder, serverProcess, start } from '../support/process.ts'

function certificate(name = 'localhost') {
  const dir = folder()
  const [cert, key] = [join(dir, 'cert'), join(dir, 'key')]
  const subject = ['-subj', `/CN=${name}`, '-addext', `subjectAltName=DNS:${name}`]
  execFileSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-out', cert, '-keyout', key, ...subject],
    { stdio: 'pipe' },
  )
  chmodSync(key, 0o600)
  if (serverAccount()) chownSync(key, serverAccount().uid, serverAccount().gid)
  return { cert, key }
}

test('each sslmode reaches a TLS-only server exactly when psql does', async () => {
  const [{ cert, key }, other] = [certificate(), certificate()]
  const db = await ownServer({ ssl: 'on', ssl_cert_file: cert, ssl_key_file: key })
  writeFileSync(await db.value('show hba_file'), 'hostssl all all 127.0.0.1/32 scram-sha-256\n')
  await db.sql('select pg_reload_conf(), pg_sleep(0.2)')
  const outcomes = []
  for (const hostname of ['127.0.0.1', 'localhost']) {
    for (const mode of ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full']) {
      for (const extra of [
        '',
        `&sslrootcert=${cert}`,
        `&sslrootcert=${other.cert}`,
        '&channel_binding=require',
      ]) {
        const url = changeUrl(db.url, { hostname, search: `sslmode=${mode}${extra}` })
        const ours = await listSchemas({ url }).then(
          () => true,
          () => false,
        )
        expect(ours, `${hostname} ${mode} ${extra}`).toBe(
          (await start('psql', [url, '-c', 'select'])).code === 0,
        )
        outcomes.push(ours)
      }
    }
  }
  expect(new Set(outcomes).size).toBe(2)

  await makeSchemas(db, 60)
  const url = changeUrl(db.url, {
    hostname: 'localhost',
    search: `sslmode=verify-full&sslrootcert=${cert}`,
  })
  expect((await cli(['--force', '--database-url', url])).code).toBe(0)
  expect(await db.schemas()).toEqual([])
})

test('a client certificate gets in exactly when it does for psql, and serves a whole run', async () => {
  const [server, client, other] = [certificate(), certificate('postgres'), certificate('postgres')]
  const locked = join(folder(), 'key')
  execFileSync(
    'openssl',
    ['rsa', '-aes256', '-passout', 'pass:sesame', '-in', client.key, '-out', locked],
    { stdio: 'pipe' },
  )
  const db = await ownServer({
    ssl: 'on',
    ssl_cert_file: server.cert,
    ssl_key_file: server.key,
    ssl_ca_file: client.cert,
  })
  writeFileSync(await db.value('show hba_file'), 'hostssl all all 127.0.0.1/32 cert\n')
  await db.sql('select pg_reload_conf(), pg_sleep(0.2)')
  const urlWith = (search) =>
    changeUrl(db.url, { password: '', search: `sslmode=require&${search}` })
  const good = `sslcert=${client.cert}&sslkey=${client.key}`
  for (const [search, getsIn] of [
    [good, true],
    [`sslcert=${client.cert}&sslkey=${locked}&sslpassword=sesame`, true],
    [`sslcert=${client.cert}&sslkey=${locked}&sslpassword=not-sesame`, false],
    [`sslcert=${other.cert}&sslkey=${other.key}`, false],
    [`sslcert=${client.cert}&sslkey=${other.key}`, false],
    ['', false],
  ]) {
    const ours = await cli(['--dry-run', '--database-url', urlWith(search)])
    const theirs = await start('psql', [urlWith(search), '-c', 'select'])
    expect([ours.code === 0, theirs.code === 0], ours.output).toEqual([getsIn, getsIn])
    expect(ours.output).not.toContain('sesame')
  }

  const ask = 'select client_dn from t, pg_stat_ssl where pid = pg_backend_pid()'
  const { stdout, output } = await cli([
    ...['run', '--database-url', urlWith(good), '--migrate', `psql -qc 'create table t as select'`],
    ...['--', 'sh', '-c', `psql "$DATABASE_URL" -XAtc '${ask}'`],
  ])
  expect(stdout, output).toBe('/CN=postgres\n')
  expect(await db.column(`select datname from pg_database where datname ~ '^test_'`)).toEqual([])
})

async function control(db) {
  const { folder: dir } = await serverProcess(db)
  const pgCtl = join(await findBinaries(inject('version'), () => {}), 'pg_ctl')
  return (action) =>
    start(pgCtl, [action, '-m', 'fast', '-D', join(dir, 'data'), '-l', join(dir, 'restart.log')], {
      ...serverAccount(),
      cwd: dir,
    })
}

async function slowSweep(db) {
  await makeSchemas(db, 80, 'test_0_')
  await beforeEachDrop(db, 'perform pg_sleep(0.04)')
  let done = 0
  const sweeping = sweep({
    url: db.url,
    batchSize: 5,
    onProgress: (progress) => (done = progress.done),
  })
  await expect.poll(() => done).toBeGreaterThan(0)
  return { sweeping }
}

test('a sweep across a server restart has exact counts, and the live run survives it', async () => {
  const db = await ownServer()
  const [pgCtl, prefix] = [await control(db), newRunPrefix('test_')]
  const lease = await holdLease(parseTarget(db.url, {}), prefix)
  onTestFinished(() => lease.release())
  const live = await makeSchemas(db, 2, prefix)
  const { sweeping } = await slowSweep(db)
  expect((await pgCtl('restart')).code).toBe(0)
  await sweep({ url: db.url, exclude: 'test_0_*' })
  expect(await sweeping).toMatchObject({ found: 82, dropped: 80, vanished: 0, verified: true })
  expect(await (await inspect(db.url)).schemas()).toEqual(live)
})

test('a server that goes away for good ends the sweep, unverified', async () => {
  const db = await ownServer()
  const pgCtl = await control(db)
  const { sweeping } = await slowSweep(db)
  await pgCtl('stop')
  const { found, dropped, failed, verified } = await sweeping
  expect({ found, verified }).toEqual({ found: dropped + failed.length, verified: false })
  expect(failed.at(-1).detail).toContain('Could not connect')
})
