import { chmodSync, existsSync, mkdirSync, mkdtempSync, renameSync, statSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { homedir, tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { SchemaJanitorError } from '../support/errors.ts'
import { isReachable, isRoot } from './account.ts'

/** A release that lays the cache out differently takes another folder. */
const LAYOUT = 'v1'

function candidates(): string[] {
  const { SCHEMA_JANITOR_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  if (SCHEMA_JANITOR_CACHE) return [resolve(SCHEMA_JANITOR_CACHE)]
  const caches = isRoot()
    ? '/var/cache'
    : XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache')
  return [
    join(caches, 'schema-janitor'),
    join(tmpdir(), `schema-janitor-cache-${process.getuid?.() ?? 'user'}`),
  ]
}

/** Makes folders that the server's account can enter, whatever our umask. */
function makeOpenFolder(folder: string): void {
  if (existsSync(folder)) return
  makeOpenFolder(dirname(folder))
  mkdirSync(folder, { recursive: true })
  chmodSync(folder, 0o755)
}

function cacheRoot(): string {
  // We run programs from the cache, so nobody else may be able to put them there.
  const isOurs = (folder: string): boolean =>
    !process.getuid ||
    (statSync(folder).uid === process.getuid() && !(statSync(folder).mode & 0o002))
  for (const folder of candidates()) {
    try {
      makeOpenFolder(join(folder, LAYOUT))
      if (isOurs(folder) && isReachable(folder)) return join(folder, LAYOUT)
    } catch {
      // Not writable: try the next.
    }
  }
  throw new SchemaJanitorError(
    'server',
    `Cannot use ${candidates().join(' or ')} as the cache. Set SCHEMA_JANITOR_CACHE to a folder that you own` +
      (isRoot() ? ' and that the user "nobody" can reach.' : '.'),
  )
}

/** Returns an entry's folder, filling it first if need be. An entry appears whole or not at all. */
export async function cached(
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const entry = join(cacheRoot(), name)
  if (existsSync(entry)) return entry
  const draft = mkdtempSync(`${entry}.draft-`)
  try {
    chmodSync(draft, 0o755)
    await fill(draft)
    renameSync(draft, entry)
  } catch (error) {
    // Another process may have won the race.
    if (!existsSync(entry)) throw error
  } finally {
    await rm(draft, { recursive: true, force: true })
  }
  return entry
}
