// What a test holds in its hand.
import type pg from 'pg'
import type { ConnectionGroup } from '../connections/group.ts'
import { createPgPool } from '../connections/pg-pool.ts'
import { urlFor, type Target } from '../postgres/target.ts'
import { usageError } from '../support/errors.ts'

/** Where a sandbox is, and what is known of it. */
export interface SandboxInfo {
  name: string
  /** Names the database that it is, or that it is in. */
  target: Target
  /** Its search path. Empty for a database, which has its own. */
  path: readonly string[]
  /** Why it is dropped on release, if it cannot be reused. */
  noReuse?: string
  /** Its functions set custom settings, so no connection that ran them may serve another test. */
  spoilsConnections?: boolean
}

/** A schema or a database that one test, suite or worker has to itself. */
export interface Sandbox extends AsyncDisposable {
  readonly name: string
  /** Connects to it from any driver or process. For a schema, it sets the search path. */
  readonly url: string
  /** For ORMs. It draws on the instance's connections, and ending it does not release the sandbox. */
  readonly pool: pg.Pool
  // The same default as pg's own, so that moving a query here needs no new types.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  query<Row extends pg.QueryResultRow = any>(
    this: void,
    query: string | pg.QueryConfig,
    values?: unknown[],
  ): Promise<pg.QueryResult<Row>>
  /**
   * Returns it to its last snapshot, or else to the state in which it was built. The name, the URL
   * and open connections stay valid.
   */
  reset(this: void): Promise<void>
  /** Makes the present state the one that `reset` returns to, until the sandbox is released. */
  snapshot(this: void): Promise<void>
  /**
   * Gives it back. With `failed`, under the `keep` option, it is left as it is instead, and the
   * result says how to open it.
   */
  release(this: void, outcome?: { failed?: boolean }): Promise<string | undefined>
}

/** The same as `Sandbox`. */
export type Schema = Sandbox

export interface Actions {
  reset: () => Promise<void>
  snapshot: () => Promise<void>
  release: (failed: boolean) => Promise<string | undefined>
}

const notYet = (): Promise<never> =>
  Promise.reject(usageError('A sandbox has no reset() or snapshot() while it is being built.'))

const WHILE_BUILDING: Actions = {
  reset: notYet,
  snapshot: notYet,
  release: () => Promise.resolve(undefined),
}

/** Without `actions`, it is the handle that a function for the migrations or the seed is given. */
export function createHandle(
  { name, target, path }: SandboxInfo,
  group: ConnectionGroup,
  actions = WHILE_BUILDING,
): Sandbox {
  let pool: pg.Pool | undefined
  let released: Promise<string | undefined> | undefined
  const sandbox: Sandbox = {
    name,
    // A getter, so that logging the handle does not print the password.
    get url() {
      return urlFor(target, path.length > 0 ? { searchPath: path } : {})
    },
    get pool() {
      return (pool ??= createPgPool(group, () => sandbox.url))
    },
    query: (query, values) => group.withClient((client) => client.query(query, values)),
    reset: actions.reset,
    snapshot: actions.snapshot,
    release: (outcome) => (released ??= actions.release(outcome?.failed === true)),
    [Symbol.asyncDispose]: async () => void (await sandbox.release()),
  }
  return sandbox
}
