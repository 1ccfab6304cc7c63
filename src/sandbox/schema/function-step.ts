// SQL that a set-up function sends through its schema gets the treatment that files get, so that
// an ORM's own migrator can create extensions, name `public`, and not write outside.
import type { ConnectionGroup } from '../../connections/group.ts'
import type { QueryAdapter } from '../../connections/guarded-client.ts'
import { errorAt } from '../../migrations/files/script.ts'
import { splitStatements } from '../../migrations/files/statements.ts'
import { adapt } from '../../migrations/rewrite/adapt.ts'
import type { Destination } from '../../migrations/rewrite/destination.ts'
import { applyEdits } from '../../migrations/rewrite/edits.ts'

export function queryAdapter(destination: Destination, group: ConnectionGroup): QueryAdapter {
  // Queries that were not awaited must still reach the server in order.
  let previous: Promise<unknown> = Promise.resolve()
  const adaptQuery: QueryAdapter = async ({ text, send }, connection) => {
    const edits = []
    for (const { sql, start } of splitStatements(text)) {
      const adapted = adapt(sql, destination)
      const { refusal, extensions } = adapted
      if (refusal)
        throw errorAt(
          { file: 'SQL of the set-up function', text },
          start + refusal.at,
          refusal.message,
        )
      edits.push(
        ...adapted.edits.map((edit) => ({
          ...edit,
          start: start + edit.start,
          end: start + edit.end,
        })),
      )
      if (extensions.length === 0) continue
      // The migrator's transaction could be long, or be rolled back, so others must not wait on it.
      if (connection.inTransaction)
        await group.budget.use((server) => destination.install(server, extensions))
      else await destination.install(connection.client, extensions)
      group.path = destination.path
      await connection.client.query(`set search_path = ${group.path.join(', ')}`)
    }
    return [send(applyEdits(text, edits))]
  }
  return (query, connection) => {
    const result = previous.then(() => adaptQuery(query, connection))
    previous = result.catch(() => {})
    return result.then((sent) => (sent as unknown[])[0])
  }
}
