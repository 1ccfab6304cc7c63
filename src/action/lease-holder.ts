import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { holdLease } from '../run/lease.ts'
import { messageOf } from '../support/errors.ts'
import type { LeaseAnswer, LeaseRequest } from './detached-lease.ts'

/** No job may run longer, so a holder that the runner failed to kill ends here at the latest. */
const LONGEST_JOB = 5 * 86_400_000

const answer = (message: LeaseAnswer): unknown => process.send?.(message)
const [{ target, prefix, marker }] = (await once(process, 'message')) as [LeaseRequest]
try {
  const lease = await holdLease(target, prefix)
  answer({ pooled: lease.pooled, version: lease.version })
  const deadline = Date.now() + LONGEST_JOB
  while (existsSync(marker) && Date.now() < deadline) await sleep(100)
  await lease.release()
} catch (error) {
  answer({ error: messageOf(error) })
}
