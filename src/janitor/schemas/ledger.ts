import { Ledger } from '../ledger.ts'
import { isSpared, type Outcome } from '../report.ts'
import type { Dependent, Footprint } from './footprint.ts'
import { obstacles, type Unit } from './plan.ts'

/** Whether a schema may go depends on what has become of the others. */
export class SchemaLedger extends Ledger {
  constructor(
    matched: ReadonlySet<number>,
    known: Iterable<[number, Outcome]>,
    private readonly cascadeOutside: boolean,
  ) {
    super(matched, known)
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
    return obstacles(schema, staysPut, this.matched, this.cascadeOutside)
  }
}
