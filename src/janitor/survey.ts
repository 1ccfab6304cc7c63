// The first look at the server: what is there, which runs are alive, and the server's limits.
import { isConnectionLoss } from '../postgres/connect.ts'
import { describeTarget, type Target } from '../postgres/target.ts'
import { messageOf, SchemaJanitorError, usageError } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import { findDatabases } from './databases/find.ts'
import type { Database, Entry } from './entry.ts'
import { readServerFacts, type ServerFacts } from './facts.ts'
import { isPooled, readLeases, type Leases } from './leases.ts'
import type { Scope } from './options.ts'
import { findSchemas } from './schemas/find.ts'
import type { Session } from './session.ts'

export interface Survey {
  schemas: Entry[]
  databases: Database[]
  /** The prefixes of the runs that were asked for, or that are known by our mark in a name. */
  runs: string[]
  leases: Leases
  facts: ServerFacts
  pooled: boolean
}

export async function surveyServer(
  target: Target,
  session: Session,
  scope: Scope,
): Promise<Survey> {
  const server = session.retrying
  // Names before leases: a run takes its lease first, so none that we see can still be taking it.
  const schemas = await findSchemas(server, scope)
  const { databases, runs } = await findDatabases(server, scope, schemas)
  const leases = await readLeases(server)
  const facts = await readServerFacts(server)
  if (facts.isStandby) {
    throw usageError(
      `${describeTarget(target)} is a hot standby. It cannot drop anything, nor see which runs are alive: connect to the primary.`,
    )
  }
  return { schemas, databases, runs, leases, facts, pooled: isPooled(session, facts) }
}

export function surveyError(target: Target, cause: unknown): Error {
  if (cause instanceof SchemaJanitorError) return cause
  const message = `Could not read the catalog of ${describeTarget(target)}: ${printable(messageOf(cause))}.`
  return new SchemaJanitorError(isConnectionLoss(cause) ? 'connection' : 'sweep', message, {
    cause,
  })
}
