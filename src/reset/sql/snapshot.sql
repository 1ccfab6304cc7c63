-- Takes a snapshot: the state to which a reset returns.

-- Records the present state of `schemas`, or of the whole database if that is null. The first
-- snapshot of a sandbox stays for good. Each later one replaces the one before it, and borrows
-- from the first whatever has not changed.
create function schema_janitor.take_snapshot(sandbox text, schemas oid[], patience interval, pool_pids integer[] default null)
returns void language plpgsql as $$
declare
  caller_wrote boolean := schema_janitor.take_turn(sandbox);
  first schema_janitor.snapshot := schema_janitor.read_snapshot(sandbox);
  s schema_janitor.snapshot := schema_janitor.new_snapshot(sandbox || case when first.name is null then '' else '_later' end, schemas);
  latest schema_janitor.snapshot;
  seen schema_janitor.last_seen;
begin
  perform schema_janitor.wait_for_transactions(s, patience);
  if first.name is not null then latest := schema_janitor.choose_snapshot(sandbox, false); end if;
  if first.name is null or not schema_janitor.is_at(latest) then
    latest := schema_janitor.record_state(s, first, caller_wrote);
  end if;
  -- Those that are held now are part of the state, and no reset warns of them.
  seen := schema_janitor.recall(latest);
  seen.advisory_locks := schema_janitor.warn_of_advisory_locks(latest, pool_pids, null);
  perform schema_janitor.remember(seen);
end $$;

create function schema_janitor.new_snapshot(name text, schemas oid[], out s schema_janitor.snapshot)
language plpgsql as $$
begin
  s.name := name;
  s.whole_database := schemas is null;
  s.schemas := coalesce(schemas, array(
    select oid from pg_namespace where nspname !~ '^(pg_|information_schema$|schema_janitor$)' order by oid));
  s.search_path := s.schemas || array(
    select distinct extnamespace from pg_extension where extnamespace <> all(s.schemas || 'pg_catalog'::regnamespace::oid));
  s.relations := array(select oid from pg_class where relnamespace = any(s.schemas) order by oid);
end $$;

-- Whether the sandbox is in the state of that snapshot. When in doubt, false.
create function schema_janitor.is_at(s schema_janitor.snapshot) returns boolean
language plpgsql as $$
declare
  seen schema_janitor.last_seen := schema_janitor.recall(s);
  now schema_janitor.snapshot;
begin
  if s.forced_security <> '{}' then return false; end if;
  if schema_janitor.catalog_has_changed(s, seen) then
    if not (schema_janitor.compare(s, seen.horizon)).is_same then return false; end if;
  end if;
  if schema_janitor.differing_tables(s) <> '{}' then return false; end if;
  now := schema_janitor.read_the_rest(s);
  return (now.last_values, now.were_called, now.database_settings, now.replication_slots)
    is not distinct from (s.last_values, s.were_called, s.database_settings, s.replication_slots);
end $$;

create function schema_janitor.differing_tables(s schema_janitor.snapshot) returns oid[]
language plpgsql as $$
begin
  return array(select (facts).id from unnest(schema_janitor.find_changes(s, s.table_ids, false, false)) where differs);
end $$;

-- What is neither structure nor rows.
create function schema_janitor.read_the_rest(inout s schema_janitor.snapshot)
language plpgsql as $$
begin
  s := schema_janitor.read_sequences(s);
  if not s.whole_database then return; end if;
  s.database_settings := schema_janitor.database_settings();
  s.replication_slots := schema_janitor.replication_slots();
end $$;

create function schema_janitor.record_state(inout s schema_janitor.snapshot, first schema_janitor.snapshot, caller_wrote boolean)
language plpgsql as $$
declare
  name constant text := s.name;
  difference schema_janitor.comparison;
  end_replica text[] := schema_janitor.act_as_replica();
  undo text[];
  seen schema_janitor.last_seen;
