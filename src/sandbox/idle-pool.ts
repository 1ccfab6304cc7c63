// Hands out sandboxes of one recipe: an idle one if there is any, in this process or another, and
// otherwise a new one.
import { availableParallelism } from 'node:os'
import { randomId } from '../postgres/names.ts'
import { debug, isResetError } from '../reset/reset.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { ID_LENGTH, type Kind, type Place } from './kind.ts'
import type { SlowPaths } from './slow-paths.ts'

const MOST_BUILDS_AT_ONCE = Math.max(2, Math.floor(availableParallelism() / 2))

export function closedError(): SchemaJanitorError {
  return new SchemaJanitorError('released', 'This isolation has been closed.')
}

export class IdlePool {
  /** What this process released. Another may have claimed some since. */
  private readonly released: { id: string; place: Place }[] = []
  private readonly waiting: (() => void)[] = []
  /** Whether a sandbox has had to be dropped. */
  hasReplaced = false
  private building = 0
  /** Why sandboxes were dropped that have not been built again yet. */
  private readonly causes: string[] = []
  private closed = false

  constructor(
    private readonly kind: Kind,
    private readonly rules: { reuse: boolean; shared: boolean },
    private readonly slowPaths: SlowPaths,
  ) {}

  /** A caller that finds builds under way takes whichever comes first: its turn, or a release. */
  async take(): Promise<Place> {
    try {
      for (let first = true; !this.closed; first = false) {
        const place = this.rules.reuse && (await this.claimAny())
        if (place) return place
        if (this.released.length > 0 || this.closed) continue
        if (this.building < MOST_BUILDS_AT_ONCE) return await this.create()
        await new Promise<void>((wake) => this.waiting[first ? 'push' : 'unshift'](wake))
      }
      throw closedError()
    } finally {
      if (this.building < MOST_BUILDS_AT_ONCE) this.waiting.shift()?.()
    }
  }

  async putBack(held: Place): Promise<void> {
    if (!this.rules.reuse) return this.kind.drop(held)
    if (held.noReuse) {
      await this.kind.drop(held)
      return this.noteRebuild(held.noReuse)
    }
    const id = randomId(ID_LENGTH)
    const place = await this.unlessDropped(this.kind.markIdle(held, id))
    if (!place) return
    this.released.push({ id, place })
    this.waiting.shift()?.()
  }

  stopWaiters(): void {
    this.closed = true
    for (const wake of this.waiting.splice(0)) wake()
  }

  /** Idle sandboxes that no other instance could use would only wait for the final sweep. */
  async dropUnshared(): Promise<void> {
    if (this.rules.shared) return
    for (const { id, place } of this.released.splice(0)) await this.kind.dropIdle(id, place)
  }

  private async claimAny(): Promise<Place | undefined> {
    for (let own = this.released.pop(); own; own = this.released.pop()) {
      const place = await this.unlessDropped(this.kind.claim(own.id, own.place))
      if (place) return place
    }
    for (const id of this.rules.shared ? await this.kind.listIdle() : []) {
      const place = await this.unlessDropped(this.kind.claim(id))
      if (place) return place
    }
    return undefined
  }

  private async create(): Promise<Place> {
    const startedAt = performance.now()
    this.building++
    try {
      return await this.kind.create(randomId(ID_LENGTH))
    } finally {
      this.building--
      const cause = this.causes.shift()
      if (cause)
        this.slowPaths.record(`${this.kind.noun} rebuild`, performance.now() - startedAt, cause)
    }
  }

  private async unlessDropped(work: Promise<Place | undefined>): Promise<Place | undefined> {
    try {
      return await work
    } catch (error) {
      if (!isResetError(error)) throw error
      return void this.noteRebuild(error.message)
    }
  }

  private noteRebuild(cause: string): void {
    this.hasReplaced = true
    debug('a %s is replaced. %s', this.kind.noun, cause)
    this.causes.push(cause)
  }
}
