import { isProtected, runsOf } from '../../postgres/names.ts'
import { rows, textArray, type Queryable } from '../../postgres/sql.ts'
import { showName } from '../../support/text.ts'
import type { Entry } from '../entry.ts'
import type { Scope } from '../options.ts'

export async function findSchemas(server: Queryable, scope: Scope): Promise<Entry[]> {
  // OIDs count up across the server, so what a clone got from its template is below its own.
  const found = await rows<Entry & { inherited: boolean }>(
    server,
    `select 'schema' as kind, n.oid, nspname as name, pg_get_userbyid(nspowner) as owner,
       pg_has_role(nspowner, 'usage') as owned, description as comment,
       n.oid < (select oid from pg_database where datname = current_database()) as inherited
     from pg_namespace n
     left join pg_description d on d.objoid = n.oid and d.classoid = n.tableoid
     where exists (select from unnest(${textArray(scope.prefixes)}) prefix where starts_with(nspname, prefix))
     order by nspname`,
  )
  return found.filter(
    ({ name, inherited }) =>
      !isProtected(name) && !(scope.inClone && inherited && runsOf(name).length === 0),
  )
}

/** A note for each prefix that matches nothing, but would in another letter case. */
export async function nearMisses(
  server: Queryable,
  prefixes: readonly string[],
  found: readonly Entry[],
): Promise<string[]> {
  const unmatched = prefixes.filter((prefix) => !found.some(({ name }) => name.startsWith(prefix)))
  if (unmatched.length === 0) return []
  const misses = await rows<{ prefix: string; name: string }>(
    server,
    `select prefix, min(nspname::text) as name
     from unnest(${textArray(unmatched)}) prefix
     join pg_namespace on starts_with(lower(nspname), lower(prefix)) and not starts_with(nspname, prefix)
     group by prefix`,
  )
  return misses
    .filter(({ name }) => !isProtected(name))
    .map(
      ({ prefix, name }) =>
        `No schema starts with ${showName(prefix)}, but ${showName(name)} is there. Prefixes are case-sensitive: did you mean ${showName(name.slice(0, prefix.length))}?`,
    )
}
