// A failed test's schema or database can be kept for a look. The end of its run spares it, and it
// is no leak; any other sweep takes it like the rest.
import { readNote, withNote } from '../postgres/comments.ts'
import { findDatabase, listDatabases } from '../postgres/databases.ts'
import { BEGIN, ident, literal, oneRow, rows, type Queryable } from '../postgres/sql.ts'
import type { Kind } from './report.ts'

const KEPT = 'kept'

/** A kept database, or a kept schema and the database that it is in. */
export interface Kept {
  database: string
  schema?: string
}

const hasMark = `${literal(withNote(null, KEPT, true))} = any(string_to_array(description, chr(10)))`

/** A query for the names of the kept schemas of the database connected to. */
export const KEPT_SCHEMAS = `select nspname::text from pg_namespace n, lateral (
  select from pg_description where objoid = n.oid and classoid = n.tableoid and ${hasMark} offset 0) d
  order by 1`

async function commentOf(server: Queryable, kind: Kind, name: string): Promise<string | null> {
  if (kind === 'database') return (await findDatabase(server, name))?.comment ?? null
  const sql = `${BEGIN} select obj_description(to_regnamespace(${literal(ident(name))}), 'pg_namespace') as comment; commit`
  return (await oneRow<{ comment: string | null }>(server, sql)).comment
}

export async function wasKept(server: Queryable, kind: Kind, name: string): Promise<boolean> {
  return isKept({ comment: await commentOf(server, kind, name) })
}

/** `server` is outside a transaction and, for a schema, connected to its database. */
export async function markKept(server: Queryable, kind: Kind, name: string): Promise<void> {
  const comment = await commentOf(server, kind, name)
  await server.query(`set local lock_timeout = '5s';
    comment on ${kind} ${ident(name)} is ${literal(withNote(comment, KEPT, true))}`)
}

export function isKept({ comment }: { comment: string | null }): boolean {
  return readNote(comment, KEPT) === true
}

/** The kept schemas of the database connected to, and the kept databases of its server. */
export async function findKept(server: Queryable): Promise<Kept[]> {
  const schemas = await rows<Kept>(
    server,
    `select current_database() as database, nspname as schema from (${KEPT_SCHEMAS}) kept`,
  )
  const databases = (await listDatabases(server, 'true')).filter(isKept)
  return [...schemas, ...databases.map(({ name }) => ({ database: name, schema: undefined }))]
}
