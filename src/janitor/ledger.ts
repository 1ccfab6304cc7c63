import type { Outcome, NotDropped } from './report.ts'

/** What has become of each schema, or of each database, so far. */
export class Ledger {
  readonly outcomes: Map<number, Outcome>
  transactions = 0
  onChange: () => void = () => {}

  constructor(
    /** The OIDs of all that was found. */
    readonly matched: ReadonlySet<number>,
    known: Iterable<[number, Outcome]>,
  ) {
    this.outcomes = new Map(known)
  }

  get unsettled(): number {
    return this.matched.size - this.outcomes.size
  }

  settle(entries: readonly { oid: number }[], outcome: Outcome): void {
    for (const { oid } of entries) this.outcomes.set(oid, outcome)
    this.onChange()
  }

  /** Gives everything that has no outcome yet this one. */
  abandon(stay: NotDropped): void {
    for (const oid of this.matched) if (!this.outcomes.has(oid)) this.outcomes.set(oid, stay)
  }
}
