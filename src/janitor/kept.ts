// A failed test's schema or database can be kept for a look. The end of its run spares it, and it
// is no leak; any other sweep takes it like the rest.
import { readNote, withNote } from '../postgres/comments.ts'
import { BEGIN, ident, literal, oneRow, type Queryable } from '../postgres/sql.ts'
import type { Kind } from './report.ts'

const KEPT = 'kept'

const COMMENT_OF: Record<Kind, string> = {
  schema: `obj_description(oid, 'pg_namespace') from pg_namespace where nspname`,
  database: `shobj_description(oid, 'pg_database') from pg_database where datname`,
}

/** `server` is outside a transaction and, for a schema, connected to its database. */
export async function markKept(server: Queryable, kind: Kind, name: string): Promise<void> {
  const { comment } = await oneRow<{ comment: string | null }>(
    server,
    `${BEGIN} select (select ${COMMENT_OF[kind]} = ${literal(name)}) as comment; commit`,
  )
  await server.query(`set local lock_timeout = '5s';
    comment on ${kind} ${ident(name)} is ${literal(withNote(comment, KEPT, true))}`)
}

export function isKept({ comment }: { comment: string | null }): boolean {
  return readNote(comment, KEPT) === true
}
