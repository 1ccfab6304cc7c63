// The catalog has the last word over our own bookkeeping.
import { messageOf } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import type { DropPlan } from './context.ts'
import type { Entry } from './entry.ts'
import type { SweepSettings } from './options.ts'
import { isSpared, type Kind, type NotDropped, type Tally } from './report.ts'

const error = (detail: string): NotDropped => ({ reason: 'error', detail })

/** Corrects the plans' outcomes by a fresh reading of the catalog. False if it could not be read. */
export async function verify(
  plans: readonly DropPlan[],
  settings: SweepSettings,
): Promise<boolean> {
  try {
    for (const plan of plans) {
      const remaining = await plan.findAgain()
      reconcile(plan, remaining)
      if (settings.final) addNewcomers(plan, remaining)
    }
    return true
  } catch (cause) {
    settings.onNote(`Could not verify the sweep: ${printable(messageOf(cause))}`)
    return false
  }
}

function reconcile({ found, ledger: { outcomes } }: DropPlan, remaining: readonly Entry[]): void {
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

/** What is under the prefixes now, and the survey did not see. */
function addNewcomers({ found, ledger }: DropPlan, remaining: readonly Entry[]): void {
  const seen = new Set(found.flatMap(({ oid, name }) => [oid, name]))
  for (const entry of remaining.filter(({ oid, name }) => !seen.has(oid) && !seen.has(name))) {
    found.push(entry)
    ledger.outcomes.set(entry.oid, error('It appeared during the sweep: a test is still running.'))
  }
}

export function tally<Of extends Kind>(kind: Of, plan: DropPlan): Tally<Of> {
  const { found, ledger } = plan
  const result: Tally<Of> = {
    found: found.length,
    dropped: 0,
    vanished: 0,
    leaked: 0,
    transactions: ledger.transactions,
    spared: [],
    failed: [],
  }
  for (const entry of found) {
    const outcome = ledger.outcomes.get(entry.oid)
    const named = { [kind]: entry.name } as Record<Of, string>
    if (isSpared(outcome)) {
      result.spared.push({ ...named, ...outcome })
      continue
    }
    if (plan.isLeak(entry)) result.leaked++
    if (typeof outcome === 'string') result[outcome]++
    else if (outcome) result.failed.push({ ...named, ...outcome })
  }
  return result
}
