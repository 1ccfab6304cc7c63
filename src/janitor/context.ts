import type { Target } from '../postgres/target.ts'
import type { Entry } from './entry.ts'
import type { Ledger } from './ledger.ts'
import type { SweepSettings } from './options.ts'
import type { Kind, NotDropped } from './report.ts'
import type { Session } from './session.ts'
import type { Survey } from './survey.ts'

/** What planning starts from. */
export interface SweepContext {
  target: Target
  settings: SweepSettings
  /** Never drops, so it sees the catalog as it is without our open transactions. */
  inspector: Session
  /** The connections that drop. Each is opened when it is first needed. */
  jobs: readonly Session[]
  survey: Survey
  /** Whether an entry must stay for its own sake. */
  judge: (entry: Entry) => NotDropped | undefined
}

/** The seam between the two kinds: all that a sweep needs of its schemas, or of its databases. */
export interface DropPlan {
  kind: Kind
  found: Entry[]
  /** What has no outcome in it yet is to be dropped. */
  ledger: Ledger
  isLeak(entry: Entry): boolean
  /** Whether it shows that its run was ours, and so must outlast the run's other databases. */
  isProof: (entry: Entry) => boolean
  /** Settles all of it in the ledger, unless the sweep is interrupted. */
  drop(): Promise<void>
  findAgain(): Promise<Entry[]>
}
