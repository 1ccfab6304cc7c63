import { listDatabases } from '../../postgres/databases.ts'
import { keptKeyOf, runsOf } from '../../postgres/names.ts'
import type { Queryable } from '../../postgres/sql.ts'
import type { Database, Entry } from '../entry.ts'
import type { Scope } from '../options.ts'
import { runsKnownByName } from './ownership.ts'

/**
 * The databases under the prefixes that may be a run's, or all of them if that was asked for; and
 * those that a framework named after one of a known run's, as Django does with `test_<name>`. The end
 * of a run does not look for kept templates.
 *
 * @param seen Names that may show a run, besides those of the databases that are there now.
 */
export async function findDatabases(
  server: Queryable,
  { prefixes, allDatabases, inClone, final }: Scope & { final?: boolean },
  seen: readonly Entry[],
): Promise<{ databases: Database[]; runs: string[] }> {
  if (inClone) return { databases: [], runs: [] }
  const all = (
    await listDatabases(
      server,
      `datname not in (current_database(), 'postgres', 'template0', 'template1')`,
    )
  ).map((database): Database => ({ kind: 'database', ...database }))
  const runs = runsKnownByName(
    prefixes,
    [...all, ...seen].map(({ name }) => name),
  )
  const isFound = ({ name }: Database): boolean =>
    runs.some((run) => name.includes(run)) ||
    (prefixes.some((prefix) => name.startsWith(prefix)) &&
      (allDatabases || runsOf(name).length > 0 || (!final && keptKeyOf(name) !== undefined)))
  return { databases: all.filter(isFound).map((each) => withUsers(each, all)), runs }
}

/** A run uses a kept template for as long as it has a copy of it. */
function withUsers(database: Database, all: readonly Database[]): Database {
  const key = keptKeyOf(database.name)
  if (!key) return database
  const copies = all.filter(({ name }) => name.includes(`sd1t_${key}`))
  return { ...database, usedBy: copies.flatMap(({ name }) => runsOf(name)) }
}
