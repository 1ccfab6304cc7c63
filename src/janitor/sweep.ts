// The janitor: survey, plan, drop, verify. What differs between schemas and databases is in their
// folders, behind the seam in context.ts.
import { findTarget, type Target } from '../postgres/target.ts'
import { messageOf } from '../support/errors.ts'
import { checkOptionNames } from '../support/options.ts'
import { stampAgeless } from './age.ts'
import type { DropPlan, SweepContext } from './context.ts'
import { keepProof, planDatabases, type DatabasePlan } from './databases/prepare.ts'
import { findKept, type Kept } from './kept.ts'
import { awaitGrace, guardingRuns } from './leases.ts'
import { SWEEP_OPTIONS, sweepSettings, type SweepOptions, type SweepSettings } from './options.ts'
import type { Kind, Outcome, SweepReport } from './report.ts'
import { nearMisses } from './schemas/find.ts'
import { planSchemas } from './schemas/prepare.ts'
import { vacuumCatalogs } from './schemas/vacuum.ts'
import { Session } from './session.ts'
import { surveyError, surveyServer } from './survey.ts'
import { POOLER_NOTE, triage } from './triage.ts'
import { tally, verify } from './verify.ts'

/** The report, and what else a log needs. */
export interface SweepResult {
  report: SweepReport
  dropped: Record<Kind, string[]>
  /** At the end of a run: all that it saw marked as kept, whatever the name. */
  kept: Kept[]
}

interface Prepared extends SweepContext {
  plans: [schemas: DropPlan, databases: DatabasePlan]
  kept: Kept[]
}

/** Drops the orphans under the prefixes, without asking, and reports what happened. */
export async function sweep(options: SweepOptions = {}): Promise<SweepReport> {
  checkOptionNames(options, SWEEP_OPTIONS)
  const settings = sweepSettings(options)
  return (await sweepTarget(findTarget(options.url), settings)).report
}

export async function sweepTarget(target: Target, settings: SweepSettings): Promise<SweepResult> {
  const inspector = new Session(target, settings.signal)
  const jobs = Array.from({ length: settings.jobs }, () => new Session(target, settings.signal))
  try {
    const prepared = await prepare({ target, settings, inspector, jobs }).catch(
      (error: unknown) => {
        throw surveyError(target, error)
      },
    )
    if (settings.dryRun) return resultOf(prepared, { catalogRead: false })

    await settings.confirm?.(namesWith(undefined, prepared))
    await execute(prepared)
    const catalogRead = await verify(prepared.plans, settings)
    if (settings.vacuum && !settings.signal?.aborted)
      settings.onNote(await vacuumCatalogs(inspector))
    return resultOf(prepared, { catalogRead })
  } finally {
    await Promise.all([inspector, ...jobs].map((session) => session.close()))
  }
}

/** Writes nothing. */
async function prepare(start: Omit<SweepContext, 'survey' | 'judge'>): Promise<Prepared> {
  const { target, settings, inspector } = start
  const server = inspector.retrying
  const survey = await surveyServer(target, inspector, settings)
  if (survey.pooled && !settings.final && settings.olderThan === undefined) {
    settings.onNote(POOLER_NOTE)
  }
  const found = [...survey.schemas, ...survey.databases]
  for (const note of await nearMisses(server, settings.prefixes, found)) settings.onNote(note)

  const context = { ...start, survey, judge: triage(settings, survey) }
  const databases = await planDatabases(context)
  const schemas = await planSchemas(context)
  const kept = settings.final ? [...(await findKept(server)), ...databases.kept] : []
  return { ...context, plans: [schemas, databases], kept }
}

/** Never throws: what was dropped before a failure must still be reported. */
async function execute(prepared: Prepared): Promise<void> {
  const { settings, inspector, survey, plans } = prepared
  const unsettled = (): number => plans.reduce((sum, { ledger }) => sum + ledger.unsettled, 0)
  const total = unsettled()
  for (const { ledger } of plans) {
    ledger.onChange = () => settings.onProgress({ done: total - unsettled(), total })
  }
  let detail = 'The sweep was interrupted.'
  try {
    // Better waited out now than before the first commit, with locks held.
    const going = Object.values(namesWith(undefined, prepared)).flat()
    const runs = going.flatMap((name) => guardingRuns(name, settings.prefixes))
    await awaitGrace(inspector, survey.facts, runs)
    // What proves that a run was ours goes last, so that an interrupted sweep can be finished.
    await plans[1].dropDependents()
    if (!settings.allDatabases) keepProof(plans[1], plans)
    for (const plan of plans) await plan.drop()
    if (settings.olderThan !== undefined && !settings.signal?.aborted) {
      for (const plan of plans) {
        const notes = await stampAgeless(inspector.retrying, plan, survey.facts.now)
        for (const note of notes) settings.onNote(note)
      }
    }
  } catch (error) {
    detail = `The sweep stopped early: ${messageOf(error)}`
  }
  for (const { ledger } of plans) ledger.abandon({ reason: 'error', detail })
}

/** With no outcome, the names of what is still to go. */
function namesWith(outcome: Outcome | undefined, { plans }: Prepared): Record<Kind, string[]> {
  const names = ({ found, ledger }: DropPlan): string[] =>
    found.filter(({ oid }) => ledger.outcomes.get(oid) === outcome).map(({ name }) => name)
  return { schema: names(plans[0]), database: names(plans[1]) }
}

function resultOf(prepared: Prepared, { catalogRead }: { catalogRead: boolean }): SweepResult {
  const { settings, plans, kept } = prepared
  const schemas = tally('schema', plans[0])
  const databases = tally('database', plans[1])
  if (settings.dryRun) {
    const going = namesWith(undefined, prepared)
    schemas.wouldDrop = going.schema
    databases.wouldDrop = going.database
  }
  const report: SweepReport = {
    ...schemas,
    verified: catalogRead && schemas.failed.length + databases.failed.length === 0,
    ...((databases.found > 0 || settings.allDatabases) && { databases }),
  }
  return { report, dropped: namesWith('dropped', prepared), kept }
}
