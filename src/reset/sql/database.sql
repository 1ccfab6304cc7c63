-- What a whole database has on top: its own settings and grants, replication slots, and the two
-- functions that tests call.

-- CREATE DATABASE copies neither settings nor grants, so they are kept as statements, in which %1$I
-- is the database.
create function schema_janitor.database_settings() returns text[]
language plpgsql stable as $$
begin
  return array(
    select format('alter %s database %%1$I set %s',
      'role ' || replace(nullif(setrole, 0)::regrole::text, '%', '%%') || ' in',
      replace(format('%I = %s', name, case
        -- The server stores these as lists that are quoted already.
        when name ~ '^(search_path|temp_tablespaces|\w+_preload_libraries)$' then regexp_replace(value, '^("")?$', '''''')
        else quote_literal(value) end), '%', '%%'))
    from pg_database d join pg_db_role_setting on setdatabase = d.oid, unnest(setconfig) setting,
      split_part(setting, '=', 1) name, substr(setting, length(name) + 2) value
    where datname = current_database()
    union all
    select format('grant %s on database %%1$I to %s%s', privilege_type,
      coalesce(replace(nullif(grantee, 0)::regrole::text, '%', '%%'), 'public'), case when is_grantable then ' with grant option' end)
    from pg_database, aclexplode(coalesce(datacl, acldefault('d', datdba)))
    where datname = current_database() and grantee <> datdba
    order by 1);
end $$;

-- Returns whether they had to be changed. Connections that are open keep the settings they began with.
create function schema_janitor.restore_database_settings(s schema_janitor.snapshot) returns boolean
language plpgsql as $$
begin
  if schema_janitor.database_settings() = s.database_settings then return false; end if;
  perform schema_janitor.run(s, array(
    select format('alter %s database %I reset all', 'role ' || nullif(setrole, 0)::regrole || ' in', datname)
    from pg_database d join pg_db_role_setting on setdatabase = d.oid where datname = current_database()
    union
    select format('revoke all on database %I from %s cascade', datname, coalesce(nullif(grantee, 0)::regrole::text, 'public'))
    from pg_database, aclexplode(coalesce(datacl, acldefault('d', datdba)))
    where datname = current_database() and grantee <> datdba
  ) || array(select format(statement, current_database()) from unnest(s.database_settings) statement));
  return true;
end $$;

-- The logical slots of this database. Null if the server can have none.
create function schema_janitor.replication_slots() returns name[]
language plpgsql stable as $$
begin
  if current_setting('wal_level') <> 'logical' then return null; end if;
  return array(select slot_name from pg_replication_slots where database = current_database() order by 1);
end $$;

create function schema_janitor.drop_added_slots(s schema_janitor.snapshot) returns void
language plpgsql as $$
declare
  slot record;
begin
  for slot in
    select slot_name, active_pid from pg_replication_slots
    where database = current_database() and slot_name <> all(s.replication_slots) order by active desc
  loop
    if slot.active_pid is not null or not (select rolsuper or rolreplication from pg_roles where rolname = current_user) then
      raise object_not_in_prerequisite_state using message = format(
        'The sandbox cannot be reset in place: replication slot %s was added, and %s. Drop it before the test ends.', slot.slot_name,
        coalesce('PID ' || slot.active_pid || ' is reading it', 'only a role with REPLICATION may drop it'));
    end if;
    perform pg_drop_replication_slot(slot.slot_name);
  end loop;
end $$;

-- They run as the role that built the template, so that the app's role needs no right of its own.
create function schema_janitor.reset() returns void
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
  perform schema_janitor.reset_sandbox('database', false, '5s');
end $$;

create function schema_janitor.snapshot() returns void
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
  perform schema_janitor.take_snapshot('database', null, '5s');
end $$;

grant usage on schema schema_janitor to public;
grant execute on function schema_janitor.reset(), schema_janitor.snapshot() to public;
-- For helpers that empty every table that they can find.
grant select, delete, truncate on schema_janitor.last_seen, schema_janitor.last_seen_tables, schema_janitor.last_seen_rows to public;
