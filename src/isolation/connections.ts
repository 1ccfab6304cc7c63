// One budget of connections for all schemas. A connection stays with the schema that last used
// it until another schema needs it, so most queries cost no extra round trip.

import { SchemaJanitorError } from '../postgres/errors.ts'
import type { Queryable } from '../postgres/sql.ts'
import type { Link } from './link.ts'
import type { Witness } from './witness.ts'

/** A user of connections: one schema between acquire and release, or one piece of our own work. */
export interface Tenant {
  /** Undefined for our own work, which changes nothing about a connection. */
  path: readonly string[] | undefined
  /** Its idle connections hold something, such as a lock, and may not be taken. */
  pinned?: boolean
  evicted?: boolean
  witness?: Witness
}

/** A place in the budget. */
export interface Slot {
  link?: Link
  tenant?: Tenant
  lent: boolean
}

interface Waiter {
  tenant: Tenant
  grant: (slot: Slot) => void
  reject: (error: Error) => void
}

/** How long nothing may move before the reserve is opened to all, and before waiters fail. */
const STALL = { relief: 1000, failure: 30_000, factorWhileQueriesRun: 5 }

export function releasedError(): SchemaJanitorError {
  return new SchemaJanitorError(
    'released',
    'This schema has been released. A query came after its test ended: look for a missing await.',
  )
}

export class Connections {
  private readonly slots: Slot[]
  private waiters: Waiter[] = []
  /** Slots on their way to a tenant, whose connection it has yet to see. */
  private readonly arriving = new Map<Slot, Tenant>()
  /**
   * If every connection went to a test that holds one and then asks for another, none could go on.
   * So the last few are kept for one such test at a time.
   */
  private readonly reserve: number
  private inReserve: Tenant | undefined
  private movedAt = 0
  private stallTimer: NodeJS.Timeout | undefined

  constructor(
    private readonly open: () => Promise<Link>,
    readonly size: number,
  ) {
    this.slots = Array.from({ length: size }, () => ({ lent: false }))
    this.reserve = Math.min(2, Math.floor(size / 2))
  }

  async borrow(tenant: Tenant): Promise<Slot & { link: Link }> {
    if (tenant.evicted) throw releasedError()
    const slot = await new Promise<Slot>((grant, reject) => {
      if (this.waiters.length === 0) this.movedAt = Date.now()
      this.waiters.push({ tenant, grant, reject })
      this.dispatch()
    })
    try {
      if (slot.tenant !== tenant || slot.link?.isBroken) await this.vacate(slot)
      const link = (slot.link ??= await this.open())
      link.keepProcessAlive(true)
      if (tenant.path !== undefined) await link.serve(tenant.path.join(', '), tenant.witness)
      if (tenant.evicted) throw releasedError()
      slot.tenant = tenant
      return slot as Slot & { link: Link }
    } catch (error) {
      void this.giveBack(slot, true)
      throw error
    } finally {
      this.arriving.delete(slot)
    }
  }

  async giveBack(slot: Slot, destroy = false): Promise<void> {
    const { link, tenant } = slot
    if (link && !destroy) await link.settled()
    // Eviction has taken the slot over.
    if (tenant?.evicted && !destroy) return
    if (destroy || link?.isBroken) {
      slot.link = slot.tenant = undefined
      if (link) await this.retire(link)
    }
    this.free(slot)
  }

  private free(slot: Slot): void {
    if (slot.tenant?.path === undefined) slot.tenant = undefined
    slot.link?.keepProcessAlive(false)
    slot.lent = false
    this.movedAt = Date.now()
    this.dispatch()
  }

  /** Runs our own SQL. It never asks for a second connection, so it may use the reserve. */
  async use<Result>(work: (server: Queryable) => Promise<Result>): Promise<Result> {
    const slot = await this.borrow({ path: undefined })
    const server = slot.link.housekeeping
    try {
      return await work(server)
    } finally {
      await slot.link.settled()
      if (slot.link.inTransaction) await server.query('rollback').catch(() => {})
      await this.giveBack(slot)
    }
  }

