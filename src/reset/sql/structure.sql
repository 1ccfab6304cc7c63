-- Compares the sandbox's structure with a snapshot, and drops the objects that a test added.

create type schema_janitor.comparison as (
  marks jsonb,                            -- what to remember if the structure is the same
  is_same boolean,
  unknown schema_janitor.catalog_row[],   -- rows that are new, or have changed
  missing text[]                          -- objects whose rows have gone, or have changed
);

-- With a horizon this is quick: the structure is the same if there are as many catalog rows as in
-- the snapshot, and each one written since the horizon has a hash that the snapshot knows. That
-- holds after TRUNCATE, for one. Without a horizon it also tells what is missing.
--
-- It is one statement, so that the marks describe exactly the rows that were compared.
create function schema_janitor.compare(s schema_janitor.snapshot, horizon xid, out result schema_janitor.comparison)
language plpgsql as $$
begin
  execute format($sql$
    with now as materialized (
      select * from schema_janitor.%1$s_catalog($1, $2)
    ), unknown as materialized (
      select * from now
      where hash is not null
        and not exists (select from schema_janitor.%1$s_hashes where relid = 0 and n = hash offset 0)
        -- A connection's temporary table may use one of the sandbox's types or sequences.
        and coalesce((pg_identify_object(classid, objid, 0)).identity, '') !~ '(^| )pg_temp(_\d+)?\.'
    ), missing as (
      select content from schema_janitor.%1$s_hashes
      where $1 is null and relid = 0 and not exists (select from now where hash = n)
    )
    select
      jsonb_build_object(
        'versions', schema_janitor.%1$s_versions(),
        'horizon', pg_snapshot_xmin(pg_current_snapshot())::xid::text),
      not exists (table unknown) and case when $1 is null then not exists (table missing)
        else (select count(*) from now) = $3 end,
      array(select row(u.*)::schema_janitor.catalog_row from unknown u),
      array(table missing)
    $sql$, s.structure)
  into result using horizon, schema_janitor.sandbox_name(s), s.catalog_rows;
end $$;

-- Where there is an outside, nothing is dropped with CASCADE. What cannot be dropped stays, and the
-- comparison that follows names it.
create function schema_janitor.drop_added(s schema_janitor.snapshot, unknown schema_janitor.catalog_row[])
returns text[] language plpgsql set client_min_messages = warning as $$
declare
  added record;
  dropped text[] := '{}';
  before integer;
begin
  if not s.whole_database then
    -- Even without CASCADE, a table takes its partitions along. The locks keep new ones away.
    perform schema_janitor.run(array(
      select format('lock table only %s', oid::regclass) from pg_class
      where oid in (select objid from unnest(unknown) where is_inside and classid = 'pg_class'::regclass)
        and oid > s.newest_object and relkind in ('r', 'p')));
    if schema_janitor.tie_to_outside(s.schemas) is not null then return dropped; end if;
  end if;

  -- Newest first, which mostly puts users before what they use. Another round takes the rest.
  loop
    before := cardinality(dropped);
    for added in
      select classid, objid, type, identity
      from (select distinct classid, objid from unnest(unknown) where is_inside and objid > s.newest_object) o,
        pg_identify_object(classid, objid, 0)
      where identity is not null and not exists (
        select from pg_depend d where d.classid = o.classid and d.objid = o.objid and d.objsubid = 0
          and d.deptype in ('i', 'e') and d.refobjid <> d.objid)
      order by objid desc
    loop
      begin
        perform schema_janitor.drop_object(added.objid, added.type, added.identity, s.whole_database);
        dropped := dropped || (added.type || ' ' || added.identity);
      exception when dependent_objects_still_exist or undefined_object or undefined_table or undefined_function
        or invalid_schema_name or insufficient_privilege or invalid_table_definition or syntax_error then
        null;
      end;
    end loop;
    if cardinality(dropped) = before then return dropped; end if;
  end loop;
end $$;

create function schema_janitor.drop_object(id oid, type text, identity text, cascade boolean) returns void
language plpgsql as $$
declare
  referring record;
begin
  if type = 'large object' then
    perform lo_unlink(id);
    return;
  end if;
  -- New tables may refer to each other in a circle. Keys from outside were ruled out before.
  for referring in select conrelid, conname from pg_constraint where type = 'table' and confrelid = id and conparentid = 0 loop
    execute format('alter table %s drop constraint %I', referring.conrelid::regclass, referring.conname);
  end loop;
  execute case type
      when 'table constraint' then (select format('alter table %s drop constraint %I', conrelid::regclass, conname) from pg_constraint where oid = id)
      when 'domain constraint' then (select format('alter domain %s drop constraint %I', contypid::regtype, conname) from pg_constraint where oid = id)
      when 'composite type' then 'drop type ' || identity
      when 'statistics object' then 'drop statistics ' || identity
      else format('drop %s %s', replace(type, '-', ' '), identity)
    end || case when cascade then ' cascade' else '' end;
exception when null_value_not_allowed then
  raise undefined_object;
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

-- Returns new marks for the structure, having dropped what was added, or fails with the reason.
create function schema_janitor.restore_structure(s schema_janitor.snapshot, inout marks jsonb, out dropped text[])
language plpgsql as $$
declare
  result schema_janitor.comparison := schema_janitor.compare(s, (marks ->> 'horizon')::xid);
  undo text[];
begin
  if not result.is_same then
    undo := schema_janitor.act_as_replica();
    dropped := schema_janitor.drop_added(s, result.unknown);
    perform schema_janitor.run(array(
      select format('refresh materialized view %s with no data', oid::regclass)
      from pg_class where oid = any(s.unfilled_views) and relispopulated) || undo);
    result := schema_janitor.compare(s, (marks ->> 'horizon')::xid);
  end if;
  if not result.is_same then
    result := schema_janitor.compare(s, null);
  end if;
  if not result.is_same then
    raise object_not_in_prerequisite_state using
      message = format('The sandbox cannot be reset in place: %s.', schema_janitor.describe_difference(s, result)),
      hint = 'Undo that in the test, call snapshot() to keep it, or take a new sandbox.';
  end if;
  marks := marks || result.marks;
end $$;

-- Functions hold the schema's name as text, so they do not follow when it is renamed.
create function schema_janitor.rename_in_functions(s schema_janitor.snapshot, old_name text) returns void
language plpgsql set check_function_bodies = off as $$
declare
  undo text[] := schema_janitor.act_as_replica();
begin
  perform schema_janitor.run(array(
    select replace(pg_get_functiondef(oid), old_name, schema_janitor.sandbox_name(s))
    from pg_proc where oid = any(s.naming_functions) and pronamespace = s.schemas[1]) || undo);
end $$;
