-- Takes a snapshot: the state to which a reset returns.

-- A table's rows as text, in their physical order.
create function schema_janitor.rows_of(id oid) returns table (n bigint, content text)
language plpgsql set synchronize_seqscans = off as $$
begin
  return query execute format('select row_number() over (), concat(r.*) from only %s r', id::regclass);
end $$;

-- Keeps the result of a query in a materialized view. Going through a function means that the view
-- depends on none of the user's tables, and that refreshing it later leaves it as it is.
create function schema_janitor.store(name text, query text) returns void
language plpgsql as $$
begin
  execute format(
    'create materialized view schema_janitor.%1$I with (autovacuum_enabled = off)
       as select * from schema_janitor.stored_rows(%1$L, %2$L, %3$L);
     create index on schema_janitor.%1$I (relid, n)',
    name, pg_current_xact_id(), query);
end $$;

create function schema_janitor.stored_rows(name text, stored_in xid8, query text)
returns table (relid oid, n bigint, content text) language plpgsql as $$
begin
  return query execute case when stored_in = pg_current_xact_id() then query
    else format('table schema_janitor.%I', name) end;
end $$;

-- A table or sequence of an extension that a superuser installed, which we have no right to touch.
create function schema_janitor.is_out_of_reach(id oid, privilege text) returns boolean
language plpgsql stable as $$
begin
  return not has_table_privilege(id, privilege) and exists (
    select from pg_depend where classid = 'pg_class'::regclass and objid = id and deptype = 'e');
end $$;

create function schema_janitor.list_tables(s schema_janitor.snapshot) returns schema_janitor.table_facts[]
language sql stable as $$
  with follows(leader, follower) as materialized (
    select confrelid, conrelid from pg_constraint where conrelid = any(s.relations) and contype = 'f'
  ), hooked(id) as materialized (
    select tgrelid from pg_trigger
    where tgrelid = any(s.relations) and (not tgisinternal or tgconstraint = 0) and schema_janitor.fires_on_delete(tgtype)
    union
    select ev_class from pg_rewrite where ev_class = any(s.relations) and rulename <> '_RETURN'
  ), referred as (
    select leader as oid, count(*) as referrers, bool_or(follower in (table hooked)) as has_hooks
    from follows group by 1
  ), may as materialized (
    select schema_janitor.is_superuser() as truncate_alone
  )
  select array(
    select row(oid, relkind = 'm', null, null, coalesce(referrers, 0), has_hooks is true or oid in (table hooked),
      truncate_alone or referrers is null or (
        with recursive found(id) as (select oid union select follower from found join follows on leader = id)
        select count(*) <= 8 from (table found limit 9) few)
    )::schema_janitor.table_facts
    from pg_class left join referred using (oid), may
    where oid in (select unnest(s.relations)) and relkind in ('r', 'm') and not schema_janitor.is_out_of_reach(oid, 'select')
    order by oid)
$$;

create function schema_janitor.read_sequences(inout s schema_janitor.snapshot)
language plpgsql as $$
declare
  id oid;
  state record;
  last_values bigint[] := '{}';
  were_called boolean[] := '{}';
begin
  s.sequences := array(
    select seqrelid from pg_sequence
    where seqrelid in (select unnest(s.relations)) and not schema_janitor.is_out_of_reach(seqrelid, 'update') order by 1);
  s.cached_sequences := array(select seqrelid from pg_sequence where seqrelid = any(s.sequences) and seqcache > 1);
  foreach id in array s.sequences loop
    execute 'select last_value, is_called from ' || id::regclass into state;
    last_values := last_values || state.last_value;
    were_called := were_called || state.is_called;
  end loop;
  s.last_values := last_values;
  s.were_called := were_called;
end $$;

-- Copies and marks those tables of `s` that are listed in `ids`.
create function schema_janitor.copy_tables(inout s schema_janitor.snapshot, ids oid[], inout marks jsonb)
language plpgsql as $$
declare
  name text := schema_janitor.sandbox_name(s);
  filled oid[] := '{}';
  spelt oid[];
  table_id oid;
  has_rows boolean;
begin
  marks := marks - ids::text[];
  for table_id in select id from unnest(ids) id where pg_relation_size(id) > 0 loop
    execute format('select exists (select from only %s)', table_id::regclass) into has_rows;
    continue when not has_rows;
    filled := filled || table_id;
    marks := marks || jsonb_build_object(table_id, schema_janitor.mark_of(table_id));
  end loop;
  if filled <> '{}' then
    perform schema_janitor.store(s.name || '_rows',
      format('select id, r.* from unnest(%L::oid[]) id, schema_janitor.rows_of(id) r', filled));
  end if;
  if filled <> '{}' and not s.whole_database then
    execute format('select array_agg(distinct relid) from schema_janitor.%s_rows where strpos(content, $1) > 0', s.name)
      into spelt using name;
  end if;
  s.tables := array(
    select case when id <> all(ids) then t else row(
        id, is_view, case when id = any(filled) then s.name || '_rows' end, case when id = any(spelt) then name end,
        referrers, has_hooks, is_cheap and (id <> all(filled) or pg_relation_size(id) <= 65536)
      )::schema_janitor.table_facts end
    from unnest(s.tables) t);
