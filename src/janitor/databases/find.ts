import { runsOf } from '../../postgres/names.ts'
import { rows, type Queryable } from '../../postgres/sql.ts'
import type { Scope } from '../options.ts'
import type { Entry } from '../survey.ts'
import { runsKnownByName } from './ownership.ts'

export interface Database extends Entry {
  allowsConnections: boolean
}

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
  const all = await rows<Database>(
    server,
    `select 'database' as kind, oid, datname as name, pg_get_userbyid(datdba) as owner,
       pg_has_role(datdba, 'usage') as owned, shobj_description(oid, 'pg_database') as comment,
       datallowconn as "allowsConnections"
     from pg_database where datname not in (current_database(), 'postgres', 'template0', 'template1')
     order by datname`,
  )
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
