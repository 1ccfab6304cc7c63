import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { listSchemas, sweep } from '../../src/index.ts'
import { open, ownServer } from '../support/database.ts'
import { isRunning, serverProcess } from '../support/process.ts'

test('a hot standby is refused by name', async () => {
  const db = await ownServer({ wal_level: 'replica' })
  await db.sql('create schema test_200101000000_abc123_a')
  const { folder, pid } = await serverProcess(db)
  const data = join(folder, 'data')
  const [, program] = /^(.*?) "/.exec(readFileSync(join(data, 'postmaster.opts'), 'utf8'))

  // The same server, started again as a standby that waits for a primary.
  process.kill(pid, 'SIGINT')
  await expect.poll(() => isRunning(pid)).toBe(false)
  writeFileSync(join(data, 'standby.signal'), '')
  const { uid, gid } = statSync(data)
  const args = ['-D', data, '-p', new URL(db.url).port, '-c', 'hot_standby=on']
  const standby = spawn(program, args, { uid, gid, cwd: folder, stdio: 'ignore' })
  const ended = once(standby, 'exit')
  onTestFinished(async () => void (standby.kill('SIGQUIT'), await ended))
  await expect.poll(() => open(db.url).then(Boolean, String)).toBe(true)

  const refusal = { code: 'usage', message: expect.stringMatching(/is a hot standby.*primary/) }
  await expect(sweep({ url: db.url })).rejects.toMatchObject(refusal)
  await expect(sweep({ url: db.url, dryRun: true })).rejects.toMatchObject(refusal)
  await expect(listSchemas({ url: db.url })).rejects.toMatchObject(refusal)
})
