import { chunks, oidArray, rows, type Queryable } from '../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../postgres/sqlstate.ts'
import { findTarget } from '../postgres/target.ts'
import { checkOptionNames } from '../support/options.ts'
import { bornAt } from './age.ts'
import { isPooled, readLeases } from './leases.ts'
import { prefixesOf, type Selection } from './options.ts'
import { Session } from './session.ts'
import { findSchemas, readServerFacts, surveyError } from './survey.ts'
import { triage } from './triage.ts'

export interface ListedSchema {
  name: string
  /** Null when neither its name nor a stamp tells. */
  ageSeconds: number | null
  tables: number
  bytes: number
  /** `live`: its run holds a lease. `not-owner`: an orphan that this role cannot drop. */
  state: 'live' | 'orphaned' | 'not-owner'
}

interface Size {
  oid: number
  tables: number
  bytes: number
}

/** Lists the schemas under the prefixes. Writes nothing. */
export async function listSchemas(options: Selection = {}): Promise<ListedSchema[]> {
  checkOptionNames(options, ['url', 'prefix'])
  const prefixes = prefixesOf(options)
  const target = findTarget(options.url)
  await using session = new Session(target)
  const server = session.retrying
  try {
    const schemas = await findSchemas(server, prefixes)
    const isLive = await readLeases(server)
    const facts = await readServerFacts(server)
    const sizes = await readSizes(
      server,
      schemas.map(({ oid }) => oid),
    )
    // With no prefix counted as a run's own, every live run shows as live.
    const judge = triage(
      { prefixes: [], exclude: [], olderThan: undefined },
      { now: facts.now, pooled: isPooled(session, facts), isLive },
    )
    return schemas.map((schema) => {
      const born = bornAt(schema)
      return {
        name: schema.name,
        ageSeconds: born === undefined ? null : Math.max(0, Math.floor((facts.now - born) / 1000)),
        tables: sizes.get(schema.oid)?.tables ?? 0,
        bytes: sizes.get(schema.oid)?.bytes ?? 0,
        state: (judge(schema)?.reason ?? 'orphaned') as ListedSchema['state'],
      }
    })
  } catch (error) {
    throw surveyError(target, error)
  }
}

async function readSizes(server: Queryable, oids: number[]): Promise<Map<number, Size>> {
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
