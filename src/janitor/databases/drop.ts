import { findDatabase, type DatabaseFacts } from '../../postgres/databases.ts'
import { ident, literal, type Queryable } from '../../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../../postgres/sqlstate.ts'

const LOCK_WAIT = 10_000
/** A drop also waits for a checkpoint. */
export const DROP_WAIT = 50_000

/**
 * Ends a database's connections and drops it, if it is there. `server` is a direct connection to
 * another database, outside a transaction. Throws the server's error after a minute at most.
 */
export async function dropDatabase(server: Queryable, name: string): Promise<void> {
  await server.query(
    `set lock_timeout = ${LOCK_WAIT}; set statement_timeout = ${LOCK_WAIT + DROP_WAIT}`,
  )
  try {
    const database = await findDatabase(server, name)
    if (database) await runDrop(server, database, { force: true })
  } catch (error) {
    if (sqlState(error) !== SQLSTATE.noSuchDatabase) throw error
  } finally {
    await server.query('reset lock_timeout; reset statement_timeout').catch(() => {})
  }
}

/** The one place where a database is dropped. With `force`, its connections are ended first. */
export async function runDrop(
  server: Queryable,
  { name, isTemplate }: DatabaseFacts,
  { force }: { force: boolean },
): Promise<void> {
  const markTemplate = (value: boolean): Promise<unknown> =>
    server.query(`alter database ${ident(name)} is_template ${value}`)
  if (isTemplate) await markTemplate(false)
  try {
    if (force) await dropByForce(server, name)
    else await server.query(`drop database ${ident(name)}`)
  } catch (error) {
    if (isTemplate) await markTemplate(true).catch(() => {})
    throw error
  }
}

async function dropByForce(server: Queryable, name: string): Promise<void> {
  // While a replication slot is being read, the server refuses before FORCE can end the reader.
  await server.query(`select pg_catalog.pg_terminate_backend(active_pid, 5000) from pg_catalog.pg_replication_slots
    where database = ${literal(name)} and active`)
  try {
    await server.query(`drop database ${ident(name)} with (force)`)
  } catch (error) {
    if (sqlState(error) !== SQLSTATE.insufficientPrivilege) throw error
    // FORCE lets only a superuser end autovacuum, which a plain drop ends for anyone.
    await server.query(
      `select pg_catalog.pg_terminate_backend(pid) from pg_catalog.pg_stat_activity
       where datname = ${literal(name)} and usename is not null`,
    )
    await server.query(`drop database ${ident(name)}`)
  }
}
