// Which files of a folder are migrations, and in what order, by the conventions of common tools.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { messageOf, usageError } from '../../support/errors.ts'
import { MAX_MEGABYTES, readText } from '../../support/read-text.ts'
import { listSome } from '../../support/text.ts'
import { warnOnce } from '../../support/warn.ts'
import { hasToolMark } from './down-sections.ts'
import { FLYWAY_VERSION, flywayOrder } from './flyway.ts'
import { checkChangelogs } from './liquibase.ts'
import { useOwnTool } from './own-tool.ts'
import { compare, keyOf, refuseTwins } from './sort-keys.ts'
import { sqitchFiles } from './sqitch.ts'
import { withoutUndoFiles } from './undo-files.ts'

const IN_FOLDER = /[\\/](up|migration)\.sql$/i
const NUMBERED_AT_TOP = /^\d[^\\/]*$/
const CODE_MIGRATION = /^V?\d.*\.(js|cjs|mjs|ts|go|py|rb|java|kt|php|exs|cs)$/
const DESTRUCTIVE = /^(drop|teardown|reset|clean|wipe|destroy|rollback|undo|revert)/i

const isMigration = (file: string): boolean => NUMBERED_AT_TOP.test(file) || IN_FOLDER.test(file)

export function findFiles(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    checkChangelogs(dirname(path), [basename(path)], [])
    return [path]
  }
  const journal = join(path, 'meta', '_journal.json')
  const files = existsSync(journal)
    ? drizzleFiles(journal)
    : (sqitchFiles(path) ?? listedFiles(path))
  if (files.length === 0)
    throw usageError(
      `${path} holds no .sql migrations. Are they in another format?\n${useOwnTool()}`,
    )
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
      `${join(folder, code)} is a migration in code. Pass a function that runs your migration tool instead of the folder.\n${useOwnTool()}`,
    )
  }
  const sql = withoutUndoFiles(all.filter((file) => /\.sql$/i.test(file)))
  const files = onlyFolders(folder, sql)
  const ordered = files.some((file) => FLYWAY_VERSION.test(basename(file)))
    ? flywayOrder(folder, files)
    : withoutStrays(
        folder,
        files.sort((a, b) => compare(keyOf(a), keyOf(b))),
      )
  checkChangelogs(folder, all, ordered)
  return ordered
}

/** Where each migration is a folder, as with Prisma and Diesel, the tool runs one file of each. */
function onlyFolders(folder: string, files: string[]): string[] {
  const isPrisma = existsSync(join(folder, 'migration_lock.toml'))
  const own = [/^[^\\/]+[\\/]migration\.sql$/i, /^[^\\/]+[\\/]up\.sql$/i].find((pattern) =>
    files.some((file) => pattern.test(file) && (isPrisma || /^\d/.test(file))),
  )
  if (!own) {
    // The folders lie deeper, or have no numbers. Unnumbered scripts lying about are no migrations.
    const hasFolders = files.some((file) => IN_FOLDER.test(file))
    return hasFolders ? files.filter(isMigration) : files
  }
  const strays = files.filter((file) => !own.test(file) && isMigration(file))
  if (strays.length > 0) {
    warnOnce(
      `strays:${folder}`,
      `Skipped ${listSome(strays)} in ${folder}: the tool of these migrations runs only one file of each folder. To run another file, give it as the seed.`,
    )
  }
  return files.filter((file) => own.test(file))
}

/** golang-migrate, postgrator, goose, dbmate and their like run only the numbered files at the top. */
function withoutStrays(folder: string, files: string[]): string[] {
  const numbered = files.filter((file) => NUMBERED_AT_TOP.test(file))
  const first = numbered[0] ? readText(join(folder, numbered[0]), MAX_MEGABYTES) : ''
  if (!hasToolMark(first) && !numbered.some((file) => /\.up\.sql$|^\d+\.do\./i.test(file))) {
    const doubtful = files.filter((file) => DESTRUCTIVE.test(basename(file)))
    if (numbered.length > 0 && doubtful.length > 0) {
      warnOnce(
        `strays:${folder}`,
        `Every .sql file in ${folder} is run, and so is ${listSome(doubtful)}. If that is no migration, move it out of the folder.`,
      )
    }
    return files
  }
  // Some runners go by the whole name, so only what is surely one tool's is held to its rule.
  const byVersion = /^-- ?(\+goose|migrate:)|^---- create above/im.test(first)
  const versioned = numbered.filter(
    (file) =>
      /^(\d{6}|\d{14})_\D.*\.up\.sql$|^\d+\.do\./i.test(file) ||
      (byVersion && /^\d+_\D/.test(file)),
  )
  refuseTwins(folder, versioned, (file) => /^0*(\d+)/.exec(file)![1]!)
  const strays = files.filter((file) => !isMigration(file))
  if (strays.length > 0) {
    warnOnce(
      `strays:${folder}`,
      `Skipped ${listSome(strays)} in ${folder}: the tool of these migrations runs only the numbered files at the top of the folder. To run another file, give it as the seed.`,
    )
  }
  return files.filter(isMigration)
}

function walk(root: string, folder: string): string[] {
  return readdirSync(join(root, folder))
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => join(folder, name))
    .flatMap((path) => (statSync(join(root, path)).isDirectory() ? walk(root, path) : [path]))
}
