import { setTimeout as sleep } from 'node:timers/promises'
import { showDuration } from '../support/durations.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { oneRow, type Queryable } from './sql.ts'

/**
 * Takes a lock that lasts until the connection ends or lets go. It polls, because a waiting statement
 * holds a snapshot, and the lock's holder may be building an index that waits for all snapshots.
 */
export async function waitForLock(
  server: Queryable,
  key: string,
  { timeout, activity }: { timeout: number; activity: string },
): Promise<void> {
  const deadline = Date.now() + timeout
  const sql = `select pg_catalog.pg_try_advisory_lock(${key}) as locked`
  while (!(await oneRow<{ locked: boolean }>(server, sql)).locked) {
    if (Date.now() > deadline) {
      const message = `Another process has been ${activity} for ${showDuration(timeout)}.`
      throw new SchemaJanitorError('timeout', message)
    }
    await sleep(25)
  }
}
