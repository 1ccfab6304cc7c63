// A pristine schema as this process saw it. Nothing of it is stored on the server: an idle schema
// is pristine, so any process can take its own baseline from it.
import { chunks, oneRow, rows, type Queryable } from '../postgres/sql.ts'
import type { Built } from './layout.ts'
import { fingerprintSql, versionsOf } from './fingerprint.ts'
import { beginInSchema, readLayout, type Layout, type Table } from './layout.ts'

/** Seed rows are held in memory. A schema with more is rebuilt instead. */
const MAX_SEED_BYTES = 64 * 2 ** 20

export interface Marks {
  count: number
  /** Rows younger than this transaction are a test's. */
  newest: string
  versions: string
}

export interface Seed extends Marks {
  /** An array of the table's rows, as PostgreSQL writes it, in their physical order. */
  rows: string
  /** Whether the rows spell out the schema's name, which changes with every release. */
  namesSchema: boolean
}

export interface SequenceState {
  oid: number
  last: string
  called: boolean
}

export interface Baseline {
  layout: Layout
  fingerprintSql: string
  fingerprint: string
  seeds: Map<number, Seed>
  sequences: SequenceState[]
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
    const seed = await oneRow<{ rows: string | null; marks: Marks }>(
      server,
      `select ${allRows(table)} as rows, ${marksSql(table, layout.origin)} as marks`,
    )
    if (seed.rows !== null)
      seeds.set(table.oid, {
        ...seed.marks,
        rows: seed.rows,
        namesSchema: seed.rows.includes(built.name),
      })
  }
  const sql = fingerprintSql(built.oid, layout)
  const sequences = await readSequences(server, layout)
  const { fingerprint } = await oneRow<{ fingerprint: string }>(
    server,
    `select ${sql} as fingerprint; commit`,
  )
  return { layout, fingerprintSql: sql, fingerprint, seeds, sequences }
}

async function readSequences(server: Queryable, { sequences }: Layout): Promise<SequenceState[]> {
  const states = []
  for (const chunk of chunks(sequences, 100)) {
    const reads = chunk.map(
      ({ oid, name }) =>
        `select ${oid}::oid as oid, last_value::text as last, is_called as called from ${name}`,
    )
    states.push(...(await rows<SequenceState>(server, reads.join(' union all '))))
  }
  return states
}

export function isTestRow(seed: Seed): string {
  return `(age(xmin) < (select age('${seed.newest}'::xid)))`
}
