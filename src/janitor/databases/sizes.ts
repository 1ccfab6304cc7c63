import { chunks, oidArray, rows, type Queryable } from '../../postgres/sql.ts'
import { sqlState } from '../../postgres/sqlstate.ts'

/** Measuring reads a database's whole folder. What is not measured by then has no size. */
const TIME_ALLOWED = 10_000

export async function readDatabaseSizes(
  server: Queryable,
  oids: number[],
): Promise<Map<number, number | null>> {
  const sizes = new Map<number, number | null>()
  const deadline = Date.now() + TIME_ALLOWED
  for (const chunk of chunks(oids, 20)) {
    if (Date.now() >= deadline) break
    const found = await rows<{ oid: number; bytes: number | null }>(
      server,
      `set local statement_timeout = ${Math.max(1, deadline - Date.now())};
       select oid, case when has_database_privilege(oid, 'connect')
         then pg_database_size(oid)::float8 end as bytes
       from pg_database where oid = any(${oidArray(chunk)})`,
    ).catch((error: unknown) => {
      // Out of time, or one of them was dropped meanwhile.
      if (!sqlState(error)) throw error
      return []
    })
    for (const { oid, bytes } of found) sizes.set(oid, bytes)
  }
  return sizes
}
