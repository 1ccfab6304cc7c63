// Pure: the least work that makes a schema's rows pristine again.
import type { Baseline } from './baseline.ts'
import type { Table } from './layout.ts'

const PAGE = 8192

/** What a table that has ever held a row looks like now. */
export interface TableState {
  bytes: number
  /** For a seeded table: whether its seed rows are untouched, and whether it has others too. */
  intact?: boolean
  added?: boolean
}

export interface ResetPlan {
  truncate: Table[]
  empty: Table[]
  /** Only the test's own rows are deleted. */
  trim: Table[]
  reload: Table[]
  /** Tables on which triggers could fire. */
  disturbed: Table[]
}

/** Returns undefined if only a rebuild will do. */
export function planReset(
  { layout, seeds }: Baseline,
  states: ReadonlyMap<number, TableState>,
): ResetPlan | undefined {
  const byOid = new Map(layout.tables.map((table) => [table.oid, table]))
  const withFollowers = (tables: Iterable<Table>): Set<Table> => {
    const all = new Set(tables)
    for (const table of all)
      for (const oid of table.followers) if (byOid.has(oid)) all.add(byOid.get(oid)!)
    return all
  }
  const [bloated, spoilt, trim]: [Table[], Table[], Table[]] = [[], [], []]
  for (const [oid, { bytes, intact, added }] of states) {
    const table = byOid.get(oid)!
    if (table.kind === 'materialized') {
      if (intact && !added) continue
      return undefined
    }
    // DELETE is far cheaper than TRUNCATE, but leaves dead rows. Within one page, new rows still
    // come out in the order they went in, as from a new table, and tests do lean on that.
    const seeded = seeds.has(oid)
    const big = seeded && table.bytes > PAGE
    if (bytes > (big ? table.bytes * 1.25 + PAGE : PAGE) || (big && !intact)) bloated.push(table)
    else if (!intact) spoilt.push(table)
    else if (added) trim.push(table)
  }

  const truncate = withFollowers(bloated)
  // With foreign keys in force, a seed's rows cannot go while others refer to them.
  const reloading = spoilt.filter((table) => seeds.has(table.oid))
  const emptied = new Set([...spoilt, ...(layout.replica ? [] : withFollowers(reloading))])
  const empty = [...emptied].filter((table) => table.kind === 'table' && !truncate.has(table))
  const trimmed = trim.filter((table) => !truncate.has(table) && !emptied.has(table))
  const touched = [...truncate, ...empty, ...trimmed]
  return {
    truncate: [...truncate],
    empty,
    trim: trimmed,
    reload: [...truncate, ...empty].filter((table) => seeds.has(table.oid)),
    disturbed: layout.replica ? touched : [...withFollowers(touched)],
  }
}
