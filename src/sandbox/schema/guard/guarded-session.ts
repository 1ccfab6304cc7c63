// Puts the guard around SQL whose transactions are its sender's business: that of a migrations or seed
// function or of a .sqltest. What would commit at once is given a transaction of ours.
import { NEEDS_NO_TRANSACTION } from '../../../migrations/script-run.ts'
import type { Queryable } from '../../../postgres/sql.ts'
import { sqlState } from '../../../postgres/sqlstate.ts'
import { headOf } from '../../../sql-text/lexer.ts'
import { STATEMENT } from '../../../sql-text/statements.ts'
import type { OutsideGuard } from './guard.ts'

const IN_FAILED_TRANSACTION = '25P02'
const COMMITS = /^(?:commit|end|prepare transaction)\b/
/** These write nothing, and several would behave differently in a transaction. */
const WRITES_NOTHING =
  /^(?:set|reset|show|lock|declare|close|savepoint|release|rollback|abort|discard|deallocate|prepare|listen|unlisten|checkpoint|load|vacuum|analy[sz]e)\b/
const locksWhatItChanges = (head: string): boolean =>
  /^(?:insert|update|delete|copy)\b/.test(head) || STATEMENT.definesTable.test(head)

export interface Step<Result> {
  /** One statement, or several of which none begins or ends a transaction. */
  statements: readonly string[]
  send(this: void): Promise<Result>
  /** It cannot be sent a second time. */
  once?: boolean
  /** It names what it changes outside, and the user has been told. */
  deliberate?: boolean
}

export class GuardedSession {
  constructor(
    private readonly client: Queryable,
    private readonly guard: OutsideGuard,
    private readonly inTransaction: () => boolean | Promise<boolean>,
  ) {}

  async run<Result>(step: Step<Result>): Promise<Result> {
    const { client, guard } = this
    const { statements, send } = step
    const heads = statements.map(headOf)
    const work = step.deliberate ? (): Promise<Result> => guard.allow(client, send) : send
    await guard.checkBefore(client, statements)
    if (await this.inTransaction()) {
      if (heads.some((head) => COMMITS.test(head))) await this.checkOrRollBack(false)
      return work()
    }
    const only = heads.length === 1 ? heads[0]! : ''
    if (STATEMENT.begin.test(only) || COMMITS.test(only) || WRITES_NOTHING.test(only)) return send()
    const alone = async (): Promise<Result> => {
      if (!step.deliberate) await guard.checkAlone(client, statements.join(';'))
      return send()
    }
    if (only && (await guard.commitsByItself(client, statements[0]!))) return alone()

    await client.query('begin')
    let result: Result
    try {
      result = await work()
    } catch (error) {
      await this.rollBack()
      if (step.once || !NEEDS_NO_TRANSACTION.includes(sqlState(error) ?? '')) throw error
      return alone()
    }
    await this.checkOrRollBack(heads.length > 0 && heads.every(locksWhatItChanges))
    await client.query('commit')
    return result
  }

  private async checkOrRollBack(locksShowChanges: boolean): Promise<void> {
    try {
      // Deferred triggers can write too.
      await this.client.query('set constraints all immediate')
      await this.guard.check(this.client, { locksShowChanges })
    } catch (error) {
      // Its COMMIT will roll it back.
      if (sqlState(error) === IN_FAILED_TRANSACTION) return
      await this.rollBack()
      throw error
    }
  }

  /** If the connection is lost, the error that led here is the one to report. */
  private async rollBack(): Promise<void> {
    await this.client.query('rollback').catch(() => {})
  }
}

export function controlsTransaction(sql: string): boolean {
  const head = headOf(sql)
  return STATEMENT.begin.test(head) || COMMITS.test(head) || STATEMENT.end.test(head)
}
