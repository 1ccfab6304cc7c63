// Reading the footprints again before each commit adds a tenth to a sweep, and tells nothing new if
// nobody else has written since they were read. Every writer takes a transaction ID, and IDs are
// consecutive, so that can be proved: all the IDs handed out since then are our own.
import { oneRow, type Queryable } from '../../postgres/sql.ts'

const NEW_ID = 'pg_current_xact_id()::text as xid'

export class SoleWriter {
  private readonly ours = new Set<bigint>()
  /** The ID taken at the start. Undefined if no proof is possible. */
  private first: bigint | undefined

  /** Call this before reading the footprints. */
  async start(server: Queryable): Promise<void> {
    // An earlier transaction may yet write, and an event trigger writes under our own ID.
    const { xid, isAlone } = await oneRow<{ xid: string; isAlone: boolean }>(
      server,
      `select ${NEW_ID};
       select ${NEW_ID}, pg_snapshot_xmin(pg_current_snapshot()) >= pg_current_xact_id()
         and not exists (select from pg_event_trigger) as "isAlone"`,
    )
    if (isAlone) this.first = BigInt(xid)
  }

  get isPossible(): boolean {
    return this.first !== undefined
  }

  /** Notes a transaction that does nothing but drop. */
  add(xid: string): void {
    if (this.isPossible) this.ours.add(BigInt(xid))
  }

  giveUp(): void {
    this.first = undefined
  }

  /** Whether no other transaction on the server has written, or begun to, since the start. */
  async holds(server: Queryable): Promise<boolean> {
    const { first } = this
    if (first === undefined) return false
    const last = BigInt((await oneRow<{ xid: string }>(server, `select ${NEW_ID}`)).xid)
    this.ours.add(last)
    let next = first + 1n
    while (next <= last && this.ours.has(next)) next++
    // A gap may be another job's ID that has yet to reach us, so the next call looks again.
    return next > last
  }
}