begin
  perform schema_janitor.drop_snapshot(name);
  if first.name is not null then difference := schema_janitor.compare(first, (schema_janitor.recall(first)).horizon); end if;
  if difference.is_same then
    s := first;
    s.name := name;
  else
    if first.name is not null then
      perform schema_janitor.refuse_foreign_code(first.newest_object, array(select objid from unnest(difference.unknown)));
    end if;
    s := schema_janitor.list_tables(s);
  end if;

  -- The rows before the structure, whose recording takes more DDL, for which an event trigger may write rows.
  s := schema_janitor.read_the_rest(s);
  undo := schema_janitor.lift_row_security(s);
  s := schema_janitor.copy_tables(s,
    case when difference.is_same then schema_janitor.differing_tables(s) else s.table_ids end, caller_wrote);
  perform schema_janitor.run(s, undo);
  s.tables := schema_janitor.note_hooks(s);
  if difference.is_same is not true then s := schema_janitor.take_inventory(s); end if;
  -- Values that connections have set aside before now could be drawn without moving the sequence.
  perform schema_janitor.forget_cached_values(s, only_if_moved => false);

  seen.snapshot := name;
  seen.sandbox_name := schema_janitor.sandbox_name(s);
  seen.horizon := case when difference.is_same then difference.horizon else pg_snapshot_xmin(pg_current_snapshot())::xid end;
  seen := (schema_janitor.compare_and_drop(s, seen)).seen;
  if caller_wrote then seen.catalog_versions := null; end if;
  s.first_seen := seen;
  -- Every reset reads it, so it is left uncompressed if it fits in a page.
  perform schema_janitor.run(s, format(
    'create materialized view schema_janitor.%I with (toast_tuple_target = 8160)
     as select (s).* from (select %L::schema_janitor.snapshot as s offset 0) parsed', name, s) || end_replica);

  if exists (select from pg_event_trigger where evtenabled <> 'D' and evtname <> 'schema_janitor_note_ddl') and not caller_wrote then
    perform schema_janitor.restore_yielding(s, seen, false);
  end if;
  perform schema_janitor.rewind_sequences(s);
end $$;

-- A table or sequence of an extension that a superuser installed, which we have no right to touch.
create function schema_janitor.is_out_of_reach(id oid, privilege text) returns boolean
language plpgsql stable as $$
begin
  return not has_table_privilege(id, privilege) and exists (
    select from pg_depend where classid = 'pg_class'::regclass and objid = id and deptype = 'e');
end $$;

-- Fills in the tables of `s`, with the facts that do not depend on their rows.
create function schema_janitor.list_tables(inout s schema_janitor.snapshot)
language plpgsql as $$
declare
  is_superuser boolean := schema_janitor.is_superuser();
  listed record;
  t schema_janitor.table_facts;
  tables schema_janitor.table_facts[] := '{}';
begin
  for listed in
    with follows(leader, follower) as materialized (
      select confrelid, conrelid from pg_constraint where conrelid = any(s.relations) and contype = 'f'
    ), published(id) as materialized (
      select format('%I.%I', schemaname, tablename)::regclass::oid from pg_publication_tables join pg_publication using (pubname)
      where pubdelete and schemaname in (select nspname from pg_namespace where oid = any(s.schemas))
    )
    select oid, relkind, coalesce(referrers, 0) as referrers,
      not exists (select from published where id = oid or id in (select pg_partition_ancestors(oid)::oid))
        or relreplident = 'f' or pg_get_replica_identity_index(oid) is not null as allows_delete,
      is_superuser or referrers is null or (
        with recursive reached(id) as (select oid union select follower from reached join follows on leader = id)
        select count(*) <= schema_janitor.most_followers() from (table reached limit schema_janitor.most_followers() + 1) few
      ) as truncates_quickly
    from pg_class left join (select leader as oid, count(*) as referrers from follows group by 1) referred using (oid)
    where oid in (select unnest(s.relations)) and relkind in ('r', 'm') and not schema_janitor.is_out_of_reach(oid, 'select')
    order by oid
  loop
    t.id := listed.oid;
    t.is_view := listed.relkind = 'm';
    t.referrers := listed.referrers;
    t.allows_delete := listed.allows_delete;
    t.truncates_quickly := listed.truncates_quickly;
    tables := tables || t;
  end loop;
  s.tables := tables;
  s.table_ids := array(select id from unnest(tables));
  s.seeded_ids := '{}';
  s.forced_security := array(
    select oid from pg_class where oid = any(s.relations) and relkind = 'r' and row_security_active(oid));
  -- Any kind that an extension brings may be one. IVFFlat reads whole lists, and a reload would lose them.
  s.approximate_ids := array(
    select indrelid from pg_index join pg_class i on i.oid = indexrelid join pg_am am on am.oid = i.relam
    where indrelid = any(s.table_ids) and amname not in ('btree', 'hash', 'gin', 'gist', 'spgist', 'brin', 'ivfflat'));
end $$;

-- The tables of `s`, each with whether a plain DELETE could set something off, in it or in a table
-- that refers to it. A seed that breaks a deferred key would be found out only at the commit.
create function schema_janitor.note_hooks(s schema_janitor.snapshot) returns schema_janitor.table_facts[]
language plpgsql as $$
declare
  hooked oid[] := array(
    select tgrelid from pg_trigger
    where tgrelid = any(s.relations) and schema_janitor.is_users_trigger(tgisinternal, tgconstraint)
      and schema_janitor.fires_on_delete(tgtype)
    union
    select ev_class from pg_rewrite where ev_class = any(s.relations) and rulename <> '_RETURN');
  leaders oid[] := array(
    select confrelid from pg_constraint
    where conrelid = any(s.relations) and contype = 'f'
      and (conrelid = any(hooked) or (condeferred or not convalidated) and conrelid = any(schema_janitor.with_parents(s.seeded_ids))));
  t schema_janitor.table_facts;
  tables schema_janitor.table_facts[] := '{}';
begin
  foreach t in array s.tables loop
    t.has_hooks := t.id = any(hooked || leaders);
    tables := tables || t;
  end loop;
  return tables;
end $$;
