import type { Dependent, Footprint } from './footprint.ts'
import type { SweepSettings } from '../options.ts'
import { obstacles, type Unit } from './plan.ts'
import { isSpared, type Outcome, type Stay } from '../report.ts'

/** What has become of each schema so far. */
export class Ledger {
  readonly outcomes: Map<number, Outcome>
  transactions = 0
  private readonly settledAtStart: number

  constructor(
    readonly matched: ReadonlySet<number>,
    known: Iterable<[number, Outcome]>,
    private readonly settings: SweepSettings,
  ) {
    this.outcomes = new Map(known)
    this.settledAtStart = this.outcomes.size
  }

  settle(schemas: readonly { oid: number }[], outcome: Outcome): void {
    for (const { oid } of schemas) this.outcomes.set(oid, outcome)
    this.settings.onProgress({
      done: this.outcomes.size - this.settledAtStart,
      total: this.matched.size - this.settledAtStart,
    })
  }

  /** Gives every schema that has no outcome yet this one. */
  abandon(stay: Stay): void {
    for (const oid of this.matched) if (!this.outcomes.has(oid)) this.outcomes.set(oid, stay)
  }

  /** What forbids dropping a schema of `unit` now, in a transaction that also drops `alongside`. */
  obstacles(schema: Footprint, unit: Unit, alongside: readonly Unit[]): Dependent[] {
    const staysPut = (home: number | null): boolean => {
      const outcome = this.outcomes.get(home ?? 0)
      if (home === null || isSpared(outcome)) return true
      if (outcome !== undefined) return typeof outcome === 'object'
      const isHome = ({ oid }: { oid: number }): boolean => oid === home
      return !unit.reach.has(home) && !alongside.some((other) => other.schemas.some(isHome))
    }
    return obstacles(schema, staysPut, this.matched, this.settings.cascadeOutside)
  }
}
