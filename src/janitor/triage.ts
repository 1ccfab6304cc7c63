import { showDuration } from '../support/durations.ts'
import { globMatcher, showName } from '../support/text.ts'
import { bornAt, lastUseOf } from './age.ts'
import type { Entry } from './entry.ts'
import { isKept } from './kept.ts'
import { guardingRuns, type Leases } from './leases.ts'
import type { SweepSettings } from './options.ts'
import type { NotDropped } from './report.ts'
import type { Survey } from './survey.ts'

/** The longest that a job on GitHub's own runners can last. */
const POOLED_RUN_LIFETIME = 6 * 3_600_000

export const POOLER_NOTE = `This connection goes through a pooler, which can cost a live run its lease. Runs younger than ${showDuration(POOLED_RUN_LIFETIME)} are spared; connect directly, or pass --older-than, to sweep them sooner.`

type Rules = Pick<SweepSettings, 'prefixes' | 'exclude' | 'olderThan' | 'allDatabases' | 'final'>

/** Why a lease protects a schema or a database, if one does. */
export function liveReason(
  { kind, oid, name, usedBy = [] }: Pick<Entry, 'kind' | 'oid' | 'name' | 'usedBy'>,
  { prefixes, final }: Pick<Rules, 'prefixes' | 'final'>,
  leases: Leases,
): NotDropped | undefined {
  const run = [...guardingRuns(name, prefixes), ...usedBy].find(leases.isLive)
  if (run) return { reason: 'live', detail: `The run ${showName(run.prefix)} holds its lease.` }
  if (kind === 'database' && !final && leases.isHeldIn(oid)) {
    return { reason: 'live', detail: 'A run holds its lease in it.' }
  }
  return undefined
}

/** Returns a pure judge of whether a schema or a database must stay for its own sake. */
export function triage(
  rules: Rules,
  { facts: { now }, pooled, leases }: Survey,
): (entry: Entry) => NotDropped | undefined {
  const { prefixes, exclude, olderThan, allDatabases, final } = rules
  const globs = exclude.map((glob) => ({ glob, matches: globMatcher(glob) }))
  return (entry) => {
    if (final && isKept(entry)) return { reason: 'kept', detail: 'A test failed in it.' }
    const excluded = globs.find(({ matches }) => matches(entry.name))
    if (excluded) return { reason: 'excluded', detail: `It matches ${excluded.glob}.` }

    const live = liveReason(entry, rules, leases)
    if (live) return live
    if (
      pooled &&
      olderThan === undefined &&
      guardingRuns(entry.name, prefixes).some((run) => now - run.startedAt < POOLED_RUN_LIFETIME)
    ) {
      return { reason: 'live', detail: 'Its run may be alive: a pooler makes leases unreliable.' }
    }

    if (olderThan !== undefined) {
      const born = bornAt(entry)
      if (born === undefined) {
        const detail = entry.owned
          ? 'Its name has no timestamp, so it ages from the first sweep that sees it.'
          : `Its name has no timestamp, and only its owner ${entry.owner} can stamp it.`
        return { reason: 'young', detail }
      }
      if (now - born < olderThan) {
        const age = showDuration(now - born)
        const detail = lastUseOf(entry) ? `It was last used ${age} ago.` : `It is ${age} old.`
        return { reason: 'young', detail }
      }
    }

    if (entry.owned) return undefined
    const detail = `It belongs to ${entry.owner}. Sweep as that role or as a member of it.`
    // Databases are seen from the whole server, so another team's are no failure unless asked for.
    const isExpected = entry.kind === 'database' && !allDatabases && !final
    return { reason: isExpected ? 'other-role' : 'not-owner', detail }
  }
}
