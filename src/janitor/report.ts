export type Kind = 'schema' | 'database'

export interface SparedSchema {
  schema: string
  reason: 'live' | 'young' | 'excluded'
  detail: string
}

export interface FailedSchema {
  schema: string
  reason: 'locked' | 'depended-on' | 'not-owner' | 'error'
  detail: string
}

/** `found = dropped + vanished + spared + failed`, plus `wouldDrop` in a dry run. */
export interface SweepReport {
  found: number
  dropped: number
  /** Dropped by someone else during the sweep. */
  vanished: number
  /** Found, not spared, and not one of the library's idle or worker schemas. */
  leaked: number
  /** Committed transactions that dropped something. */
  transactions: number
  /** The catalog was read again, and nothing that should have gone is in it. */
  verified: boolean
  spared: SparedSchema[]
  failed: FailedSchema[]
  wouldDrop?: string[]
}

/** Why a schema stays. */
export type Stay = Omit<SparedSchema, 'schema'> | Omit<FailedSchema, 'schema'>

export type Outcome = 'dropped' | 'vanished' | Stay

export function isSpared(outcome: Outcome | undefined): outcome is Omit<SparedSchema, 'schema'> {
  return typeof outcome === 'object' && ['live', 'young', 'excluded'].includes(outcome.reason)
}
