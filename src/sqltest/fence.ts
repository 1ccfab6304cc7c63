import type pg from 'pg'
import { oneRow } from '../postgres/sql.ts'
import { OutsideGuard } from '../sandbox/schema/guard/guard.ts'
import { GuardedSession } from '../sandbox/schema/guard/guarded-session.ts'
import { namedOutside } from '../sandbox/schema/rewrite/adapt.ts'
import { Destination } from '../sandbox/schema/rewrite/destination.ts'
import { headOf } from '../sql-text/lexer.ts'
import { STATEMENT } from '../sql-text/statements.ts'
import { printable } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'

/** Has one statement sent, in whatever way keeps it from doing harm. */
export type Fence = <Result>(sql: string, work: () => Promise<Result>) => Promise<Result>

export const noFence: Fence = (_, work) => work()

export function readOnlyFence(client: pg.ClientBase): Fence {
  return async (_, work) => {
    // Once a transaction has taken a snapshot, nothing can make it writable.
    await client.query('begin read only; select')
    try {
      return await work()
    } finally {
      await client.query('commit')
    }
  }
}

/** What a test names outright it may change, after a warning. Any other change outside is refused. */
export async function schemaFence(client: pg.ClientBase): Promise<Fence> {
  const { destination, guard } = await currentSchema(client, undefined)
  let inTransaction = false
  const session = new GuardedSession(client, guard, () => inTransaction)
  return async (sql, work) => {
    const outside = namedOutside(sql, destination)
    if (outside) {
      warnOnce(
        'sqltest-outside',
        `A SQL test changes something outside its schema, which every test shares and nothing undoes: ${printable(sql.slice(0, 100))}. To give each test a database, pass --isolate database.`,
      )
    }
    const result = await session.run({
      statements: [sql],
      send: work,
      deliberate: outside !== undefined,
    })
    const head = headOf(sql)
    if (STATEMENT.begin.test(head)) inTransaction = true
    else if (STATEMENT.end.test(head) || head.startsWith('prepare transaction'))
      inTransaction &&= head.endsWith('and chain')
    return result
  }
}

/** The schema that a connection of a test is in. */
export async function currentSchema(
  client: pg.ClientBase,
  sourceSchema: string | undefined,
): Promise<{ destination: Destination; guard: OutsideGuard }> {
  const { name, oid, homes } = await oneRow<{ name: string; oid: number; homes: string[] }>(
    client,
    `select current_schema() as name, current_schema()::regnamespace::oid as oid,
       array_remove((current_schemas(false))[2:], 'extensions')::text[] as homes`,
  )
  const destination = new Destination(name, sourceSchema)
  destination.extensionHomes.push(...homes)
  await destination.lookAround(client)
  return { destination, guard: new OutsideGuard(destination, oid) }
}
