import { literal, rows, type Queryable } from './sql.ts'

export interface DatabaseFacts {
  oid: number
  name: string
  owner: string
  /** Whether our role may drop it. */
  owned: boolean
  comment: string | null
  allowsConnections: boolean
  isTemplate: boolean
}

/** `condition` is SQL on the columns of pg_database. */
export function listDatabases(server: Queryable, condition: string): Promise<DatabaseFacts[]> {
  return rows<DatabaseFacts>(
    server,
    `select oid, datname as name, pg_catalog.pg_get_userbyid(datdba) as owner,
       pg_catalog.pg_has_role(datdba, 'usage') as owned,
       pg_catalog.shobj_description(oid, 'pg_database') as comment,
       datallowconn as "allowsConnections", datistemplate as "isTemplate"
     from pg_catalog.pg_database where ${condition} order by datname`,
  )
}

export async function findDatabase(
  server: Queryable,
  name: string,
): Promise<DatabaseFacts | undefined> {
  return (await listDatabases(server, `datname = ${literal(name)}`))[0]
}
