// Keeps SQL inside the schema that it is run for: a transaction that has changed anything else is
// not allowed to commit.
import { withProcedure } from '../../../migrations/script-run.ts'
import { rows, textArray, type Queryable } from '../../../postgres/sql.ts'
import { headOf } from '../../../sql-text/lexer.ts'
import { SchemaJanitorError } from '../../../support/errors.ts'
import { listSome, printableLines } from '../../../support/text.ts'
import type { Destination } from '../rewrite/destination.ts'
import { findOutsideChanges, type Change } from './changes.ts'
import { logsTo, readEventTriggers, type EventTrigger } from './event-triggers.ts'
import { outsideAdvice, outsideMessage, USE_DATABASES } from './messages.ts'
import { explainReach, nameOf } from './reachable.ts'
import { findOutsideSetval } from './setval.ts'

const COMMITS = /\b(?:commit|rollback)(?:\s+and(?:\s+no)?\s+chain)?\s*;/i
const DATABASE_WIDE = /\balter\s+(?:database|system|(?:role|user)\b[^;]{1,200}?\b(?:re)?set)\b/i

export class OutsideGuard {
  private eventTriggers: EventTrigger[] | undefined
  /** What a test has changed by naming it, and the schemas that it has made. */
  private readonly allowed = new Set<number>()
  private readonly allowedSchemas = new Set<string>()

  constructor(
    private readonly destination: Destination,
    private readonly schemaOid: number,
  ) {}

  /** Throws if the open transaction has changed anything outside. */
  async check(client: Queryable, { locksShowChanges = false } = {}): Promise<void> {
    for (const change of await this.changes(client, locksShowChanges)) {
      const allowed = this.allowed.has(change.oid) || this.allowedSchemas.has(change.schema ?? '')
      if (allowed && change.identity !== null) continue
      const triggers = (this.eventTriggers ??= await readEventTriggers(client))
      // The database's owner has asked for a record of all DDL, ours included.
      if (change.onlyAdded && triggers.some((each) => logsTo(each, change.identity!))) continue
      throw refusal(this.explain(change, triggers))
    }
    // A later bare name must not profit from it.
    for (const { oid } of this.destination.reachable) this.allowed.delete(oid)
  }

  /** Throws if the statements would do what no rollback undoes. */
  async checkBefore(client: Queryable, statements: readonly string[]): Promise<void> {
    const { schema, sourceSchema } = this.destination
    const found = await findOutsideSetval(client, statements, schema)
    if (!found || this.allowedSchemas.has(found.schema)) return
    const what = `${found.schema}.${found.name}, whose sequence this sets,`
    throw refusal(outsideMessage(what, sourceSchema === undefined ? found.schema : undefined))
  }

  /** Lets through what `work` changes outside, short of dropping what was there before the test. */
  async allow<Result>(client: Queryable, work: () => Promise<Result>): Promise<Result> {
    const before = new Set((await this.changes(client, false)).map(({ oid }) => oid))
    const result = await work()
    for (const { oid, identity, isSchema, schema } of await this.changes(client, false)) {
      if (before.has(oid) || identity === null) continue
      this.allowed.add(oid)
      if (isSchema && oid > this.schemaOid) this.allowedSchemas.add(schema!)
    }
    return result
  }

  /** Whether the statement ends transactions of its own, and so cannot run in one of ours. */
  async commitsByItself(client: Queryable, sql: string): Promise<boolean> {
    return /^(do|call)\b/.test(headOf(sql)) && COMMITS.test(await withProcedure(client, sql))
  }

  /** Outside a transaction nothing can be undone, so here the text has to be judged. */
  async checkAlone(client: Queryable, sql: string): Promise<void> {
    if (/^(vacuum|analy[sz]e|reindex|discard)\b/.test(headOf(sql))) return
    const code = await withProcedure(client, sql)
    const cannotUndo = 'This statement commits by itself, so it was not run.'
    if (/^(do|call)\b/.test(headOf(sql)) && DATABASE_WIDE.test(code))
      throw refusal(`${outsideMessage('A setting that this changes', undefined)}\n${cannotUndo}`)
    const words = new Set(code.toLowerCase().split(/[^\w$\u0080-\uffff]+/))
    const named = this.destination.reachable.filter(({ name }) => words.has(name.toLowerCase()))
    if (named.length === 0) return
    const own = await rows<{ name: string }>(
      client,
      `select relname as name from pg_class where relnamespace = ${this.schemaOid}
         and relname = any(${textArray(named.map(({ name }) => name))})`,
    )
    const theirs = named.find((table) => !own.some(({ name }) => name === table.name))
    if (theirs) {
      throw refusal(
        `${nameOf(theirs)}, which this names, is outside the test's schema.\n${cannotUndo}\n${reachAdvice(theirs)}`,
      )
    }
  }

  private changes(client: Queryable, locksShowChanges: boolean): Promise<Change[]> {
    const { schema, reachable } = this.destination
    return findOutsideChanges(
      client,
      { oid: this.schemaOid, name: schema },
      { reachable: reachable.map(({ oid }) => oid), locksShowChanges },
    )
  }

  private explain({ oid, identity, schema, isSchema }: Change, triggers: EventTrigger[]): string {
    const { reachable, sourceSchema } = this.destination
    const table = reachable.find((each) => each.oid === oid)
    const what = `${isSchema && identity ? 'The schema ' : ''}${table ? nameOf(table) : (identity ?? 'Something that it drops')}`
    const headline = `${what} is outside the test's schema, so the change was rolled back.`
    const suspects = triggers.filter(({ source }) =>
      source.includes(identity?.split('.').at(-1) ?? '\0'),
    )
    if (suspects.length > 0 && !isSchema) {
      const names = listSome(suspects.map(({ name }) => name))
      return `${headline}\nThe event trigger ${names} of this database names it, and runs on DDL. Only its inserts are let through. Disable it here (ALTER EVENT TRIGGER … DISABLE), or ${USE_DATABASES}.`
    }
    if (table) return `${headline}\n${reachAdvice(table)}`
    return `${headline}\n${outsideAdvice((sourceSchema === undefined && schema) || undefined)}`
  }
}

const reachAdvice = (table: Destination['reachable'][number]): string =>
  `A bare name finds the tables of ${table.schema} when the test's schema has no such table. ${explainReach([table])}`

const refusal = (message: string): Error =>
  new SchemaJanitorError('migration', printableLines(message))
