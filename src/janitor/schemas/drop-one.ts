// The library's way into the janitor's guarded drop.
import { BEGIN, type Queryable } from '../../postgres/sql.ts'
import { readServerFacts } from '../facts.ts'
import { sweepSettings } from '../options.ts'
import type { DropConnection, Session } from '../session.ts'
import { WaitingDropper } from './drop-waiting.ts'
import { readFootprints } from './footprint.ts'
import { SchemaLedger } from './ledger.ts'
import { unitOf } from './plan.ts'

/**
 * Drops a schema on the caller's connection, unless it is locked or something outside depends on
 * it. The inspector must be another connection: it checks each transaction before its commit.
 */
export async function dropOneSchema(
  server: Queryable,
  inspector: Session,
  oid: number,
): Promise<void> {
  const connection: DropConnection = {
    query: (sql) => server.query(sql),
    rollback: () => server.query('rollback').then(() => {}),
    open: () => server.query('select'),
  }
  await server.query(BEGIN)
  const facts = await readServerFacts(server)
  const footprint = (await readFootprints(server, [oid])).get(oid)
  await server.query('commit')
  if (!footprint) return
  // As its own prefix, the name is not guarded by its run's lease.
  const settings = sweepSettings({ prefix: footprint.name, lockTimeout: '200ms' })
  const only = new Set([oid])
  const context = {
    settings,
    // Several tests may be dropping at once.
    facts: { ...facts, lockBudget: facts.lockBudget / 2 },
    ledger: new SchemaLedger(only, [], false),
    inspector,
  }
  await new WaitingDropper(context, connection).dropAll([unitOf([{ ...footprint, oid }], only)])
}
