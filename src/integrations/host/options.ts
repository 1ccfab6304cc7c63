import type { IsolationOptions } from '../../sandbox/options.ts'
import type { PostgresOptions } from '../../server/start.ts'
import { DECOY } from '../../support/environment.ts'
import { usageError } from '../../support/errors.ts'
import { checkOptionNames } from '../../support/options.ts'

/** Without `migrate`, `migrations`, `seed` or `extensions`, the run's template is used. */
export interface IsolateOptions extends Pick<
  IsolationOptions,
  'migrate' | 'migrations' | 'seed' | 'extensions' | 'variables' | 'cache' | 'keep'
> {
  /** Default: `DATABASE_URL`, else a server is started. The database that it names is not written to. */
  url?: string
  /** For the server that is started. */
  server?: PostgresOptions
  /**
   * `'test'`, the default, undoes what each test and its `beforeEach` and `afterEach` hooks did.
   * `'file'` is for tests that build on each other.
   */
  reset?: 'test' | 'file'
  /** Refuse a connection to a database outside the run, which otherwise draws a warning. */
  strict?: boolean
  /** The names of other databases that tests use on purpose. */
  allow?: readonly string[]
}

export function checkIsolateOptions(options: IsolateOptions): void {
  const recipe = ['migrate', 'migrations', 'seed', 'extensions', 'variables', 'cache']
  checkOptionNames(options, [...recipe, 'url', 'server', 'reset', 'keep', 'strict', 'allow'])
  if (![undefined, 'test', 'file'].includes(options.reset)) {
    throw usageError("reset must be 'test' or 'file'.")
  }
  const { strict = false, allow = [] } = options
  if (typeof strict !== 'boolean') throw usageError('strict must be true or false.')
  if (!Array.isArray(allow) || allow.some((name) => typeof name !== 'string')) {
    throw usageError("allow must be an array of databases' names, such as ['reports'].")
  }
}

/** A configuration that reads DATABASE_URL after an earlier call of `isolate` gets the decoy. */
export function givenUrl({ url }: IsolateOptions): string | undefined {
  return typeof url === 'string' && url.includes(DECOY) ? undefined : url
}

/** The options, over those of the run that this process is in. */
export function strictness({ strict, allow = [] }: IsolateOptions): {
  strict: boolean
  allow: string[]
} {
  const { SCHEMA_JANITOR_STRICT, SCHEMA_JANITOR_ALLOW } = process.env
  return {
    strict: strict ?? SCHEMA_JANITOR_STRICT === 'true',
    allow: [...(JSON.parse(SCHEMA_JANITOR_ALLOW || '[]') as string[]), ...allow],
  }
}
