// The connections that all sandboxes of an instance share. A connection stays with the sandbox that
// last used it until another needs it, so most queries cost no extra round trip. Tests reach them
// through a group (group.ts), a guarded client, and the face of a pg.Pool (pg-pool.ts).

import { wasCut } from '../postgres/connect.ts'
import type { Queryable } from '../postgres/sql.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import type { Connection } from './connection.ts'
import { releasedError, SlotQueue, type Borrower, type Slot } from './slot-queue.ts'

const COULD_NOT_CLEAN =
  'The test, or a function in its schema, set a custom setting such as app.user, or changed the client in another way that cannot be undone. To keep the connection, acquire one sandbox for many tests and call reset() between them.'

/** Going on with a new connection would run the rest of the transaction outside it. */
function cutError(): SchemaJanitorError {
  return new SchemaJanitorError(
    'connection',
    'The server cut the connection in the middle of a transaction, which was rolled back.',
  )
}

export class ConnectionBudget {
  readonly queue: SlotQueue
  /** How many connections it has made to databases other than the user's. */
  openedElsewhere = 0
  private lastOpenTime = 0

  constructor(
    private readonly open: (database?: string) => Promise<Connection>,
    size: number,
    /** Told when a test's connection could not be cleaned, with the time that a new one takes. */
    private readonly onReplace: (milliseconds: number, cause: string) => void = () => {},
  ) {
    this.queue = new SlotQueue(size)
  }

  async borrow(borrower: Borrower): Promise<Slot & { connection: Connection }> {
    if (borrower.evicted) throw releasedError()
    const slot = await this.queue.take(borrower)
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
      this.queue.arrived(slot)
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
    this.queue.free(slot)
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
    const slots = this.queue.dismiss(borrower)
    await Promise.all(
      slots.map(async (slot) => {
        slot.lent = true
        await this.vacate(slot, { path: undefined })
        this.queue.free(slot)
      }),
    )
  }

  /** A database cannot be renamed or dropped while anyone is connected to it. */
  async closeConnectionsTo(database: string): Promise<void> {
    const slots = this.queue.slots.filter(
      (slot) => !slot.lent && slot.connection?.database === database,
    )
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
    await Promise.all(
      this.queue.slots.splice(0).flatMap(({ connection }) => connection?.close() ?? []),
    )
  }
}
