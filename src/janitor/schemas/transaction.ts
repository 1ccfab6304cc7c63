// The one way in which the janitor commits a drop.
import { setTimeout as sleep } from 'node:timers/promises'
import { isConnectionLoss } from '../../postgres/connect.ts'
import { BEGIN, ident, oneRow } from '../../postgres/sql.ts'
import { printable, showName } from '../../support/text.ts'
import type { ServerFacts } from '../facts.ts'
import { awaitGrace, guardingRuns, readLeases } from '../leases.ts'
import type { SweepSettings } from '../options.ts'
import type { DropConnection, Session } from '../session.ts'
import { liveReason } from '../triage.ts'
import { describeDependents, readFootprints } from './footprint.ts'
import type { SchemaLedger } from './ledger.ts'
import type { Unit } from './plan.ts'
import { findUncommitted } from './uncommitted.ts'

export interface DropContext {
  settings: SweepSettings
  facts: ServerFacts
  ledger: SchemaLedger
  /** Never drops, so it sees the catalog as it is without our open transactions. */
  inspector: Session
}

export interface Transaction {
  pid: number
  xid: string
}

export function begin(session: DropConnection, lockTimeout: number): Promise<Transaction> {
  return oneRow<Transaction>(
    session,
    `${BEGIN} set local lock_timeout = ${Math.ceil(lockTimeout)};
     set local statement_timeout = ${Math.ceil(lockTimeout) + 50_000};
     set local idle_in_transaction_session_timeout = '2min';
     select pg_backend_pid() as pid, pg_current_xact_id()::text as xid`,
  )
}

export function dropStatement(unit: Unit): string {
  return `drop schema ${unit.schemas.map(({ name }) => ident(name)).join(', ')} cascade`
}

/**
 * Commits the drops of `units` if they harmed nothing, else rolls all back and returns false,
 * having brought the ledger and the units' dependents up to date.
 *
 * A check before the drop would miss a dependent made in between. So the check comes after it:
 * the inspector still sees all that the drop reached, and our locks keep that from changing.
 */
export async function commitIfHarmless(
  context: DropContext,
  session: DropConnection,
  transaction: Transaction,
  units: readonly Unit[],
): Promise<boolean> {
  if (!(await isHarmless(context, units, transaction))) {
    await session.rollback()
    return false
  }
  try {
    await session.query('commit')
  } catch (error) {
    if (!isConnectionLoss(error) || !(await didCommit(context, transaction))) throw error
  }
  context.ledger.transactions++
  return true
}

async function isHarmless(
  context: DropContext,
  units: readonly Unit[],
  { pid }: Transaction,
): Promise<boolean> {
  const { inspector, ledger, settings, facts } = context
  const schemas = units.flatMap((unit) => unit.schemas)
  const runs = schemas.flatMap(({ name }) => guardingRuns(name, settings.prefixes))
  await awaitGrace(inspector, facts, runs)
  const oids = schemas.map(({ oid }) => oid)
  const uncommitted = await findUncommitted(inspector.retrying, oids, pid)
  const footprints = await readFootprints(inspector.retrying, oids)
  const leases = runs.length > 0 ? await readLeases(inspector.retrying) : undefined

  let harmless = true
  for (const unit of units) {
    for (const schema of unit.schemas) {
      const current = footprints.get(schema.oid)
      const live = leases && liveReason({ ...schema, kind: 'schema' }, settings, leases)
      schema.dependents = current?.dependents ?? []
      schema.isUnsure = uncommitted.has(schema.oid)
      // Under the surveyed name there is now another schema, which nobody has judged.
      if (current?.name !== schema.name) ledger.settle([schema], 'vanished')
      else if (live) ledger.settle([schema], live)
      else if (!schema.isUnsure && ledger.obstacles(schema, unit, units).length === 0) continue
      harmless = false
    }
  }
  return harmless
}

/** The connection broke during COMMIT. The server knows which way it went. */
async function didCommit({ inspector }: DropContext, { xid }: Transaction): Promise<boolean> {
  for (let waited = 0; waited < 5000; waited += 100) {
    const { status } = await oneRow<{ status: string | null }>(
      inspector.retrying,
      `select pg_xact_status('${xid}') as status`,
    )
    if (status !== 'in progress') return status === 'committed'
    await sleep(100)
  }
  return false
}

export function recordDropped({ ledger, settings }: DropContext, units: readonly Unit[]): void {
  const schemas = units.flatMap((unit) => unit.schemas)
  for (const { name, dependents } of schemas) {
    const outside = dependents.filter(({ home }) => !ledger.matched.has(home ?? 0))
    if (outside.length === 0) continue
    settings.onNote(
      `Dropping ${showName(name)} cascaded outside. ${printable(describeDependents(outside))}`,
    )
  }
  ledger.settle(schemas, 'dropped')
}
