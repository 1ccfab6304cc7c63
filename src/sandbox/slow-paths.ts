// A suite that keeps taking a slow path still passes, so nobody would know. This tells them, once.
import { count } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'

/** What makes a slow path worth a warning: all three at once. */
const NOTICEABLE = { times: 5, milliseconds: 250, shareOfTime: 0.25 }

export class SlowPaths {
  private readonly startedAt = performance.now()
  private readonly totals = new Map<string, { times: number; milliseconds: number }>()

  /** `cause` says why it happened this time, and what to do about it. */
  record(event: string, milliseconds: number, cause: string): void {
    const total = this.totals.get(event) ?? { times: 0, milliseconds: 0 }
    this.totals.set(event, total)
    total.times++
    total.milliseconds += milliseconds
    const share = Math.min(1, total.milliseconds / (performance.now() - this.startedAt))
    if (
      total.times < NOTICEABLE.times ||
      total.milliseconds < NOTICEABLE.milliseconds ||
      share < NOTICEABLE.shareOfTime
    ) {
      return
    }
    warnOnce(
      event,
      `${count(total.times, event)} took about ${Math.round(share * 100)}% of the time so far. The cause of the last: ${cause} NODE_DEBUG=schema-janitor shows each one.`,
    )
  }
}
