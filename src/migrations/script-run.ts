import { pipeline } from 'node:stream/promises'
import pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import { lockKey } from '../postgres/advisory-keys.ts'
import { rows, textArray, type Queryable } from '../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../postgres/sqlstate.ts'
import { applyEdits, originalOffset, type Edit } from '../sql-text/edits.ts'
import { headOf } from '../sql-text/lexer.ts'
import { STATEMENT, type Statement } from '../sql-text/statements.ts'
import { FileError, messageOf } from '../support/errors.ts'
import { errorAt, type Script } from './files/script.ts'
import { roleStatements } from './roles.ts'

/** VACUUM, REINDEX, and code that commits. */
export const NEEDS_NO_TRANSACTION = ['25001', '2D000']
/** An enum value added in this transaction, and a full lock table. */
const NEEDS_NEW_TRANSACTION = ['55P04', SQLSTATE.outOfSharedMemory]
export const LOCK_TIMEOUT = `set lock_timeout = '1min'`
const SAVEPOINT = 'savepoint janitor;'

/** What differs between running a file in a schema and in a database of its own. */
export interface Rules {
  /** Sees every statement before the first one runs. */
  prepare?(statement: Statement): Promise<void>
  /** The changes to make to a statement. Throws if it must not run. */
  edits(statement: Statement): Edit[]
  /** Throws if the statement, as edited, must not run. */
  checkBefore?(sql: string): Promise<void>
  /** Throws if the open transaction must not commit. */
  check?(options: { locksShowChanges: boolean }): Promise<void>
  /** Throws if the statement must not run outside a transaction, where nothing can be undone. */
  checkAlone?(sql: string): Promise<void>
  /** Undoes what an earlier file, or code that has just run, may have done to the connection. */
  settle?(): Promise<void>
  /** A line to add to the server's error. */
  advice(error: pg.DatabaseError, statement: Statement): string | undefined
}

export async function send(
  client: pg.ClientBase,
  sql: string,
  copyData: string | undefined,
): Promise<void> {
  if (copyData === undefined) await client.query(sql)
  else await pipeline([Buffer.from(copyData)], client.query(copyFrom(sql)))
}

/**
 * A file runs in one transaction, as under most tools. A statement that cannot run in it commits
 * it and runs on its own; the server says which those are, so no list of them can go stale.
 */
export class ScriptRun {
  private transaction: 'none' | 'ours' | 'theirs' = 'none'
  /** The first statement whose effects have not been checked. */
  private unchecked: Statement | undefined
  /** Whether all of those lock what they change, so that a quick check will do. */
  private locksShowChanges = true
  private latest: Statement | undefined

  constructor(
    private readonly client: pg.ClientBase,
    private readonly script: Script,
    private readonly rules: Rules,
  ) {}

  async run(): Promise<void> {
    const { statements } = this.script
    for (const statement of statements)
      await this.blaming(statement, async () => this.rules.prepare?.(statement))
    await this.rules.settle?.()
    for (const statement of statements) await this.blaming(statement, () => this.step(statement))
    const last = statements.at(-1)
    if (last) await this.blaming(last, () => this.commit())
  }

  private async step(statement: Statement): Promise<void> {
    const head = headOf(statement.sql)
    if (STATEMENT.begin.test(head)) {
      if (this.transaction === 'ours') await this.commit()
      await this.client.query(statement.sql)
      this.transaction = 'theirs'
    } else if (STATEMENT.end.test(head)) {
      await this.commit(statement.sql)
    } else {
      const edits = this.rules.edits(statement)
      const runsCode = STATEMENT.runsCode.test(head)
      // Checking on both sides of code lets the error name its line.
      if (runsCode) await this.check()
      if (roleStatements(statement.sql).length > 0) await this.takeTurnAtRoles()
      await this.execute(statement, edits)
      if (runsCode) await this.check().then(() => this.rules.settle?.())
      if (!this.script.transactional && this.transaction === 'ours') await this.commit()
    }
  }

