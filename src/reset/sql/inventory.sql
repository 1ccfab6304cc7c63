-- Lists the catalog rows that describe a sandbox, and writes the two functions that read them.

-- One lookup in the catalog for each row of the result. Every lookup can use an index, and the
-- functions leave the planner only a bitmap scan, which is the quickest whatever the statistics say.
--
--   condition    finds the rows
--   object       gives the classid, objid and objsubid of what a row describes
--   content      is the row as text, without what vacuum, TRUNCATE and renaming change;
--                $2 is the sandbox's name
--   is_inside    a new row here is an object that was added to the sandbox
--   is_watched   the quick check needs it even while it finds nothing. Most additions also add a
--                row to pg_depend, so most empty lookups can be left out
create function schema_janitor.catalog_lookups(s schema_janitor.snapshot)
returns table (catalog text, condition text, object text, content text, is_inside boolean, is_watched boolean)
language sql stable as $$
  with members as (
    select classid::regclass::text as catalog, array_agg(objid) as ids from pg_depend
    where refclassid = 'pg_namespace'::regclass and refobjid = any(s.schemas) and classid <> 'pg_class'::regclass
    group by 1
  ), sets as (
    select s.schemas,
      array(select oid from pg_class where oid = any(s.relations) and relkind not in ('i', 'I', 'S')) as tables,
      array(select oid from pg_class where oid = any(s.relations) and relkind <> 'S') as with_columns,
      array(select oid from pg_class where oid = any(s.relations) and relkind = 'S') as sequences,
      (select ids from members where catalog = 'pg_type') as types,
      (select ids from members where catalog = 'pg_proc') as functions,
      (select ids from members where catalog = 'pg_ts_config') as configurations
  ), by_id(catalog, key, ids, extra, object, is_inside, is_watched) as (
    select lookups.* from sets, lateral (values
      ('pg_depend', 'refobjid', schemas, 'refclassid = ''pg_namespace''::regclass', 'classid, objid, objsubid', true, true),
      ('pg_depend', 'refobjid', tables, 'refclassid = ''pg_class''::regclass and deptype <> ''i''', 'classid, objid, objsubid', false, true),
      ('pg_depend', 'refobjid', types, 'refclassid = ''pg_type''::regclass', 'classid, objid, objsubid', false, true),
      ('pg_depend', 'refobjid', functions, 'refclassid = ''pg_proc''::regclass', 'classid, objid, objsubid', false, true),
      ('pg_namespace', 'oid', case when not s.whole_database then schemas end, null, null, false, true),
      ('pg_description', 'objoid', array(select id from unnest(schemas) id where id < 16384), 'classoid = ''pg_namespace''::regclass', 'classoid, objoid, 0', false, true),
      ('pg_class', 'oid', s.relations, null, null, false, false),
      ('pg_attribute', 'attrelid', with_columns, 'attnum > 0', '''pg_class''::regclass, attrelid, attnum', false, false),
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
    ) lookups
    union all
    select catalog, 'oid', ids, null, null, false, false from members
  ), lookups(catalog, condition, object, is_inside, is_watched) as (
    -- The subquery hides the array from the planner, which would weigh each element.
    select catalog, concat_ws(' and ', format('%s = any((select %L::oid[])::oid[])', key, ids), extra),
      object, is_inside, is_watched
    from by_id where ids <> '{}'
    union all
    -- Comments are few and objects are many, so one range beats a probe for each object.
    select 'pg_description',
      format('objoid between %s and %s', greatest(16384, least(min(id), min(oid))), s.newest_object),
      'classoid, objoid, objsubid', false, true
    from unnest(s.relations || array(select unnest(ids) from members)) id full join unnest(s.schemas) oid on false
    union all
    select 'pg_namespace', 'nspname !~ ''^pg_''', null, true, true where s.whole_database
    union all
    select catalog, 'oid >= 16384', null, true, true
    from unnest('{pg_extension, pg_event_trigger, pg_publication, pg_default_acl, pg_cast, pg_language,
      pg_foreign_data_wrapper, pg_foreign_server}'::text[]) catalog
    where s.whole_database
    union all
    select 'pg_largeobject_metadata', 'true', '''pg_largeobject''::regclass, oid, 0', true, true where s.whole_database
    union all
    select 'pg_largeobject', 'true', '''pg_largeobject''::regclass, loid, 0', false, true
    where s.whole_database and has_table_privilege('pg_largeobject', 'select')
  )
  select catalog, condition, coalesce(object, 'tableoid, oid, 0'),
    case catalog
      when 'pg_class' then $c$(to_jsonb(c) - '{relfilenode, reltoastrelid, relpages, reltuples, relallvisible,
        relallfrozen, relfrozenxid, relminmxid, relhasindex, relhasrules, relhastriggers, relhassubclass}'::text[])::text$c$
      when 'pg_attribute' then $c$(to_jsonb(c) - '{atthasmissing, attmissingval}'::text[])::text$c$
      when 'pg_index' then $c$(to_jsonb(c) - 'indcheckxmin')::text$c$
      when 'pg_namespace' then $c$replace(c::text, $2, '')$c$
      when 'pg_proc' then $c$replace(case prokind when 'a' then c::text
        else concat(oid, pg_get_functiondef(oid), proowner, proacl) end, $2, '')$c$
      -- A janitor may add a line of its own to a schema's comment.
      when 'pg_description' then $c$concat(classoid, ' ', objoid, ' ', objsubid,
        regexp_replace(description, '\n?schema-janitor:v1 (?!built)[^\n]*', '', 'g'))$c$
      else 'c::text'
    end,
    is_inside, is_watched
  from lookups
$$;

-- DDL writes new versions of catalog rows, and a new version has a new xmin. So the number of the
-- rows and the sum of their xmins change with any DDL, even DDL that was undone. Vacuum and analyze
-- write in place, and do not show. An xid can only be read as an age, hence the fixed origin.
create function schema_janitor.write_versions_function(s schema_janitor.snapshot) returns void
language plpgsql as $$
declare
  lookup record;
  has_rows boolean;
  queries text[];
begin
  for lookup in select * from schema_janitor.catalog_lookups(s) loop
    -- A schema's own row gets a new version each time that it is renamed, so its values are read instead.
    continue when lookup.catalog = 'pg_namespace' and not s.whole_database;
    execute format('select exists (select from %s where %s)', lookup.catalog, lookup.condition) into has_rows;
    continue when not (has_rows or lookup.is_watched);
    queries := queries || format('select xmin from %s where %s', lookup.catalog, lookup.condition);
  end loop;
  execute format(
    'create function schema_janitor.%s_versions() returns text language plpgsql stable
     set enable_seqscan = off set enable_indexscan = off as %L',
    s.name,
    format(
      'begin return (
         select concat(count(*), '':'', sum(nullif(age(xmin), 2147483647) - (select age(%L::xid))), %s) from (%s) catalog);
       end',
      pg_current_xact_id()::xid,
      case when s.whole_database then 'null'
        else format('array(select concat(nspowner, nspacl) from pg_namespace where oid = any(%L))', s.schemas) end,
      array_to_string(queries, ' union all ')));
end $$;

-- Only rows written since the horizon are hashed. Without a horizon, all are.
create function schema_janitor.write_catalog_function(s schema_janitor.snapshot) returns void
language plpgsql as $$
begin
  execute format(
    'create function schema_janitor.%s_catalog(horizon xid, name text) returns setof schema_janitor.catalog_row
     language sql stable set enable_seqscan = off set enable_indexscan = off as %L',
    s.name,
    (select format(
        -- The range of comments may take in another schema that was built at the same time.
        'with objects as materialized (%s) table objects union all
         select * from (%s) comments where (classid, objid) in (select classid, objid from objects)',
        string_agg(query, ' union all ') filter (where catalog <> 'pg_description'),
        string_agg(query, ' union all ') filter (where catalog = 'pg_description'))
     from schema_janitor.catalog_lookups(s), format(
        'select classid::oid, objid, objsubid::integer, %L::boolean, hash from (
           select %s, case when $1 is null or age(xmin) <= age($1) then hashtextextended(%L || %s, 0) end
           from %s c where %s) found(classid, objid, objsubid, hash)',
        is_inside, object, catalog, content, catalog, condition) query));
