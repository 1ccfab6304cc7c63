import { literal, oidArray, oneRow, type Queryable } from '../postgres/sql.ts'
import type { Built } from './layout.ts'
import { isTestRow, type Baseline } from './baseline.ts'
import { versionsOf } from './fingerprint.ts'
import { inUseSql } from './in-use.ts'
import { beginInSchema, type Table } from './layout.ts'
import type { TableState } from './reset-plan.ts'

/**
 * Renames the schema, so that a connection that still has the old name can no longer reach it,
 * then looks at what the test did. Returns undefined if its structure changed, or if a transaction
 * from before the rename still holds a lock in it and so could yet commit.
 */
export async function probe(
  server: Queryable,
  { layout, seeds, fingerprint, fingerprintSql }: Baseline,
  { old, next }: { old: string; next: Built },
): Promise<Map<number, TableState> | undefined> {
  const seeded = layout.tables.filter(({ oid }) => seeds.has(oid))
  const seedState = ({ oid, name }: Table): string =>
    `(select count(*) || ' ' || ${versionsOf(layout.origin, `not ${isTestRow(seeds.get(oid)!)}`)} from only ${name})`
  // A table that has never held a row has an empty file, which is far cheaper to ask than to scan.
  const { state } = await oneRow<{ state: { sizes: [number, number][]; seeds: string[] } | null }>(
    server,
    `begin; set local synchronous_commit = off; set local lock_timeout = '2s';
     alter schema ${old} rename to ${next.name}; commit;
     ${beginInSchema(next.path)}
     select case when not ${inUseSql(next.oid)}
       and ${fingerprintSql} = ${literal(fingerprint)}
     then json_build_object(
       'sizes', array(select json_build_array(oid::int8, bytes)
         from unnest(${oidArray(layout.tables.map(({ oid }) => oid))}) oid, pg_relation_size(oid) bytes where bytes > 0),
       'seeds', array[${seeded.map(seedState).join()}]::text[]) end as state`,
  )
  if (!state) return undefined
  const states = new Map<number, TableState>(state.sizes.map(([oid, bytes]) => [oid, { bytes }]))
  for (const [i, { oid }] of seeded.entries()) {
    const [count, versions] = state.seeds[i]!.split(' ')
    const seed = seeds.get(oid)!
    states.set(oid, {
      bytes: 0,
      ...states.get(oid),
      intact: versions === seed.versions,
      added: Number(count) > seed.count,
    })
  }
  return states
}
