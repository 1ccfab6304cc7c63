// The one place where the two kinds of sandbox, a schema and a database, differ.
//
// A sandbox's state is in its name, so the server is the only coordinator. It is *held* by one test,
// or *idle*. Whoever renames an idle one has it, and one whose holder died never becomes idle.
import type { ConnectionBudget } from '../connections/budget.ts'
import type { Template } from '../template/template.ts'
import type { SandboxInfo } from './handle.ts'
import type { IsolationSettings } from './options.ts'
import type { Recipe } from './recipe.ts'

/**
 * `claim` and `markIdle` each rename the sandbox, and between them they reset it. If that cannot be
 * done, they drop it and throw an error with the code `reset`.
 */
export interface SandboxProvider<P extends SandboxInfo = SandboxInfo> {
  noun: 'schema' | 'database'
  /** A new, pristine sandbox, held under this id. */
  create(id: string): Promise<P>
  /** The ids of the run's idle sandboxes that were built from the same recipe. */
  listIdle(): Promise<string[]>
  /** Undefined if another process was quicker. `known` is what `markIdle` gave, if we called it. */
  claim(id: string, known?: P): Promise<P | undefined>
  /** Cuts off whoever knows its name, and leaves it idle under a new id. */
  markIdle(info: P, id: string): Promise<P>
  drop(info: P): Promise<void>
  dropIdle(id: string, info: P): Promise<void>
  /** The run's sandbox for a worker, built if no process has built it, or if it is to be fresh. */
  forWorker(id: string, fresh: boolean): Promise<P>
  /** `poolPids` are the server's processes for the connections that its holder has from us. */
  reset(info: P, poolPids: number[]): Promise<void>
  snapshot(info: P, poolPids: number[]): Promise<void>
  /** What its sandboxes are copied from, made if need be. Schemas have none. */
  getTemplate?(): Promise<Template>
  /** Drops whatever else it made that no other instance could use. */
  close?(): Promise<void>
}

export interface ProviderContext {
  budget: ConnectionBudget
  settings: IsolationSettings
  recipe: Recipe
}

export const ID_LENGTH = 8
