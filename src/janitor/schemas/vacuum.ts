import { rows } from '../../postgres/sql.ts'
import { messageOf } from '../../support/errors.ts'
import { printable } from '../../support/text.ts'
import type { Session } from '../session.ts'

/** Dropped schemas leave dead rows in the system catalogs. Returns a note on how it went. */
export async function vacuumCatalogs(session: Session): Promise<string> {
  try {
    const tables = await rows<{ name: string }>(
      session.retrying,
      `select 'pg_catalog.' || relname as name from pg_class
       where relnamespace = 'pg_catalog'::regnamespace and relkind = 'r' and not relisshared
         and pg_has_role((select datdba from pg_database where datname = current_database()), 'usage')`,
    )
    if (tables.length === 0)
      return 'Not vacuumed: only the owner of the database may vacuum its catalogs.'
    // Truncating would need an exclusive lock on a catalog, which stalls every client.
    for (const { name } of tables)
      await session.query(`vacuum (analyze, skip_locked, truncate false) ${name}`)
    return 'Vacuumed the system catalogs.'
  } catch (error) {
    return `Not vacuumed: ${printable(messageOf(error))}.`
  }
}
