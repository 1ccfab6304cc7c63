-- Puts back the rows of the tables that find_changes() found.

-- The tables that TRUNCATE insists on emptying together with these: those that refer to them, and
-- so on. It never names a table outside the sandbox.
create function schema_janitor.with_followers(s schema_janitor.snapshot, ids oid[]) returns oid[]
language sql stable as $$
  with recursive follows(leader, follower) as materialized (
    select confrelid, conrelid from pg_constraint where conrelid = any(s.relations) and contype = 'f'
    union all
    select inhparent, inhrelid from pg_inherits join pg_class on oid = inhrelid
    where inhrelid = any(s.relations) and relispartition
  ), found(id) as (
    select unnest(ids) union select follower from found join follows on leader = id
  )
  select array(table found)
$$;

-- Turns off the triggers and rules that would still fire. Returns the statements that undo it.
create function schema_janitor.disable_hooks(ids oid[], only_for_delete boolean) returns text[]
language plpgsql as $$
declare
  hook record;
  undo text[] := '{}';
begin
  for hook in
    select * from (
      select tgrelid as id, 'trigger' as kind, tgname as name, tgenabled as state from pg_trigger
      where tgrelid = any(ids) and (not tgisinternal or tgconstraint = 0)
        and (not only_for_delete or schema_janitor.fires_on_delete(tgtype))
      union all
      select ev_class, 'rule', rulename, ev_enabled from pg_rewrite where ev_class = any(ids) and rulename <> '_RETURN'
    ) hooks
    where state in ('A', case current_setting('session_replication_role') when 'replica' then 'R' else 'O' end::"char")
  loop
    execute format('alter table only %s disable %s %I', hook.id::regclass, hook.kind, hook.name);
    undo := undo || format('alter table only %s enable %s %s %I', hook.id::regclass,
      case hook.state when 'A' then 'always' when 'R' then 'replica' end, hook.kind, hook.name);
  end loop;
  return undo;
end $$;

-- A DELETE trigger does. So does a statement's UPDATE trigger, through ON DELETE SET NULL.
create function schema_janitor.fires_on_delete(tgtype smallint) returns boolean
language sql immutable as $$
  select tgtype & 8 <> 0 or tgtype & 17 = 16
$$;

-- Lets tables be loaded in any order while their foreign keys are in force. Returns the undo.
create function schema_janitor.defer_foreign_keys(ids oid[]) returns text[]
language plpgsql as $$
declare
  key record;
  undo text[] := '{}';
begin
  if current_setting('session_replication_role') = 'replica' then return undo; end if;
  for key in
    select conrelid::regclass as name, conname from pg_constraint
    where contype = 'f' and conparentid = 0 and not condeferrable
      and conrelid = any(ids || array(select pg_partition_ancestors(unnest(ids))::oid))
  loop
    execute format('alter table %s alter constraint %I deferrable', key.name, key.conname);
    undo := undo || format('alter table %s alter constraint %I not deferrable', key.name, key.conname);
  end loop;
  set constraints all deferred;
  return undo;
end $$;

-- TRUNCATE looks for referring tables only if a table has triggers. With `alone`, a superuser
-- hides them for the one statement, under the table's lock and unseen by other transactions, so
-- that the cost does not grow with the number of tables that refer to it.
create function schema_janitor.truncate_tables(ids oid[], alone boolean) returns void
language plpgsql as $$
declare
  names text := (
    select string_agg(case relkind when 'p' then '' else 'only ' end || oid::regclass, ', ' order by oid)
    from pg_class where oid = any(ids));
  hidden oid[];
begin
  if alone then
    execute 'lock table ' || names;
    hidden := array(select oid from pg_class where oid = any(ids) and relhastriggers);
    update pg_class set relhastriggers = false where oid = any(hidden);
  end if;
  execute 'truncate ' || names;
  if alone then
    update pg_class set relhastriggers = true where oid = any(hidden);
  end if;
end $$;

-- Checks, indexes and views may call functions of the user's that rely on the search path. The
-- caller has a SET clause for search_path, which ends this when it returns.
create function schema_janitor.use_sandbox_path(s schema_janitor.snapshot) returns void
language sql as $$
  select set_config('search_path', concat_ws(', ', 'pg_catalog', string_agg(id::regnamespace::text, ', '), 'pg_temp'), true)
  from unnest(s.schemas || array(select extnamespace from pg_extension)) id
$$;

-- Loads an empty table from the snapshot. Returns whether the rows lie in their old order.
--
-- PostgreSQL may put a short row in a gap of an earlier page. Loading `one_by_one` prevents that:
-- such a row is rolled back, which leaves the gap filled, and is inserted again.
create function schema_janitor.load_table(s schema_janitor.snapshot, t schema_janitor.table_facts, one_by_one boolean)
returns boolean language plpgsql set search_path = pg_catalog, pg_temp as $$
declare
  columns text := (
    select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute
    where attrelid = t.id and attnum > 0 and not attisdropped and attgenerated = '');
  contents text := format('select %s from schema_janitor.%I where relid = %s order by n',
    case when t.spelling is null then 'content'
      else format('replace(content, %L, %L)', t.spelling, schema_janitor.sandbox_name(s)) end,
    t.copy, t.id);
  insert_rows text := format(
    'insert into %s %s select %s from (select (r).* from (select content::%s as r from (%s) c(content) offset 0) parsed) r returning ctid',
    t.id::regclass, '(' || columns || ') overriding system value', columns,
    (select reltype::regtype from pg_class where oid = t.id), case when one_by_one then 'select $1' else contents end);
  in_order boolean;
  content text;
  previous tid := '(0,0)';
  placed tid;
