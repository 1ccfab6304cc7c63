import { digest } from '../postgres/names.ts'
import { literal, oidArray, oneRow, type Queryable } from '../postgres/sql.ts'
import { allRows, marksSql, type Baseline, type Seed } from './baseline.ts'
import type { Built } from './build.ts'
import { versionsOf } from './fingerprint.ts'
import { beginInSchema, type Table } from './layout.ts'
import { planReset, type ResetPlan, type TableState } from './reset-plan.ts'

export interface Names {
  /** What the test knew it as. */
  old: string
  /** What the next test will know it as. */
  next: Built
  /** What it waits under until then. */
  idle: string
}

/**
 * Makes a released schema pristine and idle, and updates the baseline to match. Returns false if
 * it has to be rebuilt instead, in which case a transaction may be open.
 */
export async function reset(server: Queryable, baseline: Baseline, names: Names): Promise<boolean> {
  const { seeds, layout } = baseline
  const states = await probe(server, baseline, names)
  if (!states) return false
  for (const [oid, seed] of seeds) {
    if (!seed.rows.includes(names.old)) continue
    seed.rows = seed.rows.replaceAll(names.old, names.next.name)
    states.get(oid)!.intact = false
  }
  const plan = planReset(baseline, states)
  if (!plan) return false

  const silence = plan.disturbed.flatMap(({ name, silence }) =>
    silence.map((actions) => actions.map((action) => `alter table only ${name} ${action}`)),
  )
  const renames = renameInFunctions(layout.namingFunctions, names)
  const work = [
    ...renames,
    layout.replica
      ? 'set local session_replication_role = replica'
      : 'set constraints all immediate',
    ...silence.map(([off]) => off),
    ...restoreRows(plan, baseline),
    ...silence.map(([, on]) => on),
    baseline.rewind,
  ].join(';')
  const finish = `alter schema ${names.next.name} rename to ${names.idle}; commit`
  if (renames.length + silence.length + plan.truncate.length + plan.reload.length === 0) {
    await server.query(`${work}; ${finish}`)
    return true
  }

  // This wrote catalog rows or seed rows anew, so their versions are read again.
  const { fingerprint, reloaded } = await oneRow<{
    fingerprint: string
    reloaded: [string, Omit<Seed, 'rows'>][]
  }>(
    server,
    `${work}; select ${baseline.fingerprintSql} as fingerprint, array[${plan.reload
      .map(
        (table) =>
          `json_build_array(encode(sha256(convert_to(${allRows(table)}, 'UTF8')), 'hex'), ${marksSql(table, layout.origin)})`,
      )
      .join()}]::json[] as reloaded`,
  )
  baseline.fingerprint = fingerprint
  for (const [i, [hash, marks]] of reloaded.entries()) {
    const seed = seeds.get(plan.reload[i]!.oid)!
    if (hash !== digest(seed.rows, 64)) return false
    Object.assign(seed, marks)
  }
  await server.query(finish)
  return true
}

/**
 * Renames the schema, so that a connection that still has the old name can no longer reach it,
 * then looks at what the test did. Returns undefined if its structure changed, or if a transaction
 * from before the rename still holds a lock in it and so could yet commit.
 */
async function probe(
  server: Queryable,
  { layout, seeds, fingerprint, fingerprintSql }: Baseline,
  { old, next }: Names,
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
     select case when not exists (
         select from pg_locks where pid is distinct from pg_backend_pid() and mode <> 'ShareUpdateExclusiveLock'
           and coalesce(relation, objid) = any(${oidArray([next.oid, ...layout.relations.tables])})
           and database = (select oid from pg_database where datname = current_database()))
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

function isTestRow(seed: Seed): string {
  return `(age(xmin) < (select age('${seed.newest}'::xid)))`
}

/** Foreign keys are checked at the end of a statement, so within one, no order of tables is needed. */
function restoreRows({ truncate, empty, trim, reload }: ResetPlan, { seeds }: Baseline): string[] {
  const together = (statements: string[]): string[] =>
    statements.length < 2
      ? statements
      : [`with ${statements.map((sql, i) => `"step ${i}" as (${sql})`).join()} select`]
  const insert = ({ oid, name, columns }: Table): string =>
    // The row type is found through the table, because a built-in type may have the same name.
    `insert into ${name} ${columns.length > 0 ? `(${columns.join()}) overriding system value` : ''}
     select ${columns.join()} from unnest(coalesce(${literal(seeds.get(oid)!.rows)}, (select array_agg(r.*) from only ${name} r where false)))`
  const truncated = truncate.map(({ kind, name }) =>
    kind === 'partitioned' ? name : `only ${name}`,
  )
  return [
    ...(truncate.length > 0 ? [`truncate ${truncated.join()}`] : []),
    ...together([
      ...empty.map(({ name }) => `delete from only ${name}`),
      ...trim.map(
        ({ oid, name }) => `delete from only ${name} where ${isTestRow(seeds.get(oid)!)}`,
      ),
    ]),
    ...together(reload.map(insert)),
  ]
}

function renameInFunctions(functions: number[], { old, next }: Names): string[] {
  if (functions.length === 0) return []
  return [
    'set local check_function_bodies = off',
    `do $$ declare f oid; begin foreach f in array ${oidArray(functions)} loop
       execute replace(pg_get_functiondef(f), '${old}', '${next.name}'); end loop; end $$`,
  ]
}
