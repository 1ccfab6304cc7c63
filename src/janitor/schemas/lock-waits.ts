// How long drops may wait for locks, who they wait for, and ending those who may be ended.
import { setTimeout as sleep } from 'node:timers/promises'
import { isJanitor } from '../blockers.ts'
import { rollBackInSchemas } from '../prepared.ts'
import {
  describeBlockers,
  findBlockers,
  mayTerminate,
  terminate,
  type Blocker,
} from './blockers.ts'
import type { Unit } from './plan.ts'
import type { DropContext } from './transaction.ts'

/** Once patience is spent, a blocked drop waits just long enough to see who blocks it. */
export const GLANCE = 30
/** Autovacuum gives way after deadlock_timeout, which is a second by default. */
const AUTOVACUUM_WAIT = 1500
/** With `terminate`, time for a blocker to finish by itself, and then to die. */
const TERMINATE = { grace: 200, wait: 2000 }
/** For blockers that will go away, beyond the lock timeout and for all drops together. */
const MOST_EXTRA_WAIT = 60_000

export class LockWaits {
  /** Spent by waits that end in nothing, so that many blocked schemas cost one timeout in all. */
  patience: number
  private readonly startedAt = Date.now()
  private blockers: Blocker[] = []

  constructor(private readonly context: DropContext) {
    this.patience = context.settings.lockTimeout
  }

  first(): number {
    return Math.max(this.patience, GLANCE)
  }

  /** How long to wait once more, if the blockers are of a kind that will go away. */
  afterTimeout(waited: number, attempt: number): number | undefined {
    const { blockers } = this
    const { settings } = this.context
    this.patience -= waited
    if (blockers.length === 0) return attempt <= 2 ? GLANCE * 5 : undefined
    if (this.patience < -MOST_EXTRA_WAIT) return undefined
    if (blockers.every((each) => isJanitor(each) && each.state === 'active'))
      return settings.lockTimeout
    if (attempt > 2) return undefined
    if (blockers.every(({ role, pid }) => role === null && pid !== 0)) return AUTOVACUUM_WAIT
    const endable = blockers.every(
      (blocker) =>
        this.mayRollBack(blocker) || (mayTerminate(blocker, settings) && !blocker.refusal),
    )
    return endable ? TERMINATE.wait : undefined
  }

  describeBlockers(): string {
    return describeBlockers(this.blockers, this.context.settings)
  }

  /** Runs a drop on the connection with that PID, and watches it meanwhile. */
  async watching(pid: number, unit: Unit, drop: () => Promise<unknown>): Promise<void> {
    this.blockers = []
    const done = new AbortController()
    const watching = this.watch(pid, unit, done.signal).catch(() => {})
    try {
      await drop()
    } finally {
      done.abort()
      await watching
    }
  }

  /** Notes the drop's blockers, ends those that may be ended, and obeys Ctrl-C. */
  private async watch(pid: number, unit: Unit, done: AbortSignal): Promise<void> {
    const { settings } = this.context
    const server = this.context.inspector.retrying
    const refusals = new Map<number, string | undefined>()
    for (let pause = 8; ; pause = Math.min(pause * 1.5, 100)) {
      await sleep(pause, undefined, { signal: done })
      if (settings.signal?.aborted) await server.query(`select pg_cancel_backend(${pid})`)
      const blockers = await findBlockers(server, pid, unit.reach)
      if (blockers.length > 0) this.blockers = blockers
      if (Date.now() - this.startedAt < TERMINATE.grace || settings.signal?.aborted) continue
      for (const blocker of blockers.filter((blocker) => mayTerminate(blocker, settings))) {
        if (!refusals.has(blocker.pid)) {
          refusals.set(blocker.pid, await terminate(server, pid, blocker, settings.onNote))
        }
        blocker.refusal = refusals.get(blocker.pid)
      }
      if (blockers.some((blocker) => this.mayRollBack(blocker))) {
        await rollBackInSchemas(this.context, unit.reach).catch(() => {})
      }
    }
  }

  private mayRollBack({ pid }: Blocker): boolean {
    return pid === 0 && this.context.settings.terminate !== 'none'
  }
}
