import { listDatabases } from '../../postgres/databases.ts'
import { runsOf } from '../../postgres/names.ts'
import type { Queryable } from '../../postgres/sql.ts'
import type { Database, Entry } from '../entry.ts'
import type { Scope } from '../options.ts'
import { runsKnownByName } from './ownership.ts'

/**
 * The databases under the prefixes that may be a run's, or all of them if that was asked for; and
 * those that a framework named after one of a known run's, as Django does with `test_<name>`.
 *
 * @param seen Names that may show a run, besides those of the databases that are there now.
 */
export async function findDatabases(
  server: Queryable,
  { prefixes, allDatabases, inClone }: Scope,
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
      (allDatabases || runsOf(name).length > 0))
  return { databases: all.filter(isFound), runs }
}
