// The schemas of one set-up. A schema's state is in its name, so the server is the only
// coordinator: whoever renames an idle schema has it, and one whose holder died is never idle.
import { availableParallelism } from 'node:os'
import type { ConnectionBudget } from '../connections/budget.ts'
import { ConnectionGroup } from '../connections/group.ts'
import { searchPath } from '../migrations/rewrite/destination.ts'
import { libraryName, randomId } from '../postgres/names.ts'
import { rows, type Queryable } from '../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../postgres/sqlstate.ts'
import { takeBaseline, type Baseline } from '../reset/baseline.ts'
import { reset } from '../reset/reset.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import type { IsolationSettings } from './options.ts'
import type { Recipe } from './recipe.ts'
import { build, findBuilt, type Built } from './schema/build.ts'
import { dropSchema } from './schema/drop.ts'

export interface Held extends Built {
  /** Missing if it cannot be reset. */
  baseline?: Baseline
}

const ID_LENGTH = 8
const MOST_BUILDS_AT_ONCE = Math.max(2, Math.floor(availableParallelism() / 2))
/** How a rename fails when another process has claimed the schema first. */
const LOST_RACE: string[] = [
  SQLSTATE.noSuchSchema,
  SQLSTATE.catalogRace,
  SQLSTATE.uniqueViolation,
  SQLSTATE.duplicateSchema,
  SQLSTATE.lockNotAvailable,
]

export function closedError(): SchemaJanitorError {
  return new SchemaJanitorError('released', 'This isolation has been closed.')
}

export class IdlePool {
  /** What this process released, while nobody else has used it: its baseline still holds. */
  private readonly released: (Held & { id: string })[] = []
  private readonly waiting: (() => void)[] = []
  private building = 0
  private closed = false

  constructor(
    private readonly budget: ConnectionBudget,
    private readonly settings: IsolationSettings,
    private readonly recipe: Recipe,
  ) {}

  /** A caller that finds builds under way takes whichever comes first: its turn, or a release. */
  async take(): Promise<Held> {
    try {
      for (let first = true; !this.closed; first = false) {
        const held = this.settings.reuse && (await this.budget.use((server) => this.claim(server)))
        if (held) return held
        if (this.released.length > 0 || this.closed) continue
        if (this.building < MOST_BUILDS_AT_ONCE) return await this.buildNew()
        await new Promise<void>((wake) => this.waiting[first ? 'push' : 'unshift'](wake))
      }
      throw closedError()
    } finally {
      if (this.building < MOST_BUILDS_AT_ONCE) this.waiting.shift()?.()
    }
  }

  async putBack(held: Held): Promise<void> {
    const { prefix } = this.settings
    const id = randomId(ID_LENGTH)
    const name = libraryName.held(prefix, id)
    const next = { ...held, name, path: [name, ...held.path.slice(1)] }
    await this.budget.use(async (server) => {
      const { baseline } = held
      const names = { old: held.name, next, idle: this.idleName(id) }
      if (baseline && (await unlessRefused(server, reset(server, baseline, names)))) {
        this.released.push({ ...next, id })
        this.waiting.shift()?.()
      } else {
        await dropSchema(server, this.settings, [held.name, name])
      }
    })
  }

  stopWaiters(): void {
    this.closed = true
    for (const wake of this.waiting.splice(0)) wake()
  }

  /** Idle schemas that no other instance could use would only wait for the final sweep. */
  async dropUnshared(): Promise<void> {
    for (const { id } of this.recipe.shared ? [] : this.released.splice(0)) {
      await this.budget.use((server) => dropSchema(server, this.settings, [this.idleName(id)]))
    }
  }

  private idleName(id: string): string {
    return libraryName.idle(this.settings.prefix, this.recipe.key, id)
  }

  private async claim(server: Queryable): Promise<Held | undefined> {
    for (let held = this.released.pop(); held; held = this.released.pop()) {
      if (await this.rename(server, held.id)) return held
    }
    if (!this.recipe.shared) return undefined
    const idle = await rows<{ id: string }>(
      server,
      `select right(nspname, ${ID_LENGTH}) as id from pg_namespace
       where nspname ~ '^${this.idleName(`[a-z0-9]{${ID_LENGTH}}`)}$' order by random()`,
    )
    for (const { id } of idle) {
      if (!(await this.rename(server, id))) continue
      const name = libraryName.held(this.settings.prefix, id)
      const built = (await findBuilt(server, name))?.built
      if (built)
        return { ...built, baseline: await unlessRefused(server, takeBaseline(server, built)) }
      await dropSchema(server, this.settings, [name])
    }
    return undefined
  }

  private async rename(server: Queryable, id: string): Promise<boolean> {
    try {
      await server.query(`set local synchronous_commit = off; set local lock_timeout = '1s';
        alter schema ${this.idleName(id)} rename to ${libraryName.held(this.settings.prefix, id)}`)
      return true
    } catch (error) {
      if (LOST_RACE.includes(sqlState(error) ?? '')) return false
      throw error
    }
  }

  private async buildNew(): Promise<Held> {
    const { budget, settings } = this
    const name = libraryName.held(settings.prefix, randomId(ID_LENGTH))
    const group = new ConnectionGroup(budget, searchPath(name, []))
    this.building++
    try {
      const built = await build(name, group, settings, this.recipe).finally(() => group.end())
      if (!settings.reuse || built.boundToName) return built
      return {
        ...built,
        baseline: await budget.use((server) => unlessRefused(server, takeBaseline(server, built))),
      }
    } catch (error) {
      // The set-up's own error is the one to report.
      await budget.use((server) => dropSchema(server, settings, [name])).catch(() => {})
      throw error
    } finally {
      this.building--
    }
  }
}

/** When in doubt, rebuild: whatever the server refuses here only means that there is no reuse. */
async function unlessRefused<Result>(
  server: Queryable,
  work: Promise<Result>,
): Promise<Result | undefined> {
  const result = await work.catch((error: unknown) => {
    if (!sqlState(error)) throw error
    return undefined
  })
  if (!result) await server.query('rollback')
  return result
}
