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

/** Autovacuum is left out: the drop ends it. */
export function findBlockers(server: Queryable, database: number): Promise<DatabaseBlocker[]> {
  return rows<DatabaseBlocker>(
    server,
    `select * from (
       select ${BACKEND_COLUMNS}, datid is not distinct from ${database} as "isConnected", pid in (
         select pid from pg_locks
         where classid = 'pg_database'::regclass and objid = ${database} and granted) is true as "holdsLock"
       from pg_stat_activity where usesysid is not null) backends
     where "isConnected" or "holdsLock" order by pid`,
  )
}

/** The end of a run ends every connection to the run's databases, but only its own role's elsewhere. */
export function mayTerminate(blocker: DatabaseBlocker, { terminate }: SweepSettings): boolean {
  // An idle janitor may be our own visit, which a pooler has kept open.
  if (terminate === 'none' || (isJanitor(blocker) && blocker.state !== 'idle')) return false
  return terminate === 'all' || blocker.isConnected || blocker.ownRole
}
