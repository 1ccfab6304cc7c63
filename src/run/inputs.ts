// The Action's inputs, which are also the flags of `run`. A test keeps action.yml in step.
import { MAX_BATCH_SIZE } from '../janitor/options.ts'
import {
  checkPlainPrefix,
  DEFAULT_BASE,
  LIBRARY_PART_BYTES,
  MAX_NAME_BYTES,
  RUN_PART_BYTES,
} from '../postgres/names.ts'
import { parseSettings } from '../server/settings.ts'
import type { PostgresOptions } from '../server/start.ts'
import { usageError } from '../support/errors.ts'
import { refuseStrayPassword, wholeNumber } from '../support/options.ts'
import { checkCache } from '../template/cache-files.ts'
import type { TemplateRecipe } from '../template/recipe.ts'
import { parseVariables, type Variables } from '../template/variables.ts'

export const TEXT_INPUTS = {
  'database-url': 'Use this server instead of starting one',
  'postgres-version': 'Major version to start, 14 or newer. Default: the newest installed, else 18',
  port: 'Port of the started server. Default: a free one',
  username: 'Its superuser. Default: postgres',
  password: 'Its password. Default: a random one',
  database: 'Its database. Default: test',
  locale:
    "Its locale, always with UTF-8. Default: sorted as in C, with Unicode's upper and lower case",
  settings: 'Its settings as "name = value" lines, over test-tuned defaults',
  extensions: 'Extensions to install, separated by commas or spaces',
  migrate:
    'A shell command that migrates the database in its DATABASE_URL. It runs once, for the template',
  migrations: 'A folder or a file of SQL to apply to the template after that, as written',
  seed: 'A folder or a file of SQL to run after the migrations',
  cache:
    'Keep the template between runs. The files, folders or globs that migrate reads, one on each line; or true, for SQL alone',
  variables:
    'More variables to export, as NAME={url} lines. Also {host}, {port}, {user}, {password}, {database}',
  allow: 'Other databases that tests use on purpose, separated by commas or spaces',
  'schema-prefix': "The base of the run's prefix. Default: test_",
  'batch-size': 'Most schemas per transaction, 1 to 50. Default: 50',
} as const

export const SWITCH_INPUTS = {
  ssl: 'The started server also speaks TLS, with a certificate of its own',
  'export-pg-env': 'Also export PGHOST, PGPORT, PGUSER, PGPASSWORD and PGDATABASE',
  'keep-schemas': 'Skip the final sweep, leave the server up, and say how to reach and stop it',
  strict: 'Under register or isolate(), refuse connections to databases outside the run',
  'fail-on-leak':
    'Fail on a leaked schema or database, or an unverified sweep, which otherwise only warn',
} as const

export interface InputReader {
  text(name: keyof typeof TEXT_INPUTS): string | undefined
  flag(name: keyof typeof SWITCH_INPUTS): boolean
}

export interface RunOptions {
  /** The server to use. Without one, `server` is started. */
  url: string | undefined
  server: PostgresOptions
  extensions: string[]
  /** With this or `sqlPaths`, the run builds a template. */
  migrate: string | undefined
  sqlPaths: string[]
  cache: readonly string[] | undefined
  variables: Variables
  strict: boolean
  allow: string[]
  base: string
  batchSize: number
  exportPgEnv: boolean
  keep: boolean
  failOnLeak: boolean
  /** Not an input: it is set under a test runner. See `RunState`. */
  brief?: boolean
  /** Nor is this: what the runner will build once the run has begun, so that a started server can keep it. */
  laterRecipe?: TemplateRecipe
  /** Nor this: the extensions that a library instance will create, for the server to preload. */
  preload?: readonly string[]
}

export function splitList(text: string | undefined): string[] {
  return text?.split(/[\s,]+/).filter(Boolean) ?? []
}

/** A path may hold spaces, and a glob commas, so only lines separate them. */
export function parseCache(text: string | undefined): boolean | string[] {
  if (text === undefined) return false
  if (/^\s*(true|false)\s*$/i.test(text)) return /true/i.test(text)
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
}

export function readRunOptions(input: InputReader): RunOptions {
  for (const name of Object.keys(TEXT_INPUTS) as (keyof typeof TEXT_INPUTS)[]) {
    // These two may well say password={password}.
    if (name === 'migrate' || name === 'variables') continue
    refuseStrayPassword(name, input.text(name), 'database-url')
  }
  const settings = input.text('settings')
  const base = input.text('schema-prefix') ?? DEFAULT_BASE
  const migrate = input.text('migrate')
  const sqlPaths = [input.text('migrations'), input.text('seed')].filter(
    (path) => path !== undefined,
  )
  if ([migrate, ...sqlPaths].some((value) => value?.trim() === ''))
    throw usageError('migrate, migrations and seed cannot be empty.')
  const hasTemplate = migrate !== undefined || sqlPaths.length > 0 || input.flag('strict')
  const afterPrefix = hasTemplate ? LIBRARY_PART_BYTES : 1
  return {
    url: input.text('database-url'),
    server: {
      version: input.text('postgres-version'),
      port: input.text('port'),
      username: input.text('username'),
      password: input.text('password'),
      database: input.text('database'),
      locale: input.text('locale'),
      ssl: input.flag('ssl') || undefined,
      settings: settings === undefined ? undefined : parseSettings(settings),
    },
    extensions: splitList(input.text('extensions')),
    migrate,
    sqlPaths,
    cache: checkCache(parseCache(input.text('cache')), {
      runsCode: migrate !== undefined,
      isEmpty: migrate === undefined && sqlPaths.length === 0,
    }),
    variables: parseVariables(input.text('variables') ?? ''),
    strict: input.flag('strict'),
    allow: splitList(input.text('allow')),
    base: checkPlainPrefix('schema-prefix', base, MAX_NAME_BYTES - RUN_PART_BYTES - afterPrefix),
    batchSize: wholeNumber(
      'batch-size',
      input.text('batch-size') ?? MAX_BATCH_SIZE,
      1,
      MAX_BATCH_SIZE,
    ),
    exportPgEnv: input.flag('export-pg-env'),
    keep: input.flag('keep-schemas'),
    failOnLeak: input.flag('fail-on-leak'),
  }
}
