import { setTimeout as sleep } from 'node:timers/promises'
import { LOCK_CLASS, lockId } from '../postgres/advisory-keys.ts'
import { RUN_PART_BYTES, runsOf, type RunName } from '../postgres/names.ts'
import { announcedPid } from '../postgres/pg-internals.ts'
import { rows, type Queryable } from '../postgres/sql.ts'
import type { ServerFacts } from './facts.ts'
import type { Session } from './session.ts'

/** How long a holder gets to take its lease again after losing its connection, or its server. */
const GRACE = { reconnect: 250, restart: 2000 }
const RECENT_START = 60_000

/** The runs whose leases protect a name: all it belongs to, but for one whose own prefix was given. */
export function guardingRuns(name: string, prefixes: readonly string[]): RunName[] {
  const isGiven = (run: RunName): boolean =>
    prefixes.some((prefix) => {
      const at = name.indexOf(prefix)
      const end = run.prefix.length
      return at >= 0 && at <= end - RUN_PART_BYTES && at + prefix.length >= end
    })
  return runsOf(name).filter((run) => !isGiven(run))
}

export interface Leases {
  isLive: (run: RunName) => boolean
  /** Whether any run holds its lease in the database with this OID. */
  isHeldIn: (database: number) => boolean
}

/** A lease counts in whichever database it is held: a run's schemas may be in its clone. */
export async function readLeases(server: Queryable): Promise<Leases> {
  const held = await rows<{ objid: number; database: number }>(
    server,
    `select objid, database from pg_locks
     where locktype = 'advisory' and classid = ${LOCK_CLASS.lease} and objsubid = 2`,
  )
  const ids = new Set(held.map((row) => row.objid))
  const databases = new Set(held.map((row) => row.database))
  // A framework may have put something before the run's prefix, as Django does with `test_`.
  const isHeld = (prefix: string): boolean =>
    prefix.length > RUN_PART_BYTES && (ids.has(lockId(prefix)) || isHeld(prefix.slice(1)))
  return {
    isLive: (run) => ids.size > 0 && isHeld(run.prefix),
    isHeldIn: (oid) => databases.has(oid),
  }
}

/** A pooler announces a PID of its own making. */
export function isPooled(session: Session, facts: ServerFacts): boolean {
  return session.client !== undefined && announcedPid(session.client) !== facts.pid
}

/**
 * One look at a missing lease does not prove a run dead. This waits until the server has been
 * taking connections for long enough that a live holder would be back; the look before each
 * commit then settles it.
 */
export async function awaitGrace(
  session: Session,
  facts: ServerFacts,
  runs: readonly RunName[],
): Promise<void> {
  if (runs.length === 0) return
  const restarted =
    facts.now - facts.startedAt < RECENT_START &&
    runs.some((run) => run.startedAt + 1000 < facts.startedAt)
  const reconnected = session.connectedAt > facts.readAt
  const grace = restarted || reconnected ? GRACE.restart : GRACE.reconnect
  const wait = Math.max(session.connectedAt, facts.readAt) + grace - Date.now()
  if (wait > 0) await sleep(wait)
}
