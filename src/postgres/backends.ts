// Other connections to the server, for naming the one that is in the way.
import { printable } from '../support/text.ts'
import { rows, type Queryable } from './sql.ts'

const MOST_NAMED = 10

export interface Backend {
  /** 0 for a prepared transaction. */
  pid: number
  application: string | null
  /** Null for autovacuum. */
  role: string | null
  state: string | null
  ownRole: boolean
}

/** The columns of a `Backend`, for a query of pg_stat_activity. */
export const BACKEND_COLUMNS = `pid, application_name as application, usename as role, state,
  coalesce(usename = session_user, false) as "ownRole"`

/** `condition` is SQL on the columns of pg_stat_activity. The server's own processes are left out. */
export function findBackends(server: Queryable, condition: string): Promise<Backend[]> {
  return rows<Backend>(
    server,
    `select ${BACKEND_COLUMNS} from pg_catalog.pg_stat_activity
     where usesysid is not null and ${condition} order by pid`,
  )
}

function describeBackend({ pid, application, role, state }: Backend): string {
  if (pid === 0) return 'a prepared transaction (see pg_prepared_xacts)'
  const facts = [
    application && `application "${application}"`,
    role ? `role ${role}` : 'a server process',
    state,
  ]
  return printable(`PID ${pid} (${facts.filter(Boolean).join(', ')})`)
}

export function describeBackends(backends: readonly Backend[]): string {
  const more = backends.length - MOST_NAMED
  const named = backends.slice(0, MOST_NAMED).map(describeBackend).join(', ')
  return more > 0 ? `${named} and ${more} more` : named
}
