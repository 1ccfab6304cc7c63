// What is done to a whole database from a connection to another: create, close, rename.
import { setTimeout as sleep } from 'node:timers/promises'
import { preparedIn, showGid } from '../janitor/prepared.ts'
import { describeBackends, findBackends } from '../postgres/backends.ts'
import { findDatabase } from '../postgres/databases.ts'
import { ident, rows, type Queryable } from '../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../postgres/sqlstate.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { printable, showName } from '../support/text.ts'

const DISCONNECT_WAIT = 5000

/** For a connection that `closeDatabase` could not end. */
export const MONITOR_ADVICE =
  "If it is a monitor that connects to every database, have it skip the tests', or grant pg_signal_backend to this role."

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
  const found = await findDatabase(server, template)
  if (!found) {
    throw new SchemaJanitorError(
      'usage',
      `The template database ${showName(template)} is not on this server. Has its run ended?`,
    )
  }
  await createDatabase(server, name, `template ${ident(template)} owner ${ident(found.owner)}`)
}

/** Refuses new connections and ends the present ones. Describes those that stayed, if any did. */
export async function closeDatabase(server: Queryable, name: string): Promise<string | undefined> {
  await server.query(`set local synchronous_commit = off; set local lock_timeout = '5s';
    alter database ${name} allow_connections false`)
  const deadline = performance.now() + DISCONNECT_WAIT
  // The server's own waits for a backend to exit go in steps of 100 ms.
  for (let pause = 1; ; pause = Math.min(pause + 1, 50)) {
    // Autovacuum does not count: the server ends it when it must.
    const open = await findBackends(server, `datname = '${name}'`)
    if (open.length === 0) return undefined
    if (performance.now() > deadline) return describeBackends(open)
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
    return await tryRename(server, from, to, open)
  } catch (cause) {
    if (sqlState(cause) !== SQLSTATE.objectInUse) throw cause
    const [gid] = await preparedIn(server, from)
    if (gid !== undefined) {
      const message = `The prepared transaction ${showGid(gid)} was left in the database. Commit it or roll it back.`
      throw new SchemaJanitorError('reset', message, { cause })
    }
    // A connection that was just let in as the database closed was not listed yet.
    await closeDatabase(server, from)
    return tryRename(server, from, to, open)
  }
}

async function tryRename(
  server: Queryable,
  from: string,
  to: string,
  open: boolean,
): Promise<boolean> {
  try {
    await server.query(`set local synchronous_commit = off; set local lock_timeout = '10s';
      alter database ${from} rename to ${to}; alter database ${to} allow_connections ${open}`)
    return true
  } catch (error) {
    const lost: string[] = [
      SQLSTATE.noSuchDatabase,
      SQLSTATE.duplicateDatabase,
      SQLSTATE.uniqueViolation,
    ]
    if (lost.includes(sqlState(error) ?? '')) return false
    throw error
  }
}
