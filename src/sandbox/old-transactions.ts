// While a transaction stays open anywhere on the server, PostgreSQL keeps every row version made
// since it began. Each reset adds a few to the catalog, and then has to step over them all.
import { rows, type Queryable } from '../postgres/sql.ts'
import { printable } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'

const RESETS_BETWEEN_LOOKS = 100

export class OldTransactions {
  private resets = 0
  private seen = new Set<string>()

  /** Called after each reset. A transaction is old if two looks in a row have found it. */
  async watch(server: Queryable): Promise<void> {
    if (this.resets++ % RESETS_BETWEEN_LOOKS !== 1) return
    const open = await rows<{ id: string; who: string }>(
      server,
      `select concat(pid, ' ', backend_xmin, ' ', backend_xid) as id,
         format('PID %s (application "%s", role %s, database %s)', pid, application_name, usename, datname) as who
       from pg_catalog.pg_stat_activity
       where usename is not null and pid <> pg_catalog.pg_backend_pid()
         and (backend_xid is not null or backend_xmin is not null and datname = pg_catalog.current_database())`,
    )
    const old = open.find(({ id }) => this.seen.has(id))
    this.seen = new Set(open.map(({ id }) => id))
    if (!old) return
    warnOnce(
      'old transaction',
      `${printable(old.who)} has kept a transaction open for ${RESETS_BETWEEN_LOOKS} resets. Until it ends, each reset is slower than the last. Commit it, or end that connection.`,
    )
  }
}
