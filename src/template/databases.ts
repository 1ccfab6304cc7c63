// What is done to a whole database from a connection to another: create, close, rename.
import { setTimeout as sleep } from 'node:timers/promises'
import { ident, literal, rows, type Queryable } from '../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../postgres/sqlstate.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { printable, showName } from '../support/text.ts'

const NO_SUCH_DATABASE = '3D000'
const DUPLICATE_DATABASE = '42P04'
const DISCONNECT_WAIT = 5000

export async function databaseExists(server: Queryable, name: string): Promise<boolean> {
  const sql = `select 1 from pg_catalog.pg_database where datname = ${literal(name)}`
  return (await rows(server, sql)).length > 0
}

export async function createDatabase(server: Queryable, name: string, how = ''): Promise<void> {
  try {
    await server.query(`create database ${name} ${how}`)
  } catch (cause) {
    if (sqlState(cause) !== SQLSTATE.insufficientPrivilege) throw cause
    const [role] = await rows<{ name: string }>(
      server,
      'select rolname as name from pg_catalog.pg_roles where rolname = current_user and not rolcreatedb',
    )
    const message = role
      ? `The role ${showName(role.name)} lacks CREATEDB, which a database for each test needs. Have a superuser run ALTER ROLE ${showName(role.name)} CREATEDB, or isolate tests in schemas, which need no such right: isolate: 'schema'.`
      : `Could not create a database: ${printable(messageOf(cause))}.`
    throw new SchemaJanitorError('usage', message, { cause })
  }
}

export async function cloneDatabase(
  server: Queryable,
  template: string,
  name: string,
): Promise<void> {
  const [found] = await rows<{ owner: string; copiesFiles: boolean }>(
    server,
    `select pg_catalog.pg_get_userbyid(datdba) as owner,
       current_setting('server_version_num')::int >= 150000 and current_setting('fsync') = 'off' as "copiesFiles"
     from pg_catalog.pg_database where datname = ${literal(template)}`,
  )
  if (!found) {
    throw new SchemaJanitorError(
      'usage',
      `The template database ${showName(template)} is not on this server. Has its run ended?`,
    )
  }
  // Copying files is quicker, but takes two checkpoints, which only a throwaway server can afford.
  const strategy = found.copiesFiles ? 'strategy file_copy' : ''
  await createDatabase(
    server,
    name,
    `template ${ident(template)} owner ${ident(found.owner)} ${strategy}`,
  )
}

/** Who is connected to a database. Autovacuum does not count: the server ends it when it must. */
export function connectionsTo(
  server: Queryable,
  name: string,
): Promise<{ pid: number; who: string; busy: boolean }[]> {
  return rows(
    server,
    `select pid, format('PID %s (role %s, application "%s")', pid, usename, application_name) as who,
       coalesce(state <> 'idle', backend_xid is not null or backend_xmin is not null) as busy
     from pg_catalog.pg_stat_activity where datname = '${name}' and usename is not null`,
  )
}

/** Refuses new connections and ends the present ones. Returns one that stayed, if any did. */
export async function closeDatabase(server: Queryable, name: string): Promise<string | undefined> {
  await server.query(`set local synchronous_commit = off; set local lock_timeout = '5s';
    alter database ${name} allow_connections false`)
  const deadline = performance.now() + DISCONNECT_WAIT
  // The server's own waits for a backend to exit go in steps of 100 ms.
  for (let pause = 1; ; pause = Math.min(pause + 1, 50)) {
    const open = await connectionsTo(server, name)
    if (open.length === 0 || performance.now() > deadline) return open[0] && printable(open[0].who)
    for (const { pid } of open) {
      await server
        .query(
          `select pg_catalog.pg_terminate_backend(pid) from pg_catalog.pg_stat_activity
           where pid = ${pid} and datname = '${name}'`,
        )
        .catch((error: unknown) => {
          if (sqlState(error) !== SQLSTATE.insufficientPrivilege) throw error
        })
    }
    await sleep(pause)
  }
}

/** Renames a closed database. False if it has gone, or if the new name is taken. */
export async function renameDatabase(
  server: Queryable,
  from: string,
  to: string,
  { open }: { open: boolean },
): Promise<boolean> {
  try {
    await server.query(`set local synchronous_commit = off; set local lock_timeout = '10s';
      alter database ${from} rename to ${to}; alter database ${to} allow_connections ${open}`)
    return true
  } catch (error) {
    const lost = [NO_SUCH_DATABASE, DUPLICATE_DATABASE, SQLSTATE.uniqueViolation]
    if (lost.includes(sqlState(error) ?? '')) return false
    throw error
  }
}