  /** Takes every connection from a tenant, and with them its transactions, locks and settings. */
  async evict(tenant: Tenant): Promise<void> {
    tenant.evicted = true
    for (const waiter of this.waiters) if (waiter.tenant === tenant) waiter.reject(releasedError())
    this.waiters = this.waiters.filter((waiter) => waiter.tenant !== tenant)
    const slots = this.slotsOf(tenant).filter((slot) => !this.arriving.has(slot))

    await Promise.all(
      slots.map(async (slot) => {
        slot.lent = true
        await this.vacate(slot)
        this.free(slot)
      }),
    )
  }

  /** Leaves the slot with a clean connection, or with none. */
  private async vacate(slot: Slot): Promise<void> {
    const { link } = slot
    slot.tenant = undefined
    if (!link) return
    link.keepProcessAlive(true)
    const usable = !link.tainted && !link.isBusy && !link.isBroken
    if (
      usable &&
      (await link.scrub().then(
        () => true,
        () => false,
      ))
    )
      return
    slot.link = undefined
    await this.retire(link)
  }

  /** Closing a socket does not stop a running query, nor free its locks: another connection must. */
  private async retire(link: Link): Promise<void> {
    const running = link.isBusy && !link.isBroken
    await link.close()
    if (!running) return
    const other = await this.open().catch(() => undefined)
    if (!other) return
    await other.housekeeping
      .query(
        `select pg_terminate_backend(pid, 5000) from pg_stat_activity
        where pid = ${link.pid} and usename = session_user`,
      )
      .catch(() => {})
    await other.close()
  }

  async close(): Promise<void> {
    await Promise.all(this.slots.splice(0).flatMap(({ link }) => link?.close() ?? []))
  }

  slotsOf(tenant: Tenant): Slot[] {
    return this.slots.filter((slot) => slot.tenant === tenant)
  }

  waiting(tenant: Tenant): number {
    return this.waiters.filter((waiter) => waiter.tenant === tenant).length
  }

  private dispatch(relief = false): void {
    this.waiters = this.waiters.filter(({ tenant, grant }) => {
      const slot = this.choose(tenant, relief)
      if (!slot) return true
      relief = false
      slot.lent = true
      this.arriving.set(slot, tenant)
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

  private choose(tenant: Tenant, relief: boolean): Slot | undefined {
    const isPinned = (slot: Slot): boolean =>
      Boolean(slot.tenant?.pinned || slot.link?.inTransaction)
    const idle = this.slots.filter((slot) => !slot.lent)
    const pinned = idle.find((slot) => slot.tenant === tenant && isPinned(slot))
    if (pinned) return pinned

    const free = idle.filter((slot) => !isPinned(slot))
    if (free.length <= this.reserve && tenant.path !== undefined && !relief) {
      const holds = (who: Tenant): number =>
        this.slots.filter(
          (slot) => (this.arriving.get(slot) ?? slot.tenant) === who && !free.includes(slot),
        ).length
      const taken = this.inReserve && this.inReserve !== tenant && holds(this.inReserve) > 1
      if (free.length === 0 || taken || holds(tenant) === 0) return undefined
      this.inReserve = tenant
    }
    const byLastUse = (a: Slot, b: Slot): number =>
      (a.link?.answeredAt ?? 0) - (b.link?.answeredAt ?? 0)
    return (
      free
        .filter((slot) => slot.tenant === tenant)
        .sort(byLastUse)
        .at(-1) ??
      free.find((slot) => slot.link && !slot.tenant) ??
      free.sort(byLastUse)[0]
    )
  }

  private checkStall(): void {
    const links = this.slots.flatMap(({ link }) => link ?? [])
    const still = Date.now() - Math.max(this.movedAt, ...links.map((link) => link.answeredAt))
    const factor = links.some((link) => link.isBusy) ? STALL.factorWhileQueriesRun : 1
    if (still > STALL.failure * factor) {
      const message = `No connection came free in ${Math.round(still / 1000)}s: all ${this.size} are checked out or in a transaction. Release the clients taken from schema.pool, or raise maxConnections.`
      for (const waiter of this.waiters.splice(0))
        waiter.reject(new SchemaJanitorError('timeout', message))
    }
    this.dispatch(still > STALL.relief * factor)
  }
}
