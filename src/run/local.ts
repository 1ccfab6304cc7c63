import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { changeEnv, realEnv } from '../support/environment.ts'
import { beginRun, type Run } from './begin.ts'
import { endRun, SWEEP_DEADLINE, type RunEnd } from './end.ts'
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
  const run = await beginRun(options, { ...reporter, lifetime: 'process', holdLease, signal })
  const { state, lease, env, programEnv, stopServer, leaveServer } = run
  const before = changeEnv({
    ...programEnv,
    // For the psql command of a test that keeps its sandbox. The file is written when the run ends.
    ...(state.server && { SCHEMA_JANITOR_PASSFILE: passwordFile(state.server) }),
    ...env,
  })
  const onExit = (): void => endBeforeExit(run, reporter)
  // First, because another listener may call process.exit() again, which skips the rest.
  process.prependOnceListener('exit', onExit)
  return {
    async end(signal) {
      changeEnv(before)
      const releaseLease = (): Promise<void> => lease.release()
      const end = await endRun(state, {
        ...reporter,
        signal,
        stopServer,
        leaveServer,
        releaseLease,
      })
      process.off('exit', onExit)
      return end
    },
  }
}

/** For a process that exits with its run still open, as when a global teardown calls process.exit(). */
function endBeforeExit({ state, leaveServer }: Run, reporter: Reporter): void {
  const script = createRequire(import.meta.url).resolve('#end-at-exit')
  const { status, stdout } = spawnSync(process.execPath, [script], {
    input: JSON.stringify(state),
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: '' },
    timeout: SWEEP_DEADLINE + 60_000,
    killSignal: 'SIGKILL',
    windowsHide: true,
  })
  for (const text of stdout?.split('\n').slice(0, -1) ?? []) {
    const { kind, line } = JSON.parse(text) as { kind: 'info' | 'warn' | 'leave'; line: string }
    if (kind === 'leave') leaveServer?.()
    else reporter[kind](line)
  }
  if (status !== 0) reporter.warn(`The sweep is not verified. A later one takes ${state.prefix}.`)
}

/** The options of a run that nobody configured: DATABASE_URL if it is set, else a new server. */
export function defaultRunOptions(): RunOptions {
  return readRunOptions({
    text: (name) => (name === 'database-url' && realEnv().DATABASE_URL?.trim()) || undefined,
    flag: (name) => name === 'keep-schemas' && process.env.SCHEMA_JANITOR_KEEP === 'true',
  })
}
