import { isLeak, markedRun } from '../../postgres/names.ts'
import type { DropPlan, SweepContext } from '../context.ts'
import type { Entry } from '../entry.ts'
import { isKept } from '../kept.ts'
import type { Outcome } from '../report.ts'
import { dropBatches } from './drop-batches.ts'
import { WaitingDropper } from './drop-waiting.ts'
import { findSchemas } from './find.ts'
import { readFootprints, type Footprint } from './footprint.ts'
import { SchemaLedger } from './ledger.ts'
import { planSweep, type Candidate } from './plan.ts'
import { SoleWriter } from './sole-writer.ts'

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
  const soleWriter = new SoleWriter()
  if (free.length > 0 && !settings.dryRun) await soleWriter.start(inspector.retrying)
  const footprints = await surveyFootprints(context, free)
  const candidates: Candidate[] = []
  for (const { oid, name } of free) {
    const footprint = footprints.get(oid)
    if (footprint?.name === name) candidates.push({ ...footprint, oid })
    else known.set(oid, 'vanished')
  }

  const matched = new Set(found.map(({ oid }) => oid))
  const plan = planSweep(candidates, matched, { ...settings, lockBudget: facts.lockBudget })
  const ledger = new SchemaLedger(matched, [...known, ...plan.stays], settings.cascadeOutside)
  const dropping = { settings, facts, ledger, inspector, soleWriter }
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

/** Nothing is dropped until this is done, so a large survey borrows a job's connection for half of it. */
async function surveyFootprints(
  { inspector, jobs }: SweepContext,
  schemas: Entry[],
): Promise<Map<number, Footprint>> {
  const oids = schemas.map(({ oid }) => oid)
  const helper = jobs.at(-1)!
  const helps =
    jobs.length > 1 &&
    oids.length > 50 &&
    (await helper.open().then(
      () => true,
      () => false,
    ))
  const half = helps ? oids.splice(oids.length >> 1) : []
  const [first, second] = await Promise.all([
    readFootprints(inspector.retrying, oids),
    readFootprints(helper.retrying, half),
  ])
  return new Map([...first, ...second])
}
