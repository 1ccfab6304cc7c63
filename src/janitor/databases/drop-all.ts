// DROP DATABASE cannot be rolled back, so each database is checked again just before its drop.
import { setTimeout as sleep } from 'node:timers/promises'
import { describeBackends } from '../../postgres/backends.ts'
import { isConnectionLoss } from '../../postgres/connect.ts'
import { listDatabases } from '../../postgres/databases.ts'
import { randomId } from '../../postgres/names.ts'
import type { Queryable } from '../../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../../postgres/sqlstate.ts'
import { messageOf } from '../../support/errors.ts'
import { showName } from '../../support/text.ts'
import { describeBlocked, isJanitor } from '../blockers.ts'
import type { SweepContext } from '../context.ts'
import type { Database } from '../entry.ts'
import { awaitGrace, guardingRuns, readLeases } from '../leases.ts'
import type { Ledger } from '../ledger.ts'
import { preparedIn, rollBackInDatabase, showGid } from '../prepared.ts'
import type { NotDropped, Outcome } from '../report.ts'
import { isAccident, MAX_ATTEMPTS, shareOut, type Session } from '../session.ts'
import { liveReason } from '../triage.ts'
import { findBlockers, mayTerminate, type DatabaseBlocker } from './blockers.ts'
import { runDrop } from './drop.ts'

type DropContext = SweepContext & { ledger: Ledger }

/** A try that settled nothing. `stay` is the outcome if there is no time for another. */
interface Setback {
  stay: NotDropped
  cause: 'in-use' | 'janitor' | 'accident'
}

const JANITOR_WAIT = 60_000
const LOCK_GLANCE = 200

/** Goes round the databases until each is settled, so that the blocked ones share one timeout. */
export async function dropAll(context: DropContext, databases: readonly Database[]): Promise<void> {
  const { ledger, settings, jobs } = context
  let left = [...databases]
  let deadline = Infinity
  for (let round = 1; left.length > 0 && !settings.signal?.aborted; round++) {
    const late = Date.now() - deadline
    await shareOut(jobs, left.toReversed(), settings.signal, async (session, database) => {
      const result = await tryDrop(context, session, database).catch((error: unknown) =>
        explain(context, session, error),
      )
      if (typeof result === 'string' || !('cause' in result)) {
        if (result === 'dropped') ledger.transactions++
        return ledger.settle([database], result)
      }
      const isOver = {
        'in-use': late >= 0,
        janitor: late >= JANITOR_WAIT,
        accident: round >= MAX_ATTEMPTS,
      }
      if (isOver[result.cause]) ledger.settle([database], result.stay)
    })
    left = left.filter(({ oid }) => !ledger.outcomes.has(oid))
    deadline = Math.min(deadline, Date.now() + settings.lockTimeout)
    if (left.length > 0) await sleep(Math.min(20 * round, 200))
  }
}

async function tryDrop(
  context: DropContext,
  session: Session,
  database: Database,
): Promise<Outcome | Setback> {
  const { settings, survey, inspector } = context
  const server = inspector.retrying
  await awaitGrace(inspector, survey.facts, guardingRuns(database.name, settings.prefixes))
  const live = liveReason(database, settings, await readLeases(server))
  if (live) return live
  const [current] = await listDatabases(server, `oid = ${database.oid}`)
  // Under the surveyed name there may now be another database, which nobody has judged.
  if (current?.name !== database.name) return 'vanished'

  const blockers = await findBlockers(server, database.oid)
  const staying = blockers.filter((blocker) => !mayTerminate(blocker, settings))
  if (staying.length > 0) {
    const isDropping = staying.every((blocker) => isJanitor(blocker) && blocker.holdsLock)
    return inUse(describeBlocked(staying, settings), isDropping ? 'janitor' : 'in-use')
  }
  const prepared = await preparedIn(server, current.name)
  if (prepared.length > 0 && settings.terminate === 'none') {
    return inUse(
      `Blocked by the prepared transaction ${showGid(prepared[0]!)}. Roll it back, or pass --terminate.`,
    )
  }
  try {
    await terminateLockHolders(server, database, blockers)
    if (prepared.length > 0) await rollBackInDatabase(context, current, prepared)
    const force = settings.terminate !== 'none'
    await runDrop(withoutLockWaits(session, inspector), current, { force })
  } catch (error) {
    if (blockers.length === 0 || sqlState(error) !== SQLSTATE.insufficientPrivilege) throw error
    return inUse(describeBlocked(blockers, settings, messageOf(error)))
  }
  if (blockers.length > 0) {
    const ended = describeBackends(blockers)
    settings.onNote(`Terminated ${ended}, which used the database ${showName(current.name)}.`)
  }
  return 'dropped'
}

function inUse(detail: string, cause: Setback['cause'] = 'in-use'): Setback {
  return { stay: { reason: 'locked', detail }, cause }
}

/** FORCE ends the others, but only once it has the lock on the database. */
async function terminateLockHolders(
  server: Queryable,
  { oid }: Database,
  blockers: DatabaseBlocker[],
): Promise<void> {
  for (const { pid } of blockers.filter(({ holdsLock }) => holdsLock)) {
    await server.query(`select pg_terminate_backend(${pid}) where exists (
      select from pg_locks where pid = ${pid} and classid = 'pg_database'::regclass and objid = ${oid})`)
  }
}

/**
 * SET LOCAL needs a transaction, which DROP DATABASE refuses, and a plain SET would stay on a
 * pooler's connection. So the inspector cancels a statement that waits for a lock.
 */
function withoutLockWaits(session: Session, inspector: Session): Queryable {
  return {
    async query(sql) {
      const tag = `/* ${randomId(12)} */`
      const timer = setInterval(() => {
        inspector.retrying
          .query(
            `select pg_cancel_backend(pid) from pg_stat_activity
             where starts_with(query, '${tag}') and wait_event_type = 'Lock'`,
          )
          .catch(() => {})
      }, LOCK_GLANCE)
      return session.query(`${tag} ${sql}`).finally(() => clearInterval(timer))
    },
  }
}

async function explain(
  { settings }: DropContext,
  session: Session,
  error: unknown,
): Promise<Outcome | Setback> {
  const state = sqlState(error)
  const detail = `${messageOf(error)}.`
  if (state === SQLSTATE.noSuchDatabase) return 'vanished'
  if (state === SQLSTATE.objectInUse) return inUse(detail)
  if (state === SQLSTATE.lockNotAvailable || state === SQLSTATE.queryCanceled) {
    return inUse(describeBlocked([], settings))
  }
  // Throws if the server is gone for good.
  if (isConnectionLoss(error)) await session.open()
  if (isAccident(error)) {
    return { stay: { reason: 'error', detail }, cause: 'accident' }
  }
  return { reason: state === SQLSTATE.insufficientPrivilege ? 'not-owner' : 'error', detail }
}
