// Snapshots a set of schemas, or a whole database, and returns it to the snapshot. The work is done
// in the server, by the functions in ./sql: start at reset.sql. This file only calls them, and knows
// nothing of sandboxes' names or of who holds them.
import { debuglog } from 'node:util'
import type pg from 'pg'
import { oidArray, oneRow, type Queryable } from '../postgres/sql.ts'
import { sqlState } from '../postgres/sqlstate.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import { DATABASE_HOME, installReset } from './install.ts'

/** Prints under NODE_DEBUG=schema-janitor. */
export const debug = debuglog('schema-janitor')

/** What is reset, and where its snapshots are. */
export interface Scope {
  /** The schema of the reset's functions and snapshots. */
  home: string
  /** Names the snapshots. */
  key: string
  /** Null for the whole database. */
  schemas: number[] | null
  /** In a shared database: the connections whose advisory locks are the sandbox's. */
  poolPids?: number[]
}

export const WHOLE_DATABASE: Scope = { home: DATABASE_HOME, key: 'database', schemas: null }

export function schemaScope(home: string, oid: number): Scope {
  return { home, key: `schema_${oid}`, schemas: [oid] }
}

/** The reset must see all that was committed, and a role's defaults must not cut it short. */
const BEGIN = 'begin isolation level read committed read write; set local statement_timeout = 0;'

/** The functions in a database that release 1.1 built take no such argument. */
const poolArgument = ({ poolPids = [] }: Scope): string =>
  poolPids.length > 0 ? `, '{${poolPids.join()}}'` : ''

export async function takeSnapshot(server: Queryable, scope: Scope): Promise<void> {
  const { home, key, schemas } = scope
  await explained(server, async () => {
    await installReset(server, home)
    await server.query(
      `${BEGIN} select ${home}.take_snapshot('${key}', ${schemas && oidArray(schemas)}, '5s'${poolArgument(scope)}); commit`,
    )
  })
}

export async function hasSnapshot(server: Queryable, { home, key }: Scope): Promise<boolean> {
  const sql = `select pg_catalog.to_regclass('${home}.${key}') is not null as found`
  return (await oneRow<{ found: boolean }>(server, sql)).found
}

export async function dropSnapshots(server: Queryable, scope: Scope): Promise<void> {
  const { home, key } = scope
  if (!(await hasSnapshot(server, scope))) return
  await server.query(`${BEGIN} set local lock_timeout = '5s'; set local synchronous_commit = off;
    select ${home}.drop_snapshot('${key}_later'), ${home}.drop_snapshot('${key}'); commit`)
}

export interface ResetOptions {
  /** For the debug log. */
  label: string
  /** Forget later snapshots, and wait only briefly for open transactions: replacing is an option. */
  forNextTest?: boolean
  /** Statements that share the round trip: committed before the reset, and committed with it. */
  before?: string
  after?: string
}

/** One round trip. Throws an error with the code `reset` if the server says that it cannot be done. */
export async function reset(server: Queryable, scope: Scope, options: ResetOptions): Promise<void> {
  const { label, forNextTest = false, before, after = '' } = options
  const startedAt = performance.now()
  const call = `${scope.home}.reset_sandbox('${scope.key}', ${forNextTest}, '${forNextTest ? '0.2s' : '5s'}'${poolArgument(scope)})`
  const { done } = await explained(server, () =>
    oneRow<{ done: string }>(
      server,
      `${before ? `${BEGIN} ${before}; commit;` : ''} ${BEGIN} select ${call} as done; ${after}; commit`,
    ),
  )
  if (debug.enabled) {
    const time = (performance.now() - startedAt).toFixed(1)
    debug('reset %s in %s ms: %s', label, time, printable(done) || 'no table had changed')
  }
}

/** The server's refusal to reset or to record a sandbox. */
export class ResetError extends SchemaJanitorError {
  /** The message without the advice that speaks of the library's own functions. */
  readonly forTestFile: string

  constructor(cause: pg.DatabaseError) {
    const { message, hint, routine, where = '', code } = cause
    const isOurs =
      routine === 'exec_stmt_raise' && /^[^\n]*(schema_janitor|sj1x_reset\w+)\./.test(where)
    const problem = isOurs ? message : `The sandbox cannot be reset: ${message}.`
    super('reset', printable([problem, hint].join(' ').trim()), { cause })
    this.forTestFile = code === CANNOT_BE_UNDONE ? printable(problem) : this.message
  }
}

const CANNOT_BE_UNDONE = '55000'

async function explained<Result>(server: Queryable, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (cause) {
    if (!sqlState(cause)) throw cause
    await server.query('rollback').catch(() => {})
    throw new ResetError(cause as pg.DatabaseError)
  }
}

export function isResetError(error: unknown): error is SchemaJanitorError {
  return error instanceof SchemaJanitorError && error.code === 'reset'
}
