import { readdirSync, statSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { FileError, messageOf, usageError } from '../support/errors.ts'
import { readText } from '../support/read-text.ts'
import { globMatcher } from '../support/text.ts'
import { parseTestFile, type Database, type Test } from './parser.ts'

const MAX_MEGABYTES = 8

/** One test against one database. */
export interface Case {
  file: string
  name: string
  test: Test
  database: Database
}

export interface Result {
  file: string
  line: number
  name: string
  status: 'passed' | 'failed' | 'skipped' | 'errored'
  message?: string
  seconds: number
}

/** A file that cannot be read does not stop the others: it becomes an errored result. */
export function collect(
  paths: readonly string[],
  filter = '*',
): { cases: Case[]; malformed: Result[] } {
  const files = new Map(paths.flatMap(filesUnder).map((file) => [resolve(file), file]))
  const wanted = globMatcher(filter)
  const malformed: Result[] = []
  const cases = [...files.values()].flatMap((file) => {
    try {
      const { databases, tests } = parseTestFile(file, readText(file, MAX_MEGABYTES))
      return tests
        .filter(({ name }) => wanted(name))
        .flatMap((test) =>
          databases.map((database) => ({
            file,
            test,
            database,
            name: databases.length > 1 ? `${test.name} [${database.label}]` : test.name,
          })),
        )
    } catch (error) {
      const located = error instanceof FileError ? error : undefined
      malformed.push({
        file,
        line: located?.place.line ?? 1,
        name: basename(file),
        status: 'errored',
        message: located?.reason ?? messageOf(error),
        seconds: 0,
      })
      return []
    }
  })
  if (cases.length + malformed.length === 0) {
    throw usageError(
      `No test ${filter === '*' ? 'was found' : `matches ${filter}`} in ${paths.join(', ')}.`,
    )
  }
  return { cases, malformed }
}

function filesUnder(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw usageError(`${path} does not exist.`)
  if (!stats.isDirectory()) return [path]
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .filter((entry) => entry.isDirectory() || /\.sqltest$/i.test(entry.name))
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(filesUnder)
}
