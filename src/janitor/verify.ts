import { isLeak } from '../postgres/names.ts'
import { isSpared, type Outcome, type Stay, type SweepReport } from './report.ts'
import type { Schema } from './survey.ts'

const error = (detail: string): Stay => ({ reason: 'error', detail })

/** Corrects our own bookkeeping by a fresh reading of the catalog, which has the last word. */
export function reconcile(
  found: readonly Schema[],
  outcomes: Map<number, Outcome>,
  remaining: readonly Schema[],
): void {
  const oids = new Set(remaining.map(({ oid }) => oid))
  const names = new Set(remaining.map(({ name }) => name))
  for (const { oid, name } of found) {
    const outcome = outcomes.get(oid)
    if (isSpared(outcome)) continue
    if (!oids.has(oid) && !names.has(name)) {
      if (outcome !== 'dropped') outcomes.set(oid, 'vanished')
    } else if (typeof outcome !== 'object') {
      outcomes.set(oid, error('It was renamed or created again during the sweep.'))
    }
  }
}

/** Schemas under the prefixes that the survey did not see. */
export function newcomers(found: readonly Schema[], remaining: readonly Schema[]): Schema[] {
  const seen = new Set(found.flatMap(({ oid, name }) => [oid, name]))
  return remaining.filter(({ oid, name }) => !seen.has(oid) && !seen.has(name))
}

export function buildReport(
  found: readonly Schema[],
  outcomes: ReadonlyMap<number, Outcome>,
  { transactions, catalogRead }: { transactions: number; catalogRead: boolean },
): SweepReport {
  const report: SweepReport = {
    found: found.length,
    dropped: 0,
    vanished: 0,
    leaked: 0,
    transactions,
    verified: false,
    spared: [],
    failed: [],
  }
  for (const { oid, name: schema } of found) {
    const outcome = outcomes.get(oid)
    if (isSpared(outcome)) {
      report.spared.push({ schema, ...outcome })
      continue
    }
    if (isLeak(schema)) report.leaked++
    if (typeof outcome === 'string') report[outcome]++
    else if (outcome) report.failed.push({ schema, ...outcome })
  }
  report.verified = catalogRead && report.failed.length === 0
  return report
}
