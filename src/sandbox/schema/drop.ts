import { dropOneSchema } from '../../janitor/schemas/drop-one.ts'
import { Session } from '../../janitor/session.ts'
import { libraryName } from '../../postgres/names.ts'
import { BEGIN, ident, rows, textArray, type Queryable } from '../../postgres/sql.ts'
import { sqlState } from '../../postgres/sqlstate.ts'
import type { Target } from '../../postgres/target.ts'

/** The one extra connection of each instance, open only while it has drops under way. */
const inspectors = new WeakMap<Target, { session: Session; users: number }>()

/**
 * Drops one of the library's schemas, known by any of `names`. If it is locked, or something
 * outside depends on it, or the server has no connection to spare for checking that, it is left
 * under a spent name for the run's final sweep.
 */
export async function dropSchema(
  server: Queryable,
  { target, prefix }: { target: Target; prefix: string },
  names: string[],
): Promise<void> {
  const [schema] = await rows<{ oid: number; name: string }>(
    server,
    `select oid, nspname as name from pg_namespace where nspname = any(${textArray(names)})`,
  )
  if (!schema) return
  // This frees the name even if the schema has to stay, and cuts off whoever still knows it.
  await server.query(`${BEGIN} set local synchronous_commit = off; set local lock_timeout = '5s';
    alter schema ${ident(schema.name)} rename to ${libraryName.spent(prefix)}; commit`)
  await withInspector(target, (inspector) =>
    dropOneSchema(server, inspector, schema.oid).catch(async (error: unknown) => {
      if (!sqlState(error)) throw error
      await server.query('rollback')
    }),
  )
}

async function withInspector(
  target: Target,
  work: (inspector: Session) => Promise<void>,
): Promise<void> {
  const shared = inspectors.get(target) ?? { session: new Session(target), users: 0 }
  inspectors.set(target, shared)
  shared.users++
  try {
    // Queries through `retrying` take turns, so drops that begin together open one connection.
    if (await shared.session.retrying.query('select').catch(() => false)) await work(shared.session)
  } finally {
    if (--shared.users === 0) {
      inspectors.delete(target)
      await shared.session.close()
    }
  }
}
