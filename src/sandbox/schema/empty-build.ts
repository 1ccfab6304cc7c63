// Migrations that went elsewhere leave a schema that looks fine until a test uses it.
import { JOURNAL_NAME } from '../../migrations/files/own-tool.ts'
import { oneRow, type Queryable } from '../../postgres/sql.ts'
import { warnOnce } from '../../support/warn.ts'
import { USE_DATABASES } from './guard/messages.ts'

export async function isEmpty(client: Queryable, name: string): Promise<boolean> {
  const { empty } = await oneRow<{ empty: boolean }>(
    client,
    `select not exists (select from pg_depend where refclassid = 'pg_namespace'::regclass and refobjid = '${name}'::regnamespace
       and not exists (select from pg_class where classid = tableoid and oid = objid and relname ~* '${JOURNAL_NAME.source}')) as empty`,
  )
  return empty
}

export function warnOfEmpty(key: string): void {
  warnOnce(
    `empty:${key}`,
    `The migrations made nothing in the test's schema: it is empty, but for any journal. ` +
      `A migration tool may have found a journal in another schema and skipped everything, or have used the app's own connection. Tests may then read and change tables outside their schema. ` +
      `Run the tool on schema.pool or schema.url, with its journal in schema.name; or ${USE_DATABASES}.`,
  )
}

export function warnOfUnused(key: string): void {
  warnOnce(
    `unused:${key}`,
    `The function given as migrations or seed never used the schema that it was passed. Whatever it wrote through the app's own connection went outside the test's schema. Use schema.query, schema.pool or schema.url.`,
  )
}
