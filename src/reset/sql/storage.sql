-- What the reset stores. All of it is in one schema, which is called schema_janitor in a database
-- of ours. In a shared database the same files are installed under the run's prefix instead.
--
-- A snapshot called `s` is made of:
--
--   s              a materialized view of one row, of the type `snapshot`
--   s_rows         a materialized view with a copy of every row, as text
--   s_hashes       a materialized view with a hash and a name for each catalog row of the sandbox
--   s_catalog()    reads those catalog rows as they are now
--   s_versions()   sums up their row versions, which is quicker
--   s_with_rows()  in a whole database, tells which tables hold rows
--
-- They are materialized views because test helpers often truncate every table in the database.

create type schema_janitor.table_facts as (
  id oid,
  is_view boolean,    -- a materialized view
  copy text,          -- the view that holds its rows; null if it had none
  spelling text,      -- the sandbox's name as those rows spell it; null if they do not
  referrers integer,  -- how many foreign keys are checked for each row that is deleted
  has_hooks boolean,  -- deleting from it could run a trigger or a rule of the user's
  is_cheap boolean    -- truncating and reloading it takes about a millisecond
);

create type schema_janitor.snapshot as (
  name text,
  whole_database boolean,
  schemas oid[],

  -- The structure. A later snapshot borrows these from the first while the structure is the same.
  structure text,          -- the snapshot whose functions and hashes describe it
  catalog_rows bigint,
  watches_ddl boolean,
  newest_object oid,       -- whatever has a higher OID was added later
  relations oid[],
  table_ids oid[],         -- in order, and the same order as `tables`
  naming_functions oid[],  -- functions whose text spells the sandbox's name
  unfilled_views oid[],    -- materialized views WITH NO DATA
  forced_security oid[],   -- tables whose row-level security applies to their owner too

  -- The data.
  tables schema_janitor.table_facts[],
  sequences oid[],
  last_values bigint[],
  were_called boolean[],
  cached_sequences oid[],
  database_settings text[],

  first_marks jsonb
);

create type schema_janitor.catalog_row as (
  classid oid,
  objid oid,
  objsubid integer,
  is_inside boolean,  -- the object belongs to the sandbox, and does not merely use it
  hash bigint
);

-- Marks are what the last reset saw, and let the next one skip whatever has not changed:
--
--   versions, horizon   the sum of the catalog's row versions, and when it was verified
--   name                the sandbox's name at that time
--   <a table's OID>     the versions of its seed rows, and how many dead rows it holds
--
-- They are always checked against the server, so losing them costs time and nothing else.
create unlogged table schema_janitor.marks (snapshot text primary key, marks jsonb not null)
  with (fillfactor = 20);
alter table schema_janitor.marks alter marks set storage external;

create function schema_janitor.save_marks(name text, new_marks jsonb) returns void
language plpgsql as $$
begin
  insert into schema_janitor.marks values (name, new_marks)
  on conflict (snapshot) do update set marks = excluded.marks;
end $$;

-- Each sandbox has a first snapshot, of its pristine state, and may have one later snapshot.
-- The name of `s` is null if there is none.
create function schema_janitor.read_snapshot(name text, out s schema_janitor.snapshot, out marks jsonb)
language plpgsql as $$
declare
  found_row record;
begin
  if to_regclass('schema_janitor.' || name) is null then return; end if;
  execute format('select s, (select marks from schema_janitor.marks where snapshot = %1$L) from schema_janitor.%1$I', name)
    into found_row;
  s := found_row.s;
  marks := coalesce(found_row.marks, s.first_marks);
end $$;

create function schema_janitor.drop_snapshot(name text) returns void
language plpgsql set client_min_messages = warning as $$
begin
  execute format(
    'drop materialized view if exists schema_janitor.%1$s, schema_janitor.%1$s_rows, schema_janitor.%1$s_hashes;
     drop function if exists schema_janitor.%1$s_catalog, schema_janitor.%1$s_versions, schema_janitor.%1$s_with_rows',
    name);
  delete from schema_janitor.marks where snapshot = name;
end $$;

-- A schema is renamed for each test. A whole database has no name that its objects could spell.
create function schema_janitor.sandbox_name(s schema_janitor.snapshot) returns text
language plpgsql stable as $$
begin
  return case when s.whole_database then '' else s.schemas[1]::regnamespace::text end;
end $$;

create function schema_janitor.run(statements text[]) returns void
language plpgsql as $$
declare
  statement text;
begin
  foreach statement in array statements loop
    execute statement;
  end loop;
end $$;

create function schema_janitor.is_superuser() returns boolean
language sql stable as $$
  select rolsuper from pg_roles where rolname = current_user
$$;

-- Keeps foreign keys, ordinary triggers and event triggers from firing, which only a superuser can
-- do. Returns the statements that undo it. Either way costs the connection its cached plans.
create function schema_janitor.act_as_replica() returns text[]
language plpgsql as $$
declare
  undo text[] := array(
    select format('set local %s = %L', name, current_setting(name))
    from unnest('{session_replication_role, deadlock_timeout}'::text[]) name);
begin
  if not schema_janitor.is_superuser() then return '{}'; end if;
  set local session_replication_role = replica;
  -- Autovacuum gives way to a lock only after this long, which is a second by default.
  set local deadlock_timeout = '10ms';
  return undo;
end $$;
