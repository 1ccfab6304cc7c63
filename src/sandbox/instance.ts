// The library: hands each test a sandbox, which is a schema or a database, and cleans up after it.
// provider.ts has what differs between the two, and idle-pool.ts decides between reusing and building.
import { ConnectionBudget } from '../connections/budget.ts'
import { Connection } from '../connections/connection.ts'
import { ConnectionGroup } from '../connections/group.ts'
import { releasedError } from '../connections/slot-queue.ts'
import { describeReport } from '../janitor/describe.ts'
import { markKept } from '../janitor/kept.ts'
import { psqlCommand, withSearchPath } from '../postgres/target.ts'
import { finalSweep } from '../run/final-sweep.ts'
import { holdLease, type Lease } from '../run/lease.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { wholeNumber } from '../support/options.ts'
import type { Template } from '../template/template.ts'
import { DatabaseProvider } from './database-provider.ts'
import { createHandle, type Sandbox, type SandboxInfo } from './handle.ts'
import { closedError, IdlePool } from './idle-pool.ts'
import type { IsolationSettings } from './options.ts'
import type { SandboxProvider } from './provider.ts'
import { loadRecipe } from './recipe.ts'
import { SchemaProvider } from './schema/schema-provider.ts'
import { SlowPaths } from './slow-paths.ts'
import { checkWorkerId } from './workers.ts'

interface Started {
  provider: SandboxProvider
  budget: ConnectionBudget
  idlePool: IdlePool
  lease: Lease | undefined
}

/** Hands out sandboxes, and cleans up after them. It connects when it is first used. */
export class Instance {
  private started: Promise<Started> | undefined
  private closing: Promise<void> | undefined
  private readonly underWay = new Set<Promise<unknown>>()
  private readonly groups = new Set<ConnectionGroup>()
  private readonly workers = new Map<string, Promise<Sandbox>>()
  /** Workers' sandboxes are built in turn, since each build holds a connection for its lock. */
  private workerQueue: Promise<unknown> = Promise.resolve()
  private forgetExit: (() => void) | undefined

  constructor(private readonly settings: IsolationSettings) {}

  acquire(): Promise<Sandbox> {
    return this.track(async (started) => {
      const info = await started.idlePool.take()
      return this.lend(started, info, { putBack: () => started.idlePool.putBack(info) })
    })
  }

