import type pg from 'pg'
import { SchemaJanitorError } from '../postgres/errors.ts'
import { releasedError, type Connections, type Tenant } from './connections.ts'
import { lendClient, type QueryAdapter } from './lent-client.ts'
import type { Link } from './link.ts'
import type { Witness } from './witness.ts'

export interface Checkout {
  client: pg.PoolClient
  /** Resolves once the connection is free for the next query. */
  giveBack(destroy?: boolean): Promise<void>
}

/** One schema's use of the shared connections, from acquire to release. */
export class Tenancy implements Tenant {
  pinned = false
  evicted = false
  adapt: QueryAdapter | undefined
  witness: Witness | undefined
  /** Its functions set custom settings, so no connection that ran them may serve another schema. */
  taints = false
  /** ORMs key their state on the client, so it stays the same until its connection is scrubbed. */
  private readonly loans = new WeakMap<
    Link,
    { client: pg.PoolClient; scrubs: number; out: boolean }
  >()

  constructor(
    readonly connections: Connections,
    public path: readonly string[],
  ) {}

  async checkOut(): Promise<Checkout> {
    const slot = await this.connections.borrow(this)
    const { link } = slot
    if (this.evicted) throw releasedError()
    link.tainted ||= this.taints
    let loan = this.loans.get(link)
    if (loan?.scrubs !== link.scrubs) {
      const refusal = (): Error | undefined => {
        if (this.evicted) return releasedError()
        return made.out
          ? undefined
          : new SchemaJanitorError('released', 'This client has been returned to its pool.')
      }
      const made = {
        client: lendClient(link, { refusal, adapter: () => this.adapt }),
        scrubs: link.scrubs,
        out: false,
      }
      this.loans.set(link, (loan = made))
    }
    const current = loan
    current.out = true
    return {
      client: current.client,
      giveBack: async (destroy) => {
        current.out = false
        if (!this.evicted) await this.connections.giveBack(slot, destroy)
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
    return this.connections.slotsOf(this).some(({ link }) => link?.inTransaction)
  }

  end(): Promise<void> {
    return this.connections.evict(this)
  }
}
