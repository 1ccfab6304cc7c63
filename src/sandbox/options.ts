import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  checkPlainPrefix,
  currentRunPrefix,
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
import { checkCache } from '../template/cache-files.ts'
import { checkVariables, inheritedVariables, type Variables } from '../template/variables.ts'
import type { Sandbox } from './handle.ts'

/** A folder of SQL files, one file, or a function that is given the sandbox. */
export type SetupStep = string | URL | ((sandbox: Sandbox) => unknown)

export interface IsolationOptions {
  /** Default: `DATABASE_URL`, else the `PG*` variables. */
  url?: string
  /** The run to join. Default: `TEST_SCHEMA_PREFIX`, else this instance is a new run. */
  prefix?: string
  /** What each test gets. A database holds any app unchanged, and needs CREATEDB. Default: `'schema'`. */
  isolate?: 'schema' | 'database'
  /** A shell command that migrates the database in its `DATABASE_URL`. Needs `isolate: 'database'`. */
  migrate?: string
  /** More variables for `migrate`, such as `{ DB_URL: '{url}' }`. */
  variables?: Variables
  migrations?: SetupStep
  seed?: SetupStep
  /** The schema that the SQL names outright, usually `public`. It is mapped to the test's. */
  sourceSchema?: string
  /** Installed before the migrations run. */
  extensions?: readonly string[]
  /**
   * Keeps the template between runs: the files, folders or globs that `migrate` or a function reads, or
   * `true` if there is only SQL. Needs `isolate: 'database'`.
   */
  cache?: boolean | string | readonly string[]
  /** Lets processes share sandboxes that a function built. Change it when the function changes. */
  cacheKey?: string
  /** For the whole instance, lease included. Default: 10. */
  maxConnections?: number
  /** False builds and drops a sandbox every time. Default: true. */
  reuse?: boolean
  /** Leave a failed test's sandbox as it is. Default: true under `keep-schemas`. */
  keep?: boolean
}

/** What goes into a sandbox. */
export interface Setup {
  migrate: string | undefined
  variables: Variables
  /** Where `migrate` runs, and where the patterns of `cache` start. */
  cwd: string
  steps: Exclude<SetupStep, URL>[]
  extensions: readonly string[]
  cacheKey: string | undefined
  cache: readonly string[] | undefined
}

export interface IsolationSettings extends Setup {
  target: Target
  prefix: string
  /** Whether this instance is a run of its own, with a lease and a final sweep. */
  ownsRun: boolean
  isolate: 'schema' | 'database'
  /** The run's own template, if this instance is to clone that. */
  runTemplate: string | undefined
  /** False where a test runner's process may end without releasing, through no fault of a test. */
  heldIsLeak: boolean
  /** Share nothing with other instances, so that closing this one can drop all that it made. */
  isPrivate: boolean
  /** See `TemplateRecipe`. */
  takesKept?: boolean
  sourceSchema: string | undefined
  maxConnections: number
  reuse: boolean
  keep: boolean
}

export function isolationSettings(options: IsolationOptions, cwd?: string): IsolationSettings {
  checkOptionNames(options, [
    'url',
    'prefix',
    'isolate',
    'migrate',
    'variables',
    'migrations',
    'seed',
    'sourceSchema',
    'extensions',
    'cache',
    'cacheKey',
    'maxConnections',
    'reuse',
    'keep',
  ])
  const { isolate = 'schema', sourceSchema } = options
  checkKind(options)
  const joined = options.prefix ?? currentRunPrefix()
  if (
    sourceSchema !== undefined &&
    sourceSchema !== 'public' &&
    (!sourceSchema || isProtected(sourceSchema))
  ) {
    throw usageError(`sourceSchema cannot be empty, ${EXTENSIONS_SCHEMA} or a system schema.`)
  }
  const setup = setupOf(options, cwd)
  const hasRecipe = setup.migrate !== undefined || setup.steps.length + setup.extensions.length > 0
  return {
    ...setup,
    isolate,
    runTemplate: (!hasRecipe && process.env.TEST_DATABASE_TEMPLATE) || undefined,
    heldIsLeak: true,
    isPrivate: false,
    prefix: checkPlainPrefix(
      'The prefix',
      joined ?? newRunPrefix(DEFAULT_BASE),
      MAX_NAME_BYTES - LIBRARY_PART_BYTES,
    ),
    ownsRun: joined === undefined,
    sourceSchema,
    maxConnections: wholeNumber(
      'maxConnections',
      options.maxConnections ?? 10,
      joined ? 1 : 2,
      1000,
    ),
    reuse: options.reuse ?? true,
    keep: options.keep ?? process.env.SCHEMA_JANITOR_KEEP === 'true',
    target: findTarget(options.url ?? (process.env.SCHEMA_JANITOR_URL || undefined)),
  }
}

/** The part of the settings that needs no server. */
export function setupOf(options: IsolationOptions, cwd = process.cwd()): Setup {
  const { migrate, extensions = [], cacheKey } = options
  if (migrate !== undefined && (typeof migrate !== 'string' || !migrate.trim())) {
    throw usageError('migrate must be a shell command. For a function, use migrations.')
  }
  if (typeof (extensions as unknown) === 'string')
    throw usageError('extensions must be an array of names.')
  const steps = (['migrations', 'seed'] as const)
    .flatMap((name) => stepOf(name, options[name]))
    .map((step) => (typeof step === 'string' && cwd !== process.cwd() ? resolve(cwd, step) : step))
  const cache = checkCache(options.cache, {
    runsCode: migrate !== undefined || steps.some((step) => typeof step === 'function'),
    isEmpty: migrate === undefined && steps.length === 0,
  })
  const variables = { ...inheritedVariables(), ...checkVariables(options.variables ?? {}) }
  return { migrate, variables, cwd, steps, extensions, cacheKey, cache }
}

function checkKind({
  isolate = 'schema',
  migrate,
  variables,
  sourceSchema,
  cache,
}: IsolationOptions): void {
  if (isolate !== 'schema' && isolate !== 'database') {
    throw usageError("isolate must be 'schema' or 'database'.")
  }
  if (isolate === 'schema' && cache) {
    throw usageError("cache needs isolate: 'database': it keeps a template, and schemas have none.")
  }
  if (isolate === 'schema' && (migrate ?? variables) !== undefined) {
    throw usageError(
      "migrate and variables need isolate: 'database' (--isolate database): a tool that connects by itself cannot be kept inside a schema.",
    )
  }
  if (isolate === 'database' && sourceSchema !== undefined) {
    throw usageError("sourceSchema is for schemas. With isolate: 'database', SQL runs as written.")
  }
}

function stepOf(name: string, step: SetupStep | undefined): IsolationSettings['steps'] {
  if (step === undefined) return []
  if (typeof step === 'function' || (typeof step === 'string' && step)) return [step]
  if ((step as URL | null)?.protocol === 'file:') return [fileURLToPath(step)]
  throw usageError(`${name} must be the path of a folder or a file, or a function.`)
}
