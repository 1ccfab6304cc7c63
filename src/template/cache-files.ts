// The files that `cache` lists. Their names and contents say which template is wanted. Their stamps say
// only whether anyone has touched them since we looked, even to put back what was there.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { errno, messageOf, usageError } from '../support/errors.ts'
import { showValue } from '../support/secrets.ts'
import { printable } from '../support/text.ts'

/** By absolute path, for files and for folders. */
export type Stamps = ReadonlyMap<string, string>

export interface CacheFiles {
  patterns: readonly string[]
  /** Of their names and contents. */
  digest: string
  stamps: Stamps
}

const MOST_FILES = 20_000
/** Tools write these, and no migration is among them. A pattern can still name one outright. */
const SKIPPED = ['node_modules', '.git', '__pycache__', '.DS_Store']
const FOLDER = 'folder '

/** Returns the patterns of the option `cache`, which are none for `true`, or undefined if it is off. */
export function checkCache(
  cache: unknown,
  recipe: { runsCode: boolean; isEmpty: boolean },
): readonly string[] | undefined {
  if (cache === undefined || cache === false) return undefined
  const patterns: unknown[] = cache === true ? [] : [cache].flat()
  const isPattern = (each: unknown): each is string =>
    typeof each === 'string' && each.trim() !== '' && !each.includes('\0')
  if (!patterns.every(isPattern) || (cache !== true && patterns.length === 0)) {
    throw usageError(
      "cache must list files, folders or globs, such as ['db/migrations'], or be true.",
    )
  }
  if (recipe.isEmpty) {
    throw usageError(
      'cache has nothing to keep: give it together with migrate, migrations or seed.',
    )
  }
  if (cache === true && recipe.runsCode) {
    throw usageError(
      'cache: true is for SQL files alone. For a command or a function, list the files, folders or globs that it reads.',
    )
  }
  return patterns
}

export async function readCacheFiles(
  patterns: readonly string[],
  cwd: string,
): Promise<CacheFiles> {
  const stamps = await stampFiles(patterns, cwd)
  const buffer = Buffer.allocUnsafe(1 << 20)
  const listing = [...stamps.keys()].sort().map((path) => {
    const isFolder = stamps.get(path)!.startsWith(FOLDER)
    return [relative(cwd, path), isFolder || hashFile(path, buffer)]
  })
  return {
    patterns,
    stamps,
    digest: createHash('sha256').update(JSON.stringify(listing)).digest('hex'),
  }
}

/** The name of a file that is not as it was, if there is one. */
export async function findChange(before: CacheFiles, cwd: string): Promise<string | undefined> {
  const now = await readCacheFiles(before.patterns, cwd).catch(() => undefined)
  const changed = firstChange(before.stamps, now?.stamps ?? new Map())
  if (changed) return relative(cwd, changed) || '.'
  // Some file systems count their times in whole seconds.
  return now?.digest === before.digest ? undefined : 'A file'
}

/** A file rather than its folder, where both differ. */
export function firstChange(before: Stamps, now: Stamps): string | undefined {
  const paths = [...new Set([...before.keys(), ...now.keys()])].sort()
  return paths.findLast((path) => before.get(path) !== now.get(path))
}

export async function stampFiles(patterns: readonly string[], cwd: string): Promise<Stamps> {
  const stamps = new Map<string, string>()
  for (const pattern of patterns) {
    const refuse = (why: string): Error => usageError(`cache: ${showValue(pattern)} ${why}.`)
    let files = 0
    /** `inside` has the folders above it, since a link may lead back to one of them. */
    const add = (path: string, inside: string[]): void => {
      const stats = stamp(stamps, path)
      if (stamps.size > MOST_FILES) throw refuse(`brings the list to over ${MOST_FILES} files`)
      if (stats?.isFile()) files++
      if (!stats?.isDirectory() || inside.includes(`${stats.dev} ${stats.ino}`)) return
      for (const name of fs.readdirSync(path).filter((name) => !SKIPPED.includes(name))) {
        add(join(path, name), [...inside, `${stats.dev} ${stats.ino}`])
      }
    }
    try {
      const literal = resolve(cwd, pattern)
      for (const path of fs.existsSync(literal) ? [literal] : await expand(pattern, cwd, stamps))
        add(path, [])
    } catch (error) {
      throw errno(error)?.startsWith('E')
        ? refuse(`cannot be read: ${printable(messageOf(error))}`)
        : error
    }
    if (files === 0) throw refuse(`matches no file in ${printable(cwd)}`)
  }
  return stamps
}

/** Also stamps the folders on the way to each match, which tell of a file that came and went. */
async function expand(
  pattern: string,
  cwd: string,
  stamps: Map<string, string>,
): Promise<string[]> {
  const { glob, isDynamicPattern } = await import('tinyglobby')
  const ignore = SKIPPED.filter((name) => !pattern.includes(name)).map((name) => `**/${name}/**`)
  const how = { cwd, ignore, dot: true, onlyFiles: false, expandDirectories: false }
  const matches = (await glob(pattern, how)).map((match) => resolve(cwd, match))
  let base = resolve(cwd, pattern)
  while (isDynamicPattern(relative(cwd, base).replaceAll('\\', '/'))) base = dirname(base)
  for (let path of matches) {
    while (path.length > base.length && basename(path)) stamp(stamps, (path = dirname(path)))
  }
  return matches
}

/** No program can set the time of the last change of status back, as it can the other times. */
function stamp(stamps: Map<string, string>, path: string): fs.BigIntStats | undefined {
  const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false })
  if (stats?.isFile() || stats?.isDirectory())
    stamps.set(path, `${stats.isDirectory() ? FOLDER : ''}${stats.ino} ${stats.ctimeNs}`)
  return stats
}

function hashFile(path: string, buffer: Buffer): string {
  const hash = createHash('sha256')
  try {
    const file = fs.openSync(path, 'r')
    try {
      for (let size; (size = fs.readSync(file, buffer)) > 0;) hash.update(buffer.subarray(0, size))
    } finally {
      fs.closeSync(file)
    }
  } catch (error) {
    throw usageError(`cache: a file cannot be read: ${printable(messageOf(error))}.`)
  }
  return hash.digest('hex')
}
