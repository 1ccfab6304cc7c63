import { existsSync } from 'node:fs'
import { countKinds, describeDrops, describeReport } from '../janitor/describe.ts'
import type { Kept } from '../janitor/kept.ts'
import type { SweepReport } from '../janitor/report.ts'
import type { Target } from '../postgres/target.ts'
import { stopServer } from '../server/stop.ts'
import { messageOf } from '../support/errors.ts'
import { sessionsSay, UNUSED_WARNING } from '../template/unused.ts'
import { NOT_ISOLATED, readConnectionLog, removeConnectionLog } from './connection-log.ts'
import { sweepRun } from './final-sweep.ts'
import { describeKept, describeKeptRun } from './kept.ts'
import type { Reporter, RunState } from './state.ts'

/** After a cancel, GitHub gives all the remaining steps of a job five minutes. */
export const SWEEP_DEADLINE = 200_000

const NOTHING_WATCHED =
  'strict could refuse no connection: no test process loaded schema-janitor/register or used isolate().'

export interface RunEnd {
  /** Missing if the sweep was skipped, or could not start. */
  report?: SweepReport
  /** Whether the sweep left something that a failed test kept. */
  keptSome?: boolean
  /** Leaks, and whatever was not verified. With `failOnLeak` they fail the run. */
  problems: string[]
  /** Why the run must fail even if its tests passed. */
  notIsolated?: string | undefined
}

export interface EndHooks extends Reporter {
  releaseLease(): Promise<void>
  stopServer?: () => Promise<void>
  /** Lets a server that would die with this process outlive it. */
  leaveServer?: () => void
  signal?: AbortSignal
}

/** Ends a run however far it got. Never throws, and always stops a server that it is not to keep. */
export async function endRun(state: RunState, hooks: EndHooks): Promise<RunEnd> {
  const { target, server } = state
  const end: RunEnd = { problems: [] }
  if (target && state.clone) end.notIsolated = await judgeConnections(state, target, hooks)
  try {
    if (target && state.keep) for (const line of describeKeptRun(state, target)) hooks.info(line)
    else if (target) await sweepAndTell(state, target, hooks, end)
  } catch (error) {
    const what =
      end.report || state.keep ? 'Could not finish the run.' : 'The sweep is not verified.'
    end.problems.push(`${what} ${messageOf(error)}`)
  }
  await hooks.releaseLease()
  if (!server) return end
  if ((target && state.keep) || end.keptSome) {
    if (hooks.leaveServer) hooks.leaveServer()
    else if (!state.keep)
      hooks.info('The runner stops it when the job ends; keep-schemas prevents that.')
    return end
  }
  try {
    await (hooks.stopServer?.() ?? stopServer(server))
    if (!state.brief) hooks.info('Stopped PostgreSQL and deleted its files.')
  } catch (error) {
    end.problems.push(`Could not remove the server in ${server.folder}: ${messageOf(error)}`)
  }
  return end
}

async function judgeConnections(
  { prefix, connectionLog, strict }: RunState,
  target: Target,
  reporter: Reporter,
): Promise<string | undefined> {
  // A release before 1.2 kept no log, and a job may have emptied the temporary folder.
  const seen =
    connectionLog && existsSync(connectionLog) ? readConnectionLog(connectionLog) : undefined
  if (connectionLog) removeConnectionLog(connectionLog)
  for (const warning of seen?.warnings ?? []) reporter.warn(warning)
  if (seen?.usedOwn) return undefined
  if (seen?.warnings.length) return NOT_ISOLATED
  const isUnwatched = strict && seen && !seen.wereWatched
  if (isUnwatched) reporter.warn(NOTHING_WATCHED)
  // The one session of our own is the one that made the clone ready.
  const sessions = seen?.commandsMissed
    ? 'unused'
    : await sessionsSay(target, `${prefix}(?!sd1t_)`, 1)
  if (sessions === 'unused' && isUnwatched) return UNUSED_WARNING
  if (sessions === 'unused') reporter.warn(UNUSED_WARNING)
  return undefined
}

async function sweepAndTell(
  state: RunState,
  target: Target,
  hooks: EndHooks,
  end: RunEnd,
): Promise<void> {
  const stop = new AbortController()
  const timer = setTimeout(() => stop.abort(), SWEEP_DEADLINE)
  if (hooks.signal?.aborted) stop.abort()
  hooks.signal?.addEventListener('abort', () => stop.abort())
  // Naming the run's own prefix is what lets the sweep past the run's lease.
  const prefixes = state.server ? [state.base, state.prefix] : [state.prefix]
  const result = await sweepRun(target, state.clone, {
    prefix: prefixes,
    batchSize: state.batchSize,
    signal: stop.signal,
    onNote: (note) => hooks.info(note),
  }).finally(() => clearTimeout(timer))

  // On a server of the run's own, all that is kept is the run's, whatever its name.
  const isOurs = ({ database, schema }: Kept): boolean =>
    state.server !== undefined || [database, schema].some((name) => name?.startsWith(state.prefix))
  const kept = result.kept.filter(isOurs)
  end.report = result.report
  end.keptSome = kept.length > 0
  end.problems.push(...result.problems, ...problemsIn(result.report))
  const spared = countKinds(result.report, (section) => section.spared.length)
  if (state.brief && end.problems.length === 0 && !end.keptSome && !spared) {
    const gone = countKinds(result.report, ({ dropped, vanished }) => dropped + vanished)
    return hooks.info(`Dropped ${gone || 'nothing'}, and verified that nothing is left.`)
  }
  for (const line of describeDrops(target, prefixes, result)) hooks.info(line)
  for (const line of describeReport(result.report)) hooks.info(line)
  if (end.keptSome) for (const line of describeKept(state, target, kept)) hooks.info(line)
}

function problemsIn(report: SweepReport): string[] {
  const leaked = countKinds(report, (section) => section.leaked)
  const stayed = countKinds(report, (section) => section.failed.length)
  const why = stayed ? `${stayed} could not be dropped` : 'the catalog could not be read afterwards'
  return [
    ...(leaked ? [`The tests leaked ${leaked}.`] : []),
    ...(report.verified ? [] : [`The sweep is not verified: ${why}.`]),
  ]
}
