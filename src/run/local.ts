import { changeEnv } from '../support/environment.ts'
import { beginRun } from './begin.ts'
import { endRun, type RunEnd } from './end.ts'
import { readRunOptions, type RunOptions } from './inputs.ts'
import { passwordFile } from './kept.ts'
import { holdLease } from './lease.ts'
import type { Reporter } from './state.ts'

export interface LocalRun {
  end(signal?: AbortSignal): Promise<RunEnd>
}

/** A run that begins and ends in this process. Until it ends, its exports are in process.env. */
export async function beginLocalRun(
  options: RunOptions,
  reporter: Reporter,
  signal?: AbortSignal,
): Promise<LocalRun> {
  const hooks = { ...reporter, lifetime: 'process' as const, holdLease, signal }
  const { state, lease, env, programEnv, stopServer, leaveServer } = await beginRun(options, hooks)
  const before = changeEnv({
    ...programEnv,
    // For the psql command of a test that keeps its sandbox. The file is written when the run ends.
    ...(state.server && { SCHEMA_JANITOR_PASSFILE: passwordFile(state.server) }),
    ...env,
  })
  return {
    end(signal) {
      changeEnv(before)
      return endRun(state, {
        ...reporter,
        signal,
        stopServer,
        leaveServer,
        releaseLease: () => lease.release(),
      })
    },
  }
}

/** The options of a run that nobody configured: DATABASE_URL if it is set, else a new server. */
export function defaultRunOptions(): RunOptions {
  return readRunOptions({
    text: (name) => (name === 'database-url' && process.env.DATABASE_URL?.trim()) || undefined,
    flag: (name) => name === 'keep-schemas' && process.env.SCHEMA_JANITOR_KEEP === 'true',
  })
}
