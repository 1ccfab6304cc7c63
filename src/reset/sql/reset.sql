-- The reset: start here. docs/how-it-works.md tells the same steps with an example.
--
-- It decides from the state of the server alone, so it is right whoever wrote to the sandbox. It is one
-- transaction: it restores everything, or fails and changes nothing.

-- Returns the sandbox to its latest snapshot, or with `to_first`, forgets that and returns it to its
-- first. `patience` is for open transactions. The result says what was done, for the debug log.
create function schema_janitor.reset_sandbox(sandbox text, to_first boolean, patience interval, pool_pids integer[] default null)
returns text language plpgsql as $$
declare
  caller_wrote boolean := schema_janitor.take_turn(sandbox);
  s schema_janitor.snapshot := schema_janitor.choose_snapshot(sandbox, to_first);
  seen_before schema_janitor.last_seen := schema_janitor.recall(s);
  seen schema_janitor.last_seen;
  ddl_before_wait bigint := schema_janitor.latest_ddl(s);
  locks text[];
  restored record;
begin
  -- 1. Wait for open transactions.
  perform schema_janitor.wait_for_transactions(s, patience);
  locks := schema_janitor.warn_of_advisory_locks(s, pool_pids, coalesce(seen_before.advisory_locks, '{}'));

  -- 2 to 5. The structure, the rows, and the check.
  restored := schema_janitor.restore_yielding(s, seen_before, to_first);

  seen := restored.seen;
  seen.last_ddl := ddl_before_wait;
  seen.advisory_locks := locks;
  -- The caller may go on to change the same catalog rows again, which would not change their versions.
  if caller_wrote then seen.catalog_versions := null; end if;
  if seen is distinct from seen_before then perform schema_janitor.remember(seen); end if;

  -- 6. Last, what a failure would not roll back.
  if s.replication_slots is not null then perform schema_janitor.drop_added_slots(s); end if;
  perform schema_janitor.rewind_sequences(s);
  return array_to_string(restored.report, '; ');
end $$;

create function schema_janitor.choose_snapshot(sandbox text, to_first boolean, out s schema_janitor.snapshot)
language plpgsql as $$
begin
  if to_first then perform schema_janitor.drop_snapshot(sandbox || '_later'); end if;
  s := schema_janitor.read_snapshot(sandbox || '_later');
  if s.name is null then s := schema_janitor.read_snapshot(sandbox); end if;
  if s.name is null then
    raise no_data_found using message = 'The sandbox has no snapshot to return to.';
  end if;
end $$;

-- An app that polls takes its locks in its own order, and may come to wait for us while we wait for it.
-- So we wait only briefly, then give up all our locks and begin again. The app's connection would look
-- for a deadlock only after a second.
--
-- No block with an EXCEPTION clause within this one may delete a row: once such a block has ended,
-- whoever waits for that row waits for our whole transaction, and is not freed when we give way.
create function schema_janitor.restore_yielding(
  s schema_janitor.snapshot, seen schema_janitor.last_seen, look_at_all boolean)
returns record language plpgsql set lock_timeout = '40ms' as $$
declare
  -- After this we wait as others do: only a long wait makes autovacuum give way to an ordinary role.
  yield_until constant timestamptz := clock_timestamp() + interval '3 s';
  carefully boolean := false;
begin
  loop
    begin
      return schema_janitor.restore(s, seen, look_at_all, carefully);
    exception
      when lock_not_available or deadlock_detected then
        if current_setting('lock_timeout') = '5s' then raise; end if;
        if clock_timestamp() > yield_until then set local lock_timeout = '5s'; end if;
        perform pg_sleep(random() * 0.01);
      -- A check on the time may forbid a seed row by now, or one that broke its key may refer to an added row.
      when integrity_constraint_violation then
        if carefully then raise; end if;
        carefully := true;
    end;
  end loop;
end $$;

-- `carefully` leaves alone every seed row that the test did, and turns the foreign keys off for any DELETE.
create function schema_janitor.restore(
  s schema_janitor.snapshot, inout seen schema_janitor.last_seen, look_at_all boolean, carefully boolean, out report text[])
language plpgsql as $$
declare
  structure record;
  data record;
  names_old_schema boolean := seen.sandbox_name <> schema_janitor.sandbox_name(s);
begin
  -- 2. The structure comes first: the rest relies on it.
  structure := schema_janitor.restore_structure(s, seen, look_at_all);
  seen := structure.seen;
  -- This takes DDL, and an event trigger may write a row for that.
  if s.cached_sequences <> '{}' then perform schema_janitor.forget_cached_values(s, only_if_moved => true); end if;

  -- 3 to 5. Find the changed tables, put them back, and look again.
  data := schema_janitor.restore_rows(s, names_old_schema, carefully);
  if data.altered_structure then seen := (schema_janitor.compare_and_drop(s, seen)).seen; end if;
  report := structure.report || data.report;
end $$;
