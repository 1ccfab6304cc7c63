import { basename, join } from 'node:path'
import { usageError } from '../../support/errors.ts'
import { jdbcVariables, useOwnTool } from './own-tool.ts'
import { compare, refuseTwins, type Key } from './sort-keys.ts'

export const FLYWAY = `${jdbcVariables('FLYWAY_URL', 'FLYWAY_USER', 'FLYWAY_PASSWORD')} flyway migrate`
export const FLYWAY_VERSION = /^([VB])(\d+(?:[._]\d+)*)(?:__|\.sql$)/

/** Versions in order wherever they lie, from the newest baseline if there is one; then repeatables. */
export function flywayOrder(folder: string, files: string[]): string[] {
  const version = (file: string): Key =>
    FLYWAY_VERSION.exec(basename(file))![2]!.split(/[._]/).map(BigInt)
  const named = (pattern: RegExp): string[] =>
    files
      .filter((file) => pattern.test(basename(file)))
      .sort((a, b) => compare([basename(a)], [basename(b)]))
  const versioned = named(FLYWAY_VERSION).sort((a, b) => compare(version(a), version(b)))
  // To Flyway, 1, 01 and 1.0 are one version.
  refuseTwins(
    folder,
    versioned,
    (file) =>
      basename(file)[0] +
      version(file)
        .join('.')
        .replace(/(\.0)+$/, ''),
  )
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
      `${join(folder, stray)} lies among Flyway migrations, but its name gives it no place in their order. Move it out of the folder.\n${useOwnTool(FLYWAY)}`,
    )
  const later = versioned.filter(
    (file) => !baseline || file === baseline || compare(version(file), version(baseline)) > 0,
  )
  return [...before!, ...later, ...repeatable!, ...after!]
}
