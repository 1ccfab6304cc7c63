// Reading SQL finds most writes outside the schema. This finds the rest, from the locks and the
// catalog rows of the transaction, while it can still be rolled back.
import { LIBRARY_MARK } from '../../../postgres/names.ts'
import { oidArray, oneRow, rows, type Queryable } from '../../../postgres/sql.ts'

export interface Change {
  oid: number
  /** Null if it has been dropped. */
  identity: string | null
  /** Its schema, or its own name if it is one. Null for what belongs to the database or the server. */
  schema: string | null
  isSchema: boolean
  /** Whether it is a table that has only had rows added. */
  onlyAdded: boolean
}

/** Everything in the schema is newer than the schema. OIDs wrap around, like transaction ids. */
const isOlder = (oid: string, schema: number): string =>
  `(${oid} >= 16384 and (${schema} - ${oid}::int8 + 4294967296) % 4294967296 between 1 and 2147483648)`

/** A row that we can see, and whose transaction is still open, is our own. */
const IS_MINE = `case when age(xmin) between -10000000 and 0
  then pg_xact_status((pg_current_xact_id()::text::int8 - age(xmin))::text::xid8) = 'in progress' end`

const MY_LOCKS = `pg_locks where pid = pg_backend_pid() and locktype in ('relation', 'object')
  and mode not in ('AccessShareLock', 'RowShareLock')`

/**
 * What the open transaction has changed outside the schema. `locksShowChanges` says that it ran only
 * statements that lock what they change, so that a quick look at its locks can clear it.
 */
export async function findOutsideChanges(
  client: Queryable,
  schema: { oid: number; name: string },
  { reachable, locksShowChanges }: { reachable: Iterable<number>; locksShowChanges: boolean },
): Promise<Change[]> {
  const { suspect } = await oneRow<{ suspect: boolean }>(
    client,
    `select ${!locksShowChanges} and pg_current_xact_id_if_assigned() is not null or exists (select from ${MY_LOCKS}
       and (select relnamespace in (${schema.oid}, 'pg_toast'::regnamespace) from pg_class where oid = relation) is not true) as suspect`,
  )
  if (!suspect) return []
  const isOutside = `nspname <> '${schema.name}' and nspname !~ '^pg_(toast|temp)'`
  // Ordinary inward references pass: a foreign key's share lock, and drawing from a sequence.
  // So does granting a role, which locks it.
  return rows<Change>(
    client,
    `select pg_current_xact_id();
     with locks as materialized (
       select coalesce(classid, 'pg_class'::regclass) as classid, coalesce(objid, relation) as objid, mode, locktype
       from ${MY_LOCKS}
         and not (mode = 'RowExclusiveLock' and exists (select from pg_sequence where seqrelid = relation))
         and not (mode = 'ShareUpdateExclusiveLock' and classid is not distinct from 'pg_authid'::regclass)
     ), theirs as materialized (
       select classid, objid, ${IS_MINE} as is_new from pg_depend
       -- PostgreSQL 14 marks its own schemas with rows whose objid is 0.
       where refclassid = 'pg_namespace'::regclass and objid <> 0 and refobjid = any(array(
         select oid from pg_namespace where ${isOutside} and nspname !~ '${LIBRARY_MARK}'))
     ), oids as materialized (select array(select objid from theirs) as oids
     ), changed(classid, objid) as (
       select classid, objid from locks
         where (mode <> 'ShareRowExclusiveLock' or exists (select from pg_sequence where seqrelid = objid))
         -- Dropping a foreign key of ours, and with it its triggers, locks the table that it refers to.
         and not (mode = 'AccessExclusiveLock' and locktype = 'relation'
           and exists (select from locks where classid = 'pg_trigger'::regclass)
           and exists (select from pg_class where oid = objid and relkind in ('r', 'p') and (${IS_MINE}) is not true)) and (
         ${isOlder('objid', schema.oid)} or locktype = 'object' and objid between 1 and 16383
         or objid = any(${oidArray(reachable)})
         or objid >= 16384 and classid = 'pg_class'::regclass and exists (
           select from pg_class c join pg_namespace n on n.oid = relnamespace where c.oid = objid and ${isOutside} offset 0))
       union all select classid, objid from theirs where is_new
       union all select tableoid, oid from pg_namespace where ${isOutside} and ${IS_MINE}
       -- These take no lock that tells: GRANT, ALTER FUNCTION, triggers and foreign keys.
       union all select tableoid, oid from pg_class where oid = any((table oids)::oid[]) and ${IS_MINE}
         and oid not in (select objid from locks where mode = 'ShareRowExclusiveLock')
       union all select tableoid, oid from pg_proc where oid = any((table oids)::oid[]) and ${IS_MINE}
       union all select tableoid, oid from pg_type where oid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, attrelid from pg_attribute where attrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, conrelid from pg_constraint where conrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, tgrelid from pg_trigger where tgrelid = any((table oids)::oid[]) and ${IS_MINE}
         and (not tgisinternal or tgenabled <> 'O')
       union all select 'pg_class'::regclass, polrelid from pg_policy where polrelid = any((table oids)::oid[]) and ${IS_MINE}
       union all select 'pg_class'::regclass, ev_class from pg_rewrite where ev_class = any((table oids)::oid[]) and ${IS_MINE}
       union all select tableoid, oid from pg_default_acl where defaclnamespace <> ${schema.oid} and ${IS_MINE}
       ${['pg_database', 'pg_event_trigger', 'pg_publication', 'pg_tablespace']
         .map((catalog) => `union all select tableoid, oid from ${catalog} where ${IS_MINE}`)
         .join('\n')}
       -- RESET deletes its row, so only the lock is left to see.
       union all select classid, objid from locks where objid = 'pg_db_role_setting'::regclass
     )
     select objid as oid, type = 'schema' as "isSchema",
       case when objid = 'pg_db_role_setting'::regclass then 'A setting of a database or a role'
         when schema is null and type <> 'schema' then 'The ' || type || ' ' || identity else identity end as identity,
       case when type = 'schema' then name else nullif(schema, 'pg_catalog') end as schema,
       (select bool_and(mode = 'RowExclusiveLock') from locks where locks.objid = changed.objid) is true
         and pg_stat_get_xact_tuples_updated(objid) + pg_stat_get_xact_tuples_deleted(objid) = 0
         and current_setting('track_counts')::bool as "onlyAdded"
     from (select distinct * from changed) changed, pg_identify_object(classid, objid, 0)
     where identity is null or identity !~ '^pg_(toast_)?temp|sj1x_reset'
     order by identity is null and objid <> all(${oidArray(reachable)}), type in ('index', 'toast table'), objid`,
  )
}
