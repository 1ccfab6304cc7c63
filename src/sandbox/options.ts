import { fileURLToPath } from 'node:url'
import {
  checkPlainPrefix,
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  isProtected,
  LIBRARY_PART_BYTES,
  MAX_NAME_BYTES,
  newRunPrefix,
} from '../postgres/names.ts'
import { findTarget, type Target } from '../postgres/target.ts'
import { usageError } from '../support/errors.ts'
import { checkOptionNames, wholeNumber } from '../support/options.ts'
import type { Schema } from './handle.ts'

/** A folder of SQL files, one file, or a function that is given the schema. */
export type SetupStep = string | URL | ((schema: Schema) => unknown)

export interface IsolationOptions {
  /** Default: `DATABASE_URL`, else the `PG*` variables. */
  url?: string
  /** The run to join. Default: `TEST_SCHEMA_PREFIX`, else this instance is a new run. */
  prefix?: string
  migrations?: SetupStep
  seed?: SetupStep
  /** The schema that the SQL names outright, usually `public`. It is mapped to the test's. */
  sourceSchema?: string
  /** Installed once, in the shared schema `extensions`. */
  extensions?: readonly string[]
  /** Lets processes share schemas that a function set up. Change it when the function changes. */
  cacheKey?: string
  /** For the whole instance, lease included. Default: 10. */
  maxConnections?: number
  /** False builds and drops a schema every time. Default: true. */
  reuse?: boolean
  /** Leave a failed test's schema as it is. Default: true under `keep-schemas`. */
  keep?: boolean
}

export interface IsolationSettings {
  target: Target
  prefix: string
  /** Whether this instance is a run of its own, with a lease and a final sweep. */
  ownsRun: boolean
  steps: Exclude<SetupStep, URL>[]
  sourceSchema: string | undefined
  extensions: readonly string[]
  cacheKey: string | undefined
  maxConnections: number
  reuse: boolean
  keep: boolean
}

export function isolationSettings(options: IsolationOptions): IsolationSettings {
  checkOptionNames(options, [
    'url',
    'prefix',
    'migrations',
    'seed',
    'sourceSchema',
    'extensions',
    'cacheKey',
    'maxConnections',
    'reuse',
    'keep',
  ])
  const { sourceSchema, extensions = [] } = options
  const joined = options.prefix ?? (process.env.TEST_SCHEMA_PREFIX || undefined)
  if (
    sourceSchema !== undefined &&
    sourceSchema !== 'public' &&
    (!sourceSchema || isProtected(sourceSchema))
  ) {
    throw usageError(`sourceSchema cannot be empty, ${EXTENSIONS_SCHEMA} or a system schema.`)
  }
  if (typeof (extensions as unknown) === 'string')
    throw usageError('extensions must be an array of names.')
  return {
    prefix: checkPlainPrefix(
      'The prefix',
      joined ?? newRunPrefix(DEFAULT_BASE),
      MAX_NAME_BYTES - LIBRARY_PART_BYTES,
    ),
    ownsRun: joined === undefined,
    steps: (['migrations', 'seed'] as const).flatMap((name) => stepOf(name, options[name])),
    sourceSchema,
    extensions,
    cacheKey: options.cacheKey,
    maxConnections: wholeNumber(
      'maxConnections',
      options.maxConnections ?? 10,
      joined ? 1 : 2,
      1000,
    ),
    reuse: options.reuse ?? true,
    keep: options.keep ?? process.env.SCHEMA_JANITOR_KEEP === 'true',
    target: findTarget(options.url),
  }
}

function stepOf(name: string, step: SetupStep | undefined): IsolationSettings['steps'] {
  if (step === undefined) return []
  if (typeof step === 'function' || (typeof step === 'string' && step)) return [step]
  if ((step as URL | null)?.protocol === 'file:') return [fileURLToPath(step)]
  throw usageError(`${name} must be the path of a folder or a file, or a function.`)
}
