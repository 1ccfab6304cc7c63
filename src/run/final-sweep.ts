import { isDeepStrictEqual } from 'node:util'
import { isGone } from '../janitor/databases/contents.ts'
import { sweepSettings, type SweepOptions, type SweepSettings } from '../janitor/options.ts'
import type { SweepReport } from '../janitor/report.ts'
import { sweepTarget, type SweepResult } from '../janitor/sweep.ts'
import type { Target } from '../postgres/target.ts'
import { messageOf } from '../support/errors.ts'

/** All but what is kept must go, and the run's own connections that are in the way are ended. */
function finalSettings(options: SweepOptions): SweepSettings {
  return { ...sweepSettings(options), terminate: 'own-role', final: true }
}

/** Sweeps a run's prefix to the last schema and database. */
export async function finalSweep(target: Target, options: SweepOptions): Promise<SweepReport> {
  return (await sweepTarget(target, finalSettings(options))).report
}

/** The same for a run that may have a clone, whose schemas count as those of the run's own database do. */
export async function sweepRun(
  target: Target,
  clone: string | undefined,
  options: SweepOptions,
): Promise<SweepResult & { problems: string[] }> {
  const settings = finalSettings(options)
  const problems: string[] = []
  if (clone === undefined) return { ...(await sweepTarget(target, settings)), problems }

  const inside = await sweepTarget(
    { ...target, dbname: clone },
    { ...settings, inClone: true },
  ).catch((error: unknown) => {
    if (!isGone(error)) problems.push(`Could not look for leaks in ${clone}. ${messageOf(error)}`)
  })
  const result = await sweepTarget(target, settings)
  if (inside) addSchemas(result, inside, { cloneWent: result.dropped.database.includes(clone) })
  return { ...result, problems }
}

function addSchemas(
  { report, dropped, kept }: SweepResult,
  inside: SweepResult,
  { cloneWent }: { cloneWent: boolean },
): void {
  const { spared, failed, verified } = inside.report
  for (const key of ['found', 'dropped', 'vanished', 'leaked', 'transactions'] as const) {
    report[key] += inside.report[key]
  }
  dropped.schema.push(...inside.dropped.schema)
  if (cloneWent) {
    // A schema that could not go by itself has gone with its database.
    report.dropped += spared.length + failed.length
    dropped.schema.push(...[...spared, ...failed].map(({ schema }) => schema))
  } else {
    report.spared.push(...spared)
    report.failed.push(...failed)
    report.verified &&= verified
    // An interrupted sweep has not looked into the clone itself.
    kept.push(
      ...inside.kept.filter((entry) => !kept.some((seen) => isDeepStrictEqual(seen, entry))),
    )
  }
}
