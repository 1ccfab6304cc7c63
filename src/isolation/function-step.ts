// SQL that a set-up function sends through its schema gets the treatment that files get, so that
// an ORM's own migrator can create extensions, name `public`, and not write outside.
import { adapt } from '../migrations/adapt.ts'
import type { Destination } from '../migrations/destination.ts'
import { applyEdits } from '../migrations/edits.ts'
import { errorAt } from '../migrations/script.ts'
import { splitStatements } from '../migrations/statements.ts'
import type { QueryAdapter } from './lent-client.ts'
import type { Tenancy } from './tenancy.ts'

export function queryAdapter(destination: Destination, tenancy: Tenancy): QueryAdapter {
  // Queries that were not awaited must still reach the server in order.
  let previous: Promise<unknown> = Promise.resolve()
  const adaptQuery: QueryAdapter = async (text, link) => {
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
      if (link.inTransaction)
        await tenancy.connections.use((server) => destination.install(server, extensions))
      else await destination.install(link.client, extensions)
      tenancy.path = destination.path
      await link.client.query(`set search_path = ${tenancy.path.join(', ')}`)
    }
    return applyEdits(text, edits)
  }
  return (text, link) => {
    const result = previous.then(() => adaptQuery(text, link))
    previous = result.catch(() => {})
    return result
  }
}
