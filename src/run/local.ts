import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { currentRunPrefix } from '../postgres/names.ts'
import { changeEnv, realEnv } from '../support/environment.ts'
import { beginRun, type Run } from './begin.ts'
import { endRun, SWEEP_DEADLINE, type RunEnd } from './end.ts'
import { readRunOptions, type RunOptions } from './inputs.ts'
import { passwordFile } from './kept.ts'
import { holdLease } from './lease.ts'
import type { Reporter } from './state.ts'

export interface LocalRun extends Pick<Run, 'tellOrigin'> {
  ownsServer: boolean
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
    tellOrigin: run.tellOrigin,
    ownsServer: state.server !== undefined,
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

/**
 * Begins a run that has no template, on `url`, else on DATABASE_URL, else on a new server. If this
 * process is in a run already and `mayJoin`, it returns undefined instead. The run's end warns of its problems.
 */
export async function joinOrBeginRun(
  {
    url,
    server = {},
    mayJoin = true,
    laterRecipe,
    preload,
  }: Partial<Pick<RunOptions, 'url' | 'server' | 'laterRecipe' | 'preload'>> & {
    mayJoin?: boolean
  },
  reporter: Reporter,
): Promise<(LocalRun & { keep: boolean }) | undefined> {
  if (mayJoin && currentRunPrefix()) return undefined
  const options = readRunOptions({
    text: (name) => (name === 'database-url' && defaultUrl()) || undefined,
    flag: (name) => name === 'keep-schemas' && process.env.SCHEMA_JANITOR_KEEP === 'true',
  })
  const run = await beginLocalRun(
    { ...options, url: url ?? options.url, server, laterRecipe, preload, brief: true },
    reporter,
  )
  return {
    ...run,
    keep: options.keep,
    async end() {
      const end = await run.end()
      for (const problem of end.problems) reporter.warn(problem)
      return end
    },
  }
}

export function defaultUrl(): string | undefined {
  return realEnv().DATABASE_URL?.trim() || undefined
}
