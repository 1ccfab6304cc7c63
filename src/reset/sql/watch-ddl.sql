-- In a database of its own, a superuser can spare most resets the reading of the catalog: an event
-- trigger says whether any DDL has run. It sets a sequence, which takes no lock, which helpers
-- that empty every table do not find, and which no other role can set back.

create sequence schema_janitor.last_ddl;

-- An event trigger is in no schema, so pg_dump would write it out even with `-N schema_janitor`. It leaves
-- out the members of a built-in extension, so the trigger joins plpgsql. To drop a member is to drop its
-- extension: hence the function outside our schema, and the server's first role as the owner, which
-- keep both from DROP SCHEMA CASCADE and DROP OWNED.
do $$
declare
  first_role constant regrole := 10;
begin
  if not (select rolsuper from pg_catalog.pg_roles where rolname = current_user) then return; end if;
  create or replace function pg_catalog.schema_janitor_note_ddl() returns event_trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp as $body$
  begin
    -- A count could come to the same value again after a helper has restarted every sequence.
    perform setval(to_regclass('schema_janitor.last_ddl'), hashtextextended(gen_random_uuid()::text, 0) & ~(1::bigint << 63) | 2);
  end $body$;
  -- It is there still if a test dropped our schema, and then took a snapshot.
  if exists (select from pg_catalog.pg_event_trigger where evtname = 'schema_janitor_note_ddl') then return; end if;
  create event trigger schema_janitor_note_ddl on ddl_command_end execute function pg_catalog.schema_janitor_note_ddl();
  alter event trigger schema_janitor_note_ddl enable always;
  execute pg_catalog.format('alter function pg_catalog.schema_janitor_note_ddl owner to %1$s;
    alter event trigger schema_janitor_note_ddl owner to %1$s', first_role);
  alter extension plpgsql add function pg_catalog.schema_janitor_note_ddl;
  alter extension plpgsql add event trigger schema_janitor_note_ddl;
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