begin
  perform schema_janitor.use_sandbox_path(s);
  if not one_by_one then
    execute format(
      'with loaded(place) as (%s) select bool_and(in_order) from (select place > lag(place) over () as in_order from loaded) r',
      insert_rows) into in_order;
    return in_order is not false;
  end if;
  for content in execute contents loop
    loop
      begin
        execute insert_rows into strict placed using content;
        exit when placed > previous;
        raise sqlstate 'SJ001';
      exception when sqlstate 'SJ001' then
        null;
      end;
    end loop;
    previous := placed;
  end loop;
  return true;
end $$;

-- A materialized view cannot be written to. Refreshing it may give the old rows, or may not.
create function schema_janitor.refresh_view(s schema_janitor.snapshot, t schema_janitor.table_facts) returns void
language plpgsql set search_path = pg_catalog, pg_temp as $$
declare
  differs boolean;
begin
  perform schema_janitor.use_sandbox_path(s);
  execute format('refresh materialized view %s', t.id::regclass);
  perform set_config('search_path', 'pg_catalog, pg_temp', true);
  execute format(
    'select exists (
       select from schema_janitor.rows_of(%1$s) now full join (%2$s) before using (n)
       where now.content is distinct from before.content)',
    t.id, case when t.copy is null then 'select 0 as n, '''' as content limit 0'
      else format('select * from schema_janitor.%I where relid = %s', t.copy, t.id) end)
  into differs;
  if differs then
    raise object_not_in_prerequisite_state using
      message = format('The sandbox cannot be reset in place: materialized view %s was refreshed, and its old rows cannot be computed again.', t.id::regclass),
      hint = 'Refresh it at the end of the seed, or take a new sandbox.';
  end if;
end $$;

-- Foreign keys are checked at the end of a statement, so within one no order of tables is needed.
create function schema_janitor.delete_added(changes schema_janitor.change[], inout marks jsonb)
language plpgsql as $$
declare
  change schema_janitor.change;
  deletes text[];
begin
  foreach change in array changes loop
    continue when change.added is null;
    deletes := deletes || format('delete from only %s where ctid = any(%L)', (change.facts).id::regclass, change.added);
    marks := marks || jsonb_build_object((change.facts).id, change.mark);
  end loop;
  if cardinality(deletes) = 1 then
    execute deletes[1];
  elsif deletes is not null then
    execute (select 'with ' || string_agg(format('step%s as (%s)', n, sql), ', ') || ' select'
      from unnest(deletes) with ordinality d(sql, n));
  end if;
end $$;

-- The long way, for when a table must be renewed or a delete would set something off.
create function schema_janitor.restore_rows(
  s schema_janitor.snapshot, changes schema_janitor.change[], inout marks jsonb, out renewed oid[], out altered boolean)
language plpgsql as $$
declare
  end_replica text[] := schema_janitor.act_as_replica();
  is_replica boolean := current_setting('session_replication_role') = 'replica';
  followers oid[];
  alone boolean := false;
  deleting schema_janitor.change[];
  loading schema_janitor.table_facts[];
  t schema_janitor.table_facts;
  undo text[];
  one_by_one oid[];
  disordered oid[];
begin
  if not is_replica then perform schema_janitor.refuse_foreign_triggers(); end if;
  renewed := array(select (facts).id from unnest(changes) where added is null and not (facts).is_view);
  if renewed <> '{}' then
    followers := schema_janitor.with_followers(s, renewed);
    alone := is_replica and schema_janitor.is_superuser() and (
      cardinality(followers) > cardinality(renewed) + 8
      or exists (select from unnest(s.tables) where copy is not null and id = any(followers) and id <> all(renewed)));
    if not alone then renewed := followers; end if;
  end if;
  deleting := array(select c from unnest(changes) c where added is not null and (facts).id <> all(renewed));
  loading := array(select f from unnest(s.tables) f where copy is not null and id = any(renewed));

  followers := array(select (facts).id from unnest(deleting) where (facts).has_hooks);
  if not is_replica and followers <> '{}' then followers := schema_janitor.with_followers(s, followers); end if;
  undo := schema_janitor.disable_hooks(renewed, false) || schema_janitor.disable_hooks(followers, true);
  if loading <> '{}' then
    undo := schema_janitor.disable_checks(array(select id from unnest(loading)))
      || undo || schema_janitor.defer_foreign_keys(array(select id from unnest(loading)));
  end if;

  one_by_one := array(select id from unnest(loading) where marks -> id::text ? 'one_by_one');
  loop
    begin
      disordered := '{}';
      if renewed <> '{}' then perform schema_janitor.truncate_tables(renewed, alone); end if;
      foreach t in array loading loop
        if not schema_janitor.load_table(s, t, t.id = any(one_by_one)) then
          disordered := disordered || t.id;
        end if;
      end loop;
      exit when disordered = '{}';
      raise sqlstate 'SJ001';
    exception when sqlstate 'SJ001' then
      one_by_one := one_by_one || disordered;
    end;
  end loop;
  marks := schema_janitor.delete_added(deleting, marks - renewed::text[]);
  -- A table with checks still pending cannot be altered.
  if not is_replica then set constraints all immediate; end if;
  perform schema_janitor.run(undo);

  for t in select (facts).* from unnest(changes) where (facts).is_view and differs order by id loop
    perform schema_janitor.refresh_view(s, t);
    renewed := renewed || t.id;
    if t.copy is not null then loading := loading || t; end if;
  end loop;
  foreach t in array loading loop
    marks := marks || jsonb_build_object(t.id, schema_janitor.mark_of(t.id)
      || case when t.id = any(one_by_one) then '{"one_by_one": true}' else '{}' end::jsonb);
  end loop;
  perform schema_janitor.run(end_replica);
  altered := renewed <> '{}' or undo <> '{}';
end $$;
