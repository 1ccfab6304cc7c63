// A prepared transaction outlives its connection and keeps its locks, so ending connections does not
// get it out of the way. Only a connection to its own database can roll it back.
import { ident, literal, oidArray, rows, type Queryable } from '../postgres/sql.ts'
import { printable } from '../support/text.ts'
import type { SweepContext } from './context.ts'
import type { Database } from './entry.ts'
import { Session } from './session.ts'

export function preparedIn(server: Queryable, database: string): Promise<string[]> {
  return gidsWhere(server, `database = ${literal(database)}`)
}

/** The database is about to be dropped, and all that they wrote is in it. */
export async function rollBackInDatabase(
  { target, inspector, settings }: SweepContext,
  { name, allowsConnections }: Pick<Database, 'name' | 'allowsConnections'>,
  gids: readonly string[],
): Promise<void> {
  const allow = (value: boolean): Promise<unknown> =>
    inspector.retrying.query(
      `set local lock_timeout = '5s'; alter database ${ident(name)} allow_connections ${value}`,
    )
  if (!allowsConnections) await allow(true)
  try {
    await using inside = new Session({ ...target, dbname: name })
    await rollBack(inside, gids, settings.onNote)
  } finally {
    if (!allowsConnections) await allow(false)
  }
}

/**
 * Those that hold something in these schemas, and nothing in another. One that reaches further may be
 * a real application's, which was promised that it can commit.
 */
export async function rollBackInSchemas(
  { inspector, settings }: Pick<SweepContext, 'inspector' | 'settings'>,
  schemas: Iterable<number>,
): Promise<void> {
  // A table that it has created cannot be seen, but then it holds that table's schema.
  const gids = await gidsWhere(
    inspector.retrying,
    `database = current_database() ${settings.terminate === 'all' ? '' : 'and owner = session_user'}
     and (select bool_and(n.oid = any(${oidArray(schemas)}))
       from pg_locks own join pg_locks held using (virtualtransaction)
         left join pg_class c on c.oid = held.relation
         join pg_namespace n on n.oid = case held.classid when n.tableoid then held.objid else relnamespace end
       where own.pid is null and held.pid is null and own.transactionid = transaction
         and nspname not in ('pg_catalog', 'pg_toast'))`,
  )
  await rollBack(inspector, gids, settings.onNote)
}

async function gidsWhere(server: Queryable, condition: string): Promise<string[]> {
  const sql = `select gid from pg_catalog.pg_prepared_xacts where ${condition} order by gid`
  return (await rows<{ gid: string }>(server, sql)).map(({ gid }) => gid)
}

async function rollBack(
  inside: Queryable,
  gids: readonly string[],
  note: (text: string) => void,
): Promise<void> {
  for (const gid of gids) {
    await inside.query(`rollback prepared ${literal(gid)}`)
    note(`Rolled back the prepared transaction ${showGid(gid)}, which blocked a drop.`)
  }
}

export const showGid = (gid: string): string => printable(JSON.stringify(gid))
