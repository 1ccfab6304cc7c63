// SQL that a function for the migrations or the seed sends through its schema gets the treatment that files get, so that
// an ORM's own migrator can create extensions and roles, name `public`, and not write outside.
import type { Connection } from '../../connections/connection.ts'
import type { ConnectionGroup } from '../../connections/group.ts'
import type { AdaptedQuery } from '../../connections/guarded-client.ts'
import { errorAt } from '../../migrations/files/script.ts'
import { applyEdits, type Edit } from '../../sql-text/edits.ts'
import { splitStatements, type Statement } from '../../sql-text/statements.ts'
import type { Schema } from '../handle.ts'
import type { OutsideGuard } from './guard/guard.ts'
import { controlsTransaction, GuardedSession } from './guard/guarded-session.ts'
import { adapt } from './rewrite/adapt.ts'
import type { Destination, ExtensionRequest } from './rewrite/destination.ts'

const SOURCE = 'SQL sent by the function'

interface Fitted extends Statement {
  /** With offsets into the whole query. */
  edits: Edit[]
  extensions: ExtensionRequest[]
}

export class FunctionStep {
  /** Whether the function did anything with the schema that it was given. */
  usedSchema = false
  /** Queries that were not awaited must still reach each connection in order. */
  private readonly queues = new Map<Connection, Promise<unknown>>()
  /** A stream has told its owner of success by the time that its transaction is checked. */
  private streamFailure: Error | undefined

  constructor(
    private readonly destination: Destination,
    private readonly guard: OutsideGuard,
    private readonly group: ConnectionGroup,
  ) {}

  async run(setUp: (schema: Schema) => unknown, schema: Schema): Promise<void> {
    this.group.adapt = (query, connection) => {
      const result = (this.queues.get(connection) ?? Promise.resolve()).then(() =>
        this.query(query, connection),
      )
      this.queues.set(
        connection,
        result.catch(() => {}),
      )
      return result
    }
    const watched = new Proxy(schema, {
      get: (_, key) => {
        this.usedSchema = true
        return Reflect.get(schema, key) as unknown
      },
    })
    await setUp(watched)
    await Promise.all(this.queues.values())
    this.group.adapt = undefined
    if (this.streamFailure) throw this.streamFailure
  }

  private async query(query: AdaptedQuery, connection: Connection): Promise<unknown> {
    const { text, isStream } = query
    const statements = splitStatements(text).map((statement) => this.fit(text, statement))
    await this.install(
      statements.flatMap(({ extensions }) => extensions),
      connection,
    )
    const session = new GuardedSession(connection.client, this.guard, () =>
      connection.settled().then(() => connection.inTransaction),
    )
    const parts = splitAtTransactions(statements)
    if (isStream && parts.length > 1)
      throw errorAt(
        { file: SOURCE, text },
        0,
        'Send BEGIN and COMMIT apart from a stream or a cursor.',
      )
    const results = []
    for (const [i, part] of parts.entries()) {
      const start = i === 0 ? 0 : part[0]!.start
      const edits = part.flatMap((statement) => shifted(statement.edits, -start))
      const sql = applyEdits(text.slice(start, parts[i + 1]?.[0]!.start), edits)
      let sent = false
      const step = {
        statements: (edits.length > 0 ? splitStatements(sql) : part).map((each) => each.sql),
        once: isStream,
        send: () => query.send(sql).finally(() => (sent = true)),
      }
      results.push(
        await session.run(step).catch((error: Error) => {
          if (isStream && sent) this.streamFailure ??= error
          throw error
        }),
      )
    }
    return results.length === 1 ? results[0] : results.flat()
  }

  private fit(text: string, statement: Statement): Fitted {
    const { refusal, edits, extensions } = adapt(statement.sql, this.destination)
    if (refusal)
      throw errorAt({ file: SOURCE, text }, statement.start + refusal.at, refusal.message)
    return { ...statement, edits: shifted(edits, statement.start), extensions }
  }

  private async install(extensions: ExtensionRequest[], connection: Connection): Promise<void> {
    if (extensions.length === 0) return
    const { destination, group } = this
    await connection.settled()
    // The migrator's transaction could be long, or be rolled back, so others must not wait on it.
    if (connection.inTransaction)
      await group.budget.use((server) => destination.install(server, extensions))
    else await destination.install(connection.client, extensions)
    group.path = destination.path
    await connection.client.query(`set search_path = ${group.path.join(', ')}`)
  }
}

const shifted = (edits: Edit[], by: number): Edit[] =>
  edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }))

/** One query may hold `BEGIN; …; COMMIT`, and the guard has to get in before the COMMIT. */
function splitAtTransactions(statements: Fitted[]): Fitted[][] {
  const parts: Fitted[][] = [[]]
  let afterControl = false
  for (const statement of statements) {
    const isControl = controlsTransaction(statement.sql)
    if ((isControl || afterControl) && parts.at(-1)!.length > 0) parts.push([])
    parts.at(-1)!.push(statement)
    afterControl = isControl
  }
  return parts
}
