import { readNote, withNote } from '../postgres/comments.ts'
import { runsOf } from '../postgres/names.ts'
import { ident, literal, type Queryable } from '../postgres/sql.ts'
import { sqlState } from '../postgres/sqlstate.ts'
import { messageOf } from '../support/errors.ts'
import { printable, showName } from '../support/text.ts'
import type { DropPlan } from './context.ts'
import type { Entry } from './entry.ts'

const STAMP = 'first-seen'

/** PostgreSQL does not record when a schema or a database was made. Its name or our stamp may tell. */
export function bornAt({ name, comment }: Entry): number | undefined {
  const stamp = readNote(comment, STAMP)
  const stamped = typeof stamp === 'string' ? Date.parse(stamp) : NaN
  return runsOf(name).at(-1)?.startedAt ?? (Number.isNaN(stamped) ? undefined : stamped)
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
