// Names are a stored format (docs/architecture.md): later releases must read what these write.
import { createHash, randomInt } from 'node:crypto'
import { usageError } from '../support/errors.ts'
import { showValue } from '../support/secrets.ts'

export const DEFAULT_BASE = 'test_'
export const EXTENSIONS_SCHEMA = 'extensions'
export const MAX_NAME_BYTES = 63
/** The time and the random part that a run adds to its base. */
export const RUN_PART_BYTES = 20

export interface RunName {
  prefix: string
  startedAt: number
}

export function randomId(length: number): string {
  return Array.from({ length }, () => randomInt(36).toString(36)).join('')
}

export function digest(text: string, length: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length)
}

export function isProtected(name: string): boolean {
  return (
    ['public', 'information_schema', EXTENSIONS_SCHEMA].includes(name) || name.startsWith('pg_')
  )
}

/** Checks a prefix that we create names under. Tests in any language write these unquoted. */
export function checkPlainPrefix(label: string, prefix: string, maxBytes: number): string {
  const shown = `${label} ${showValue(prefix)}`
  if (!/^[a-z_][a-z0-9_]*$/.test(prefix) || prefix.startsWith('pg_')) {
    throw usageError(
      `${shown} must be lower-case letters, digits and _, and not start with a digit or pg_.`,
    )
  }
  if (prefix.length > maxBytes) {
    throw usageError(
      `${shown} is ${prefix.length} bytes long; at most ${maxBytes} leave room in PostgreSQL's ${MAX_NAME_BYTES}-byte names.`,
    )
  }
  return prefix
}

function timeDigits(time: Date): string {
  return time.toISOString().replace(/\D/g, '').slice(2, 14)
}

export function newRunPrefix(base: string): string {
  return `${base}${timeDigits(new Date())}_${randomId(6)}_`
}

/** The runs that a name belongs to, outermost first: one run's prefix may be another's base. */
export function runsOf(name: string): RunName[] {
  return [...name.matchAll(/(?=((\d{12})_[a-z0-9]{6}_))/g)].flatMap((match) => {
    const digits = match[2]!
    const time = new Date(digits.replace(/(..)(..)(..)(..)(..)(..)/, '20$1-$2-$3T$4:$5:$6Z'))
    if (Number.isNaN(time.getTime()) || timeDigits(time) !== digits) return []
    return [{ prefix: name.slice(0, match.index + RUN_PART_BYTES), startedAt: time.getTime() }]
  })
}

/** The longest name that the library adds to a prefix. */
export const LIBRARY_PART_BYTES = 23

const workerPart = (id: string): string =>
  `${id.toLowerCase().replace(/\W/g, '').slice(0, 6)}_${digest(id, 11)}`

/** The library keeps a schema's state in its name, after the mark of format version 1, `sj1`. */
export const libraryName = {
  held: (prefix: string, id: string): string => `${prefix}sj1h_${id}`,
  idle: (prefix: string, setup: string, id: string): string => `${prefix}sj1i_${setup}${id}`,
  spent: (prefix: string): string => `${prefix}sj1x_${randomId(8)}`,
  worker: (prefix: string, id: string): string => `${prefix}sj1w_${workerPart(id)}`,
  /** Holds the reset's functions and snapshots. Named as a spent schema, which no release calls a leak. */
  reset: (prefix: string, hash: string): string => `${prefix}sj1x_reset1_${hash}`,
}

/** A pattern, for SQL too, that finds any of those names. */
export const LIBRARY_MARK = 'sj1[hiwx]_'

/** Idle, worker and spent schemas are left for the sweep on purpose. */
export function isLeak(name: string): boolean {
  return !/sj1[iwx]_[a-z0-9_]{8,18}$/.test(name)
}

/** How much of a template's key is in its name. */
export const KEY_LENGTH = 10

function baseOf(prefix: string): string {
  return runsOf(prefix).at(-1)?.prefix === prefix ? prefix.slice(0, -RUN_PART_BYTES) : prefix
}

/** If this is the name of a kept template: the part of its key that the templates copied from it bear too. */
export function keptKeyOf(name: string): string | undefined {
  return /sd1c_[0-9a-f]{8}([0-9a-f]{10})$/.exec(name)?.[1]
}

/**
 * A database's state is in its name too, after the mark of format version 1, `sd1`. Those that tests
 * and migrations get end in `_test`, since many suites refuse any other.
 */
export const databaseName = {
  template: (prefix: string, key: string): string => `${prefix}sd1t_${key}`,
  /** A copy of a template that outlives its run, and so has only the base of the run's prefix. */
  kept: (prefix: string, project: string, key: string): string =>
    `${baseOf(prefix)}sd1c_${project.slice(0, 8)}${key.slice(0, KEY_LENGTH)}`,
  /** A template that is not complete yet. */
  building: (prefix: string): string => `${prefix}sd1b_${randomId(8)}_test`,
  /** The clone that a run's `DATABASE_URL` names. */
  run: (prefix: string): string => `${prefix}sd1r_run_test`,
  /** Release 1.1 knows a leak only by a mark before the last word, so the mark comes twice. */
  held: (prefix: string, id: string): string => `${prefix}sd1h_${id}_sd1h_test`,
  idle: (prefix: string, key: string, id: string): string => `${prefix}sd1i_${key}${id}`,
  spent: (prefix: string): string => `${prefix}sd1x_${randomId(8)}`,
  worker: (prefix: string, id: string): string => `${prefix}sd1w_${digest(id, 13)}_test`,
}

/** What release 1.1 called these. A run that it began may hold them. */
export const formerDatabaseName = {
  run: (prefix: string): string => `${prefix}sd1r_run`,
  worker: (prefix: string, id: string): string => `${prefix}sd1w_${workerPart(id)}`,
}

/** The names that the clone in a run's `DATABASE_URL` can have. */
export function runCloneNames(prefix: string): string[] {
  return [databaseName.run(prefix), formerDatabaseName.run(prefix)]
}

/** What a database's name says: left for the sweep on purpose, never released, or not of our naming. */
export function databaseState(name: string): 'expected' | 'held' | undefined {
  if (keptKeyOf(name)) return 'expected'
  if (/sd1(?:[tbiwx]_[a-z0-9_]{8,18}|r_run(?:_test)?)$/.test(name)) return 'expected'
  return /sd1h_[a-z0-9]+$/.test(name) ? 'held' : undefined
}

/** The prefix of the run that put our mark, such as `sd1t_`, in the name of a schema or a database. */
export function markedRun(name: string): string | undefined {
  const mark = name.search(/(?:sj1[hiwx]|sd1[tbhiwx])_[a-z0-9_]{8}|sd1r_run/)
  return mark < 0 ? undefined : runsOf(name.slice(0, mark)).at(-1)?.prefix
}

/** The prefix of the run that this process is in, if it is in one. */
export function currentRunPrefix(): string | undefined {
  return process.env.TEST_SCHEMA_PREFIX || undefined
}
