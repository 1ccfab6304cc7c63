-- Step 2: compares the sandbox's structure with a snapshot. What a test added is dropped; any other
-- difference is an error. Three checks follow each other, each dearer than the last and seldom needed:
-- whether DDL has run (watch-ddl.sql), whether any catalog row has a new version, and what the rows say.

create type schema_janitor.catalog_row as (
  classid oid,
  objid oid,
  objsubid integer,
  is_inside boolean,  -- the object belongs to the sandbox, and does not merely use it
  hash bigint
);

create type schema_janitor.comparison as (
  is_same boolean,
  unknown schema_janitor.catalog_row[],   -- rows that are new, or have changed
  missing text[],                         -- objects whose rows have gone, or have changed
  -- What to remember if it is the same.
  catalog_versions text,
  horizon xid,
  newest_object oid
);

-- A reset remembers the value from before its wait for open transactions: only then has the DDL that
-- the value stands for surely ended when the catalog is read.
create function schema_janitor.latest_ddl(s schema_janitor.snapshot) returns bigint
language plpgsql as $$
begin
  if not s.watches_ddl then return null; end if;
  return pg_sequence_last_value('schema_janitor.last_ddl');
end $$;

create function schema_janitor.restore_structure(
  s schema_janitor.snapshot, inout seen schema_janitor.last_seen, look_at_all boolean, out report text[])
language plpgsql as $$
declare
  spot_check text;
  compared record;
begin
  report := '{}';
  if s.watches_ddl then
    spot_check := schema_janitor.spot_check();
    if not look_at_all and spot_check = seen.spot_check and schema_janitor.latest_ddl(s) = seen.last_ddl then return; end if;
    seen.spot_check := spot_check;
  end if;
  if s.whole_database then
    -- Release 1.1 looks for these words at the start of the report.
    if schema_janitor.restore_database_settings(s) then report := array['restored its settings']; end if;
  elsif s.naming_functions <> '{}' and seen.sandbox_name <> schema_janitor.sandbox_name(s) then
    perform schema_janitor.rename_in_functions(s, seen.sandbox_name);
  end if;
  seen.sandbox_name := schema_janitor.sandbox_name(s);
  if not schema_janitor.catalog_has_changed(s, seen) then return; end if;
  compared := schema_janitor.compare_and_drop(s, seen);
  seen := compared.seen;
  report := report || coalesce('dropped ' || nullif(array_to_string(compared.dropped, ', '), ''), 'compared the structure');
end $$;

create function schema_janitor.catalog_has_changed(s schema_janitor.snapshot, seen schema_janitor.last_seen) returns boolean
language plpgsql as $$
declare
  versions text;
begin
  execute 'select schema_janitor.' || s.structure || '_versions($1)' into versions using seen.newest_object;
  return versions is distinct from seen.catalog_versions;
end $$;

-- With a horizon this is quick: the structure is the same if there are as many catalog rows as in
-- the snapshot, and each one written since the horizon has a hash that the snapshot knows. That
-- holds after TRUNCATE, for one. Without a horizon it also tells what is missing.
--
-- It is one statement, so that what is remembered describes exactly the rows that were compared.
create function schema_janitor.compare(s schema_janitor.snapshot, horizon xid, out result schema_janitor.comparison)
language plpgsql as $$
begin
  execute format($sql$
    with now as materialized (
      select * from schema_janitor.%1$s_catalog($1, $2)
    ), unknown as materialized (
      select * from now
      where hash is not null
        and not exists (select from schema_janitor.%1$s_hashes where id = 0 and number = hash offset 0)
        -- A connection's temporary table may use one of the sandbox's types or sequences.
        and coalesce((pg_identify_object(classid, objid, 0)).identity, '') !~ '(^| )pg_temp(_\d+)?\.'
    ), missing as (
      select content from schema_janitor.%1$s_hashes
      where $1 is null and id = 0 and not exists (select from now where hash = number)
    )
    select
      not exists (table unknown) and case when $1 is null then not exists (table missing)
        else (select count(*) from now) = $3 end,
      array(select row(u.*)::schema_janitor.catalog_row from unknown u),
      array(table missing),
      schema_janitor.%1$s_versions(newest), pg_snapshot_xmin(pg_current_snapshot())::xid, newest
    from (select max(objid) from now) objects(newest)
    $sql$, s.structure)
  into result using horizon, schema_janitor.sandbox_name(s), s.catalog_rows;
end $$;

-- Leaves the structure as the snapshot has it, or fails with the reason.
create function schema_janitor.compare_and_drop(
  s schema_janitor.snapshot, inout seen schema_janitor.last_seen, out dropped text[])
language plpgsql as $$
declare
  result schema_janitor.comparison := schema_janitor.compare(s, seen.horizon);
  undo text[];
begin
  if not result.is_same then
    undo := schema_janitor.act_as_replica();
    dropped := schema_janitor.drop_added(s, result.unknown);
    perform schema_janitor.run(s, array(
      select format('refresh materialized view %s with no data', oid::regclass)
      from pg_class where oid = any(s.unfilled_views) and relispopulated) || undo);
    result := schema_janitor.compare(s, seen.horizon);
  end if;
  if not result.is_same then
    result := schema_janitor.compare(s, null);
  end if;
  if not result.is_same then
    raise object_not_in_prerequisite_state using
      message = format('The sandbox cannot be reset in place: %s.', schema_janitor.describe_difference(s, result)),
      hint = 'Undo that in the test, call snapshot() to keep it, or take a new sandbox.';
  end if;
  seen.catalog_versions := result.catalog_versions;
  seen.horizon := result.horizon;
  seen.newest_object := result.newest_object;
end $$;

create function schema_janitor.describe_difference(s schema_janitor.snapshot, difference schema_janitor.comparison)
returns text language sql stable as $$
  with now as (
    select replace(pg_describe_object(classid, objid, objsubid), schema_janitor.sandbox_name(s) || '.',
        case when s.whole_database then '.' else '' end) as object,
      bool_or(objid > s.newest_object) as is_new
    from unnest(difference.unknown) group by 1
  ), before as (
    select distinct unnest(difference.missing) as object
  ), changes as (
    select object, case
        when now.object is null then 'was dropped or renamed'
        when before.object is not null then 'was changed'
        when is_new then 'was added and could not be dropped'
        else 'was added or changed' end as verb
    from now full join before using (object)
    where object !~ '\.pg\.dropped\.'
  )
  select concat_ws(', and ', string_agg(object || ' ' || verb, '; ' order by place) filter (where place <= 3),
    nullif(greatest(count(*) - 3, 0), 0) || ' more')
  from (
    -- Tables and their columns say more than the keys and indexes that changed with them.
    select *, row_number() over (order by object !~ '^(column .* of )?table ', object) as place
    from changes) ranked
$$;

-- Functions hold the schema's name as text, so they do not follow when it is renamed.
create function schema_janitor.rename_in_functions(s schema_janitor.snapshot, old_name text) returns void
language plpgsql set check_function_bodies = off as $$
declare
  undo text[] := schema_janitor.act_as_replica();
begin
  perform schema_janitor.run(s, array(
    select replace(pg_get_functiondef(oid), old_name, schema_janitor.sandbox_name(s))
    from pg_proc where oid = any(s.naming_functions) and pronamespace = s.schemas[1]) || undo);
end $$;
