-- Runs statements on the user's objects.
--
-- Our functions have only pg_catalog on their search path, so that nothing of the user's can stand in
-- for a system function. But the user's indexes, checks and event triggers may rely on the path, and
-- even planning a scan looks into an index's function. So those statements run under the app's path,
-- and name with pg_catalog every function that takes more than one type.

create function schema_janitor.app_path(s schema_janitor.snapshot) returns text
language plpgsql stable as $$
begin
  return concat_ws(', ', 'pg_catalog', nullif(array_to_string(s.search_path::regnamespace[], ', '), ''), 'pg_temp');
end $$;

-- In both, the SET clause puts the path back when the function returns.
create function schema_janitor.run(s schema_janitor.snapshot, statements text[]) returns void
language plpgsql set search_path = pg_catalog, pg_temp as $$
declare
  path text := set_config('search_path', schema_janitor.app_path(s), true);
  statement text;
begin
  foreach statement in array statements loop
    execute statement;
  end loop;
end $$;

create function schema_janitor.one_row(s schema_janitor.snapshot, query text) returns record
language plpgsql set search_path = pg_catalog, pg_temp as $$
declare
  path text := set_config('search_path', schema_janitor.app_path(s), true);
  result record;
begin
  execute query into result;
  return result;
end $$;

create function schema_janitor.is_superuser() returns boolean
language plpgsql stable as $$
begin
  return (select rolsuper from pg_roles where rolname = current_user);
end $$;

-- Keeps foreign keys, ordinary triggers and event triggers from firing, which only a superuser can
-- do. Returns the statements that undo it. Either way costs the connection its cached plans.
create function schema_janitor.act_as_replica() returns text[]
language plpgsql as $$
declare
  undo text[] := array[
    format('set local session_replication_role = %L', current_setting('session_replication_role')),
    format('set local deadlock_timeout = %L', current_setting('deadlock_timeout'))];
begin
  if not schema_janitor.is_superuser() then return '{}'; end if;
  set local session_replication_role = replica;
  -- Autovacuum gives way to a lock only after this long, which is a second by default.
  set local deadlock_timeout = '10ms';
  return undo;
end $$;
