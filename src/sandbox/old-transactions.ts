// While a transaction stays open anywhere on the server, PostgreSQL keeps every row version made
// since it began. Each reset adds a few to the catalog, and then has to step over them all.
import { BACKEND_COLUMNS, describeBackends, type Backend } from '../postgres/backends.ts'
import { rows, type Queryable } from '../postgres/sql.ts'
import { showName } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'

const RESETS_BETWEEN_LOOKS = 100

export class OldTransactions {
  private resets = 0
  private seen = new Set<string>()

  /** Called after each reset. A transaction is old if two looks in a row have found it. */
  async watch(server: Queryable): Promise<void> {
    if (this.resets++ % RESETS_BETWEEN_LOOKS !== 1) return
    const open = await rows<Backend & { id: string; database: string }>(
      server,
      `select ${BACKEND_COLUMNS}, concat(pid, ' ', backend_xmin, ' ', backend_xid) as id, datname as database
       from pg_catalog.pg_stat_activity
       where usename is not null and pid <> pg_catalog.pg_backend_pid()
         and (backend_xid is not null or backend_xmin is not null and datname = pg_catalog.current_database())`,
    )
    const old = open.find(({ id }) => this.seen.has(id))
    this.seen = new Set(open.map(({ id }) => id))
    if (!old) return
    warnOnce(
      'old transaction',
      `${describeBackends([old])} has kept a transaction open in ${showName(old.database)} for ${RESETS_BETWEEN_LOOKS} resets. Until it ends, each reset is slower than the last. Commit it, or end that connection.`,
    )
  }
}
