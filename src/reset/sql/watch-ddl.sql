-- In a database of its own, a superuser can spare most resets the reading of the catalog: an event
-- trigger says whether any DDL has run. It sets a sequence, which takes no lock, which helpers
-- that empty every table do not find, and which no other role can set back.

create sequence schema_janitor.last_ddl;

create function schema_janitor.note_ddl() returns event_trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
  -- A count could come to the same value again after a helper has restarted every sequence.
  perform setval(to_regclass('schema_janitor.last_ddl'), hashtextextended(gen_random_uuid()::text, 0) & ~(1::bigint << 63) | 2);
end $$;

do $$
begin
  if (select rolsuper from pg_catalog.pg_roles where rolname = current_user) then
    create event trigger schema_janitor_note_ddl on ddl_command_end execute function schema_janitor.note_ddl();
    alter event trigger schema_janitor_note_ddl enable always;
  end if;
end $$;

-- The catalogs that ordinary commands can change without firing an event trigger: REASSIGN OWNED,
-- CLUSTER, a concurrent index that failed, deleting an enum's label, large objects, the database's own
-- settings, and changes to event triggers themselves.
create function schema_janitor.spot_check() returns text
language plpgsql as $$
begin
  return (
    select count(*) || ':' || sum(version::text::bigint)
    from pg_database d, lateral (
      select d.xmin
      union all select xmin from pg_db_role_setting where setdatabase = d.oid
      union all select xmin from pg_shdepend where dbid = d.oid
      union all select xmin from pg_index where indisclustered or not indisvalid
      union all select xmin from pg_enum
      union all select xmin from pg_event_trigger
      union all select xmin from pg_largeobject_metadata
      union all select xmin from pg_largeobject) catalog(version)
    where datname = current_database());
end $$;
