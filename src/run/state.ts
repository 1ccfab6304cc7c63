import type { Target } from '../postgres/target.ts'
import type { ServerFiles } from '../server/stop.ts'

/** All that ending a run needs. It is plain JSON, because the Action ends it in another process. */
export interface RunState {
  format: 1
  base: string
  prefix: string
  batchSize: number
  keep: boolean
  failOnLeak: boolean
  /** Set once the run has begun to start a server of its own. */
  server?: ServerFiles
  /** Set once the server has answered, and so may come to hold schemas. */
  target?: Target
  /** Set when the run has a template: the name of the clone that DATABASE_URL names. */
  clone?: string
  /** Set with `clone`: the file in which `register` notes where its tests connect. */
  connectionLog?: string
  strict?: boolean
  /** Under a test runner, a run that goes well says one line as it begins and one as it ends. */
  brief?: boolean
}

export interface Reporter {
  info(line: string): void
  warn(line: string): void
}
