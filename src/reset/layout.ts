// What a reset needs to know of a schema. It holds until the structure changes, and then the
// schema is rebuilt.
import { NEEDS_NEW_CONNECTION } from '../connections/connection.ts'
import { DEPENDING_ON_W, IS_PART } from '../janitor/schemas/footprint.ts'
import { BEGIN, literal, oneRow, type Queryable } from '../postgres/sql.ts'

export interface Built {
  oid: number
  name: string
  path: string[]
}

export interface Table {
  oid: number
  /** Quoted, and without the schema, whose name changes. */
  name: string
  kind: 'table' | 'partitioned' | 'materialized'
  bytes: number
  /** Quoted names of the columns that an insert may fill. */
  columns: string[]
  /** Tables that must be emptied when this one is: those that refer to it, and its partitions. */
  followers: number[]
  /** ALTER TABLE actions that turn off, and back on, what would interfere with a reset. */
  silence: [off: string, on: string][]
}

export interface Layout {
  /** Whether we may set session_replication_role, which silences foreign keys and most triggers. */
  replica: boolean
  /** A recent transaction id to measure the age of rows from. */
  origin: string
  tables: Table[]
  /** The OIDs of the schema's members, by catalog. */
  members: Record<string, number[]>
  relations: { tables: number[]; indexes: number[] }
  /** Every object in it, down to constraints and triggers. */
  parts: number[]
  sequences: { oid: number; name: string }[]
  /** Functions whose text or settings spell out the schema's name. */
  namingFunctions: number[]
  setsCustomSettings: boolean
  /** The system catalogs. */
  catalogs: number[]
  /** Deleting its rows could cascade into a table that is not ours. */
  referredFromOutside: boolean
}

/**
 * The settings under which rows are read and written back, so that their text means the same, and
 * under which catalogs are searched by index whatever their statistics say.
 */
export function beginInSchema(path: readonly string[]): string {
  return `${BEGIN} set local search_path = ${path.join(', ')}; set local lock_timeout = '2s';
    set local synchronous_commit = off; set local row_security = off; set local extra_float_digits = 3;
    set local synchronize_seqscans = off; set local max_parallel_workers_per_gather = 0;
    set local enable_seqscan = off; set local enable_bitmapscan = off;`
}

export async function readLayout(
  server: Queryable,
  schema: { oid: number; name: string },
): Promise<Layout> {
  const oids = (kinds: string): string =>
    `array(select oid::int8 from rel where relkind in (${kinds}))`
  const enable = (state: string): string =>
    `case ${state} when 'A' then 'enable always' when 'R' then 'enable replica' else 'enable' end`
  const fires = (state: string): string =>
    `${state} in ('A', case when replica then 'R' else 'O' end)`
  const { layout } = await oneRow<{ layout: Layout }>(
    server,
    `with rel as materialized (select * from pg_class where relnamespace = ${schema.oid}),
       role as (select current_setting('is_superuser')::bool as replica),
       functions as materialized (
         select oid, concat(prosrc, ' set ', array_to_string(proconfig, ' set '), pg_get_function_arguments(oid),
           case when prosqlbody is not null then pg_get_function_sqlbody(oid) end) as source
         from pg_proc where pronamespace = ${schema.oid} and prokind <> 'a'),
       refers as materialized (
         select conrelid, confrelid from pg_constraint where contype = 'f' and confrelid = any(array(select oid from rel)))
     select json_build_object(
       'replica', replica,
       'origin', (select xmin from pg_namespace where oid = ${schema.oid}),
       'tables', array(
         select json_build_object('oid', c.oid::int8, 'name', quote_ident(relname), 'bytes', pg_relation_size(c.oid),
           'kind', case relkind when 'r' then 'table' when 'p' then 'partitioned' else 'materialized' end,
           'columns', array(select quote_ident(attname) from pg_attribute
             where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum),
           'followers', array(select conrelid::int8 from refers where confrelid = c.oid
             union select inhrelid::int8 from pg_inherits where inhparent = c.oid and relkind = 'p'),
           'silence', array(
             select json_build_array(format('disable trigger %I', tgname), format('%s trigger %I', ${enable('tgenabled')}, tgname))
             from pg_trigger where tgrelid = c.oid and (not tgisinternal or tgconstraint = 0) and ${fires('tgenabled')}
             union all
             select json_build_array(format('disable rule %I', rulename), format('%s rule %I', ${enable('ev_enabled')}, rulename))
             from pg_rewrite where ev_class = c.oid and relkind <> 'm' and ${fires('ev_enabled')}
             union all
             select json_build_array('no force row level security', 'force row level security')
             where relforcerowsecurity and not replica))
         from rel c where relkind in ('r', 'p', 'm')),
       'members', (
         select coalesce(json_object_agg(catalog, oids), '{}') from (
           select classid::regclass as catalog, array_agg(objid::int8) as oids from pg_depend
           where refclassid = 'pg_namespace'::regclass and refobjid = ${schema.oid} and classid <> 'pg_class'::regclass
           group by 1) members),
       'relations', json_build_object(
         'tables', ${oids(`'r', 'p', 'm', 'v', 'f', 'c'`)}, 'indexes', ${oids(`'i', 'I'`)}),
       'parts', array(
         with recursive walk(classid, objid) as (
           select 'pg_namespace'::regclass::oid, ${schema.oid}::oid
           union select d.classid, d.objid from walk w, ${DEPENDING_ON_W} where ${IS_PART})
         select objid::int8 from walk),
       'sequences', array(select json_build_object('oid', oid::int8, 'name', quote_ident(relname)) from rel where relkind = 'S'),
       'namingFunctions', array(select oid::int8 from functions where strpos(source, '${schema.name}') > 0),
       'catalogs', array(select oid::int8 from pg_class where oid < 10000 and relkind = 'r'),
       'setsCustomSettings', exists (select from functions where source ~* ${literal(NEEDS_NEW_CONNECTION)}),
       'referredFromOutside', exists (select from refers where conrelid not in (select oid from rel))
     ) as layout from role`,
  )
  return layout
}
