import type { DatabaseFacts } from '../postgres/databases.ts'
import type { RunName } from '../postgres/names.ts'
import type { Kind } from './report.ts'

/** A schema or a database under the prefixes. */
export interface Entry {
  kind: Kind
  oid: number
  name: string
  owner: string
  /** Whether our role may drop it. */
  owned: boolean
  comment: string | null
  /** For a kept template: the runs that have a copy of it. */
  usedBy?: RunName[]
}

export type Database = Entry & DatabaseFacts
