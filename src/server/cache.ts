import * as fs from 'node:fs'
import { homedir, hostname, tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { digest } from '../postgres/names.ts'
import { errno, SchemaJanitorError } from '../support/errors.ts'
import { isReachable, isRoot } from './account.ts'
import { removeFolder } from './remove.ts'

/** A release that lays the cache out differently takes another folder. */
const LAYOUT = 'v1'
const LONGEST_FILL = 3_600_000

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
  if (fs.existsSync(folder)) return
  makeOpenFolder(dirname(folder))
  fs.mkdirSync(folder, { recursive: true })
  fs.chmodSync(folder, 0o755)
}

/** Where an entry is, or would be. Each entry is a folder. */
export function cacheEntry(name: string): string {
  // We run programs from the cache, so nobody else may be able to put them there.
  const isOurs = (folder: string): boolean =>
    !process.getuid ||
    (fs.statSync(folder).uid === process.getuid() && !(fs.statSync(folder).mode & 0o002))
  for (const folder of candidates()) {
    try {
      makeOpenFolder(join(folder, LAYOUT))
      if (isOurs(folder) && isReachable(folder)) return join(folder, LAYOUT, name)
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

const machine = (): string => digest(hostname(), 8)

/** Fills an entry, which appears whole or not at all. It replaces a damaged one that is there. */
export async function fillEntry(
  entry: string,
  fill: (folder: string) => void | Promise<void>,
): Promise<void> {
  const identity = (): number | undefined => fs.lstatSync(entry, { throwIfNoEntry: false })?.ino
  const damaged = identity()
  const draft = fs.mkdtempSync(`${entry}.draft-${machine()}-${process.pid}-`)
  const discarded = `${draft}-old`
  try {
    fs.chmodSync(draft, 0o755)
    await fill(draft)
    if (damaged !== undefined && identity() === damaged) fs.renameSync(entry, discarded)
    fs.renameSync(draft, entry)
  } catch (error) {
    // Another process may have won the race.
    if ([undefined, damaged].includes(identity())) throw error
  } finally {
    for (const folder of [draft, discarded]) await removeFolder(folder)
  }
}

/** Deletes what processes left behind that were killed while they filled an entry. */
export async function removeAbandonedDrafts(): Promise<void> {
  const root = cacheEntry('')
  for (const name of fs.readdirSync(root).filter((name) => name.includes('.draft-'))) {
    const draft = join(root, name)
    const [, host, pid] = /\.draft-(\w{8})-(\d+)-/.exec(name) ?? []
    const age = Date.now() - (fs.lstatSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? 0)
    if (age > LONGEST_FILL || (host === machine() && hasEnded(Number(pid)))) {
      await removeFolder(draft).catch(() => {})
    }
  }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0)
  } catch (error) {
    return errno(error) === 'ESRCH'
  }
}
