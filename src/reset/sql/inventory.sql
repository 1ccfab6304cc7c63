-- Lists the catalog rows that describe a sandbox, and writes the two functions that read them.

-- One lookup in the catalog. Nearly all can use an index, and the functions leave the planner only a
-- bitmap scan, which is the quickest whatever the statistics say.
create type schema_janitor.lookup as (
  catalog text,
  condition text,      -- finds the rows
  object text,         -- gives the classid, objid and objsubid of what a row describes; null if that is the row itself
  is_inside boolean,   -- a new row here is an object that was added to the sandbox
  is_watched boolean   -- the quick check needs it even while it finds nothing. Most additions also add
                       -- a row to pg_depend, so most empty lookups can be left out
);

-- The subquery hides the array from the planner, which would weigh each element. Null for no ids.
create function schema_janitor.one_of_sql(key text, ids oid[]) returns text
language sql immutable as $$
  select key || ' = any((select ' || quote_literal(nullif(ids, '{}')) || '::oid[])::oid[])'
$$;

-- Constraints, indexes, triggers, policies and defaults are found by their table, and not by their own
-- OIDs. So one that a test drops, and adds again as it was, counts as the same.
create function schema_janitor.lookups_in_schemas(s schema_janitor.snapshot) returns setof schema_janitor.lookup
language sql stable as $$
  with members as (
    select classid::regclass::text as catalog, array_agg(objid) as ids from pg_depend
    where refclassid = 'pg_namespace'::regclass and refobjid = any(s.schemas) and classid <> 'pg_class'::regclass
    group by 1
  ), sets as (
    select array(select oid from pg_class where oid = any(s.relations) and relkind not in ('i', 'I', 'S')) as tables,
      array(select oid from pg_class where oid = any(s.relations) and relkind = 'S') as sequences,
      (select ids from members where catalog = 'pg_type') as types,
      (select ids from members where catalog = 'pg_proc') as functions,
      (select ids from members where catalog = 'pg_ts_config') as configurations
  )
  select catalog, schema_janitor.one_of_sql(key, ids) || coalesce(' and ' || extra, ''), object, is_inside, is_watched
  from sets, lateral (values
    ('pg_depend', 'refobjid', s.schemas, 'refclassid = ''pg_namespace''::regclass', 'classid, objid, objsubid', true, true),
    ('pg_depend', 'refobjid', tables, 'refclassid = ''pg_class''::regclass and deptype <> ''i''', 'classid, objid, objsubid', false, true),
    ('pg_depend', 'refobjid', types, 'refclassid = ''pg_type''::regclass', 'classid, objid, objsubid', false, true),
    ('pg_depend', 'refobjid', functions, 'refclassid = ''pg_proc''::regclass', 'classid, objid, objsubid', false, true),
    ('pg_namespace', 'oid', case when not s.whole_database then s.schemas end, null, null, false, true),
    ('pg_class', 'oid', tables || sequences, null, null, false, false),
    ('pg_attribute', 'attrelid', tables, 'attnum > 0', '''pg_class''::regclass, attrelid, attnum', false, false),
    ('pg_attrdef', 'adrelid', tables, null, null, false, false),
    ('pg_index', 'indrelid', tables, null, '''pg_class''::regclass, indexrelid, 0', true, false),
    ('pg_constraint', 'conrelid', tables, null, null, true, false),
    ('pg_constraint', 'contypid', types, null, null, true, false),
    ('pg_trigger', 'tgrelid', tables, null, null, true, false),
    ('pg_rewrite', 'ev_class', tables, null, null, true, false),
    ('pg_policy', 'polrelid', tables, null, null, true, false),
    ('pg_inherits', 'inhrelid', tables, null, '''pg_class''::regclass, inhrelid, 0', false, false),
    ('pg_foreign_table', 'ftrelid', tables, null, '''pg_class''::regclass, ftrelid, 0', false, false),
    ('pg_sequence', 'seqrelid', sequences, null, '''pg_class''::regclass, seqrelid, 0', false, false),
    ('pg_enum', 'enumtypid', types, null, '''pg_type''::regclass, enumtypid, 0', false, true),
    ('pg_ts_config_map', 'mapcfg', configurations, null, '''pg_ts_config''::regclass, mapcfg, 0', false, true)
  ) by_id(catalog, key, ids, extra, object, is_inside, is_watched)
  union all
  select 'pg_class', 'oid = any(array(select indexrelid from pg_index where ' || schema_janitor.one_of_sql('indrelid', tables) || '))',
    null, false, false from sets
  union all
  select catalog, schema_janitor.one_of_sql('oid', ids), null, false, false from members
  union all
  -- Comments are few and objects are many, so one range beats a probe for each object. The schema
  -- public is older than all that users make.
  select 'pg_description', format('(objoid between %s and newest_object or objoid = %s and classoid = ''pg_namespace''::regclass)',
      greatest(16384, min(id)), (select min(id) from unnest(s.schemas || s.newest_object) id)),
    'classoid, objoid, objsubid', false, true
  from unnest(s.schemas || s.relations || array(select unnest(ids) from members)) id
$$;

-- What belongs to no schema of the user's.
create function schema_janitor.lookups_in_database() returns setof schema_janitor.lookup
language sql stable as $$
  select 'pg_namespace', 'nspname !~ ''^pg_''', null, true, true
  union all
  select catalog, 'oid >= 16384', null, true, true
  from unnest('{pg_extension, pg_event_trigger, pg_publication, pg_default_acl, pg_cast, pg_language,
    pg_foreign_data_wrapper, pg_foreign_server, pg_am, pg_transform}'::text[]) catalog
  union all
  select catalog, format('oid >= 16384 and %snamespace in (%s, %s)', prefix, 'pg_catalog'::regnamespace::oid,
    coalesce(to_regnamespace('information_schema')::oid, 0)), null, true, true
  from (values ('pg_proc', 'pro'), ('pg_type', 'typ'), ('pg_class', 'rel'), ('pg_operator', 'opr'), ('pg_collation', 'coll'),
    ('pg_ts_config', 'cfg'), ('pg_ts_dict', 'dict')) system_schemas(catalog, prefix)
  union all
  -- A built-in function that a test replaced, as some do with now(), is no longer internal.
  select 'pg_proc', 'oid < 16384 and prolang <> (select oid from pg_language where lanname = ''internal'')', null, false, true
  where schema_janitor.is_superuser()
  union all
  select 'pg_user_mappings', 'true', '''pg_user_mapping''::regclass, umid, 0', true, exists (select from pg_foreign_server)
  union all
  select 'pg_largeobject_metadata', 'true', '''pg_largeobject''::regclass, oid, 0', true, true
  union all
  select 'pg_largeobject', 'true', '''pg_largeobject''::regclass, loid, 0', false, true
  where has_table_privilege('pg_largeobject', 'select')
$$;

create function schema_janitor.catalog_lookups(s schema_janitor.snapshot) returns setof schema_janitor.lookup
language sql stable as $$
  select * from schema_janitor.lookups_in_schemas(s) where condition is not null
  union all
  select * from schema_janitor.lookups_in_database() where s.whole_database
$$;

-- Whether the versions of a catalog's rows say nothing, so that their content is read each time. A
-- schema's row gets a new one at each rename, and an ordinary role may not read some catalogs.
create function schema_janitor.is_read_by_content(s schema_janitor.snapshot, catalog text) returns boolean
language sql stable as $$
  select catalog = 'pg_user_mappings' or catalog = 'pg_namespace' and not s.whole_database
    or catalog = 'pg_largeobject_metadata' and not has_table_privilege('pg_largeobject', 'select')
$$;

-- SQL for the row `c` of a catalog as text, without what vacuum and TRUNCATE change.
create function schema_janitor.content_sql(s schema_janitor.snapshot, catalog text) returns text
language sql stable as $$
  select case catalog
    when 'pg_class' then $c$case when relkind in ('i', 'I') then concat(pg_get_indexdef(oid), reloptions, reltablespace, relispartition)
      else (to_jsonb(c) - '{relfilenode, reltoastrelid, relpages, reltuples, relallvisible,
        relallfrozen, relfrozenxid, relminmxid, relhasindex, relhasrules, relhastriggers, relhassubclass}'::text[])::text end$c$
    when 'pg_attribute' then $c$(to_jsonb(c) - '{atthasmissing, attmissingval}'::text[])::text$c$
    when 'pg_attrdef' then $c$concat(adrelid, ' ', adnum, ' ', pg_get_expr(adbin, adrelid))$c$
    when 'pg_index' then $c$concat(pg_get_indexdef(indexrelid), indisvalid, indisclustered, indisreplident, indimmediate)$c$
    when 'pg_constraint' then $c$concat(conrelid, ' ', contypid, conname, pg_get_constraintdef(oid), conislocal, coninhcount)$c$
    -- The name of a foreign key's trigger is made of its OID.
    when 'pg_trigger' then $c$concat(tgenabled, case when schema_janitor.is_users_trigger(tgisinternal, tgconstraint) then pg_get_triggerdef(oid)
      else concat(tgrelid, ' ', tgfoid, ' ', tgtype, pg_describe_object('pg_constraint'::regclass, tgconstraint, 0)) end)$c$
    when 'pg_policy' then $c$concat(polrelid, polname, polcmd, polpermissive, polroles,
      pg_get_expr(polqual, polrelid), ' ', pg_get_expr(polwithcheck, polrelid))$c$
    when 'pg_depend' then $c$concat(refclassid, ' ', refobjid, ' ', refobjsubid, deptype, case
      when classid = any('{pg_class, pg_attrdef, pg_constraint, pg_trigger, pg_policy}'::regclass[])
      then pg_describe_object(classid, objid, objsubid) else concat(classid, ' ', objid) end)$c$
    when 'pg_namespace' then case when s.whole_database then 'c::text' else 'concat(oid, '' '', nspowner, nspacl)' end
    when 'pg_proc' then $c$case prokind when 'a' then c::text else concat(oid, pg_get_functiondef(oid), proowner, proacl) end$c$
    -- A janitor may add a line of its own to a schema's comment.
    when 'pg_description' then $c$concat(pg_describe_object(classoid, objoid, objsubid),
      regexp_replace(description, '\n?schema-janitor:v1 (?!built)[^\n]*', '', 'g'))$c$
    when 'pg_largeobject_metadata' then 'concat(c' || case when schema_janitor.is_read_by_content(s, catalog)
      then $c$, case when pg_has_role(lomowner, 'usage') then md5(lo_get(oid)) end$c$ else '' end || ')'
    else 'c::text'
  end
$$;

-- DDL writes new versions of catalog rows, and a new version has a new xmin. So the number of the
-- rows and the sum of their xmins change with any DDL, even DDL that was undone. Vacuum and analyze
-- write in place, and do not show. An xid can only be read as an age, hence the fixed origin.
create function schema_janitor.write_versions_function(s schema_janitor.snapshot) returns void
language plpgsql as $$
declare
  lookup schema_janitor.lookup;
  has_rows boolean;
  versions text[];
  contents text[];
begin
  for lookup in select * from schema_janitor.catalog_lookups(s) loop
    if not lookup.is_watched then
      execute format('select exists (select from %s where %s)', lookup.catalog, lookup.condition) into has_rows;
      continue when not has_rows;
    end if;
    if schema_janitor.is_read_by_content(s, lookup.catalog) then
      contents := contents || format('(select sum(hashtext(%s)) from %s c where %s)',
        schema_janitor.content_sql(s, lookup.catalog), lookup.catalog, lookup.condition);
    else
      versions := versions || format('select xmin from %s where %s', lookup.catalog, lookup.condition);
    end if;
  end loop;
  perform schema_janitor.run(s, array[format(
    'create or replace function schema_janitor.%s_versions(newest_object oid) returns text language plpgsql stable
     set enable_seqscan = off set enable_indexscan = off as %L',
    s.name,
    format(
      'begin return (select concat_ws('':'', count(*), sum(nullif(age(xmin), 2147483647) - (select age(%L::xid)))%s) from (%s) catalog); end',
      pg_current_xact_id()::xid, ', ' || array_to_string(contents, ', '), array_to_string(versions, ' union all ')))]);
end $$;

-- Only rows written since the horizon are hashed. Without a horizon, all are.
create function schema_janitor.write_catalog_function(s schema_janitor.snapshot) returns void
language plpgsql as $$
declare
  queries record;
begin
  select string_agg(query, ' union all ') filter (where catalog <> 'pg_description') as objects,
    -- The range of comments may take in other schemas.
    min(replace(query, 'newest_object', '(select max(objid) from objects)')) filter (where catalog = 'pg_description') as comments
  into queries
  from schema_janitor.catalog_lookups(s), format(
    'select classid::oid, objid, objsubid::integer, %L::boolean, hash from (
       select %s, case when %s then hashtextextended(%L || replace(%s, $2, ''''), 0) end from %s c where %s
     ) found(classid, objid, objsubid, hash)',
    is_inside, coalesce(object, 'tableoid, oid, 0'),
    case when schema_janitor.is_read_by_content(s, catalog) then 'true' else '$1 is null or age(xmin) <= age($1)' end,
    catalog, schema_janitor.content_sql(s, catalog), catalog,
    condition || case when catalog = 'pg_description' then ' and (classoid, objoid) in (select classid, objid from objects)' else '' end
  ) query;
  perform schema_janitor.run(s, array[format(
    'create function schema_janitor.%s_catalog(horizon xid, sandbox_name text) returns setof schema_janitor.catalog_row
     language plpgsql stable set enable_seqscan = off set enable_indexscan = off as %L',
    s.name, format('begin return query with objects as materialized (%s) table objects union all %s; end', queries.objects, queries.comments))]);
end $$;

-- Fills in the structure of `s`, given its schemas and relations.
create function schema_janitor.take_inventory(inout s schema_janitor.snapshot)
language plpgsql set search_path = pg_catalog, pg_temp as $$
declare
  name text := schema_janitor.sandbox_name(s);
  catalog_rows bigint;
  tie text := case when not s.whole_database then schema_janitor.tie_to_outside(s.schemas) end;
begin
  if tie is not null then
    raise object_not_in_prerequisite_state using message = format(
      'The sandbox cannot be reset without changing %s, which is outside it. Drop that, or move it into the sandbox.', tie);
  end if;

  s.structure := s.name;
  -- The only way to learn the next OID is to use one. The function gets its real body below.
  perform schema_janitor.run(s, array[format(
    'create function schema_janitor.%s_versions(newest_object oid) returns text language plpgsql as ''begin end''', s.name)]);
  s.newest_object := format('schema_janitor.%s_versions', s.name)::regproc;
  s.unfilled_views := array(select oid from pg_class where oid = any(s.relations) and not relispopulated);
  s.watches_ddl := s.whole_database
    and exists (select from pg_event_trigger where evtname = 'schema_janitor_note_ddl' and evtenabled = 'A');

  perform schema_janitor.write_catalog_function(s), schema_janitor.write_versions_function(s);
  if s.whole_database then perform schema_janitor.write_with_rows_function(s); end if;
  perform schema_janitor.store(s, s.name || '_hashes', format(
    'select 0::oid, hash, replace(pg_describe_object(classid, objid, objsubid), %L, %L), null::tid, null::xid
     from schema_janitor.%s_catalog(null, %L)',
    coalesce(nullif(name, '') || '.', ''), '', s.name, name));
  execute format('select count(*) from schema_janitor.%s_hashes', s.name) into catalog_rows;
  s.catalog_rows := catalog_rows;

  s.naming_functions := '{}';
  if s.whole_database then return; end if;
  -- With the schema on the path, its name appears only where somebody wrote it as text.
  perform set_config('search_path', 'pg_catalog, ' || name, true);
  s.naming_functions := array(
    select oid from pg_proc where pronamespace = s.schemas[1] and prokind <> 'a'
      and strpos(pg_catalog.concat(prosrc, proconfig, pg_get_function_arguments(oid), pg_get_function_sqlbody(oid)), name) > 0);
end $$;
