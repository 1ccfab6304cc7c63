import type { DatabaseFacts } from '../postgres/databases.ts'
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
}

export type Database = Entry & DatabaseFacts