  /** Two files that change the same roles in different orders would deadlock. */
  private async takeTurnAtRoles(): Promise<void> {
    await this.begin()
    await this.client.query(`select pg_advisory_xact_lock(${lockKey('extensions', 'roles')})`)
  }

  private async execute(statement: Statement, edits: Edit[], retried = false): Promise<void> {
    const { client } = this
    const { copyData } = statement
    const sql = applyEdits(statement.sql, edits)
    if (!sql) return
    await this.begin()
    await this.rules.checkBefore?.(sql)
    const canRetry =
      this.transaction === 'ours' &&
      !retried &&
      copyData === undefined &&
      !STATEMENT.ownsTransaction.test(headOf(sql))
    const locate = (error: unknown, skip: number): Error =>
      this.sqlError(statement, error, (position) =>
        originalOffset([...sql].slice(0, position - 1 - skip).join('').length, edits),
      )
    try {
      await send(client, canRetry ? `${SAVEPOINT}${sql}\n;release janitor` : sql, copyData)
      this.unchecked ??= statement
      this.latest = statement
      this.locksShowChanges &&= STATEMENT.definesTable.test(headOf(sql))
    } catch (error) {
      const state = sqlState(error) ?? ''
      if (!canRetry || ![...NEEDS_NO_TRANSACTION, ...NEEDS_NEW_TRANSACTION].includes(state)) {
        throw locate(error, canRetry ? SAVEPOINT.length : 0)
      }
      await client.query('rollback to janitor')
      await this.commit()
      if (NEEDS_NEW_TRANSACTION.includes(state)) return this.execute(statement, edits, true)
      await this.rules.checkAlone?.(sql)
      await client.query(sql).catch((cause: unknown) => Promise.reject(locate(cause, 0)))
    }
  }

  private async begin(): Promise<void> {
    if (this.transaction !== 'none') return
    await this.client.query('begin')
    this.transaction = 'ours'
  }

  private async check(): Promise<void> {
    const { unchecked, locksShowChanges } = this
    this.unchecked = undefined
    this.locksShowChanges = true
    if (unchecked)
      await this.blaming(unchecked, async () => this.rules.check?.({ locksShowChanges }))
  }

  private async commit(sql = 'commit'): Promise<void> {
    if (this.transaction === 'none') return
    if (!/^(rollback|abort)/i.test(sql)) {
      // Deferred triggers can write too.
      await this.client.query('set constraints all immediate')
      this.unchecked ??= this.latest
    }
    await this.check()
    await this.client.query(sql)
    if (!headOf(sql).endsWith('and chain')) this.transaction = 'none'
  }

  private async blaming(statement: Statement, work: () => Promise<void>): Promise<void> {
    try {
      await work()
    } catch (error) {
      throw error instanceof FileError ? error : this.sqlError(statement, error, () => 0)
    }
  }

  private sqlError(
    statement: Statement,
    error: unknown,
    offsetOf: (position: number) => number,
  ): Error {
    const { script } = this
    if (!(error instanceof pg.DatabaseError))
      return errorAt(script, statement.start, messageOf(error), error)
    const advice = this.rules.advice(error, statement)
    const lines = [error.message, error.detail, error.hint, error.where, advice]
    const offset = error.position
      ? Math.min(offsetOf(Number(error.position)), statement.sql.length)
      : 0
    return errorAt(script, statement.start + offset, lines.filter(Boolean).join('\n'), error)
  }
}

/** The statement, and the body of the procedure that it calls. */
export async function withProcedure(client: Queryable, sql: string): Promise<string> {
  if (!headOf(sql).startsWith('call')) return sql
  const words = sql.split('(', 1)[0]!.match(/\w+/g) ?? []
  const bodies = await rows<{ body: string }>(
    client,
    `select prosrc as body from pg_proc where prokind = 'p'
       and proname = any(${textArray(words.flatMap((word) => [word, word.toLowerCase()]))})`,
  )
  return [sql, ...bodies.map(({ body }) => body)].join('\n')
}
