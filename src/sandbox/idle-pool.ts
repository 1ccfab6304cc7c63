// Hands out sandboxes of one recipe: an idle one if there is any, in this process or another, and
// otherwise a new one.
import { availableParallelism } from 'node:os'
import { randomId } from '../postgres/names.ts'
import { debug, isResetError } from '../reset/reset.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import type { SandboxInfo } from './handle.ts'
import { ID_LENGTH, type SandboxProvider } from './provider.ts'
import type { SlowPaths } from './slow-paths.ts'

const MOST_BUILDS_AT_ONCE = Math.max(2, Math.floor(availableParallelism() / 2))

export function closedError(): SchemaJanitorError {
  return new SchemaJanitorError('released', 'This isolation has been closed.')
}

export class IdlePool {
  /** What this process released. Another may have claimed some since. */
  private readonly released: { id: string; info: SandboxInfo }[] = []
  private readonly waiting: (() => void)[] = []
  /** Whether a sandbox has had to be dropped. */
  hasReplaced = false
  private building = 0
  /** Why sandboxes were dropped that have not been built again yet. */
  private readonly causes: string[] = []
  private closed = false

  constructor(
    private readonly provider: SandboxProvider,
    private readonly rules: { reuse: boolean; shared: boolean },
    private readonly slowPaths: SlowPaths,
  ) {}

  /** A caller that finds builds under way takes whichever comes first: its turn, or a release. */
  async take(): Promise<SandboxInfo> {
    try {
      for (let first = true; !this.closed; first = false) {
        const info = this.rules.reuse && (await this.claimAny())
        if (info) return info
        if (this.released.length > 0 || this.closed) continue
        if (this.building < MOST_BUILDS_AT_ONCE) return await this.create()
        await new Promise<void>((wake) => this.waiting[first ? 'push' : 'unshift'](wake))
      }
      throw closedError()
    } finally {
      if (this.building < MOST_BUILDS_AT_ONCE) this.waiting.shift()?.()
    }
  }

  async putBack(held: SandboxInfo): Promise<void> {
    if (!this.rules.reuse) return this.provider.drop(held)
    if (held.noReuse) {
      await this.provider.drop(held)
      return this.noteRebuild(held.noReuse)
    }
    const id = randomId(ID_LENGTH)
    const info = await this.unlessDropped(this.provider.markIdle(held, id))
    if (!info) return
    this.released.push({ id, info })
    this.waiting.shift()?.()
  }

  stopWaiters(): void {
    this.closed = true
    for (const wake of this.waiting.splice(0)) wake()
  }

  /** Idle sandboxes that no other instance could use would only wait for the final sweep. */
  async dropUnshared(): Promise<void> {
    if (this.rules.shared) return
    for (const { id, info } of this.released.splice(0)) await this.provider.dropIdle(id, info)
  }

  private async claimAny(): Promise<SandboxInfo | undefined> {
    for (let own = this.released.pop(); own; own = this.released.pop()) {
      const info = await this.unlessDropped(this.provider.claim(own.id, own.info))
      if (info) return info
    }
    for (const id of this.rules.shared ? await this.provider.listIdle() : []) {
      const info = await this.unlessDropped(this.provider.claim(id))
      if (info) return info
    }
    return undefined
  }

  private async create(): Promise<SandboxInfo> {
    const startedAt = performance.now()
    this.building++
    try {
      return await this.provider.create(randomId(ID_LENGTH))
    } finally {
      this.building--
      const cause = this.causes.shift()
      if (cause)
        this.slowPaths.record(`${this.provider.noun} rebuild`, performance.now() - startedAt, cause)
    }
  }

  private async unlessDropped(
    work: Promise<SandboxInfo | undefined>,
  ): Promise<SandboxInfo | undefined> {
    try {
      return await work
    } catch (error) {
      if (!isResetError(error)) throw error
      return void this.noteRebuild(error.message)
    }
  }

  private noteRebuild(cause: string): void {
    this.hasReplaced = true
    debug('a %s is replaced. %s', this.provider.noun, cause)
    this.causes.push(cause)
  }
}
