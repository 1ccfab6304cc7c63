// Searching a schema for changes costs time in proportion to its size. But each backend counts its
// own writes, to tables and to catalogs alike. If only our connections could reach the schema,
// those counts say what a test touched. Any gap in them means a search after all.
import { oidArray } from '../postgres/sql.ts'

/** What one backend has done to a relation since it last reported its statistics. */
export interface Count {
  oid: number
  /** Rows inserted; for a sequence, reads of it; for a sentinel, scans. */
  inserted: number
  /** Rows updated or deleted. */
  changed: number
  bytes: number
}

/**
 * Has the backend report now, which sets its counts to zero. Counts left over from earlier work
 * would only cause a needless search. PostgreSQL 14 has no such function.
 */
export const RESET_COUNTS = '; select from pg_catalog.pg_stat_force_next_flush()'

/**
 * A backend also reports by itself, about once a second. To notice that, we first scan two small
 * catalogs that nothing else scans, pg_ts_parser and pg_ts_template, and see that the scans still show.
 */
const SENTINELS = [3601, 3764]
const SENTINEL_COUNTS = SENTINELS.map(
  (oid) =>
    `select ${oid}::oid as oid, pg_stat_get_xact_numscans(${oid})::float8 as inserted, 0 as changed, 0 as bytes`,
).join(' union all ')

export class Witness {
  private readonly touched = new Map<number, Count>()
  private open = 0
  private doubted = false

  constructor(
    private readonly layout: {
      catalogs: number[]
      tables: { oid: number }[]
      sequences: { oid: number }[]
    },
    private readonly schemaName: string,
  ) {}

  /** Whoever knows the schema's name can reach it from a connection that we do not watch. */
  doubt(): void {
    this.doubted = true
  }

  hear(values: readonly (string | null)[]): void {
    if (values.some((value) => value?.includes(this.schemaName))) this.doubt()
  }

  /** SQL to run when a connection begins to serve the schema. */
  opening(): string {
    this.open++
    return this.doubted
      ? ''
      : `select from pg_ts_parser, pg_ts_template limit 1; ${SENTINEL_COUNTS}`
  }

  /** SQL to run when it stops. Another of the test's connections may be holding a table. */
  closing(): string {
    if (this.doubted) return ''
    const { catalogs, tables, sequences } = this.layout
    return `set local lock_timeout = '10ms'; ${SENTINEL_COUNTS}
      union all select oid, 1, 0, 0 from unnest(${oidArray(sequences.map(({ oid }) => oid))}) oid
        where pg_stat_get_xact_blocks_fetched(oid) > 0
      union all select oid, inserted, changed, pg_relation_size(oid)::float8 from (
          select oid, pg_stat_get_xact_tuples_inserted(oid) as inserted,
            (pg_stat_get_xact_tuples_updated(oid) + pg_stat_get_xact_tuples_deleted(oid))::float8 as changed
          from unnest(${oidArray([...catalogs, ...tables.map(({ oid }) => oid)])}) oid offset 0) counts
        where inserted + changed > 0`
  }

  /** Takes the rows that `opening` and `closing` gave on one connection. */
  record(opened: readonly Count[], closed: readonly Count[]): void {
    this.open--
    const counts = [...closed]
    for (const oid of SENTINELS) {
      const scans = opened.find((count) => count.oid === oid)?.inserted
      const at = counts.findIndex((count) => count.oid === oid && count.inserted === scans)
      if (scans && at >= 0) counts.splice(at, 1)
      else this.doubt()
    }
    for (const { oid, inserted, changed, bytes } of counts) {
      const sum = this.touched.get(oid) ?? { oid, inserted: 0, changed: 0, bytes: 0 }
      this.touched.set(oid, {
        oid,
        inserted: sum.inserted + inserted,
        changed: sum.changed + changed,
        bytes: Math.max(sum.bytes, bytes),
      })
    }
  }

  /** The tables and sequences that the test touched, unless there is any doubt, or any DDL. */
  testimony(): ReadonlyMap<number, Count> | undefined {
    const ddl = this.layout.catalogs.some((oid) => this.touched.has(oid))
    return this.open > 0 || this.doubted || ddl ? undefined : this.touched
  }
}