end $$;

-- Describes one way in which emptying or dropping the sandbox's tables would change something
-- outside it, if there is any.
create function schema_janitor.tie_to_outside(schemas oid[]) returns text
language sql stable as $$
  with inside as materialized (select oid from pg_class where relnamespace = any(schemas))
  select pg_describe_object(classid, objid, 0) from (
    select tableoid, oid from pg_constraint
    where confrelid in (table inside) and conrelid not in (table inside)
    union all
    select 'pg_class'::regclass, case when inhrelid in (table inside) then inhparent else inhrelid end
    from pg_inherits join pg_class on oid = inhrelid
    where relispartition and (inhrelid in (table inside)) <> (inhparent in (table inside))
    union all
    select tableoid, oid from pg_trigger
    where tgconstrrelid in (table inside) and tgrelid not in (table inside) and not tgisinternal
    union all
    select tableoid, oid from pg_statistic_ext where stxrelid in (table inside) and stxnamespace <> all(schemas)
    union all
    select tableoid, oid from pg_publication_rel where prrelid in (table inside)
  ) ties(classid, objid)
  limit 1
$$;

-- Fills in the structure of `s`, given its schemas and relations.
create function schema_janitor.take_inventory(inout s schema_janitor.snapshot)
language plpgsql set search_path = pg_catalog, pg_temp as $$
declare
  name text := schema_janitor.sandbox_name(s);
  catalog_rows bigint;
  tie text := case when not s.whole_database then schema_janitor.tie_to_outside(s.schemas) end;
