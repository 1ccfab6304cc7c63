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

function certificate() {
  const dir = folder()
  const [cert, key] = [join(dir, 'cert'), join(dir, 'key')]
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost']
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
