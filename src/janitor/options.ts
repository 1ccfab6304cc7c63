import { currentRunPrefix, DEFAULT_BASE, MAX_NAME_BYTES } from '../postgres/names.ts'
import { parseDuration, parseTimeout } from '../support/durations.ts'
import { usageError } from '../support/errors.ts'
import { wholeNumber } from '../support/options.ts'
import { showValue } from '../support/secrets.ts'
import type { Kind } from './report.ts'

export const MAX_BATCH_SIZE = 50
export const DEFAULT_JOBS = 2

export interface Selection {
  /** Default: `DATABASE_URL`, else the `PG*` variables. */
  url?: string
  /** Literal prefixes. Default: `TEST_SCHEMA_PREFIX`, else `test_`. */
  prefix?: string | readonly string[]
  /** Take every database under the prefixes, not only those whose names hold a run's prefix. */
  databases?: boolean
}

export interface SweepOptions extends Selection {
  /** Globs of names to spare. */
  exclude?: string | readonly string[]
  /** Spare what is younger than this: `30m`, `6h`, `2d`. */
  olderThan?: string
  dryRun?: boolean
  /** Most schemas per transaction, 1 to 50. Default: 50. */
  batchSize?: number | string
  /** Connections that drop at once. Default: 2. */
  jobs?: number | string
  /** How long to wait for locks, shared by all blocked schemas. Default: `5s`. */
  lockTimeout?: string
  /** End the connections that block a drop. */
  terminate?: boolean
  /** Drop a schema even if that removes or alters objects outside it. */
  cascadeOutside?: boolean
  /** Vacuum the system catalogs afterwards. */
  vacuum?: boolean
  /** Stops the sweep early. It still verifies, and returns a true report. */
  signal?: AbortSignal
  onProgress?: (progress: { done: number; total: number }) => void
  /** Remarks for a person, such as a prefix that nearly matched. */
  onNote?: (note: string) => void
}

export const SWEEP_OPTIONS: readonly (keyof SweepOptions)[] = [
  'url',
  'prefix',
  'databases',
  'exclude',
  'olderThan',
  'dryRun',
  'batchSize',
  'jobs',
  'lockTimeout',
  'terminate',
  'cascadeOutside',
  'vacuum',
  'signal',
  'onProgress',
  'onNote',
]

/** What a survey looks for. */
export interface Scope {
  prefixes: string[]
  allDatabases: boolean
  /** The target is a run's clone: only its schemas, and not those that the migrations made. */
  inClone: boolean
}

export interface SweepSettings extends Scope {
  exclude: string[]
  olderThan: number | undefined
  dryRun: boolean
  batchSize: number
  jobs: number
  lockTimeout: number
  terminate: 'none' | 'own-role' | 'all'
  cascadeOutside: boolean
  vacuum: boolean
  /** The end of a run: only what is kept may be left, and nothing may appear during the sweep. */
  final: boolean
  /** False if nobody reads `databases.leaked`, which costs a connection to each possible clone. */
  countsLeaks: boolean
  signal: AbortSignal | undefined
  onProgress: (progress: { done: number; total: number }) => void
  onNote: (note: string) => void
  /** Called with what is about to go, before anything is written. Throws to refuse. */
  confirm?: (names: Record<Kind, string[]>) => Promise<void>
}

export function sweepSettings(options: SweepOptions): SweepSettings {
  const { olderThan, batchSize = MAX_BATCH_SIZE, jobs = DEFAULT_JOBS } = options

  return {
    ...scopeOf(options),
    exclude: [options.exclude ?? []].flat(),
    olderThan: olderThan === undefined ? undefined : parseDuration('older-than', olderThan),
    dryRun: Boolean(options.dryRun),
    batchSize: wholeNumber('batch-size', batchSize, 1, MAX_BATCH_SIZE),
    jobs: wholeNumber('jobs', jobs, 1, 32),
    lockTimeout: parseTimeout('lock-timeout', options.lockTimeout ?? '5s'),
    terminate: options.terminate === true ? 'all' : 'none',
    cascadeOutside: options.cascadeOutside === true,
    vacuum: Boolean(options.vacuum),
    final: false,
    countsLeaks: true,
    signal: options.signal,
    onProgress: options.onProgress ?? (() => {}),
    onNote: options.onNote ?? (() => {}),
  }
}

export function scopeOf(selection: Selection): Scope {
  return {
    prefixes: prefixesOf(selection),
    allDatabases: selection.databases === true,
    inClone: false,
  }
}

function prefixesOf({ prefix }: Selection): string[] {
  const given = [prefix ?? currentRunPrefix() ?? DEFAULT_BASE].flat()
  if (given.length === 0) throw usageError('The list of prefixes is empty.')
  return given.map((text) => {
    // People type a pattern's tail out of habit.
    const bare = text.replace(/[%*]+$/, '')
    const refuse = (why: string): Error => usageError(`The prefix ${showValue(text)} ${why}.`)
    if (!bare) throw refuse('is empty, and would match every schema')
    if (bare.startsWith('pg_')) throw refuse("names PostgreSQL's own schemas")
    if (Buffer.byteLength(bare) > MAX_NAME_BYTES || bare.includes('\0')) {
      throw refuse(`cannot start a name, which is at most ${MAX_NAME_BYTES} bytes of text`)
    }
    return bare
  })
}
