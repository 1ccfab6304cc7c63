// What only a connection to a database can tell about it.
import { isConnectionLoss } from '../../postgres/connect.ts'
import { oneRow } from '../../postgres/sql.ts'
import { sqlState, SQLSTATE } from '../../postgres/sqlstate.ts'
import type { Target } from '../../postgres/target.ts'
import type { Database } from '../entry.ts'
import { KEPT_SCHEMAS } from '../kept.ts'
import type { SweepSettings } from '../options.ts'
import { Session } from '../session.ts'

interface Contents {
  /** It was made from a run's template, and so has `schema_janitor.reset()`. */
  isClone: boolean
  keptSchemas: string[]
  /** Somebody is dropping it. */
  isGone?: boolean
}

/** By OID. There is nothing for a database that does not let us in. */
export type ReadContents = (
  databases: readonly Database[],
) => Promise<ReadonlyMap<number, Contents | undefined>>

/** Whether a connection failed because its database has been dropped. */
export function isGone(error: unknown): boolean {
  return sqlState((error as Error).cause) === SQLSTATE.noSuchDatabase
}

/** Visits each database once, however often it is asked about. */
export function contentsReader(
  target: Target,
  { jobs, signal, terminate }: Pick<SweepSettings, 'jobs' | 'signal' | 'terminate'>,
  { pooled }: { pooled: boolean },
): ReadContents {
  const known = new Map<number, Contents | undefined>()
  return async (databases) => {
    // A pooler would keep our connection open, and with it the database in use.
    if (pooled && terminate === 'none') return known
    const queue = databases.filter(
      ({ oid, allowsConnections }) => allowsConnections && !known.has(oid),
    )
    const visit = async (): Promise<void> => {
      for (let next = queue.pop(); next && !signal?.aborted; next = queue.pop()) {
        known.set(next.oid, await readContents(target, next.name))
      }
    }
    await Promise.all(Array.from({ length: jobs }, visit))
    return known
  }
}

async function readContents(target: Target, dbname: string): Promise<Contents | undefined> {
  await using session = new Session({ ...target, dbname })
  try {
    return await oneRow<Contents>(
      session,
      `set local search_path = pg_catalog; set local statement_timeout = '5s';
       select exists (
           select from pg_proc where proname = 'reset'
             and pronamespace = (select oid from pg_namespace where nspname = 'schema_janitor')
         ) as "isClone", array(${KEPT_SCHEMAS}) as "keptSchemas"`,
    )
  } catch (error) {
    const wasDropped = isGone(error) || (session.connectedAt > 0 && isConnectionLoss(error))
    return wasDropped ? { isClone: false, keptSchemas: [], isGone: true } : undefined
  }
}
