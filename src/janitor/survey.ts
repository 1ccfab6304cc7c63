import { isConnectionLoss } from '../postgres/connect.ts'
import { isProtected } from '../postgres/names.ts'
import { oneRow, rows, textArray, type Queryable } from '../postgres/sql.ts'
import { describeTarget, type Target } from '../postgres/target.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { printable, showName } from '../support/text.ts'

export interface Schema {
  oid: number
  name: string
  owner: string
  /** Whether our role may drop it. */
  owned: boolean
  comment: string | null
}

export interface ServerFacts {
  /** The server's clock, and ours at the same moment. */
  now: number
  readAt: number
  startedAt: number
  pid: number
  /** How many locks we may hold at once, over all our connections. */
  lockBudget: number
}

export async function findSchemas(
  server: Queryable,
  prefixes: readonly string[],
): Promise<Schema[]> {
  const found = await rows<Schema>(
    server,
    `select n.oid, nspname as name, pg_get_userbyid(nspowner) as owner,
       pg_has_role(nspowner, 'usage') as owned, description as comment
     from pg_namespace n
     left join pg_description d on d.objoid = n.oid and d.classoid = n.tableoid
     where exists (select from unnest(${textArray(prefixes)}) prefix where starts_with(nspname, prefix))
     order by nspname`,
  )
  return found.filter(({ name }) => !isProtected(name))
}

export async function readServerFacts(server: Queryable): Promise<ServerFacts> {
  // The lock table is shared: filling it fails other clients too. We take half of what is free.
  const facts = await oneRow<Omit<ServerFacts, 'readAt'>>(
    server,
    `select date_part('epoch', now()) * 1000 as now,
       date_part('epoch', pg_postmaster_start_time()) * 1000 as "startedAt", pg_backend_pid() as pid,
       greatest(100, (current_setting('max_locks_per_transaction')::int
         * (current_setting('max_connections')::int + current_setting('max_prepared_transactions')::int)
         - (select count(*)::int from pg_locks where not fastpath)) / 2) as "lockBudget"`,
  )
  return { ...facts, readAt: Date.now() }
}

/** A note for each prefix that matches nothing, but would in another letter case. */
export async function nearMisses(
  server: Queryable,
  prefixes: readonly string[],
  found: readonly Schema[],
): Promise<string[]> {
  const unmatched = prefixes.filter((prefix) => !found.some(({ name }) => name.startsWith(prefix)))
  if (unmatched.length === 0) return []
  const misses = await rows<{ prefix: string; name: string }>(
    server,
    `select prefix, min(nspname::text) as name
     from unnest(${textArray(unmatched)}) prefix
     join pg_namespace on starts_with(lower(nspname), lower(prefix)) group by prefix`,
  )
  return misses
    .filter(({ name }) => !isProtected(name))
    .map(
      ({ prefix, name }) =>
        `No schema starts with ${showName(prefix)}, but ${showName(name)} is there. Prefixes are case-sensitive: did you mean ${showName(name.slice(0, prefix.length))}?`,
    )
}

export function surveyError(target: Target, cause: unknown): Error {
  if (cause instanceof SchemaJanitorError) return cause
  const message = `Could not read the catalog of ${describeTarget(target)}: ${printable(messageOf(cause))}.`
  return new SchemaJanitorError(isConnectionLoss(cause) ? 'connection' : 'sweep', message, {
    cause,
  })
}
