// Who would stand in the way of DROP DATABASE. Asked beforehand, because a drop that finds the
// database in use shuts out new connections for five seconds, and then names nobody.
import { BACKEND_COLUMNS, type Backend } from '../../postgres/backends.ts'
import { rows, type Queryable } from '../../postgres/sql.ts'
import { isJanitor } from '../blockers.ts'
import type { SweepSettings } from '../options.ts'

export interface DatabaseBlocker extends Backend {
  isConnected: boolean
  /** On the database itself, as while it is copied, altered or dropped. */
  holdsLock: boolean
}

interface Row extends Backend {
  connectedTo: number | null
  locks: number[] | null
}

/** Returns a lookup by the database's OID, which asks the server again after `maxAge` ms. */
export function blockerLookup(
  server: Queryable,
  maxAge: number,
): (database: number) => Promise<DatabaseBlocker[]> {
  let backends: Promise<Row[]>
  let readAt = -Infinity
  return async (database) => {
    if (Date.now() - readAt >= maxAge) {
      backends = readBackends(server)
      readAt = Date.now()
    }
    return (await backends)
      .map(({ connectedTo, locks, ...backend }) => ({
        ...backend,
        isConnected: connectedTo === database,
        holdsLock: locks?.includes(database) ?? false,
      }))
      .filter(({ isConnected, holdsLock }) => isConnected || holdsLock)
  }
}

/** Autovacuum is left out: the drop ends it. */
function readBackends(server: Queryable): Promise<Row[]> {
  return rows<Row>(
    server,
    `select ${BACKEND_COLUMNS}, datid as "connectedTo", locks
     from pg_stat_activity left join (
       select pid, json_agg(objid::bigint) as locks from pg_locks
       where locktype = 'object' and classid = 'pg_database'::regclass and granted group by pid
     ) holders using (pid)
     where usesysid is not null order by pid`,
  )
}

/** The end of a run ends every connection to the run's databases, but only its own role's elsewhere. */
export function mayTerminate(blocker: DatabaseBlocker, { terminate }: SweepSettings): boolean {
  // An idle janitor may be our own visit, which a pooler has kept open.
  if (terminate === 'none' || (isJanitor(blocker) && blocker.state !== 'idle')) return false
  return terminate === 'all' || blocker.isConnected || blocker.ownRole
}
