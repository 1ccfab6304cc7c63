// What DROP SCHEMA … CASCADE would reach, found the way PostgreSQL finds it: through pg_depend.
import { chunks, oidArray, rows, type Queryable } from '../../postgres/sql.ts'

/** Something outside a schema that dropping the schema would remove or alter. */
export interface Dependent {
  /** The schema it lives in; null for the likes of casts, publications and event triggers. */
  home: number | null
  description: string
}

export interface Footprint {
  name: string
  /** A drop takes one lock per object. */
  locks: number
  dependents: Dependent[]
}

const SCHEMAS_PER_QUERY = 200
const NAMESPACE = `'pg_namespace'::regclass::oid`

/**
 * Catalog statistics are stale just when there is much to sweep. These settings and the OFFSET 0
 * fences leave the planner one plan: an index probe per object, and hash joins between the sets.
 */
export const FIXED_PLAN = `set local enable_nestloop = off; set local enable_mergejoin = off;
  set local enable_bitmapscan = off; set local work_mem = '32MB';`

/** Whether the pg_depend row `d` makes its object a part of `w`, rather than a user of it. A column is always a user. */
export const IS_PART = `(d.deptype <> 'n' and d.objsubid = 0 or w.classid = ${NAMESPACE}
  or (d.classid = 'pg_cast'::regclass and w.classid = 'pg_type'::regclass))`

export const DEPENDING_ON_W = `lateral (
  select * from pg_depend where refclassid = w.classid and refobjid = w.objid offset 0) d`

// A schema's parts are its members, their parts (indexes, triggers, row types), and so on.
// A drop reaches outside in two ways: something else uses a part, or a part also belongs to
// something else, as a partition does to its parent and to the schema that it lives in.
const footprintSql = (oids: readonly number[]): string => `${FIXED_PLAN}
  with recursive walk(schema, classid, objid, part, objsubid, refclassid, refobjid) as (
    select oid, ${NAMESPACE}, oid, true, 0, 0::oid, 0::oid from pg_namespace where oid = any(${oidArray(oids)})
    union
    select w.schema, d.classid, d.objid, is_part, case when is_part then 0 else d.objsubid end,
      case when is_part then 0 else w.classid end, case when is_part then 0 else w.objid end
    from walk w, ${DEPENDING_ON_W}, lateral (select ${IS_PART} as is_part) p
    where w.part
  ), tie as (
    select schema, classid as otherclass, objid as other, 'uses' as verb,
      classid, objid, objsubid, refclassid, refobjid
    from walk where not part
    union all
    select w.schema, d.refclassid, d.refobjid, 'belongs to',
      w.classid, w.objid, 0, d.refclassid, d.refobjid
    from walk w, lateral (
      select refclassid, refobjid from pg_depend
      where classid = w.classid and objid = w.objid and objsubid = 0
        and (deptype in ('a', 'i', 'e', 'P') or refclassid = ${NAMESPACE}) offset 0) d
    where w.part
  ), outside as materialized (
    select * from tie t where not exists (
      select from walk w
      where w.part and w.schema = t.schema and w.classid = t.otherclass and w.objid = t.other)
  ), described as (
    select schema, jsonb_agg(distinct jsonb_build_object(
      'description', concat_ws(' ',
        (select type || ' ' || identity from pg_identify_object(classid, objid, objsubid)), verb,
        (select type || ' ' || identity from pg_identify_object(refclassid, refobjid, 0))),
      'home', (
        with recursive up(classid, objid) as (
          select otherclass, other
          union
          select d.refclassid, d.refobjid from up, lateral (
            select refclassid, refobjid from pg_depend
            where classid = up.classid and objid = up.objid and up.classid <> ${NAMESPACE}
              and (deptype in ('a', 'i') or refclassid = ${NAMESPACE}) offset 0) d)
        select objid::bigint from up where classid = ${NAMESPACE} limit 1))) as dependents
    from outside group by schema
  )
  select schema as oid, (select nspname from pg_namespace where oid = schema) as name, locks,
    coalesce(dependents, '[]') as dependents
  from (select schema, count(*)::int as locks from walk where part group by schema) sizes
  left join described using (schema)`

/** Schemas that no longer exist are missing from the result. */
export async function readFootprints(
  server: Queryable,
  oids: readonly number[],
): Promise<Map<number, Footprint>> {
  const footprints = new Map<number, Footprint>()
  for (const chunk of chunks(oids, SCHEMAS_PER_QUERY)) {
    for (const row of await rows<Footprint & { oid: number }>(server, footprintSql(chunk))) {
      footprints.set(row.oid, row)
    }
  }
  return footprints
}

export function describeDependents(dependents: readonly Dependent[]): string {
  const sentences = dependents.slice(0, 5).map(({ description }) => {
    const plain = description
      .replace(/^rule "_RETURN" on/, 'view')
      .replace(/^table (?=column|constraint)/, '')
    return `${plain.charAt(0).toUpperCase()}${plain.slice(1)}.`
  })
  if (dependents.length > 5) sentences.push(`And ${dependents.length - 5} more.`)
  return sentences.join(' ')
}
