// The connections that all sandboxes of an instance share. A connection stays with the sandbox that
// last used it until another needs it, so most queries cost no extra round trip. Tests reach them
// through a group (group.ts), a guarded client, and the face of a pg.Pool (pg-pool.ts).

import { wasCut } from '../postgres/connect.ts'
import type { Queryable } from '../postgres/sql.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import type { Connection } from './connection.ts'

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

const COULD_NOT_CLEAN =
  'The test, or a function in its schema, set a custom setting such as app.user, or changed the client in another way that cannot be undone. To keep the connection, acquire one sandbox for many tests and call reset() between them.'

export function releasedError(): SchemaJanitorError {
  return new SchemaJanitorError(
    'released',
    'This sandbox has been released. A query came after its test ended: look for a missing await.',
  )
}

/** Going on with a new connection would run the rest of the transaction outside it. */
function cutError(): SchemaJanitorError {
  return new SchemaJanitorError(
    'connection',
    'The server cut the connection in the middle of a transaction, which was rolled back.',
  )
}

export class ConnectionBudget {
  private readonly slots: Slot[]
  private waiters: Waiter[] = []
  /** Slots on their way to a borrower, whose connection it has yet to see. */
  private readonly arriving = new Map<Slot, Borrower>()
  /**
   * If every connection went to a test that holds one and then asks for another, none could go on.
   * So the last few are kept for one such test at a time.
   */
  private readonly reserve: number
  private inReserve: Borrower | undefined
  /** How many connections it has made to databases other than the user's. */
  openedElsewhere = 0
  private movedAt = 0
  private lastOpenTime = 0
  private stallTimer: NodeJS.Timeout | undefined

  constructor(
    private readonly open: (database?: string) => Promise<Connection>,
    readonly size: number,
    /** Told when a test's connection could not be cleaned, with the time that a new one takes. */
    private readonly onReplace: (milliseconds: number, cause: string) => void = () => {},
  ) {
    this.slots = Array.from({ length: size }, () => ({ lent: false }))
    this.reserve = Math.min(2, Math.floor(size / 2))
  }

  async borrow(borrower: Borrower): Promise<Slot & { connection: Connection }> {
    if (borrower.evicted) throw releasedError()
    const slot = await new Promise<Slot>((grant, reject) => {
      if (this.waiters.length === 0) this.movedAt = Date.now()
      this.waiters.push({ borrower, grant, reject })
      this.dispatch()
    })
    try {
      const cut = slot.connection?.isBroken
      if (cut && slot.borrower === borrower && slot.connection?.inTransaction) throw cutError()
      if (slot.borrower !== borrower || cut) await this.vacate(slot, borrower)
      if (!slot.connection) {
        const startedAt = performance.now()
        slot.connection = await this.open(borrower.database)
        this.lastOpenTime = performance.now() - startedAt
        if (borrower.database !== undefined) this.openedElsewhere++
      }
      slot.connection.keepProcessAlive(true)
      const path = borrower.path?.join(', ')
      if (path !== undefined) await this.firstUse(slot, (connection) => connection.serve(path))
      if (borrower.evicted) throw releasedError()
      slot.borrower = borrower
      return slot as Slot & { connection: Connection }
    } catch (error) {
      void this.giveBack(slot, true)
      throw error
    } finally {
      this.arriving.delete(slot)
    }
  }

  /** That a connection was cut while it was idle may show only now. Another then takes its place. */
  private async firstUse<Result>(
    slot: Slot,
    work: (connection: Connection) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await work(slot.connection!)
    } catch (error) {
      if (!wasCut(error)) throw error
      await slot.connection!.close()
      return work((slot.connection = await this.open(slot.connection!.database)))
    }
  }

  async giveBack(slot: Slot, destroy = false): Promise<void> {
    const { connection, borrower } = slot
    if (connection && !destroy) await connection.settled()
    // Eviction has taken the slot over.
    if (borrower?.evicted && !destroy) return
    if (destroy || connection?.isBroken) {
      slot.connection = slot.borrower = undefined
      if (connection) await this.retire(connection)
    }
    this.free(slot)
  }

  private free(slot: Slot): void {
    if (slot.borrower?.path === undefined) slot.borrower = undefined
    slot.connection?.keepProcessAlive(false)
    slot.lent = false
    this.movedAt = Date.now()
    this.dispatch()
  }

  /** Runs our own SQL. It never asks for a second connection, so it may use the reserve. */
  async use<Result>(
    work: (server: Queryable) => Promise<Result>,
    database?: string,
  ): Promise<Result> {
    const slot = await this.borrow({ path: undefined, database })
    let queries = 0
    const server: Queryable = {
      query: (sql) => {
        const send = (connection: Connection): ReturnType<Queryable['query']> =>
          connection.housekeeping.query(sql)
        return queries++ === 0 ? this.firstUse(slot, send) : send(slot.connection)
      },
    }
    try {
      return await work(server)
    } finally {
      await slot.connection.settled()
      if (slot.connection.inTransaction) await server.query('rollback').catch(() => {})
      await this.giveBack(slot)
    }
  }

  /** Takes every connection from a borrower, and with them its transactions, locks and settings. */
  async evict(borrower: Borrower): Promise<void> {
    borrower.evicted = true
    for (const waiter of this.waiters)
      if (waiter.borrower === borrower) waiter.reject(releasedError())
    this.waiters = this.waiters.filter((waiter) => waiter.borrower !== borrower)
    const slots = this.slotsOf(borrower).filter((slot) => !this.arriving.has(slot))

    await Promise.all(
      slots.map(async (slot) => {
        slot.lent = true
        await this.vacate(slot, { path: undefined })
        this.free(slot)
      }),
    )
  }

  /** A database cannot be renamed or dropped while anyone is connected to it. */
  async closeConnectionsTo(database: string): Promise<void> {
    const slots = this.slots.filter((slot) => !slot.lent && slot.connection?.database === database)
    await Promise.all(
      slots.map((slot) => {
        slot.lent = true
        return this.giveBack(slot, true)
      }),
    )
  }

  /** Leaves the slot with a clean connection that `next` can use, or with none. */
  private async vacate(slot: Slot, next: Borrower): Promise<void> {
    const { connection } = slot
    slot.borrower = undefined
    if (!connection) return
    connection.keepProcessAlive(true)
    const fits = connection.database === next.database
    if (fits && connection.mustClose) this.onReplace(this.lastOpenTime, COULD_NOT_CLEAN)
    const usable = fits && !connection.mustClose && !connection.isBusy && !connection.isBroken
    if (
      usable &&
      (await connection.clean().then(
        () => true,
        () => false,
      ))
    )
      return
    slot.connection = undefined
    await this.retire(connection)
  }

  /** Closing a socket does not stop a running query, nor free its locks: another connection must. */
  private async retire(connection: Connection): Promise<void> {
    const running = connection.isBusy && !connection.isBroken
    await connection.close()
    if (!running) return
    const other = await this.open().catch(() => undefined)
    if (!other) return
    await other.housekeeping
      .query(
        `select pg_terminate_backend(pid, 5000) from pg_stat_activity
        where ${connection.identity}`,
      )
      .catch(() => {})
    await other.close()
  }

  async close(): Promise<void> {
    await Promise.all(this.slots.splice(0).flatMap(({ connection }) => connection?.close() ?? []))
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
