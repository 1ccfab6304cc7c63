import { readNote, withNote } from '../postgres/comments.ts'
import { runsOf } from '../postgres/names.ts'
import { ident, literal, type Queryable } from '../postgres/sql.ts'
import { sqlState } from '../postgres/sqlstate.ts'
import { messageOf } from '../support/errors.ts'
import { printable, showName } from '../support/text.ts'
import type { Schema } from './survey.ts'

const STAMP = 'first-seen'

/** PostgreSQL does not record when a schema was made. Its name or our stamp may tell. */
export function bornAt({ name, comment }: Schema): number | undefined {
  const stamp = readNote(comment, STAMP)
  const stamped = typeof stamp === 'string' ? Date.parse(stamp) : NaN
  return runsOf(name).at(-1)?.startedAt ?? (Number.isNaN(stamped) ? undefined : stamped)
}

/** Starts the clock of each schema. Returns a note for each one that refused the stamp. */
export async function stamp(
  server: Queryable,
  schemas: readonly Schema[],
  now: number,
): Promise<string[]> {
  const notes = []
  for (const { name, comment } of schemas) {
    const stamped = withNote(comment, STAMP, new Date(now).toISOString())
    try {
      await server.query(`set local lock_timeout = '50ms'; set local synchronous_commit = off;
        comment on schema ${ident(name)} is ${literal(stamped)}`)
    } catch (error) {
      if (!sqlState(error)) throw error
      notes.push(`Could not stamp ${showName(name)}: ${printable(messageOf(error))}.`)
    }
  }
  return notes
}
