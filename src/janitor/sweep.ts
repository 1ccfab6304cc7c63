import { findTarget, type Target } from '../postgres/target.ts'
import { messageOf } from '../support/errors.ts'
import { checkOptionNames } from '../support/options.ts'
import { printable } from '../support/text.ts'
import { bornAt, stamp } from './age.ts'
import { dropBatches } from './schemas/drop-batches.ts'
import { PatientDropper } from './schemas/drop-patiently.ts'
import { awaitGrace, guardingRuns } from './leases.ts'
import { SWEEP_OPTIONS, sweepSettings, type SweepOptions, type SweepSettings } from './options.ts'
import type { Plan } from './schemas/plan.ts'
import { prepare } from './schemas/prepare.ts'
import type { SweepReport } from './report.ts'
import { Session } from './session.ts'
import { findSchemas, surveyError, type Schema } from './survey.ts'
import type { Context } from './schemas/transaction.ts'
import { vacuumCatalogs } from './schemas/vacuum.ts'
import { buildReport, newcomers, reconcile } from './verify.ts'

/** Drops the orphaned schemas under the prefixes, without asking, and reports what happened. */
export async function sweep(options: SweepOptions = {}): Promise<SweepReport> {
  checkOptionNames(options, SWEEP_OPTIONS)
  const settings = sweepSettings(options)
  return sweepTarget(findTarget(options.url), settings)
}

export async function sweepTarget(target: Target, settings: SweepSettings): Promise<SweepReport> {
  await using inspector = new Session(target, settings.signal)

  const { context, found, plan } = await prepare(target, inspector, settings).catch(
    (error: unknown) => {
      throw surveyError(target, error)
    },
  )
  const { outcomes } = context.ledger
  const going = found.filter(({ oid }) => !outcomes.has(oid)).map(({ name }) => name)
  if (settings.dryRun) {
    return {
      ...buildReport(found, outcomes, { transactions: 0, catalogRead: false }),
      wouldDrop: going,
    }
  }
  await settings.confirm?.(going)
  await execute(target, context, found, plan)
  const report = await verify(context, found)
  if (settings.vacuum && !settings.signal?.aborted) settings.onNote(await vacuumCatalogs(inspector))
  return report
}

/** Never throws: what was dropped before a failure must still be reported. */
async function execute(
  target: Target,
  context: Context,
  found: Schema[],
  plan: Plan,
): Promise<void> {
  const { settings, ledger, inspector, facts } = context
  const sessions = Array.from({ length: settings.jobs }, () => new Session(target, settings.signal))
  try {
    // Better waited out now than before the first commit, with locks held.
    const going = found.filter(({ oid }) => !ledger.outcomes.has(oid))
    await awaitGrace(
      inspector,
      facts,
      going.flatMap(({ name }) => guardingRuns(name, settings.prefixes)),
    )
    await dropBatches(context, sessions, plan.batches)
    const session = sessions.find(({ client }) => client) ?? sessions[0]!
    await new PatientDropper(context, session).dropAll([...plan.batches.flat(), ...plan.alone])
    ledger.abandon({ reason: 'error', detail: 'The sweep was interrupted.' })
    if (settings.olderThan !== undefined && !settings.signal?.aborted) {
      const ageless = found.filter((schema) => {
        const outcome = ledger.outcomes.get(schema.oid)
        return (
          typeof outcome === 'object' &&
          outcome.reason === 'young' &&
          schema.owned &&
          bornAt(schema) === undefined
        )
      })
      for (const note of await stamp(inspector.retrying, ageless, facts.now)) settings.onNote(note)
    }
  } catch (error) {
    ledger.abandon({ reason: 'error', detail: `The sweep stopped early: ${messageOf(error)}` })
  } finally {
    await Promise.all(sessions.map((session) => session.close()))
  }
}

async function verify(
  { inspector, ledger, settings }: Context,
  found: Schema[],
): Promise<SweepReport> {
  const { outcomes, transactions } = ledger
  const remaining = await findSchemas(inspector.retrying, settings.prefixes).catch(
    (error: unknown) => {
      settings.onNote(`Could not verify the sweep: ${printable(messageOf(error))}`)
    },
  )
  if (!remaining) return buildReport(found, outcomes, { transactions, catalogRead: false })
  reconcile(found, outcomes, remaining)
  const late = settings.final ? newcomers(found, remaining) : []
  for (const { oid } of late) {
    outcomes.set(oid, {
      reason: 'error',
      detail: 'It appeared during the sweep: a test is still running.',
    })
  }
  return buildReport([...found, ...late], outcomes, { transactions, catalogRead: true })
}
