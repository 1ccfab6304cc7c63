-- Steps 4 and 5: puts back the rows of the tables that find_changes() found, and checks the result.

create function schema_janitor.restore_rows(
  s schema_janitor.snapshot, names_old_schema boolean, carefully boolean, out report text[], out altered_structure boolean)
language plpgsql as $$
declare
  undo text[] := '{}';
  result record;
begin
  if s.forced_security <> '{}' then undo := schema_janitor.lift_row_security(s); end if;
  result := schema_janitor.restore_until_clean(s, s.table_ids, names_old_schema, carefully);
  report := result.report;
  altered_structure := result.altered_structure or undo <> '{}';
  if undo = '{}' then return; end if;
  perform schema_janitor.run(s, undo);
  -- An event trigger may have written a row for that.
  perform schema_janitor.restore_until_clean(
    s, array(select unnest(schema_janitor.tables_written(s)) except select unnest(s.forced_security)), false, carefully);
end $$;

-- Putting one table back can change another, through a foreign key or an event trigger, and the app
-- may still be writing. So after each round we look again at every table that we have written to.
create function schema_janitor.restore_until_clean(
  s schema_janitor.snapshot, ids oid[], names_old_schema boolean, carefully boolean,
  out report text[], out altered_structure boolean)
language plpgsql as $$
declare
  most_rounds constant integer := 5;
  changes schema_janitor.change[] := schema_janitor.find_changes(s, ids, names_old_schema, carefully);
  change schema_janitor.change;
  differing regclass[];
begin
  altered_structure := false;
  for round in 1..most_rounds loop
    if cardinality(changes) = 0 then return; end if;
    if carefully or round > 1 and schema_janitor.is_superuser() or not schema_janitor.try_plain_delete(s, changes) then
      altered_structure := schema_janitor.put_back(s, changes, avoid_reloads => carefully) or altered_structure;
    end if;
    foreach change in array changes loop
      report := report || format(case change.action
        when 'delete' then 'deleted rows from %s' when 'patch' then 'patched %s' else 'reloaded %s' end, (change.facts).id::regclass);
    end loop;

    changes := schema_janitor.find_changes(s, schema_janitor.tables_written(s), false, carefully);
    if cardinality(changes) = 0 then return; end if;
    changes := array(select c from unnest(changes) c where differs);
    differing := array(select (facts).id from unnest(changes) where not (facts).is_view);
    -- If it is the app that keeps writing, it waits until we have done.
    if differing <> '{}' then execute format('lock table %s in exclusive mode', array_to_string(differing, ', ')); end if;
  end loop;
  if cardinality(changes) = 0 then return; end if;
  raise object_not_in_prerequisite_state using
    message = format('The sandbox cannot be reset in place: table %s changes again each time that it is put back.',
      (changes[1].facts).id::regclass),
    hint = 'Look for a trigger or an event trigger that writes to it.';
end $$;

-- Every write, by whatever trigger or key, leaves a lock until the transaction ends.
create function schema_janitor.tables_written(s schema_janitor.snapshot) returns oid[]
language plpgsql as $$
begin
  return array(
    select distinct relation from pg_lock_status()
    where pid = pg_backend_pid() and mode in ('RowExclusiveLock', 'AccessExclusiveLock') and relation = any(s.table_ids));
end $$;

-- The short way, which most resets take: one DELETE, with nothing turned off. False if it will not do.
create function schema_janitor.try_plain_delete(s schema_janitor.snapshot, changes schema_janitor.change[])
returns boolean language plpgsql as $$
declare
  -- Beyond this, turning the foreign keys off costs less than checking them.
  most_key_checks constant integer := 32;
  key_checks bigint := 0;
  change schema_janitor.change;
begin
  foreach change in array changes loop
    if change.action <> 'delete' or (change.facts).has_hooks then return false; end if;
    key_checks := key_checks + cardinality(change.added) * (change.facts).referrers;
  end loop;
  if key_checks > most_key_checks then return false; end if;
  perform schema_janitor.delete_added(s, changes);
  return true;
end $$;

-- Foreign keys are checked at the end of a statement, so within one no order of tables is needed.
create function schema_janitor.delete_added(s schema_janitor.snapshot, changes schema_janitor.change[]) returns void
language plpgsql as $$
declare
  change schema_janitor.change;
  deletes text[] := '{}';
begin
  foreach change in array changes loop
    perform schema_janitor.remember_table(change.seen);
    continue when change.added = '{}';
    deletes := deletes || format('step%s as (delete from only %s where ctid = any(%L::tid[]))',
      cardinality(deletes), (change.facts).id::regclass, change.added);
  end loop;
  if deletes = '{}' then return; end if;
  perform schema_janitor.run(s, array['with ' || array_to_string(deletes, ', ') || ' select']);
end $$;

-- The long way, with all that is in the way turned off. Returns whether that took DDL.
create function schema_janitor.put_back(s schema_janitor.snapshot, changes schema_janitor.change[], avoid_reloads boolean)
returns boolean language plpgsql as $$
declare
  end_replica text[] := schema_janitor.act_as_replica();
  to_reload oid[] := array(select (facts).id from unnest(changes) where action = 'reload');
  alone boolean := to_reload <> '{}' and (avoid_reloads or schema_janitor.should_truncate_alone(s, to_reload));
  truncated oid[] := case when alone then to_reload else schema_janitor.with_followers(s, to_reload) end;
  in_place schema_janitor.change[] := array(
    select c from unnest(changes) c where action in ('delete', 'patch') and (facts).id <> all(truncated));
  change schema_janitor.change;
  undo text[];
begin
  undo := schema_janitor.make_way(s, in_place, truncated, alone);
  perform schema_janitor.reload_tables(s, truncated, alone);
  perform schema_janitor.delete_added(s, in_place);
  foreach change in array in_place loop
    if change.action = 'patch' then perform schema_janitor.patch_table(s, change); end if;
  end loop;
  perform schema_janitor.run(s, undo);

  for change in select * from unnest(changes) where action = 'refresh' order by (facts).id loop
    perform schema_janitor.refresh_view(s, change.facts);
  end loop;
  perform schema_janitor.run(s, end_replica);
  return exists (select from unnest(undo) statement where starts_with(statement, 'alter '));
end $$;