  async withSandbox<Result>(test: (sandbox: Sandbox) => Result | Promise<Result>): Promise<Result> {
    const sandbox = await this.acquire()
    let result: Result
    try {
      result = await test(sandbox)
    } catch (error) {
      // The test's own error is the one to report.
      const whereKept = await sandbox.release({ failed: true }).catch(() => undefined)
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
    await sandbox.release()
    return result
  }

  async warm(count: number): Promise<void> {
    const length = wholeNumber('The count to warm', count, 0, 1000)
    const results = await Promise.allSettled(Array.from({ length }, () => this.acquire()))
    for (const result of results) if (result.status === 'fulfilled') await result.value.release()
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  async forWorker(worker: string | number, { fresh = false } = {}): Promise<Sandbox> {
    const id = checkWorkerId(worker)
    const known = this.workers.get(id)
    if (known && !fresh && !this.closing) return known
    const forget = (): void => void (this.workers.get(id) === sandbox && this.workers.delete(id))
    const turn = this.workerQueue
    const sandbox = this.track(async (started) => {
      await turn
      return this.lend(started, await started.provider.forWorker(id, fresh), { onRelease: forget })
    })
    this.workers.set(id, sandbox)
    this.workerQueue = sandbox.catch(forget)
    return sandbox
  }

  template(): Promise<Template | undefined> {
    return this.track(async ({ provider }) => provider.getTemplate?.())
  }

  /** How many connections of its own its databases have had. Undefined once one has been dropped. */
  async ownSessions(): Promise<number | undefined> {
    const started = await this.started
    return started?.idlePool.hasReplaced ? undefined : started?.budget.openedElsewhere
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown())
  }

  private lend(
    { provider, budget }: Started,
    info: SandboxInfo,
    hooks: { putBack?: () => Promise<void>; onRelease?: () => void },
  ): Sandbox {
    const group = new ConnectionGroup(
      budget,
      info.path,
      provider.noun === 'database' ? info.name : undefined,
    )
    group.spoilsConnections = info.spoilsConnections ?? false
    this.groups.add(group)
    // Resets and snapshots take turns, and the release waits for them: none may reach the next test.
    let inPlaceWork: Promise<unknown> = Promise.resolve()
    const inPlace = (work: () => Promise<void>): Promise<void> => {
      if (group.evicted) return Promise.reject(releasedError())
      const turn = inPlaceWork
      const result = this.track(() => turn.then(work))
      inPlaceWork = result.catch(() => {})
      return result
    }
    return createHandle(info, group, {
      reset: () => inPlace(() => provider.reset(info, group.pids())),
      snapshot: () => inPlace(() => provider.snapshot(info, group.pids())),
      release: (failed) => {
        // Closing has ended its group already, and left it to the final sweep.
        if (this.closing) return Promise.resolve(undefined)
        this.groups.delete(group)
        hooks.onRelease?.()
        const ended = group.end()
        return this.track(async (started) => {
          await ended
          await inPlaceWork
          return failed && this.settings.keep
            ? this.keep(started, info)
            : void (await hooks.putBack?.())
        })
      },
    })
  }

  /** Returns how to open it. */
  private async keep(
    { provider, budget }: Started,
    { name, target, path }: SandboxInfo,
  ): Promise<string> {
    await budget.use((server) => markKept(server, provider.noun, name))
    const passfile = process.env.SCHEMA_JANITOR_PASSFILE
    const database = { ...target, ...(passfile && { passfile }) }
    const command = psqlCommand(path.length > 0 ? withSearchPath(database, path) : database)
    return `The ${provider.noun} ${name} was kept. Open it with: ${command}`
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
    const slowPaths = new SlowPaths()
    const budget = new ConnectionBudget(
      Connection.opener(settings.target),
      settings.maxConnections - (lease ? 1 : 0),
      (milliseconds, cause) => slowPaths.record('replaced connection', milliseconds, cause),
    )
    const context = { budget, settings, recipe }
    const provider =
      settings.isolate === 'database' ? new DatabaseProvider(context) : new SchemaProvider(context)
    const idlePool = new IdlePool(
      provider,
      { reuse: settings.reuse, shared: recipe.shared },
      slowPaths,
    )
    return { provider, budget, idlePool, lease }
  }

  private async shutDown(): Promise<void> {
    const started = await this.started?.catch(() => undefined)
    if (!started) return
    const { provider, idlePool, budget, lease } = started
    this.forgetExit?.()
    try {
      idlePool.stopWaiters()
      // Those who hold connections go first, since work under way may be waiting for one.
      const endGroups = (): Promise<unknown> =>
        Promise.allSettled([...this.groups].map((group) => group.end()))
      await endGroups()
      await Promise.all(this.underWay)
      await endGroups()
      if (!lease) await idlePool.dropUnshared().then(() => provider.close?.())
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
      jobs: maxConnections < 4 ? 1 : 2,
    })
    if (!report.verified) throw new SchemaJanitorError('sweep', describeReport(report).join('\n'))
  }
}

// An instance that is its own run, and that nobody closed, still sweeps when the process runs out
// of work. Unlike an exit hook, this neither keeps the process alive nor touches its exit code.

const closers = new Set<() => unknown>()

function closeAll(): void {
  for (const close of closers) close()
}

/** Returns a function that cancels it. */
function closeBeforeExit(close: () => unknown): () => void {
  if (closers.size === 0) process.on('beforeExit', closeAll)
  closers.add(close)
  return () => {
    closers.delete(close)
    if (closers.size === 0) process.off('beforeExit', closeAll)
  }
}
