// What only a connection to a database can tell about it.
import { isConnectionLoss } from '../../postgres/connect.ts'
import { oneRow } from '../../postgres/sql.ts'
import { sqlState } from '../../postgres/sqlstate.ts'
import type { Target } from '../../postgres/target.ts'
import { KEPT_SCHEMAS } from '../kept.ts'
import { Session } from '../session.ts'
import { NO_SUCH_DATABASE } from './drop.ts'

export interface Contents {
  /** It was made from a run's template, and so has `schema_janitor.reset()`. */
  isClone: boolean
  keptSchemas: string[]
}

/** Whether a connection failed because its database has been dropped. */
export function isGone(error: unknown): boolean {
  return sqlState((error as Error).cause) === NO_SUCH_DATABASE
}

/** `gone` if somebody is dropping it, and undefined if it does not let us in. */
export async function readContents(
  target: Target,
  dbname: string,
): Promise<Contents | 'gone' | undefined> {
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
    return isGone(error) || (session.connectedAt > 0 && isConnectionLoss(error))
      ? 'gone'
      : undefined
  }
}
