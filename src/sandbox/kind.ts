// The one place where the two kinds of sandbox, a schema and a database, differ.
//
// A sandbox's state is in its name, so the server is the only coordinator. It is *held* by one test,
// or *idle*. Whoever renames an idle one has it, and one whose holder died never becomes idle.
import type { ConnectionBudget } from '../connections/budget.ts'
import type { Target } from '../postgres/target.ts'
import type { IsolationSettings } from './options.ts'
import type { Recipe } from './recipe.ts'

/** Where a sandbox is, and what is known of it. */
export interface Place {
  name: string
  /** Names the database that it is, or that it is in. */
  target: Target
  /** Its search path. Empty for a database, which has its own. */
  path: readonly string[]
  /** Why it is dropped on release, if it cannot be reused. */
  noReuse?: string
  /** Its functions set custom settings, so no connection that ran them may serve another test. */
  spoilsConnections?: boolean
}

/**
 * `claim` and `markIdle` each rename the sandbox, and between them they reset it. If that cannot be
 * done, they drop it and throw an error with the code `reset`.
 */
export interface Kind<P extends Place = Place> {
  noun: 'schema' | 'database'
  /** A new, pristine sandbox, held under this id. */
  create(id: string): Promise<P>
  /** The ids of the run's idle sandboxes that were built from the same recipe. */
  listIdle(): Promise<string[]>
  /** Undefined if another process was quicker. `known` is what `markIdle` gave, if we called it. */
  claim(id: string, known?: P): Promise<P | undefined>
  /** Cuts off whoever knows its name, and leaves it idle under a new id. */
  markIdle(place: P, id: string): Promise<P>
  drop(place: P): Promise<void>
  dropIdle(id: string, place: P): Promise<void>
  /** The run's sandbox for a worker, built if no process has built it, or if it is to be fresh. */
  forWorker(id: string, fresh: boolean): Promise<P>
  reset(place: P): Promise<void>
  snapshot(place: P): Promise<void>
  /** Drops whatever else it made that no other instance could use. */
  close?(): Promise<void>
}

export interface KindContext {
  budget: ConnectionBudget
  settings: IsolationSettings
  recipe: Recipe
}

export const ID_LENGTH = 8
