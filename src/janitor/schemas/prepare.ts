import { isLeak, markedRun } from '../../postgres/names.ts'
import type { DropPlan, SweepContext } from '../context.ts'
import { isKept } from '../kept.ts'
import type { Outcome } from '../report.ts'
import { dropBatches } from './drop-batches.ts'
import { WaitingDropper } from './drop-waiting.ts'
import { findSchemas } from './find.ts'
import { readFootprints } from './footprint.ts'
import { SchemaLedger } from './ledger.ts'
import { planSweep, type Candidate } from './plan.ts'

/** Decides which schemas go, in what order and batches. Writes nothing. */
export async function planSchemas(context: SweepContext): Promise<DropPlan> {
  const { settings, inspector, jobs, judge } = context
  const { schemas: found, facts } = context.survey
  const known = new Map<number, Outcome>()
  for (const schema of found) {
    const stay = judge(schema)
    if (stay) known.set(schema.oid, stay)
  }
  const free = found.filter(({ oid }) => !known.has(oid))
  const footprints = await readFootprints(
    inspector.retrying,
    free.map(({ oid }) => oid),
  )
  const candidates: Candidate[] = []
  for (const { oid, name } of free) {
    const footprint = footprints.get(oid)
    if (footprint?.name === name) candidates.push({ ...footprint, oid })
    else known.set(oid, 'vanished')
  }

  const matched = new Set(found.map(({ oid }) => oid))
  const plan = planSweep(candidates, matched, { ...settings, lockBudget: facts.lockBudget })
  const ledger = new SchemaLedger(matched, [...known, ...plan.stays], settings.cascadeOutside)
  const dropping = { settings, facts, ledger, inspector }
  return {
    kind: 'schema',
    found,
    ledger,
    isLeak: (schema) => isLeak(schema.name) && !isKept(schema),
    isProof: ({ name }) => markedRun(name) !== undefined,
    async drop() {
      await dropBatches(dropping, jobs, plan.batches)
      const session = jobs.find(({ client }) => client) ?? jobs[0]!
      await new WaitingDropper(dropping, session).dropAll([...plan.batches.flat(), ...plan.alone])
    },
    findAgain: () => findSchemas(inspector.retrying, settings),
  }
}
