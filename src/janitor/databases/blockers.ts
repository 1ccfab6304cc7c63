// Who would stand in the way of DROP DATABASE. Asked beforehand, because a drop that finds the
// database in use shuts out new connections for five seconds, and then names nobody.
import { rows, type Queryable } from '../../postgres/sql.ts'
import { isJanitor, type Backend } from '../blockers.ts'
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
    `with holder as materialized (
       select pid from pg_locks where classid = 'pg_database'::regclass and objid = ${database}
         and locktype = 'object' and granted)
     select pid, application_name as application, usename as role, state,
       coalesce(usename = session_user, false) as "ownRole",
       coalesce(datid = ${database}, false) as "isConnected", pid in (table holder) as "holdsLock"
     from pg_stat_activity
     where (datid = ${database} or pid in (table holder)) and usesysid is not null
     order by pid`,
  )
}

/** The end of a run ends every connection to the run's databases, but only its own role's elsewhere. */
export function mayTerminate(blocker: DatabaseBlocker, { terminate }: SweepSettings): boolean {
  if (terminate === 'none' || isJanitor(blocker)) return false
  return terminate === 'all' || blocker.isConnected || blocker.ownRole
}
