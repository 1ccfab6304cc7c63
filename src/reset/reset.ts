import { digest } from '../postgres/names.ts'
import { literal, oidArray, oneRow, type Queryable } from '../postgres/sql.ts'
import type { Built } from './layout.ts'
import {
  allRows,
  isTestRow,
  marksSql,
  type Baseline,
  type Marks,
  type SequenceState,
} from './baseline.ts'

import { beginInSchema, type Layout, type Table } from './layout.ts'
import { probe } from './probe.ts'
import { planReset, type ResetPlan } from './reset-plan.ts'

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
  const makeIdle = (name: string): string => `alter schema ${name} rename to ${names.idle}; commit`
  const naming = [...seeds].filter(([, seed]) => seed.namesSchema)

  const states = await probe(server, baseline, names)
  if (!states) return false
  for (const [oid, seed] of naming) {
    seed.rows = seed.rows.replaceAll(names.old, names.next.name)
    states.get(oid)!.intact = false
  }
  const plan = planReset(baseline, states)
  if (!plan) return false
  const work = [
    ...renameInFunctions(layout.namingFunctions, names),
    restoreRows(plan, baseline),
    rewindSql(baseline.sequences),
  ].join(';')
  const finish = makeIdle(names.next.name)
  if (onlyDeletes(plan, layout)) {
    await server.query(`${work}; ${finish}`)
    return true
  }

  // This wrote catalog rows or seed rows anew, so their versions are read again.
  const { fingerprint, reloaded } = await oneRow<{
    fingerprint: string
    reloaded: [string, Marks][]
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

function onlyDeletes(
  { truncate, reload, disturbed }: ResetPlan,
  { namingFunctions }: Layout,
): boolean {
  const alters = disturbed.some(({ silence }) => silence.length > 0)
  return !alters && truncate.length + reload.length + namingFunctions.length === 0
}

function rewindSql(sequences: readonly SequenceState[]): string {
  const list = (key: keyof SequenceState): string =>
    `'{${sequences.map((sequence) => sequence[key]).join()}}'`
  return `select count(setval(oid, last, called))
    from unnest(${list('oid')}::oid[], ${list('last')}::int8[], ${list('called')}::bool[]) s(oid, last, called)`
}

/** Foreign keys are checked at the end of a statement, so within one, no order of tables is needed. */
function restoreRows(
  { truncate, empty, trim, reload, disturbed }: ResetPlan,
  { seeds, layout }: Baseline,
): string {
  const alter = (turn: 0 | 1): string[] =>
    disturbed.flatMap(({ name, silence }) =>
      silence.map((actions) => `alter table only ${name} ${actions[turn]}`),
    )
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
    layout.replica
      ? 'set local session_replication_role = replica'
      : 'set constraints all immediate',
    ...alter(0),
    ...(truncate.length > 0 ? [`truncate ${truncated.join()}`] : []),
    ...together([
      ...empty.map(({ name }) => `delete from only ${name}`),
      ...trim.map(
        ({ oid, name }) => `delete from only ${name} where ${isTestRow(seeds.get(oid)!)}`,
      ),
    ]),
    ...together(reload.map(insert)),
    ...alter(1),
  ].join(';')
}

function renameInFunctions(functions: number[], { old, next }: Names): string[] {
  if (functions.length === 0) return []
  return [
    'set local check_function_bodies = off',
    `do $$ declare f oid; begin foreach f in array ${oidArray(functions)} loop
       execute replace(pg_get_functiondef(f), '${old}', '${next.name}'); end loop; end $$`,
  ]
}
