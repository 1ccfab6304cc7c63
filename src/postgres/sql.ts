import pg from 'pg'
import { ownQuery } from './type-parsers.ts'

export const ident: (name: string) => string = pg.escapeIdentifier
export const literal: (text: string) => string = pg.escapeLiteral

export function textArray(values: readonly string[]): string {
  return `array[${values.map(literal).join(',')}]::text[]`
}

export function oidArray(oids: Iterable<number>): string {
  return `'{${[...oids].join(',')}}'::oid[]`
}

/** Anything that runs SQL: a pg client, or what `bounded` makes of one. */
export interface Queryable {
  query(sql: string): Promise<pg.QueryResult | pg.QueryResult[]>
}

/** Runs one or more statements in one round trip and returns the rows of the last query. */
export async function rows<Row>(client: Queryable, sql: string): Promise<Row[]> {
  const answer = client instanceof pg.Client ? client.query(ownQuery(sql)) : client.query(sql)
  const results = [await answer].flat()
  return (results.findLast((result) => result.fields.length > 0)?.rows ?? []) as Row[]
}

export async function oneRow<Row>(client: Queryable, sql: string): Promise<Row> {
  const [row] = await rows<Row>(client, sql)
  if (!row) throw new Error('A catalog query returned no row.')
  return row
}

/**
 * Opens a transaction for our own SQL, whatever the role's defaults are. Everything is LOCAL, so
 * it works through a pooler and leaves nothing on the connection. With only pg_catalog on the
 * path, no user's object can stand in for a system one, and described names come out qualified.
 * JIT would spend longer compiling a catalog query than running it.
 */
export const BEGIN = `begin isolation level read committed;
  set local search_path = pg_catalog; set local jit = off; set local client_min_messages = warning;`

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  )
}

export async function majorVersion(client: Queryable): Promise<number> {
  const sql = `select current_setting('server_version_num')::int / 10000 as major`
  return (await oneRow<{ major: number }>(client, sql)).major
}
