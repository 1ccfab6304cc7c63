// An extension is found through the search path, so its schema must be on it. If that schema also
// holds someone's tables, a bare name finds them whenever the test's schema lacks one of that name.
import { EXTENSIONS_SCHEMA } from '../../../postgres/names.ts'
import { ident, rows, textArray, type Queryable } from '../../../postgres/sql.ts'
import { listSome, printable, showName } from '../../../support/text.ts'
import { warnOnce } from '../../../support/warn.ts'
import { USE_DATABASES } from './messages.ts'

export interface Reachable {
  oid: number
  schema: string
  name: string
  /** Those that live in its schema. */
  extensions: string[]
}

/** Finds the tables and views that are on the search path beside the test's own, and warns of them. */
export async function warnOfReachable(
  client: Queryable,
  extensionHomes: readonly string[],
): Promise<Reachable[]> {
  const tables = await rows<Reachable & { database: string }>(
    client,
    `select c.oid, nspname as schema, relname as name, current_database() as database,
       array(select extname::text from pg_extension where extnamespace = n.oid order by 1) as extensions
     from pg_namespace n
     join pg_depend d on refclassid = n.tableoid and refobjid = n.oid and classid = 'pg_class'::regclass
     join pg_class c on c.oid = objid and relkind in ('r', 'p', 'v', 'm', 'f')
     where nspname = any(${textArray([EXTENSIONS_SCHEMA, ...extensionHomes])})
       and not exists (select from pg_depend where classid = d.classid and objid = c.oid and deptype = 'e')
     order by 2, 3`,
  )
  const [first] = tables
  if (!first) return tables
  const bySchema = new Map(tables.map((table) => [table.schema, table]))
  warnOnce(
    `reachable:${first.database}:${[...bySchema.keys()].join()}`,
    `Tests can reach tables outside their schema, in the database ${showName(first.database)}: ${listSome(tables.map(nameOf), 10)}. ` +
      `A bare name finds them when the test's schema has no such table, so a test's own SQL, or a tool that connects by itself, could change or drop them. ` +
      explainReach([...bySchema.values()]),
  )
  return tables
}

export function nameOf({ schema, name }: Reachable): string {
  return `${showName(schema)}.${showName(name)}`
}

/** Takes one table of each schema. */
export function explainReach(tables: readonly Reachable[]): string {
  const moves = tables.map(({ schema, extensions }) =>
    schema === EXTENSIONS_SCHEMA
      ? `move the tables out of the schema ${EXTENSIONS_SCHEMA}`
      : `move the extensions out of ${showName(schema)} (CREATE SCHEMA IF NOT EXISTS ${EXTENSIONS_SCHEMA}; ${extensions
          .slice(0, 10)
          .map(
            (name) =>
              `ALTER EXTENSION ${/^[a-z_]+$/.test(name) ? name : ident(name)} SET SCHEMA ${EXTENSIONS_SCHEMA}`,
          )
          .join('; ')})`,
  )
  return printable(
    `They are on the search path because they share a schema with extensions. Use an empty database for tests, or ${moves.join(' and ')}, or ${USE_DATABASES}.`,
  )
}
