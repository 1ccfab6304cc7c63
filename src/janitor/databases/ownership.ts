// Whose database is it? The shape of a name proves nothing: test_myapp_20240115103000_before_upgrade
// has that of a run's. A run is proven by our mark in one of its names, or by our functions inside one
// of its databases. All that holds its whole prefix is then the run's.
import { keptKeyOf, markedRun, runsOf } from '../../postgres/names.ts'
import { showName } from '../../support/text.ts'
import type { Database } from '../entry.ts'
import type { NotDropped } from '../report.ts'
import type { ReadContents } from './contents.ts'

/** The prefixes of the runs that were asked for by name, or that put our mark in one of `names`. */
export function runsKnownByName(prefixes: readonly string[], names: readonly string[]): string[] {
  const marked = new Set(names.flatMap((name) => markedRun(name) ?? []))
  return [
    ...prefixes.filter((prefix) => runsOf(prefix).length > 0),
    ...[...marked].filter((run) => prefixes.some((prefix) => run.startsWith(prefix))),
  ]
}

export function isProvenByName(name: string, runs: readonly string[]): boolean {
  return (
    (markedRun(name) ?? keptKeyOf(name)) !== undefined || runs.some((run) => name.includes(run))
  )
}

/** Looks inside the databases whose names prove nothing. `clones` have our functions. */
export async function checkOwnership(
  databases: readonly Database[],
  runs: readonly string[],
  read: ReadContents,
): Promise<{ clones: Database[]; unproven: Database[] }> {
  const doubtful = databases.filter(({ name }) => !isProvenByName(name, runs))
  const contents = await read(doubtful)
  const clones = doubtful.filter(({ oid }) => contents.get(oid)?.isClone)
  const proven = clones.map(({ name }) => runOf(name))
  return { clones, unproven: doubtful.filter(({ name }) => !isProvenByName(name, proven)) }
}

export function unprovenReason({ name }: Database): NotDropped {
  return {
    reason: 'unproven',
    detail: `Only the shape of its name suggests a test run. If one did make it, --prefix ${showName(runOf(name))} drops it, and so does --databases.`,
  }
}

/** For a name that has a run in it. */
export function runOf(name: string): string {
  return markedRun(name) ?? runsOf(name).at(-1)!.prefix
}
