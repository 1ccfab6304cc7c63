import type { IsolationOptions } from '../../sandbox/options.ts'
import type { PostgresOptions } from '../../server/start.ts'
import { usageError } from '../../support/errors.ts'
import { checkOptionNames } from '../../support/options.ts'

/** Without `migrate`, `migrations`, `seed` or `extensions`, the run's template is used. */
export interface IsolateOptions extends Pick<
  IsolationOptions,
  'migrate' | 'migrations' | 'seed' | 'extensions' | 'variables' | 'keep'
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
}

export function checkIsolateOptions(options: IsolateOptions): void {
  const recipe = ['migrate', 'migrations', 'seed', 'extensions', 'variables']
  checkOptionNames(options, [...recipe, 'url', 'server', 'reset', 'keep'])
  if (![undefined, 'test', 'file'].includes(options.reset)) {
    throw usageError("reset must be 'test' or 'file'.")
  }
}
