// Pure: decides what goes, in what order, and with what in one transaction.
import type { NotDropped } from '../report.ts'
import { components } from './cycles.ts'
import { describeDependents, type Dependent, type Footprint } from './footprint.ts'

export interface Candidate extends Footprint {
  oid: number
  /** When last looked at, an uncommitted object may have depended on it. */
  isUnsure?: boolean
}

/** What goes in one statement: a schema, or schemas that depend on each other. */
export interface Unit {
  schemas: Candidate[]
  locks: number
  /** The schemas that its drop may reach into: its own, and the rest of a cycle too big to go at once. */
  reach: ReadonlySet<number>
}

export interface Limits {
  batchSize: number
  jobs: number
  /** For all jobs together. */
  lockBudget: number
  cascadeOutside: boolean
}

export interface Plan {
  /** Dependents first. Each fits one job's share of the budget. */
  batches: Unit[][]
  /** Too big for a share, or waiting on one that is: these go last, one at a time, in order. */
  alone: Unit[]
  stays: Map<number, NotDropped>
}

/**
 * @param candidates Schemas with no reason of their own to stay.
 * @param matched Every schema under the prefixes. Not even `cascadeOutside` harms one that stays.
 */
export function planSweep(
  candidates: readonly Candidate[],
  matched: ReadonlySet<number>,
  limits: Limits,
): Plan {
  const byOid = new Map(candidates.map((schema) => [schema.oid, schema]))
  const dependingOn = (schema: Candidate): Candidate[] =>
    schema.dependents.flatMap(({ home }) => byOid.get(home ?? 0) ?? [])
  const plan: Plan = { batches: [], alone: [], stays: new Map() }
  const share = Math.floor(limits.lockBudget / limits.jobs)
  const late = new Set<Candidate>()
  let open = { schemas: Infinity, locks: 0 }

  for (const cycle of components(candidates, dependingOn)) {
    const staysPut = (home: number | null): boolean =>
      !byOid.has(home ?? 0) || plan.stays.has(home!)
    const held = (schema: Candidate): Dependent[] =>
      obstacles(schema, staysPut, matched, limits.cascadeOutside)
    if (cycle.some((schema) => held(schema).length > 0)) {
      for (const schema of cycle) plan.stays.set(schema.oid, dependedOn([], matched))
      for (const schema of cycle) plan.stays.set(schema.oid, dependedOn(held(schema), matched))
      continue
    }
    for (const unit of unitsOf(cycle, limits)) {
      if (
        unit.locks > share ||
        unit.schemas.flatMap(dependingOn).some((schema) => late.has(schema))
      ) {
        plan.alone.push(unit)
        for (const schema of unit.schemas) late.add(schema)
        continue
      }
      open = { schemas: open.schemas + unit.schemas.length, locks: open.locks + unit.locks }
      if (open.schemas > limits.batchSize || open.locks > share) {
        plan.batches.push([])
        open = { schemas: unit.schemas.length, locks: unit.locks }
      }
      plan.batches.at(-1)!.push(unit)
    }
  }
  return plan
}

export function unitOf(schemas: Candidate[], reach: ReadonlySet<number>): Unit {
  return { schemas, reach, locks: schemas.reduce((sum, schema) => sum + schema.locks, 0) }
}

function unitsOf(cycle: Candidate[], { batchSize, lockBudget }: Limits): Unit[] {
  const whole = unitOf(cycle, new Set(cycle.map((schema) => schema.oid)))
  if (cycle.length <= batchSize && whole.locks <= lockBudget) return [whole]
  return cycle.map((schema) => unitOf([schema], whole.reach))
}

/** The dependents that forbid dropping a schema, given which homes stay put. */
export function obstacles(
  schema: Footprint,
  staysPut: (home: number | null) => boolean,
  matched: ReadonlySet<number>,
  cascadeOutside: boolean,
): Dependent[] {
  return schema.dependents.filter(
    ({ home }) => staysPut(home) && (!cascadeOutside || matched.has(home ?? 0)),
  )
}

export function dependedOn(
  dependents: readonly Dependent[],
  matched: ReadonlySet<number>,
): NotDropped {
  const advice = dependents.every(({ home }) => matched.has(home ?? 0))
    ? 'It can go once the schema that depends on it goes.'
    : 'Remove that dependency (an extension moves with ALTER EXTENSION … SET SCHEMA extensions), or pass --cascade-outside.'
  return { reason: 'depended-on', detail: `${describeDependents(dependents)} ${advice}` }
}
