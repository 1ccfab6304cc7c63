import { pipeline } from 'node:stream/promises'
import pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import { SQLSTATE, sqlState } from '../postgres/sqlstate.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { lineAt } from './files/read-text.ts'
import { errorAt, type Script } from './files/script.ts'
import type { Statement } from './files/statements.ts'
import { adapt, type Adapted } from './rewrite/adapt.ts'
import type { Destination } from './rewrite/destination.ts'
import { applyEdits, originalOffset } from './rewrite/edits.ts'
import { STATEMENT } from './rewrite/grammar.ts'
import { findOutsideWrite, outsideMessage } from './rewrite/outside.ts'

/** VACUUM, REINDEX, and code that commits. */
const NEEDS_NO_TRANSACTION = ['25001', '2D000']
/** An enum value added in this transaction, and a full lock table. */
const NEEDS_NEW_TRANSACTION = ['55P04', SQLSTATE.outOfSharedMemory]
const SAVEPOINT = 'savepoint janitor;'

/** Runs the scripts into the destination. After an error the connection may be in a transaction. */
export async function applyScripts(
  client: pg.ClientBase,
  scripts: readonly Script[],
  destination: Destination,
  schemaOid: number,
): Promise<void> {
  await client.query(`set lock_timeout = '1min'`)
  for (const script of scripts) await new ScriptRun(client, script, destination, schemaOid).run()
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
class ScriptRun {
  private transaction: 'none' | 'ours' | 'theirs' = 'none'
  /** The first statement whose effects have not been checked. */
  private unchecked: Statement | undefined

  constructor(
    private readonly client: pg.ClientBase,
    private readonly script: Script,
    private readonly destination: Destination,
    private readonly schemaOid: number,
  ) {}

  async run(): Promise<void> {
    const { script, destination } = this
    for (const statement of script.statements.filter(({ sql }) => /extension/i.test(sql))) {
      const { extensions } = adapt(statement.sql, destination)
      await this.blaming(statement, () => destination.install(this.client, extensions))
    }
    await this.setPath()
    for (const statement of script.statements)
      await this.blaming(statement, () => this.step(statement))
    const last = script.statements.at(-1)
    if (last) await this.blaming(last, () => this.commit())
  }

  private async step(statement: Statement): Promise<void> {
    const { script, client } = this
    const adapted = adapt(statement.sql, this.destination)
    if (adapted.refusal)
      throw errorAt(script, statement.start + adapted.refusal.at, adapted.refusal.message)
    for (const at of adapted.catalogReads) {
      this.destination.catalogReads.push(
        `${script.file}:${lineAt(script.text, statement.start + at)}`,
      )
    }
    if (STATEMENT.begin.test(adapted.outline)) {
      if (this.transaction === 'ours') await this.commit()
      await client.query(statement.sql)
      this.transaction = 'theirs'
    } else if (STATEMENT.end.test(adapted.outline)) {
      await this.commit(statement.sql)
    } else {
      const runsCode = STATEMENT.runsCode.test(adapted.outline)
      // Checking on both sides of code lets the error name its line.
      if (runsCode) await this.check()
      await this.execute(statement, adapted)
      if (runsCode) await this.check().then(() => this.setPath())
      if (!script.transactional && this.transaction === 'ours') await this.commit()
    }
  }

  private async execute(statement: Statement, adapted: Adapted, retried = false): Promise<void> {
    const { client } = this
    const { copyData } = statement
    const sql = applyEdits(statement.sql, adapted.edits)
    if (!sql) return
    if (this.transaction === 'none') {
      await client.query('begin')
      this.transaction = 'ours'
    }
    const canRetry =
      this.transaction === 'ours' &&
      !retried &&
      copyData === undefined &&
      !STATEMENT.savepoint.test(adapted.outline)
    const locate = (error: unknown, skip: number): Error =>
      sqlError(this.script, statement, error, (position) =>
        originalOffset([...sql].slice(0, position - 1 - skip).join('').length, adapted.edits),
      )
    try {
      await send(client, canRetry ? `${SAVEPOINT}${sql}\n;release janitor` : sql, copyData)
      this.unchecked ??= statement
    } catch (error) {
      const state = sqlState(error) ?? ''
      if (!canRetry || ![...NEEDS_NO_TRANSACTION, ...NEEDS_NEW_TRANSACTION].includes(state)) {
        throw locate(error, canRetry ? SAVEPOINT.length : 0)
      }
      await client.query('rollback to janitor')
      await this.commit()
      if (NEEDS_NEW_TRANSACTION.includes(state)) return this.execute(statement, adapted, true)
      await client.query(sql).catch((cause: unknown) => Promise.reject(locate(cause, 0)))
    }
  }

  private async check(): Promise<void> {
    const { unchecked, destination } = this
    this.unchecked = undefined
    if (!unchecked) return
    const write = await findOutsideWrite(this.client, {
      oid: this.schemaOid,
      name: destination.schema,
    })
    if (!write) return
    const advice = (destination.sourceSchema === undefined && write.schema) || undefined
    throw errorAt(
      this.script,
      unchecked.start,
      outsideMessage(`${write.what}, which is changed from here on,`, advice),
    )
  }

  private async commit(sql = 'commit'): Promise<void> {
    if (this.transaction === 'none') return
    // Deferred triggers can write too.
    if (this.unchecked && /^(commit|end)/i.test(sql))
      await this.client.query('set constraints all immediate')
    await this.check()
    await this.client.query(sql)
    this.transaction = 'none'
  }

  private async setPath(): Promise<void> {
    await this.client.query(`set search_path = ${this.destination.path.join(', ')}`)
  }

  private async blaming(statement: Statement, work: () => Promise<void>): Promise<void> {
    try {
      await work()
    } catch (error) {
      const located =
        error instanceof SchemaJanitorError && error.message.startsWith(this.script.file)
      throw located ? error : sqlError(this.script, statement, error, () => 0)
    }
  }
}

function sqlError(
  script: Script,
  statement: Statement,
  error: unknown,
  offsetOf: (position: number) => number,
): Error {
  if (!(error instanceof pg.DatabaseError))
    return errorAt(script, statement.start, messageOf(error), error)
  const missing = /\bpublic\..* does not exist/.test(error.message)
  const lines = [
    error.message,
    error.detail,
    error.hint,
    error.where,
    missing &&
      "If public stands for the test's schema, set sourceSchema: 'public' (--source-schema).",
  ]
  const offset = error.position
    ? Math.min(offsetOf(Number(error.position)), statement.sql.length)
    : 0
  return errorAt(script, statement.start + offset, lines.filter(Boolean).join('\n'), error)
}
