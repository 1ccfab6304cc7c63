// The empty database that becomes a template. It is a copy of template1, where an administrator may have
// put the extensions that an ordinary role cannot create. Where a host has spoilt that, template0 serves.
import { dropDatabase } from '../janitor/databases/drop.ts'
import { describeBackends, findBackends } from '../postgres/backends.ts'
import { oneRow, rows, type Queryable } from '../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../postgres/sqlstate.ts'
import type { Target } from '../postgres/target.ts'
import { printable } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'
import { withConnection } from './connection.ts'
import { createDatabase } from './databases.ts'

/** Creates the database that `blank` names. */
export async function createBlankDatabase(server: Queryable, blank: Target): Promise<void> {
  const obstacle = await copyTemplate1(server, blank)
  if (!obstacle) return
  const { locale } = await oneRow<{ locale: string }>(
    server,
    `select format('encoding %s lc_collate %L lc_ctype %L', encoding, datcollate, datctype) as locale
     from pg_catalog.pg_database where datname = 'template1'`,
  )
  await createDatabase(server, blank.dbname, `template template0 ${locale}`)
  warnOnce(
    obstacle,
    `template1 ${obstacle}. So the template is made from template0, and lacks any extension that was added to template1.`,
  )
}

/** If it leaves no copy, says why. */
async function copyTemplate1(server: Queryable, blank: Target): Promise<string | undefined> {
  try {
    await createDatabase(server, blank.dbname)
  } catch (error) {
    if (sqlState(error) !== SQLSTATE.objectInUse) throw error
    const users = await findBackends(server, `datname = 'template1'`)
    return `cannot be copied while ${describeBackends(users) || 'somebody'} is connected to it`
  }
  const { isSuperuser } = await oneRow<{ isSuperuser: boolean }>(
    server,
    `select current_setting('is_superuser') = 'on' as "isSuperuser"`,
  )
  const foreign = isSuperuser ? undefined : await withConnection(blank, findOutOfReach)
  if (!foreign) return undefined
  await dropDatabase(server, blank.dbname)
  return `holds ${printable(foreign)}, which this role could not reset`
}

/** The reset itself passes over what belongs to an extension. */
async function findOutOfReach(inside: Queryable): Promise<string | undefined> {
  const [found] = await rows<{ name: string }>(
    inside,
    `set search_path = pg_catalog;
       select pg_describe_object(tableoid, oid, 0) || ' of the role ' || relowner::regrole as name from pg_class c
       where oid >= 16384 and relkind in ('r', 'm', 'S')
         and not (has_schema_privilege(relnamespace, 'usage')
           and has_table_privilege(oid, case relkind when 'S' then 'update' else 'select' end))
         and not exists (select from pg_depend where classid = c.tableoid and objid = c.oid and deptype = 'e')
       order by relkind desc, oid limit 1`,
  )
  return found?.name
}
