import type pg from 'pg'
import type { ConnectionGroup } from '../connections/group.ts'
import { createPgPool } from '../connections/pg-pool.ts'
import { urlFor, type Target } from '../postgres/target.ts'

export interface Schema extends AsyncDisposable {
  readonly name: string
  /** Connects with this schema on the search path, from any driver or process. */
  readonly url: string
  /** For ORMs. It draws on the instance's connections, and ending it does not release the schema. */
  readonly pool: pg.Pool
  // The same default as pg's own, so that moving a query here needs no new types.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  query<Row extends pg.QueryResultRow = any>(
    this: void,
    query: string | pg.QueryConfig,
    values?: unknown[],
  ): Promise<pg.QueryResult<Row>>
  /**
   * Gives the schema back. With `failed`, under the `keep` option, it is left as it is instead,
   * and the result says how to open it.
   */
  release(this: void, outcome?: { failed?: boolean }): Promise<string | undefined>
}

export function createHandle(
  target: Target,
  place: { name: string; path: readonly string[] },
  group: ConnectionGroup,
  release: (failed: boolean) => Promise<string | undefined>,
): Schema {
  let pool: pg.Pool | undefined
  let released: Promise<string | undefined> | undefined
  const schema: Schema = {
    name: place.name,
    get url() {
      return urlFor(target, { searchPath: place.path })
    },
    get pool() {
      return (pool ??= createPgPool(group, () => schema.url))
    },
    query: (query, values) => group.withClient((client) => client.query(query, values)),
    release: (outcome) => (released ??= release(outcome?.failed === true)),
    [Symbol.asyncDispose]: async () => void (await schema.release()),
  }
  return schema
}
