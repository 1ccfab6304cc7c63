import { oneRow, type Queryable } from '../postgres/sql.ts'

export interface ServerFacts {
  /** The server's clock, and ours at the same moment. */
  now: number
  readAt: number
  startedAt: number
  pid: number
  isStandby: boolean
  /** How many locks we may hold at once, over all our connections. */
  lockBudget: number
}

export async function readServerFacts(server: Queryable): Promise<ServerFacts> {
  // The lock table is shared: filling it fails other clients too. We take half of what is free.
  const facts = await oneRow<Omit<ServerFacts, 'readAt'>>(
    server,
    `select date_part('epoch', now()) * 1000 as now,
       date_part('epoch', pg_postmaster_start_time()) * 1000 as "startedAt", pg_backend_pid() as pid,
       pg_is_in_recovery() as "isStandby",
       greatest(100, (current_setting('max_locks_per_transaction')::int
         * (current_setting('max_connections')::int + current_setting('max_prepared_transactions')::int)
         - (select count(*)::int from pg_locks where not fastpath)) / 2) as "lockBudget"`,
  )
  return { ...facts, readAt: Date.now() }
}
