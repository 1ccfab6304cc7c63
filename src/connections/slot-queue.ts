// Decides who gets which of a fixed number of places, and when. What is in a place is budget.ts's business.
import { SchemaJanitorError } from '../support/errors.ts'
import { Connection } from './connection.ts'

/** A user of connections: one sandbox between acquire and release, or one piece of our own work. */
export interface Borrower {
  /** Undefined for our own work, which changes nothing about a connection. */
  path: readonly string[] | undefined
  /** Undefined for the database that the user named. */
  database?: string | undefined
  /** Its idle connections hold something, such as a lock, and may not be taken. */
  pinned?: boolean
  evicted?: boolean
}

/** A place in the budget. */
export interface Slot {
  connection?: Connection
  borrower?: Borrower
  lent: boolean
}

interface Waiter {
  borrower: Borrower
  grant: (slot: Slot) => void
  reject: (error: Error) => void
}

/** How long nothing may move before the reserve is opened to all, and before waiters fail. */
const STALL = { relief: 1000, failure: 30_000, factorWhileQueriesRun: 5 }

export function releasedError(): SchemaJanitorError {
  return new SchemaJanitorError(
    'released',
    'This sandbox has been released. A query came after its test ended: look for a missing await.',
  )
}

export class SlotQueue {
  readonly slots: Slot[]
  private waiters: Waiter[] = []
  /** Slots on their way to a borrower, whose connection it has yet to see. */
  private readonly arriving = new Map<Slot, Borrower>()
  /**
   * If every connection went to a test that holds one and then asks for another, none could go on.
   * So the last few are kept for one such test at a time.
   */
  private readonly reserve: number
  private inReserve: Borrower | undefined
  private movedAt = 0
  private stallTimer: NodeJS.Timeout | undefined

  constructor(readonly size: number) {
    this.slots = Array.from({ length: size }, () => ({ lent: false }))
    this.reserve = Math.min(2, Math.floor(size / 2))
  }

  /** Waits for a slot. Call `arrived` once the borrower has it, or has given it back. */
  take(borrower: Borrower): Promise<Slot> {
    return new Promise<Slot>((grant, reject) => {
      if (this.waiters.length === 0) this.movedAt = Date.now()
      this.waiters.push({ borrower, grant, reject })
      this.dispatch()
    })
  }

  arrived(slot: Slot): void {
    this.arriving.delete(slot)
  }

  free(slot: Slot): void {
    if (slot.borrower?.path === undefined) slot.borrower = undefined
    slot.connection?.keepProcessAlive(false)
    slot.lent = false
    this.movedAt = Date.now()
    this.dispatch()
  }

  /** Turns away a borrower's waiting calls, and returns the slots that it has. */
  dismiss(borrower: Borrower): Slot[] {
    for (const waiter of this.waiters)
      if (waiter.borrower === borrower) waiter.reject(releasedError())
    this.waiters = this.waiters.filter((waiter) => waiter.borrower !== borrower)
    return this.slotsOf(borrower).filter((slot) => !this.arriving.has(slot))
  }

  slotsOf(borrower: Borrower): Slot[] {
    return this.slots.filter((slot) => slot.borrower === borrower)
  }

  waiting(borrower: Borrower): number {
    return this.waiters.filter((waiter) => waiter.borrower === borrower).length
  }

  private dispatch(relief = false): void {
    this.waiters = this.waiters.filter(({ borrower, grant }) => {
      const slot = this.choose(borrower, relief)
      if (!slot) return true
      relief = false
      slot.lent = true
      this.arriving.set(slot, borrower)
      grant(slot)
      return false
    })
    if (this.waiters.length > 0) {
      this.stallTimer ??= setInterval(() => this.checkStall(), 200)
    } else {
      clearInterval(this.stallTimer)
      this.stallTimer = undefined
    }
  }

  private choose(borrower: Borrower, relief: boolean): Slot | undefined {
    const isPinned = (slot: Slot): boolean =>
      Boolean(slot.borrower?.pinned || slot.connection?.inTransaction)
    const idle = this.slots.filter((slot) => !slot.lent)
    const pinned = idle.find((slot) => slot.borrower === borrower && isPinned(slot))
    if (pinned) return pinned

    const free = idle.filter((slot) => !isPinned(slot))
    if (free.length <= this.reserve && borrower.path !== undefined && !relief) {
      const holds = (who: Borrower): number =>
        this.slots.filter(
          (slot) => (this.arriving.get(slot) ?? slot.borrower) === who && !free.includes(slot),
        ).length
      const taken = this.inReserve && this.inReserve !== borrower && holds(this.inReserve) > 1
      if (free.length === 0 || taken || holds(borrower) === 0) return undefined
      this.inReserve = borrower
    }
    const byLastUse = (a: Slot, b: Slot): number =>
      (a.connection?.answeredAt ?? 0) - (b.connection?.answeredAt ?? 0)
    return (
      free
        .filter((slot) => slot.borrower === borrower)
        .sort(byLastUse)
        .at(-1) ??
      free.find(
        ({ connection, borrower: user }) =>
          connection && !user && connection.database === borrower.database,
      ) ??
      free.sort(byLastUse)[0]
    )
  }

  private checkStall(): void {
    const connections = this.slots.flatMap(({ connection }) => connection ?? [])
    const still =
      Date.now() - Math.max(this.movedAt, ...connections.map((connection) => connection.answeredAt))
    const factor = connections.some((connection) => connection.isBusy)
      ? STALL.factorWhileQueriesRun
      : 1
    if (still > STALL.failure * factor) {
      const message = `No connection came free in ${Math.round(still / 1000)}s: all ${this.size} are checked out or in a transaction. Release the clients taken from sandbox.pool, or raise maxConnections.`
      for (const waiter of this.waiters.splice(0))
        waiter.reject(new SchemaJanitorError('timeout', message))
    }
    this.dispatch(still > STALL.relief * factor)
  }
}
