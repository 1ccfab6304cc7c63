// Reading SQL finds most writes outside the schema. This finds those made by code that it runs,
// from the locks and the catalog rows of the transaction, while it can still be rolled back.
import { LIBRARY_MARK } from '../../postgres/names.ts'
import { rows, type Queryable } from '../../postgres/sql.ts'

export function outsideMessage(what: string, schema: string | undefined): string {
  const advice =
    schema === undefined
      ? 'Every test would share it, so do that once, before the tests.'
      : `If ${schema} is the schema that these migrations are written for, set sourceSchema: '${schema}' (--source-schema).`
  return `${what} is outside the test's schema.\n${advice}`
}

/** Everything in the schema is newer than the schema. OIDs wrap around, like transaction ids. */
const isOlder = (oid: string, schema: number): string =>
  `(${oid} >= 16384 and (${schema} - ${oid}::int8 + 4294967296) % 4294967296 between 1 and 2147483648)`

/** A row that we can see, and whose transaction is still open, is our own. */
const IS_MINE = `case when age(xmin) between -10000000 and 0
  then pg_xact_status((pg_current_xact_id()::text::int8 - age(xmin))::text::xid8) = 'in progress' end`

/** Describes something outside the schema that the open transaction has changed, if there is any. */
export async function findOutsideWrite(
  client: Queryable,
  schema: { oid: number; name: string },
): Promise<{ what: string; schema: string | null } | undefined> {
  const isOutside = `nspname <> '${schema.name}' and nspname !~ '^pg_(toast|temp)'`
  // Ordinary inward references pass: a foreign key's share lock, and drawing from a sequence.
  const [write] = await rows<{ what: string; schema: string | null }>(
    client,
    `select pg_current_xact_id();
     with locks as materialized (
       select coalesce(classid, 'pg_class'::regclass) as classid, coalesce(objid, relation) as objid from pg_locks
       where pid = pg_backend_pid() and locktype in ('relation', 'object')
         and mode not in ('AccessShareLock', 'RowShareLock', 'ShareRowExclusiveLock')
         and not (mode = 'RowExclusiveLock' and exists (select from pg_sequence where seqrelid = relation))
     ), changed as (
       select classid, objid from locks
       where ${isOlder('objid', schema.oid)} or objid >= 16384 and classid = 'pg_class'::regclass and exists (
         select from pg_class c join pg_namespace n on n.oid = relnamespace where c.oid = objid and ${isOutside} offset 0)
       union all
       select tableoid, oid from pg_namespace where ${isOutside} and ${IS_MINE}
       union all
       select classid, objid from pg_depend
       where refclassid = 'pg_namespace'::regclass and ${IS_MINE} and refobjid = any(array(
         select oid from pg_namespace where ${isOutside} and nspname !~ '${LIBRARY_MARK}'))
     )
     select coalesce(identity, 'Something that it drops') as what, schema
     from changed, pg_identify_object(classid, objid, 0)
     where identity is null or identity !~ '^pg_(toast_)?temp' order by type = 'index', objid limit 1`,
  )
  return write
}
