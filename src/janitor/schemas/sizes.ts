import { chunks, oidArray, rows, type Queryable } from '../../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../../postgres/sqlstate.ts'

interface Size {
  oid: number
  tables: number
  bytes: number
}

export async function readSchemaSizes(
  server: Queryable,
  oids: number[],
): Promise<Map<number, Size>> {
  const read = (chunk: number[], bytes: string): Promise<Size[]> =>
    rows<Size>(
      server,
      `set local lock_timeout = '100ms';
       select relnamespace as oid, (count(*) filter (where relkind in ('r', 'p')))::int as tables,
         coalesce(sum(${bytes}), 0)::float8 as bytes
       from pg_class where relnamespace = any(${oidArray(chunk)}) and relkind in ('r', 'p', 'm') group by 1`,
    )
  const sizes = new Map<number, Size>()
  for (const chunk of chunks(oids, 500)) {
    // Measuring a table waits behind DDL on it. The planner's estimate does not.
    const found = await read(chunk, 'pg_total_relation_size(oid)').catch((error: unknown) => {
      if (sqlState(error) !== SQLSTATE.lockNotAvailable) throw error
      return read(chunk, `relpages * current_setting('block_size')::bigint`)
    })
    for (const size of found) sizes.set(size.oid, size)
  }
  return sizes
}
