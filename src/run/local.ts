import { REFUSED_ENV } from '../postgres/target.ts'
import { beginRun } from './begin.ts'
import { endRun, type RunEnd } from './end.ts'
import { readRunOptions, type RunOptions } from './inputs.ts'
import { holdLease } from './lease.ts'
import type { Reporter } from './state.ts'

export interface LocalRun {
  /** Changes to the environment of the run's tests; undefined removes a variable. */
  env: Record<string, string | undefined> & { DATABASE_URL: string }
  end(signal?: AbortSignal): Promise<RunEnd>
}

/** A run that begins and ends in this process. */
export async function beginLocalRun(options: RunOptions, reporter: Reporter): Promise<LocalRun> {
  const { state, lease, env, stopServer } = await beginRun(options, {
    ...reporter,
    lifetime: 'process',
    holdLease,
  })
  // These were meant for another server, and would lead a client away from ours or lock it out.
  const foreign = state.server
    ? [...REFUSED_ENV, 'PGSSLMODE', 'PGSSLROOTCERT', 'PGSSLNEGOTIATION', 'PGCHANNELBINDING']
    : []
  return {
    env: { ...Object.fromEntries(foreign.map((name) => [name, undefined])), ...env },
    end: (signal) =>
      endRun(state, { ...reporter, signal, stopServer, releaseLease: () => lease.release() }),
  }
}

/** The options of a run that nobody configured: DATABASE_URL if it is set, else a new server. */
export function defaultRunOptions(): RunOptions {
  return readRunOptions({
    text: (name) => (name === 'database-url' && process.env.DATABASE_URL?.trim()) || undefined,
    flag: (name) => name === 'keep-schemas' && process.env.SCHEMA_JANITOR_KEEP === 'true',
  })
}
