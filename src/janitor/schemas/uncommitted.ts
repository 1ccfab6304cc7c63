// Older minor releases of PostgreSQL take no lock on a type or a function when something comes to
// depend on it. While `alter table public.p add m test_a.mood` is uncommitted, nothing blocks the
// drop of test_a and no query shows the dependency; once both commit, public.p is unreadable.
//
// The new row of pg_depend is invisible, but its index entry is there at once, and the server
// counts the entries that a scan reads. More entries than rows means an uncommitted row, or a
// deleted one that an old snapshot can still see. Only an open writer can make it the first.
import { BACKEND_COLUMNS, describeBackends, type Backend } from '../../postgres/backends.ts'
import { oidArray, rows, type Queryable } from '../../postgres/sql.ts'
import type { NotDropped } from '../report.ts'
import { JANITOR_APPLICATION } from '../session.ts'
import { DEPENDING_ON_W, FIXED_PLAN } from './footprint.ts'

interface Members {
  schema: number
  classids: number[]
  objids: number[]
}

const ENTRIES_READ = `pg_stat_get_xact_tuples_returned('pg_depend_reference_index'::regclass)::float8`

/**
 * For each schema on which an uncommitted object may depend, the transactions that may hold it.
 * Read the footprints afterwards: they show what was committed in between.
 */
export async function findUncommitted(
  server: Queryable,
  schemas: readonly number[],
  dropper: number,
): Promise<Map<number, Backend[]>> {
  if (schemas.length === 0 || (await findWriters(server, dropper)).length === 0) return new Map()
  const suspects = await withUnseenDependents(server, await findUnlockedMembers(server, schemas))
  const writers = suspects.length > 0 ? await findWriters(server, dropper) : []
  return new Map(writers.length > 0 ? suspects.map((oid) => [oid, writers]) : [])
}

export function uncommittedReason(writers: readonly Backend[]): NotDropped {
  const who = writers.length > 0 ? `: ${describeBackends(writers)}` : ''
  return {
    reason: 'locked',
    detail: `An open transaction may be adding something that depends on it${who}. Sweep again when that has ended.`,
  }
}

function findWriters(server: Queryable, dropper: number): Promise<Backend[]> {
  return rows<Backend>(
    server,
    `select ${BACKEND_COLUMNS}
     from pg_stat_activity
     where backend_xid is not null and datname = current_database() and usesysid is not null
       and pid <> ${dropper} and application_name <> '${JANITOR_APPLICATION}'
     union all
     select 0, null, owner, null, false from pg_prepared_xacts where database = current_database()`,
  )
}

/** Whoever depends on a table or a view locks it. These are all the other members, row types included. */
function findUnlockedMembers(server: Queryable, schemas: readonly number[]): Promise<Members[]> {
  return rows<Members>(
    server,
    `${FIXED_PLAN}
     with recursive w(schema, classid, objid) as (
       select oid, tableoid, oid from pg_namespace where oid = any(${oidArray(schemas)})
       union
       select w.schema, d.classid, d.objid from w, ${DEPENDING_ON_W}
       where w.classid = 'pg_namespace'::regclass or d.deptype = 'i' and d.classid <> 'pg_rewrite'::regclass
     )
     select schema, json_agg(classid::bigint) as classids, json_agg(objid::bigint) as objids from w
     where classid <> 'pg_namespace'::regclass and (classid <> 'pg_class'::regclass
       or (select relkind = 'S' from pg_class where oid = objid))
     group by schema`,
  )
}

async function withUnseenDependents(server: Queryable, members: Members[]): Promise<number[]> {
  const scans = members.map(
    ({ classids, objids }) => `select count(d.deptype)::float8 as n
      from unnest(${oidArray(classids)}, ${oidArray(objids)}) w(classid, objid), ${DEPENDING_ON_W};`,
  )
  // A first scan marks the entries that are dead to everyone, and the second passes over them.
  const read = `select ${ENTRIES_READ} as n`
  const results = await server.query(
    `${FIXED_PLAN} set local enable_seqscan = off;
     ${scans.map((scan) => `${scan} ${read}; ${scan} ${read};`).join('')} select`,
  )
  const numbers = [results].flat().flatMap((result) => result.rows as { n?: number }[])
  return members
    .filter((_, i) => {
      const [before, visible, after] = numbers.slice(4 * i + 1, 4 * i + 4).map(({ n }) => n!)
      return after! - before! > visible!
    })
    .map(({ schema }) => schema)
}
