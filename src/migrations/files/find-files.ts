// Which files of a folder are migrations, and in what order, by the conventions of common tools.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { messageOf, usageError } from '../../support/errors.ts'
import { readText } from './read-text.ts'

const DOWN = /(^|[._-])(down|undo|rollback)\.sql$|^U\d[\d._]*__/i
const IN_FOLDER = /[\\/](up|migration)\.sql$/i
const FLYWAY_VERSION = /^([VB])(\d+(?:[._]\d+)*)(?:__|\.sql$)/
const CODE_MIGRATION = /^V?\d.*\.(js|cjs|mjs|ts|go|py|rb|java|kt|php|exs)$/

export function findFiles(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path]
  const journal = join(path, 'meta', '_journal.json')
  const files = existsSync(journal) ? drizzleFiles(journal) : listedFiles(path)
  if (files.length === 0) throw usageError(`${path} holds no .sql migrations.`)
  return files.map((file) => join(path, file))
}

/** Drizzle runs what its journal lists, and folders keep files that it does not. */
function drizzleFiles(journal: string): string[] {
  try {
    const { entries } = JSON.parse(readText(journal, 16)) as { entries: { tag: string }[] }
    return entries.map(({ tag }) => `${tag}.sql`)
  } catch (error) {
    throw usageError(`${journal} is not a Drizzle journal: ${messageOf(error)}`)
  }
}

function listedFiles(folder: string): string[] {
  const all = walk(folder, '')
  const code = all.find((file) => CODE_MIGRATION.test(basename(file)))
  if (code) {
    throw usageError(
      `${join(folder, code)} is a migration in code. Pass a function that runs your migration tool instead of the folder.`,
    )
  }
  const sql = all.filter((file) => /\.sql$/i.test(file))
  const hasFolders = sql.some((file) => IN_FOLDER.test(file))
  // Beside numbered up files a name such as 004_scale_down.sql is a down file; on its own it is not.
  const isDown = (file: string): boolean =>
    DOWN.test(basename(file)) &&
    (!/[_-](down|undo|rollback)\.sql$/i.test(file) ||
      sql.some((other) => other !== file && stem(other) === stem(file)))
  // Where each migration is a folder, unnumbered scripts lying about are no migrations.
  const isStray = (file: string): boolean =>
    hasFolders && !IN_FOLDER.test(file) && !/^\d[^\\/]*$/.test(file)
  const files = sql.filter((file) => !isDown(file) && !isStray(file))
  const isFlyway = files.some((file) => FLYWAY_VERSION.test(basename(file)))
  return isFlyway ? flywayOrder(files) : files.sort((a, b) => compare(keyOf(a), keyOf(b)))
}

function stem(file: string): string {
  return file.replace(/([._-](up|do|down|undo|rollback))?\.sql$/i, '')
}

function walk(root: string, folder: string): string[] {
  return readdirSync(join(root, folder))
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => join(folder, name))
    .flatMap((path) => (statSync(join(root, path)).isDirectory() ? walk(root, path) : [path]))
}

/** Versions in order wherever they lie, from the newest baseline if there is one; then repeatables. */
function flywayOrder(files: string[]): string[] {
  const version = (file: string): Key =>
    FLYWAY_VERSION.exec(basename(file))![2]!.split(/[._]/).map(BigInt)
  const named = (pattern: RegExp): string[] =>
    files
      .filter((file) => pattern.test(basename(file)))
      .sort((a, b) => compare([basename(a)], [basename(b)]))
  const versioned = named(FLYWAY_VERSION).sort((a, b) => compare(version(a), version(b)))
  const baseline = versioned.findLast((file) => basename(file).startsWith('B'))
  const [before, repeatable, after] = [
    /^beforeMigrate(__.*)?\.sql$/,
    /^R__/,
    /^afterMigrate(__.*)?\.sql$/,
  ].map(named)
  const known = new Set([...versioned, ...before!, ...repeatable!, ...after!])
  const stray = files.find((file) => !known.has(file))
  if (stray)
    throw usageError(
      `${stray} lies among Flyway migrations, but its name gives it no place in their order.`,
    )
  const later = versioned.filter(
    (file) => !baseline || file === baseline || compare(version(file), version(baseline)) > 0,
  )
  return [...before!, ...later, ...repeatable!, ...after!]
}

type Key = (string | bigint)[]

/** Numbers compare as numbers, so 2 comes before 10, and 1_a before 1.1_a. */
function keyOf(file: string): Key {
  // Prisma and Diesel compare their folders' names as text, so a date counts from the left,
  // however many digits of time follow it and whether or not it has dashes.
  const name = file
    .replaceAll('\\', '/')
    .replace(/^20\d\d-?[01]\d-?[0-3]\d[\d-]*(?=.*\/)/, (date) =>
      date.replaceAll('-', '').padEnd(24, '0'),
    )
  return name.split(/(\d+)/).map((part, i) => (i % 2 ? BigInt(part) : part.replace(/^\.$/, '~')))
}

function compare(a: Key, b: Key): number {
  const at = a.findIndex((part, i) => part !== b[i])
  if (at < 0 || at >= b.length) return a.length - b.length
  return a[at]! < b[at]! ? -1 : 1
}
