export type Kind = 'schema' | 'database'

interface Spared {
  /** `kept` is given only at the end of a run, `other-role` and `unproven` only for a database. */
  reason: 'live' | 'young' | 'excluded' | 'kept' | 'other-role' | 'unproven'
  detail: string
}

interface Failed {
  reason: 'locked' | 'depended-on' | 'not-owner' | 'error'
  detail: string
}

/** `found = dropped + vanished + spared + failed`, plus `wouldDrop` in a dry run. */
export interface Tally<Of extends Kind> {
  found: number
  dropped: number
  /** Dropped by someone else during the sweep. */
  vanished: number
  /** Found, not spared, and not left on purpose, as idle, worker and kept ones are. */
  leaked: number
  /** Committed transactions that dropped something. */
  transactions: number
  spared: (Record<Of, string> & Spared)[]
  failed: (Record<Of, string> & Failed)[]
  wouldDrop?: string[]
}

/** The counts and lists at the top are of schemas. */
export interface SweepReport extends Tally<'schema'> {
  /** The catalog was read again, and no schema or database that should have gone is in it. */
  verified: boolean
  /** Present if databases were found or asked for. */
  databases?: Tally<'database'>
}

/** Why a schema or a database stays. */
export type NotDropped = Spared | Failed

export type Outcome = 'dropped' | 'vanished' | NotDropped

export function isSpared(outcome: Outcome | undefined): outcome is Spared {
  return (
    typeof outcome === 'object' &&
    ['live', 'young', 'excluded', 'kept', 'other-role', 'unproven'].includes(outcome.reason)
  )
}

export interface Section extends Omit<Tally<Kind>, 'spared' | 'failed'> {
  kind: Kind
  spared: (Spared & { name: string })[]
  failed: (Failed & { name: string })[]
}

/** The schemas, then the databases if the report has any, in one shape for those who show both. */
export function sectionsOf(report: SweepReport): Section[] {
  const section = <Of extends Kind>(kind: Of, tally: Tally<Of>): Section => ({
    ...tally,
    kind,
    spared: tally.spared.map((entry) => ({ ...entry, name: entry[kind] })),
    failed: tally.failed.map((entry) => ({ ...entry, name: entry[kind] })),
  })
  const { databases } = report
  return [section('schema', report), ...(databases ? [section('database', databases)] : [])]
}
