// The fast pass. It waits for nobody: whatever does not go at once is left for the waiting pass.
import { isConnectionLoss } from '../../postgres/connect.ts'
import { SQLSTATE, sqlState } from '../../postgres/sqlstate.ts'
import { shareOut, type Session } from '../session.ts'
import type { Unit } from './plan.ts'
import {
  begin,
  commitIfHarmless,
  dropStatement,
  recordDropped,
  type DropContext,
} from './transaction.ts'

const BRIEF_WAIT = 10

export async function dropBatches(
  context: DropContext,
  sessions: readonly Session[],
  batches: readonly Unit[][],
): Promise<void> {
  const queue = batches.toReversed()
  await shareOut(sessions, queue, context.settings.signal, async (session, batch) => {
    const rest = await dropBatch(context, session, batch)
    if (rest.length > 0) queue.push(rest)
  })
}

/** Returns the part of the batch that is worth another transaction. */
async function dropBatch(context: DropContext, session: Session, batch: Unit[]): Promise<Unit[]> {
  const { ledger, settings } = context
  const dropped: Unit[] = []
  const isReady = (unit: Unit): boolean =>
    unit.schemas.every(
      (schema) =>
        !ledger.outcomes.has(schema.oid) &&
        !schema.isUnsure &&
        ledger.obstacles(schema, unit, dropped).length === 0,
    )
  let rest: Unit[] = []
  try {
    const transaction = await begin(session, Math.min(BRIEF_WAIT, settings.lockTimeout))
    for (const [index, unit] of batch.entries()) {
      if (settings.signal?.aborted) break
      if (!isReady(unit)) continue
      try {
        // A statement each: one DROP of many schemas takes time quadratic in their objects.
        await session.query(`savepoint one; ${dropStatement(unit)}; release one`)
        dropped.push(unit)
      } catch (error) {
        if (isConnectionLoss(error)) throw error
        await session.query('rollback to one; release one')
        if (sqlState(error) !== SQLSTATE.outOfSharedMemory) continue
        rest = batch.slice(Math.max(index, 1))
        break
      }
    }
    if (dropped.length === 0) await session.rollback()
    else if (await commitIfHarmless(context, session, transaction, dropped))
      recordDropped(context, dropped)
    else return shorter(batch, batch.filter(isReady))
  } catch (error) {
    await session.rollback()
    // Throws if the server is gone for good. Otherwise the waiting pass tries these one by one.
    if (isConnectionLoss(error)) await session.open()
  }
  return rest
}

function shorter(batch: Unit[], rest: Unit[]): Unit[] {
  return rest.length < batch.length ? rest : []
}
