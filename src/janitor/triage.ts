import type { RunName } from '../postgres/names.ts'
import { showDuration } from '../support/durations.ts'
import { globMatcher, showName } from '../support/text.ts'
import { bornAt } from './age.ts'
import { guardingRuns } from './leases.ts'
import type { SweepSettings } from './options.ts'
import type { Stay } from './report.ts'
import type { Schema } from './survey.ts'

/** The longest that a job on GitHub's own runners can last. */
const POOLED_RUN_LIFETIME = 6 * 3_600_000

export const POOLER_NOTE = `This connection goes through a pooler, which can cost a live run its lease. Runs younger than ${showDuration(POOLED_RUN_LIFETIME)} are spared; connect directly, or pass --older-than, to sweep them sooner.`

export interface Evidence {
  now: number
  pooled: boolean
  isLive: (run: RunName) => boolean
}

export function liveStay(run: RunName): Stay {
  return { reason: 'live', detail: `The run ${showName(run.prefix)} holds its lease.` }
}

/** Returns a pure judge of whether a schema must stay for its own sake. */
export function triage(
  { prefixes, exclude, olderThan }: Pick<SweepSettings, 'prefixes' | 'exclude' | 'olderThan'>,
  { now, pooled, isLive }: Evidence,
): (schema: Schema) => Stay | undefined {
  const globs = exclude.map((glob) => ({ glob, matches: globMatcher(glob) }))
  return (schema) => {
    const excluded = globs.find(({ matches }) => matches(schema.name))
    if (excluded) return { reason: 'excluded', detail: `It matches ${excluded.glob}.` }

    const runs = guardingRuns(schema.name, prefixes)
    const live = runs.find(isLive)
    if (live) return liveStay(live)
    if (
      pooled &&
      olderThan === undefined &&
      runs.some((run) => now - run.startedAt < POOLED_RUN_LIFETIME)
    ) {
      return { reason: 'live', detail: 'Its run may be alive: a pooler makes leases unreliable.' }
    }

    if (olderThan !== undefined) {
      const born = bornAt(schema)
      if (born === undefined) {
        const detail = schema.owned
          ? 'Its name tells no age, so it ages from the first sweep that sees it.'
          : `Its name tells no age, and only its owner ${schema.owner} can stamp it.`
        return { reason: 'young', detail }
      }
      if (now - born < olderThan) {
        return { reason: 'young', detail: `It is ${showDuration(now - born)} old.` }
      }
    }

    if (schema.owned) return undefined
    const detail = `It belongs to ${schema.owner}. Sweep as that role or as a member of it.`
    return { reason: 'not-owner', detail }
  }
}
