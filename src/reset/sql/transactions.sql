-- Step 1. A transaction that is open during a reset could commit rows into the next test. So a reset first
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

-- What every reset and snapshot begins with. One of them runs at a time for each sandbox. Returns
-- whether the caller's transaction has written anything.
create function schema_janitor.take_turn(sandbox text) returns boolean
language plpgsql as $$
declare
  reset_lock_class constant integer := 1397358853;
begin
  -- Under any other level, rows committed since the caller's transaction began would go unseen.
  if current_setting('transaction_isolation') <> 'read committed' or current_setting('transaction_read_only') = 'on' then
    raise invalid_transaction_state using
      message = 'The sandbox can be reset only in a READ COMMITTED transaction that may write.',
      hint = 'Run: begin isolation level read committed read write; select schema_janitor.reset(); commit';
  end if;
  perform pg_advisory_xact_lock(reset_lock_class, hashtext(sandbox)), set_config('synchronous_commit', 'off', true);
  return pg_current_xact_id_if_assigned() is not null;
end $$;

-- No reset can take an advisory lock from the connection that holds it. Returns those that are held, and
-- warns of each that is not `known`. In a shared database only those of `pool_pids` are the sandbox's.
create function schema_janitor.warn_of_advisory_locks(s schema_janitor.snapshot, pool_pids integer[], known text[])
returns text[] language plpgsql as $$
declare
  -- The first three bytes of each of our own keys.
  our_locks constant integer := x'534a01'::integer;
  held text[] := '{}';
  lock record;
  description text;
begin
  if not s.whole_database and pool_pids is null then return held; end if;
  for lock in select pid, classid, objid, objsubid from pg_lock_status() where locktype = 'advisory' and granted loop
    continue when lock.objsubid = 2 and lock.classid::bigint >> 8 = our_locks;
    -- A connection that is at work may hold it for its transaction only.
    continue when not exists (
      select from pg_stat_get_activity(lock.pid)
      where coalesce(pid = any(pool_pids), datid = (select oid from pg_database where datname = current_database()))
        and (coalesce(state, 'idle') in ('idle', 'disabled') or pid = pg_backend_pid()));
    description := format('PID %s still holds the advisory lock %s', lock.pid, case lock.objsubid
      when 1 then ((lock.classid::bigint << 32) | lock.objid::bigint)::text
      else format('(%s, %s)', lock.classid::integer, lock.objid::integer) end);
    held := held || description;
    if description <> all(known) then
      raise warning using errcode = '01J01',
        message = description || ', and will in the next test. Release it before the test ends, or take it with pg_advisory_xact_lock.';
    end if;
  end loop;
  return held;
end $$;