end $$;

-- Whether the sandbox is in the state of that snapshot. When in doubt, false.
create function schema_janitor.is_at(name text) returns boolean
language plpgsql as $$
declare
  step record := schema_janitor.read_snapshot(name);
  s schema_janitor.snapshot := step.s;
  now schema_janitor.snapshot;
  versions text;
begin
  if s.name is null or s.forced_security <> '{}' then return false; end if;
  execute 'select schema_janitor.' || s.structure || '_versions()' into versions;
  if versions is distinct from step.marks ->> 'versions' then
    if not (schema_janitor.compare(s, (step.marks ->> 'horizon')::xid)).is_same then return false; end if;
  end if;
  if exists (select from unnest(schema_janitor.find_changes(s, step.marks)) where differs) then return false; end if;
  now := schema_janitor.read_sequences(s);
  if s.whole_database then now.database_settings := schema_janitor.database_settings(); end if;
  return (now.last_values, now.were_called, now.database_settings)
    is not distinct from (s.last_values, s.were_called, s.database_settings);
end $$;

-- Records the present state of `schemas`, or of the whole database if that is null. The first
-- snapshot of a sandbox stays for good. Each later one replaces the one before it, and borrows
-- from the first whatever has not changed.
create function schema_janitor.take_snapshot(sandbox text, schemas oid[], patience interval) returns void
language plpgsql as $$
declare
  first schema_janitor.snapshot;
  s schema_janitor.snapshot;
  step record;
  marks jsonb;
  is_same_structure boolean := false;
  changed oid[];
  end_replica text[];
  undo text[];
begin
  perform schema_janitor.take_turn(sandbox);
  step := schema_janitor.read_snapshot(sandbox);
  first := step.s;
  marks := step.marks;
  s.name := sandbox || case when first.name is null then '' else '_later' end;
  s.whole_database := schemas is null;
  s.schemas := coalesce(schemas, array(
    select oid from pg_namespace where nspname !~ '^(pg_|information_schema$|schema_janitor$)' order by oid));
  s.relations := array(select oid from pg_class where relnamespace = any(s.schemas) order by oid);
  perform schema_janitor.wait_for_transactions(s, patience);
  if schema_janitor.is_at(case when to_regclass('schema_janitor.' || s.name) is null then sandbox else s.name end) then
    return;
  end if;

  end_replica := schema_janitor.act_as_replica();
  perform schema_janitor.drop_snapshot(s.name);
  if first.name is not null then
    step := schema_janitor.compare(first, (marks ->> 'horizon')::xid);
    is_same_structure := step.is_same;
    perform schema_janitor.refuse_foreign_code(first.newest_object, array(select objid from unnest(step.unknown)))
    where not is_same_structure;
  end if;
  if is_same_structure then
    s := first;
    s.name := sandbox || '_later';
  else
    s := schema_janitor.take_inventory(s);
    s.tables := schema_janitor.list_tables(s);
    s.table_ids := array(select id from unnest(s.tables));
    perform schema_janitor.write_with_rows_function(s) where s.whole_database;
    marks := jsonb_build_object('horizon', pg_snapshot_xmin(pg_current_snapshot())::xid::text);
  end if;
  s := schema_janitor.read_sequences(s);
  if s.whole_database then s.database_settings := schema_janitor.database_settings(); end if;

  undo := schema_janitor.lift_row_security(s);
  changed := case when is_same_structure
    then array(select (facts).id from unnest(schema_janitor.find_changes(first, marks)) where differs)
    else s.table_ids end;
  step := schema_janitor.copy_tables(s, changed, marks);
  s := step.s;
  perform schema_janitor.run(undo);
  -- Values that connections have set aside before now could be drawn without moving the sequence.
  perform schema_janitor.forget_cached_values(s.cached_sequences), schema_janitor.rewind_sequences(s);

  s.first_marks := (schema_janitor.restore_structure(s, step.marks - 'spot_check')).marks
    || jsonb_build_object('name', schema_janitor.sandbox_name(s));
  -- Every reset reads it, so it is left uncompressed if it fits in a page.
  execute format(
    'create materialized view schema_janitor.%I with (toast_tuple_target = 8160) as select %L::schema_janitor.snapshot as s',
    s.name, s);
  perform schema_janitor.run(end_replica);
end $$;
