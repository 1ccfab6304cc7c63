import { readNote, withNote } from '../postgres/comments.ts'
import { keptKeyOf, runsOf } from '../postgres/names.ts'
import { ident, literal, type Queryable } from '../postgres/sql.ts'
import { sqlState } from '../postgres/sqlstate.ts'
import { messageOf } from '../support/errors.ts'
import { printable, showName } from '../support/text.ts'
import type { DropPlan } from './context.ts'
import type { Entry } from './entry.ts'

const STAMP = 'first-seen'
/** The note in which a kept template has the start of the last run that used it. */
export const LAST_USE = 'last-use'

function timeIn(comment: string | null, key: string): number | undefined {
  const note = readNote(comment, key)
  return (typeof note === 'string' && Date.parse(note)) || undefined
}

export function lastUseOf({ name, comment }: Pick<Entry, 'name' | 'comment'>): number | undefined {
  return keptKeyOf(name) ? timeIn(comment, LAST_USE) : undefined
}

/** PostgreSQL does not record when a schema or a database was made. Its name or our stamp may tell. */
export function bornAt({ name, comment }: Entry): number | undefined {
  return lastUseOf({ name, comment }) ?? runsOf(name).at(-1)?.startedAt ?? timeIn(comment, STAMP)
}

/** Starts the clock of each one that was spared for lack of an age. Returns a note for each refusal. */
export async function stampAgeless(
  server: Queryable,
  { kind, found, ledger }: DropPlan,
  now: number,
): Promise<string[]> {
  const ageless = found.filter((entry) => {
    const outcome = ledger.outcomes.get(entry.oid)
    const isYoung = typeof outcome === 'object' && outcome.reason === 'young'
    return isYoung && entry.owned && bornAt(entry) === undefined
  })
  const notes = []
  for (const { name, comment } of ageless) {
    const stamped = withNote(comment, STAMP, new Date(now).toISOString())
    try {
      await server.query(`set local lock_timeout = '50ms'; set local synchronous_commit = off;
        comment on ${kind} ${ident(name)} is ${literal(stamped)}`)
    } catch (error) {
      if (!sqlState(error)) throw error
      notes.push(`Could not stamp ${showName(name)}: ${printable(messageOf(error))}.`)
    }
  }
  return notes
}
