-- Drops the objects that a test added.

-- Where there is an outside, nothing is dropped with CASCADE. What cannot be dropped stays, and the
-- comparison that follows names it.
create function schema_janitor.drop_added(s schema_janitor.snapshot, unknown schema_janitor.catalog_row[])
returns text[] language plpgsql set client_min_messages = warning as $$
declare
  added_tables oid[] := array(
    select oid from pg_class
    where oid in (select objid from unnest(unknown) where is_inside and classid = 'pg_class'::regclass)
      and oid > s.newest_object and relkind in ('r', 'p') order by oid desc);
  added record;
  dropped text[] := '{}';
  dropped_before integer;
begin
  if not s.whole_database then
    -- Even without CASCADE, a table takes its partitions along. The locks keep new ones away.
    perform schema_janitor.run(s, array(select format('lock table only %s', unnest(added_tables)::regclass)));
    if schema_janitor.tie_to_outside(s.schemas) is not null then return dropped; end if;
  end if;
  perform schema_janitor.release_added_tables(s, added_tables);

  -- Newest first, which mostly puts users before what they use. Another round takes the rest.
  loop
    dropped_before := cardinality(dropped);
    for added in
      select objid, type, identity
      from (select distinct classid, objid from unnest(unknown) where is_inside and objid > s.newest_object) o,
        pg_identify_object(classid, objid, 0)
      where identity is not null and not exists (
        select from pg_depend d where d.classid = o.classid and d.objid = o.objid and d.objsubid = 0
          and d.deptype in ('i', 'e') and d.refobjid <> d.objid)
      order by objid desc
    loop
      begin
        perform schema_janitor.run(s, array[schema_janitor.drop_sql(added.objid, added.type, added.identity, s.whole_database)]);
        dropped := dropped || (added.type || ' ' || added.identity);
      exception when dependent_objects_still_exist or undefined_object or undefined_table or undefined_function
        or invalid_schema_name or insufficient_privilege or invalid_table_definition or syntax_error
        or null_value_not_allowed
      then
        null;
      end;
    end loop;
    if cardinality(dropped) = dropped_before then return dropped; end if;
  end loop;
end $$;

-- Frees new tables from the foreign keys that refer to them. Keys from outside were ruled out before.
create function schema_janitor.release_added_tables(s schema_janitor.snapshot, added oid[]) returns void
language plpgsql as $$
declare
  referred_partitions oid[];
  to_empty oid[];
  undo text[];
begin
  -- New tables may refer to each other in a circle.
  perform schema_janitor.run(s, array(
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) from pg_constraint
    where (confrelid = any(added) or conrelid = any(added)) and contype = 'f' and conparentid = 0));

  -- What still refers to one is an old key to its parent. Dropping the partition would take that whole
  -- key along, so it is detached, for which no row may refer to it. The later steps fill the tables again.
  referred_partitions := array(select distinct confrelid from pg_constraint where confrelid = any(added));
  if referred_partitions = '{}' then return; end if;
  s.relations := s.relations || added;
  to_empty := schema_janitor.with_followers(s, referred_partitions);
  undo := schema_janitor.disable_hooks(s, to_empty, only_for_delete => false);
  perform schema_janitor.truncate_tables(s, to_empty, alone => false);
  perform schema_janitor.run(s, undo || array(
    select format('alter table %s detach partition %s', inhparent::regclass, inhrelid::regclass) from pg_inherits
    where inhrelid = any(referred_partitions) and inhparent <> all(added)));
end $$;

-- Null if the object has gone already.
create function schema_janitor.drop_sql(id oid, type text, identity text, cascade boolean) returns text
language plpgsql as $$
declare
  behaviour constant text := case when cascade then ' cascade' else '' end;
begin
  return case type
    when 'large object' then format('select lo_unlink(%L::oid)', id)
    when 'user mapping' then (
      select format('drop user mapping for %s server %I', quote_ident(usename), srvname) from pg_user_mappings where umid = id)
    when 'table constraint' then (
      select format('alter table %s drop constraint %I', conrelid::regclass, conname) from pg_constraint where oid = id) || behaviour
    when 'domain constraint' then (
      select format('alter domain %s drop constraint %I', contypid::regtype, conname) from pg_constraint where oid = id) || behaviour
    when 'composite type' then 'drop type ' || identity || behaviour
    when 'statistics object' then 'drop statistics ' || identity || behaviour
    else format('drop %s %s', replace(type, '-', ' '), identity) || behaviour
  end;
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
