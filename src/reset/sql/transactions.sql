-- A transaction that is open during a reset could commit rows into the next test. So a reset first
-- waits for those that are open, and fails if one stays so.

-- In a whole database, any transaction counts. In a shared one, those with a lock in the sandbox.
create function schema_janitor.open_transactions(s schema_janitor.snapshot, among text[])
returns table (id text, description text) language plpgsql as $$
declare
  here oid := (select oid from pg_database where datname = current_database());
begin
  return query
    select distinct virtualtransaction, case when l.pid is null then 'a prepared transaction' else format(
        'PID %s (%s)', l.pid, concat_ws(', ',
          'application "' || nullif(application_name, '') || '"', 'role ' || pg_get_userbyid(usesysid), state)) end
    from pg_lock_status() l left join pg_stat_get_activity(null) a on a.pid = l.pid
    where l.pid is distinct from pg_backend_pid() and (among is null or virtualtransaction = any(among))
      -- Autovacuum has no role.
      and (l.pid is null and l.database = here or datid = here and usesysid is not null)
      and (s.whole_database or relation = any(s.relations) or objid = any(s.schemas))
      -- Another reset, waiting for this one.
      and (l.pid is null or pg_backend_pid() <> all(pg_blocking_pids(l.pid)));
end $$;

create function schema_janitor.wait_for_transactions(s schema_janitor.snapshot, patience interval) returns void
language plpgsql as $$
declare
  deadline timestamptz := clock_timestamp() + patience;
  ids text[];
  who text;
begin
  loop
    -- Reading every lock is slow, and there is nothing to find while all others here are idle.
    perform pg_stat_clear_snapshot();
    exit when current_setting('max_prepared_transactions') = '0' and not exists (
      select from pg_stat_get_activity(null)
      where pid <> pg_backend_pid() and state is distinct from 'idle' and usesysid is not null
        and datid = (select datid from pg_stat_get_activity(pg_backend_pid())));
    select array_agg(id), string_agg(description, ', ') into ids, who from schema_janitor.open_transactions(s, ids);
    exit when ids is null;
    if clock_timestamp() > deadline then
      raise object_in_use using
        message = format('The sandbox is in use: %s has a transaction open.', who),
        hint = 'Commit it or roll it back before the test ends. Look for a missing await, or a client that was not released.';
    end if;
    perform pg_sleep(0.002);
  end loop;
end $$;

-- What every reset and snapshot begins with. One of them runs at a time for each sandbox.
create function schema_janitor.take_turn(sandbox text) returns void
language plpgsql as $$
begin
  -- Under any other level, rows committed since the caller's transaction began would go unseen.
  if current_setting('transaction_isolation') <> 'read committed' then
    raise invalid_transaction_state using
      message = 'The sandbox can be reset only in a READ COMMITTED transaction.',
      hint = 'Run: begin isolation level read committed; select schema_janitor.reset(); commit';
  end if;
  -- The first key is LOCK_CLASS.reset.
  perform pg_advisory_xact_lock(1397358853, hashtext(sandbox));
  set local synchronous_commit = off;
end $$;
