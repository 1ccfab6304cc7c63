// initdb takes a second and unpacking its result a fraction of that, so the cache keeps one.
import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { digest } from '../postgres/names.ts'
import type { Account } from './account.ts'
import { program } from './binaries.ts'
import { cacheEntry, fillEntry } from './cache.ts'
import { exec, ProgramError, serverEnv } from './exec.ts'
import { readImage, unpackImage, writeImage } from './image.ts'
import { isLocaleRefusal, localeChoices, noSuchLocale } from './locale.ts'
import { removeFolder } from './remove.ts'

export interface ClusterOptions {
  bin: string
  major: number
  username: string
  locale: string | undefined
  account: Account | undefined
  /** Do not trust the cache. */
  fresh: boolean
}

/**
 * Makes `data` a new cluster, and returns its first password. Copies share that password, so the
 * caller replaces it before anyone is told where the server is.
 */
export async function createCluster(data: string, options: ClusterOptions): Promise<string> {
  const entry = cacheEntry(`cluster-image1-${clusterKey(options)}`)
  const file = join(entry, 'image')
  let image = options.fresh ? undefined : readImage(file)
  if (!image) {
    // Made beside the server's data and not in the cache, so that it goes with the server's files.
    const first = `${data}-first`
    const password = await initialise(first, options)
    await fillEntry(entry, (folder) => writeImage(join(folder, 'image'), first, password))
    await removeFolder(first)
    image = readImage(file)
  }
  if (!image) throw new Error(`${file} cannot be read back. Delete it.`)
  unpackImage(image, data, options.account)
  return image.password
}

/** Equal keys mean equal results of initdb. */
export function clusterKey({ bin, username, locale }: ClusterOptions): string {
  const { size, mtimeMs } = fs.statSync(program(bin, 'postgres'))
  return digest(JSON.stringify([bin, size, mtimeMs, username, locale]), 16)
}

async function initialise(data: string, options: ClusterOptions): Promise<string> {
  const { bin, major, username, locale, account } = options
  const folder = dirname(data)
  const password = randomBytes(24).toString('hex')
  const passwordFile = join(folder, 'first-password')
  fs.mkdirSync(data, { mode: 0o700 })
  fs.writeFileSync(passwordFile, password, { mode: 0o600, flag: 'wx' })
  if (account) {
    for (const path of [data, passwordFile]) fs.chownSync(path, account.uid, account.gid)
    // It stays ours for now, so that the account can enter it but put nothing in it.
    fs.chmodSync(folder, 0o711)
  }
  const asServer = { ...account, cwd: data, env: serverEnv() }
  const flags = [
    `--pgdata=${data}`,
    `--username=${username}`,
    `--pwfile=${passwordFile}`,
    '--encoding=UTF8',
    '--auth=scram-sha-256',
    '--no-sync',
  ]
  const choices = localeChoices(locale, major)
  for (const choice of choices) {
    try {
      await exec(program(bin, 'initdb'), [...flags, ...choice], asServer)
      break
    } catch (error) {
      if (!(error instanceof ProgramError && isLocaleRefusal(error.output))) throw error
      if (choice === choices.at(-1)) throw noSuchLocale(locale ?? 'C', major, error)
    }
  }
  fs.rmSync(passwordFile)
  fs.chmodSync(folder, 0o700)
  return password
}
