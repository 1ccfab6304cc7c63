// A pristine schema as this process saw it. Nothing of it is stored on the server: an idle schema
// is pristine, so any process can take its own baseline from it.
import { chunks, oneRow, rows, type Queryable } from '../postgres/sql.ts'
import type { Built } from './build.ts'
import { fingerprintSql, versionsOf } from './fingerprint.ts'
import { beginInSchema, readLayout, type Layout, type Table } from './layout.ts'

/** Seed rows are held in memory. A schema with more is rebuilt instead. */
const MAX_SEED_BYTES = 64 * 2 ** 20

export interface Seed {
  /** An array of the table's rows, as PostgreSQL writes it, in their physical order. */
  rows: string
  count: number
  /** Rows younger than this transaction are a test's. */
  newest: string
  versions: string
}

export interface Baseline {
  layout: Layout
  fingerprintSql: string
  fingerprint: string
  seeds: Map<number, Seed>
  /** A statement that puts every sequence back. */
  rewind: string
}

export const allRows = (table: Table): string =>
  `(select array_agg(r.*)::text from only ${table.name} r)`

/** An expression for a seed's marks, which change whenever its rows are written again. */
export function marksSql(table: Table, origin: string): string {
  return `(select json_build_object('count', count(*), 'versions', ${versionsOf(origin)},
    'newest', (select xmin from only ${table.name} order by age(xmin) limit 1)) from only ${table.name})`
}

/** Returns undefined for a schema that cannot be reset. */
export async function takeBaseline(server: Queryable, built: Built): Promise<Baseline | undefined> {
  await server.query(beginInSchema(built.path))
  const layout = await readLayout(server, built)
  const filled = layout.tables.filter((table) => table.bytes > 0)
  if (
    layout.referredFromOutside ||
    filled.reduce((sum, table) => sum + table.bytes, 0) > MAX_SEED_BYTES
  ) {
    return undefined
  }
  const seeds = new Map<number, Seed>()
  for (const table of filled) {
    const seed = await oneRow<{ rows: string | null; marks: Omit<Seed, 'rows'> }>(
      server,
      `select ${allRows(table)} as rows, ${marksSql(table, layout.origin)} as marks`,
    )
    if (seed.rows !== null) seeds.set(table.oid, { ...seed.marks, rows: seed.rows })
  }
  const sql = fingerprintSql(built.oid, layout)
  const rewind = await rewindSql(server, layout)
  const { fingerprint } = await oneRow<{ fingerprint: string }>(
    server,
    `select ${sql} as fingerprint; commit`,
  )
  return { layout, fingerprintSql: sql, fingerprint, seeds, rewind }
}

async function rewindSql(server: Queryable, { sequences }: Layout): Promise<string> {
  const states: { last: string; called: string }[] = []
  for (const chunk of chunks(sequences, 100)) {
    const reads = chunk.map(
      ({ name }) => `select last_value::text as last, is_called::text as called from ${name}`,
    )
    states.push(...(await rows<(typeof states)[number]>(server, reads.join(' union all '))))
  }
  const list = (values: unknown[]): string => `'{${values.join()}}'`
  return `select count(setval(oid, last, called)) from unnest(${list(sequences.map(({ oid }) => oid))}::oid[],
    ${list(states.map(({ last }) => last))}::int8[], ${list(states.map(({ called }) => called))}::bool[]) s(oid, last, called)`
}
