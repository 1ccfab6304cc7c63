import type { Target } from '../postgres/target.ts'
import type { ServerHooks } from '../server/start.ts'
import type { RunCommand } from '../template/recipe.ts'
import type { Lease } from './lease.ts'
import type { Reporter, RunState } from './state.ts'

/** What the Action does in one way, and a command or a test runner in another. */
export interface RunHooks extends Reporter, Pick<ServerHooks, 'runProgram' | 'onBinaries'> {
  /** Whether this process ends the run, or a later step of the job does. */
  lifetime: 'process' | 'job'
  holdLease(target: Target, prefix: string): Promise<Lease>
  /** Runs the `migrate` command. By default its output is shown through `info`. */
  runMigrate?: RunCommand
  /** Interrupts that command, and the SQL files. */
  signal?: AbortSignal
  /** Called whenever there is more to clean up. */
  save?(state: RunState): void
}
