import type pg from 'pg'
import { announcedPid } from '../postgres/pg-internals.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import type { ConnectionBudget } from './budget.ts'
import type { Connection } from './connection.ts'
import { guardClient, type QueryAdapter } from './guarded-client.ts'
import { releasedError, type Borrower } from './slot-queue.ts'

export interface Checkout {
  client: pg.PoolClient
  /** Resolves once the connection is free for the next query. */
  giveBack(destroy?: boolean): Promise<void>
}

/** One sandbox's use of the shared connections, from acquire to release. */
export class ConnectionGroup implements Borrower {
  pinned = false
  evicted = false
  adapt: QueryAdapter | undefined
  /** Its functions set custom settings, so no connection that ran them may serve another sandbox. */
  spoilsConnections = false
  /** ORMs key their state on the client, so it stays the same until its connection is cleaned. */
  private readonly loans = new WeakMap<
    Connection,
    { client: pg.PoolClient; cleanings: number; out: boolean }
  >()

  constructor(
    readonly budget: ConnectionBudget,
    public path: readonly string[],
    readonly database?: string,
  ) {}

  async checkOut(): Promise<Checkout> {
    const slot = await this.budget.borrow(this)
    const { connection } = slot
    if (this.evicted) throw releasedError()
    connection.mustClose ||= this.spoilsConnections
    let loan = this.loans.get(connection)
    if (loan?.cleanings !== connection.cleanings) {
      const refusal = (): Error | undefined => {
        if (this.evicted) return releasedError()
        return made.out
          ? undefined
          : new SchemaJanitorError('released', 'This client has been returned to its pool.')
      }
      const made = {
        client: guardClient(connection, { refusal, adapter: () => this.adapt }),
        cleanings: connection.cleanings,
        out: false,
      }
      this.loans.set(connection, (loan = made))
    }
    const current = loan
    current.out = true
    return {
      client: current.client,
      giveBack: async (destroy) => {
        current.out = false
        if (!this.evicted) await this.budget.giveBack(slot, destroy)
      },
    }
  }

  /** Unlike pg.Pool, it keeps its connection after an error, so that a transaction stays one. */
  async withClient<Result>(work: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    const checkout = await this.checkOut()
    try {
      return await work(checkout.client)
    } finally {
      await checkout.giveBack()
    }
  }

  hasOpenTransaction(): boolean {
    return this.budget.queue.slotsOf(this).some(({ connection }) => connection?.inTransaction)
  }

  pids(): number[] {
    return this.budget.queue
      .slotsOf(this)
      .flatMap(({ connection }) => (connection ? [announcedPid(connection.client)] : []))
  }

  end(): Promise<void> {
    return this.budget.evict(this)
  }
}