begin
  if tie is not null then
    raise object_not_in_prerequisite_state using
      message = format('The sandbox cannot be reset without changing %s, which is outside it.', tie),
      hint = 'Drop that, or move it into the sandbox.';
  end if;

  s.structure := s.name;
  -- The only way to learn the next OID is to use one.
  execute format('create function schema_janitor.%s_versions() returns text language sql as ''select null''', s.name);
  s.newest_object := format('schema_janitor.%s_versions', s.name)::regproc;
  execute format('drop function schema_janitor.%s_versions', s.name);

  s.unfilled_views := array(select oid from pg_class where oid = any(s.relations) and not relispopulated);
  s.forced_security := array(
    select oid from pg_class where oid = any(s.relations) and relkind = 'r' and row_security_active(oid));
  s.watches_ddl := s.whole_database
    and exists (select from pg_event_trigger where evtname = 'schema_janitor_note_ddl' and evtenabled = 'A');
  perform schema_janitor.write_catalog_function(s), schema_janitor.write_versions_function(s);
  perform schema_janitor.store(s.name || '_hashes', format(
    'select 0::oid, hash, replace(pg_describe_object(classid, objid, objsubid), %L, %L) from schema_janitor.%s_catalog(null, %L)',
    coalesce(nullif(name, '') || '.', ''), '', s.name, name));
  execute format('select count(*) from schema_janitor.%s_hashes', s.name) into catalog_rows;
  s.catalog_rows := catalog_rows;

  s.naming_functions := '{}';
  if s.whole_database then return; end if;
  -- With the schema on the path, its name appears only where somebody wrote it as text.
  perform set_config('search_path', 'pg_catalog, ' || name, true);
  s.naming_functions := array(
    select oid from pg_proc where pronamespace = s.schemas[1] and prokind <> 'a'
      and strpos(concat(prosrc, proconfig, pg_get_function_arguments(oid), pg_get_function_sqlbody(oid)), name) > 0);
end $$;
