import { defaultRunOptions, beginLocalRun, type LocalRun } from '../../run/local.ts'
import type { Reporter } from '../../run/state.ts'
import type { IsolateOptions } from './options.ts'

/** The projects of one test runner share a run, and are torn down in no particular order. */
let shared: { run: LocalRun; users: number } | undefined

/** Joins the run that this process is in, or else begins one. Returns a function to leave it. */
export async function enterRun(
  { url, server }: IsolateOptions,
  reporter: Reporter,
): Promise<() => Promise<void>> {
  if (!shared && process.env.TEST_SCHEMA_PREFIX) return () => Promise.resolve()
  if (!shared) {
    const defaults = defaultRunOptions()
    const options = { ...defaults, url: url ?? defaults.url, server: server ?? {} }
    shared = { run: await beginLocalRun(options, reporter), users: 0 }
  }
  const entered = shared
  entered.users++
  return async () => {
    if (--entered.users > 0) return
    shared = undefined
    for (const problem of (await entered.run.end()).problems) reporter.warn(problem)
  }
}
