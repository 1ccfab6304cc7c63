import type { Target } from '../../postgres/target.ts'
import { readFootprints, type Footprint } from './footprint.ts'
import { isPooled, readLeases } from '../leases.ts'
import { Ledger } from './ledger.ts'
import type { SweepSettings } from '../options.ts'
import { planSweep, type Candidate, type Plan } from './plan.ts'
import type { Outcome } from '../report.ts'
import { Session } from '../session.ts'
import { findSchemas, nearMisses, readServerFacts, type Schema } from '../survey.ts'
import type { Context } from './transaction.ts'
import { POOLER_NOTE, triage } from '../triage.ts'

/** Surveys the server and plans the sweep. Writes nothing. */
export async function prepare(
  target: Target,
  inspector: Session,
  settings: SweepSettings,
): Promise<{ context: Context; found: Schema[]; plan: Plan }> {
  const server = inspector.retrying
  // Schemas before leases: a run takes its lease first, so none that we see can still be taking it.
  const found = await findSchemas(server, settings.prefixes)
  const isLive = await readLeases(server)
  const facts = await readServerFacts(server)
  const pooled = isPooled(inspector, facts)
  if (pooled && !settings.final && settings.olderThan === undefined) settings.onNote(POOLER_NOTE)
  for (const note of await nearMisses(server, settings.prefixes, found)) settings.onNote(note)

  const judge = triage(settings, { now: facts.now, pooled, isLive })
  const known = new Map<number, Outcome>()
  for (const schema of found) {
    const stay = judge(schema)
    if (stay) known.set(schema.oid, stay)
  }
  const free = found.filter(({ oid }) => !known.has(oid))
  const footprints = await surveyFootprints(target, inspector, free, settings)
  const candidates: Candidate[] = []
  for (const { oid, name } of free) {
    const footprint = footprints.get(oid)
    if (footprint) candidates.push({ ...footprint, oid, name })
    else known.set(oid, 'vanished')
  }

  const matched = new Set(found.map(({ oid }) => oid))
  const plan = planSweep(candidates, matched, { ...settings, lockBudget: facts.lockBudget })
  const ledger = new Ledger(matched, [...known, ...plan.stays], settings)
  return { context: { settings, facts, ledger, inspector }, found, plan }
}

/** Nothing is dropped until this is done, so a large survey borrows a job's connection for half of it. */
async function surveyFootprints(
  target: Target,
  inspector: Session,
  schemas: Schema[],
  { jobs }: SweepSettings,
): Promise<Map<number, Footprint>> {
  const oids = schemas.map(({ oid }) => oid)
  await using helper = new Session(target)
  const helps =
    jobs > 1 &&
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
