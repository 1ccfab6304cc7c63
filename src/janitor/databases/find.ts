import { runsOf } from '../../postgres/names.ts'
import { rows, textArray, type Queryable } from '../../postgres/sql.ts'
import type { Scope } from '../options.ts'
import type { Entry } from '../survey.ts'

export interface Database extends Entry {
  allowsConnections: boolean
}

/** Unless all were asked for, only those whose names hold a run's prefix. */
export async function findDatabases(server: Queryable, scope: Scope): Promise<Database[]> {
  if (scope.inClone) return []
  const found = await rows<Database>(
    server,
    `select 'database' as kind, oid, datname as name, pg_get_userbyid(datdba) as owner,
       pg_has_role(datdba, 'usage') as owned, shobj_description(oid, 'pg_database') as comment,
       datallowconn as "allowsConnections"
     from pg_database
     where exists (select from unnest(${textArray(scope.prefixes)}) prefix where starts_with(datname, prefix))
       and datname not in (current_database(), 'postgres', 'template0', 'template1')
     order by datname`,
  )
  return found.filter(({ name }) => scope.allDatabases || runsOf(name).length > 0)
}
