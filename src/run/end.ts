import { join } from 'node:path'
import { describeReport } from '../janitor/describe.ts'
import { sweepSettings, type SweepOptions } from '../janitor/options.ts'
import type { SweepReport } from '../janitor/report.ts'
import { sweepTarget } from '../janitor/sweep.ts'
import { psqlCommand, type Target } from '../postgres/target.ts'
import { program } from '../server/binaries.ts'
import { stopServer, type ServerFiles } from '../server/stop.ts'
import { messageOf } from '../support/errors.ts'
import { count } from '../support/text.ts'
import type { Reporter, RunState } from './state.ts'

/** After a cancel, GitHub gives all the remaining steps of a job five minutes. */
const SWEEP_DEADLINE = 200_000

export interface RunEnd {
  /** Missing if the sweep was skipped, or could not start. */
  report?: SweepReport
  /** Leaks, and whatever was not verified. With `failOnLeak` they fail the run. */
  problems: string[]
}

export interface EndHooks extends Reporter {
  releaseLease(): Promise<void>
  stopServer?: () => Promise<void>
  signal?: AbortSignal
}

export function passwordFile({ folder }: ServerFiles): string {
  return join(folder, 'pgpass')
}

/** Sweeps a run's prefix to the last schema, ending its own role's connections that are in the way. */
export function finalSweep(target: Target, options: SweepOptions): Promise<SweepReport> {
  return sweepTarget(target, { ...sweepSettings(options), terminate: 'own-role', final: true })
}

/** Ends a run however far it got. Never throws, and always stops a server that it is not to keep. */
export async function endRun(state: RunState, hooks: EndHooks): Promise<RunEnd> {
  const { target, server } = state
  const end: RunEnd = { problems: [] }
  const kept = state.keep && target
  if (kept) {
    for (const line of keepInstructions(state, target)) hooks.info(line)
  } else if (target) {
    try {
      end.report = await sweepRun(state, target, hooks)
      for (const line of describeReport(end.report)) hooks.info(line)
      end.problems.push(...problemsIn(end.report))
    } catch (error) {
      end.problems.push(`The sweep is not verified. ${messageOf(error)}`)
    }
  }
  await hooks.releaseLease()
  if (server && !kept) {
    try {
      await (hooks.stopServer?.() ?? stopServer(server))
      hooks.info('Stopped PostgreSQL and deleted its files.')
    } catch (error) {
      end.problems.push(`Could not remove the server in ${server.folder}: ${messageOf(error)}`)
    }
  }
  return end
}

async function sweepRun(state: RunState, target: Target, hooks: EndHooks): Promise<SweepReport> {
  const stop = new AbortController()
  const timer = setTimeout(() => stop.abort(), SWEEP_DEADLINE)
  hooks.signal?.addEventListener('abort', () => stop.abort())
  try {
    return await finalSweep(target, {
      // Naming the run's own prefix is what lets the sweep past the run's lease.
      prefix: state.server ? [state.base, state.prefix] : state.prefix,
      batchSize: state.batchSize,
      signal: stop.signal,
      onNote: (note) => hooks.info(note),
    })
  } finally {
    clearTimeout(timer)
  }
}

function problemsIn({ leaked, verified, failed }: SweepReport): string[] {
  return [
    ...(leaked > 0 ? [`The tests leaked ${count(leaked, 'schema')}.`] : []),
    ...(verified
      ? []
      : [`The sweep is not verified: ${count(failed.length, 'schema')} could not be dropped.`]),
  ]
}

function keepInstructions({ prefix, server }: RunState, target: Target): string[] {
  const reach = psqlCommand(server ? { ...target, passfile: passwordFile(server) } : target)
  const lines = [`Kept the schemas that start with ${prefix}`, `Reach them:  ${reach}`]
  if (!server) return [...lines, `Drop them:   npx schema-janitor --force --prefix ${prefix}`]
  const stop =
    process.platform === 'win32'
      ? `"${program(server.bin, 'pg_ctl')}" stop -D "${join(server.folder, 'data')}", then delete ${server.folder}`
      : `kill -QUIT "$(head -1 '${server.folder}/data/postmaster.pid')"; rm -rf '${server.folder}'`
  return [...lines, `Stop the server:  ${stop}`]
}
