import { ConnectionBudget } from '../connections/budget.ts'
import { Connection } from '../connections/connection.ts'
import { ConnectionGroup } from '../connections/group.ts'
import { describeReport } from '../janitor/describe.ts'
import { markKept } from '../janitor/kept.ts'
import { psqlCommand, withSearchPath } from '../postgres/target.ts'
import { finalSweep } from '../run/end.ts'
import { holdLease, type Lease } from '../run/lease.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { wholeNumber } from '../support/options.ts'
import { closeBeforeExit } from './exit.ts'
import { createHandle, type Schema } from './handle.ts'
import { closedError, IdlePool } from './idle-pool.ts'
import { isolationSettings, type IsolationOptions, type IsolationSettings } from './options.ts'
import { loadRecipe, type Recipe } from './recipe.ts'
import type { Built } from './schema/build.ts'
import { checkWorkerId, ensureWorkerSchema } from './workers.ts'

interface Started {
  settings: IsolationSettings
  recipe: Recipe
  budget: ConnectionBudget
  idlePool: IdlePool
  lease: Lease | undefined
}

/** Hands out schemas, and cleans up after them. It connects when it is first used. */
export class Instance {
  private readonly settings: IsolationSettings
  private started: Promise<Started> | undefined
  private closing: Promise<void> | undefined
  private readonly underWay = new Set<Promise<unknown>>()
  private readonly groups = new Set<ConnectionGroup>()
  private readonly workers = new Map<string, Promise<Schema>>()
  /** Worker schemas are built in turn, since each build holds a connection for its lock. */
  private workerQueue: Promise<unknown> = Promise.resolve()
  private readonly kept: string[] = []
  private forgetExit: (() => void) | undefined

  constructor(options: IsolationOptions) {
    this.settings = isolationSettings(options)
  }

  acquire(): Promise<Schema> {
    return this.track(async ({ idlePool, budget }) => {
      const held = await idlePool.take()
      const group = new ConnectionGroup(budget, held.path)
      group.spoilsConnections = held.baseline?.layout.setsCustomSettings ?? false
      const putBack = (): Promise<void> => idlePool.putBack(held)
      return this.lend(held, group, { putBack })
    })
  }

  async withSchema<Result>(test: (schema: Schema) => Result | Promise<Result>): Promise<Result> {
    const schema = await this.acquire()
    let result: Result
    try {
      result = await test(schema)
    } catch (error) {
      // The test's own error is the one to report.
      const whereKept = await schema.release({ failed: true }).catch(() => undefined)
      if (whereKept && error instanceof Error) {
        const message = `${error.message}\n${whereKept}`
        Reflect.set(
          error,
          'stack',
          error.stack?.replace(error.message, () => message),
        )
        Reflect.set(error, 'message', message)
      }
      throw error
    }
    await schema.release()
    return result
  }

  async warm(count: number): Promise<void> {
    const length = wholeNumber('The count to warm', count, 0, 1000)
    const results = await Promise.allSettled(Array.from({ length }, () => this.acquire()))
    for (const result of results) if (result.status === 'fulfilled') await result.value.release()
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  async forWorker(worker: string | number, { fresh = false } = {}): Promise<Schema> {
    const id = checkWorkerId(worker)
    const known = this.workers.get(id)
    if (known && !fresh && !this.closing) return known
    const forget = (): void => void (this.workers.get(id) === schema && this.workers.delete(id))
    const turn = this.workerQueue
    const schema = this.track(async (started) => {
      await turn
      const built = await ensureWorkerSchema(id, fresh, started)
      return this.lend(built, new ConnectionGroup(started.budget, built.path), {
        onRelease: forget,
      })
    })
    this.workers.set(id, schema)
    this.workerQueue = schema.catch(forget)
    return schema
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown())
  }

  private lend(
    built: Built,
    group: ConnectionGroup,
    hooks: { putBack?: () => Promise<void>; onRelease?: () => void },
  ): Schema {
    const { target, keep } = this.settings
    this.groups.add(group)
    return createHandle(target, built, group, (failed) => {
      // Closing has ended its group already, and left it to the final sweep.
      if (this.closing) return Promise.resolve(undefined)
      this.groups.delete(group)
      hooks.onRelease?.()
      const ended = group.end()
      return this.track(async ({ budget }) => {
        await ended
        if (!failed || !keep) return void (await hooks.putBack?.())
        this.kept.push(built.name)
        await budget.use((server) => markKept(server, 'schema', built.name))
        const passfile = process.env.SCHEMA_JANITOR_PASSFILE
        const open = psqlCommand(
          withSearchPath({ ...target, ...(passfile && { passfile }) }, built.path),
        )
        return `The schema ${built.name} was kept. Open it with: ${open}`
      })
    })
  }

  /** Runs work that closing must wait for. */
  private track<Result>(work: (started: Started) => Promise<Result>): Promise<Result> {
    if (this.closing) return Promise.reject(closedError())
    this.started ??= this.start().catch((error: unknown) => {
      this.started = undefined
      throw error
    })
    const result = this.started.then(work)
    const settled: Promise<unknown> = result
      .catch(() => {})
      .then(() => this.underWay.delete(settled))
    this.underWay.add(settled)
    return result
  }

  private async start(): Promise<Started> {
    const { settings } = this
    const recipe = loadRecipe(settings)
    const lease = settings.ownsRun ? await holdLease(settings.target, settings.prefix) : undefined
    if (lease) {
      this.forgetExit = closeBeforeExit(() =>
        this.close().catch((error: unknown) => process.emitWarning(messageOf(error))),
      )
    }
    const budget = new ConnectionBudget(
      Connection.opener(settings.target),
      settings.maxConnections - (lease ? 1 : 0),
    )
    return { settings, recipe, budget, idlePool: new IdlePool(budget, settings, recipe), lease }
  }

  private async shutDown(): Promise<void> {
    const started = await this.started?.catch(() => undefined)
    if (!started) return
    const { idlePool, budget, lease } = started
    this.forgetExit?.()
    try {
      idlePool.stopWaiters()
      // Those who hold connections go first, since work under way may be waiting for one.
      const endGroups = (): Promise<unknown> =>
        Promise.allSettled([...this.groups].map((group) => group.end()))
      await endGroups()
      await Promise.all(this.underWay)
      await endGroups()
      if (!lease) await idlePool.dropUnshared()
    } finally {
      await budget.close()
      if (lease) await this.sweepOwnRun(lease).finally(() => lease.release())
    }
  }

  private async sweepOwnRun(lease: Lease): Promise<void> {
    const { target, prefix, maxConnections } = this.settings
    // The sweep needs a connection for each job, and one to check them.
    if (maxConnections < 3) await lease.release()
    const report = await finalSweep(target, {
      prefix,
      exclude: this.kept,
      jobs: maxConnections < 4 ? 1 : 2,
    })
    if (!report.verified) throw new SchemaJanitorError('sweep', describeReport(report).join('\n'))
  }
}
