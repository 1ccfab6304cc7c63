// initdb takes a second and copying its result a fraction of that, so the cache keeps one.
import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { digest } from '../postgres/names.ts'
import type { Account } from './account.ts'
import { program } from './binaries.ts'
import { cached } from './cache.ts'
import { exec, serverEnv } from './exec.ts'

export interface ClusterOptions {
  bin: string
  username: string
  locale: string
  account: Account | undefined
}

/**
 * Makes `data` a new cluster, and returns its first password. Copies share that password, so the
 * caller replaces it before anyone is told where the server is.
 */
export async function createCluster(data: string, options: ClusterOptions): Promise<string> {
  const { size, mtimeMs } = fs.statSync(program(options.bin, 'postgres'))
  const key = digest(JSON.stringify([options, size, mtimeMs]), 16)
  const template = await cached(`cluster-${key}`, (folder) => initialise(folder, options))
  copyTree(join(template, 'data'), data, options.account)
  return fs.readFileSync(join(template, 'password'), 'utf8')
}

async function initialise(folder: string, options: ClusterOptions): Promise<void> {
  const { bin, username, locale, account } = options
  const data = join(folder, 'data')
  const passwordFile = join(folder, 'password')
  const own = (path: string, owner = account): void => {
    if (owner) fs.chownSync(path, owner.uid, owner.gid)
  }
  fs.mkdirSync(data, { mode: 0o700 })
  fs.writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600 })
  for (const path of [data, passwordFile]) own(path)
  await exec(
    program(bin, 'initdb'),
    [
      `--pgdata=${data}`,
      `--username=${username}`,
      `--pwfile=${passwordFile}`,
      `--locale=${locale}`,
      '--encoding=UTF8',
      '--auth=scram-sha-256',
      '--no-sync',
    ],
    { ...account, cwd: folder, env: serverEnv() },
  )
  // Root takes the template back, so that no server can change what later ones start from.
  for (const path of [data, passwordFile]) own(path, account && { uid: 0, gid: 0 })
}

function copyTree(from: string, to: string, account: Account | undefined): void {
  fs.mkdirSync(to, { mode: 0o700 })
  if (account) fs.chownSync(to, account.uid, account.gid)
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [join(from, entry.name), join(to, entry.name)]
    if (entry.isDirectory()) {
      copyTree(source, copy, account)
    } else {
      // Not copyFile: it truncates first, which makes ext4 write the copy out, and slow to delete.
      fs.writeFileSync(copy, fs.readFileSync(source), { flag: 'wx', mode: 0o600 })
      if (account) fs.chownSync(copy, account.uid, account.gid)
    }
  }
}
