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
--
-- The three tables below hold what the last reset saw, and let the next one skip what has not
-- changed. They are always checked against the server, so losing them costs time and nothing else.

create unlogged table schema_janitor.last_seen (
  snapshot text primary key,
  sandbox_name text,
  catalog_versions text,   -- what s_versions() gave when the structure was last found to be right
  horizon xid,             -- catalog rows older than this were right then
  newest_object oid,       -- the highest OID that the sandbox had then
  last_ddl bigint,         -- these two are explained in watch-ddl.sql
  spot_check text,
  advisory_locks text[]
) with (fillfactor = 20);

-- A row's *place* is its ctid, and its *version* the transaction that wrote it. Its *number* is its
-- position in the snapshot's copy, from 0.
create unlogged table schema_janitor.last_seen_tables (
  snapshot text,           -- the one that recorded the table's rows
  id oid,
  file oid,                -- TRUNCATE and CLUSTER give a table a new one
  bytes bigint,            -- its size when it held the seed alone
  index_bytes bigint,      -- and that of its indexes
  newest_version xid,      -- a younger row is not one of the seed's
  checksum bigint,         -- of the places and versions of the seed's rows
  last_place bigint,
  dead_bytes bigint,       -- an estimate of what DELETE has left behind
  loads_singly boolean,    -- loaded in one statement, its rows came out in another order
  primary key (snapshot, id)
) with (fillfactor = 50);

-- Where the seed's rows lie now, in chunks of consecutive numbers.
create unlogged table schema_janitor.last_seen_rows (
  snapshot text,
  id oid,
  chunk integer,
  places tid[],
  versions xid[],
  primary key (snapshot, id, chunk)
);

create type schema_janitor.table_facts as (
  id oid,
  is_view boolean,            -- a materialized view
  recorded_by text,           -- the snapshot whose copy has its rows
  row_count bigint,
  is_large boolean,           -- its seed has no promised order
  spelt_name text,            -- the sandbox's name as those rows spell it; null if they do not
  referrers integer,          -- how many foreign keys are checked for each row that is deleted
  has_hooks boolean,          -- deleting from it could run a trigger or a rule, or fail at the commit
  allows_delete boolean,      -- a publication forbids that for a table with no key
  truncates_quickly boolean,  -- no long chain of tables has to be emptied with it
  first_seen schema_janitor.last_seen_tables
);

create type schema_janitor.snapshot as (
  name text,
  whole_database boolean,
  schemas oid[],
  search_path oid[],       -- where the user's functions may look for names

  -- The structure. A later snapshot borrows these from the first while the structure is the same.
  structure text,          -- the snapshot whose functions and hashes describe it
  catalog_rows bigint,
  watches_ddl boolean,
  newest_object oid,       -- whatever has a higher OID was added later
  relations oid[],
  naming_functions oid[],  -- functions whose text spells the sandbox's name
  unfilled_views oid[],    -- materialized views WITH NO DATA
  forced_security oid[],   -- tables whose row-level security applies to their owner too
  approximate_ids oid[],   -- tables with an index whose answers dead rows may change

  -- The data. The lists of OIDs are those that every reset goes through.
  table_ids oid[],         -- in order, and in the same order as `tables`
  seeded_ids oid[],
  tables schema_janitor.table_facts[],
  sequences oid[],
  last_values bigint[],
  were_called boolean[],
  cached_sequences oid[],
  database_settings text[],
  replication_slots name[],

  first_seen schema_janitor.last_seen
);

-- Each sandbox has a first snapshot, of its pristine state, and may have one later snapshot.
-- The result's name is null if there is none.
create function schema_janitor.read_snapshot(name text, out s schema_janitor.snapshot)
language plpgsql as $$
begin
  if to_regclass('schema_janitor.' || name) is not null then
    execute 'table schema_janitor.' || name into s;
  end if;
end $$;

create function schema_janitor.drop_snapshot(name text) returns void
language plpgsql set client_min_messages = warning as $$
declare
  s schema_janitor.snapshot := schema_janitor.read_snapshot(name);
  undo text[];
begin
  if s.name is null then return; end if;
  undo := schema_janitor.act_as_replica();
  perform schema_janitor.run(s, format(
    'drop materialized view if exists schema_janitor.%1$s, schema_janitor.%1$s_rows, schema_janitor.%1$s_hashes;
     drop function if exists schema_janitor.%1$s_catalog, schema_janitor.%1$s_versions, schema_janitor.%1$s_with_rows',
    name) || undo);
  delete from schema_janitor.last_seen where snapshot = name;
  delete from schema_janitor.last_seen_tables where snapshot = name;
  delete from schema_janitor.last_seen_rows where snapshot = name;
end $$;

create function schema_janitor.recall(s schema_janitor.snapshot, out seen schema_janitor.last_seen)
language plpgsql as $$
begin
  select * into seen from schema_janitor.last_seen where snapshot = s.name;
  if not found then seen := s.first_seen; end if;
end $$;

create function schema_janitor.remember(seen schema_janitor.last_seen) returns void
language plpgsql as $$
begin
  delete from schema_janitor.last_seen where snapshot = seen.snapshot;
  insert into schema_janitor.last_seen select seen.*;
end $$;

create function schema_janitor.recall_table(t schema_janitor.table_facts, out seen schema_janitor.last_seen_tables)
language plpgsql as $$
begin
  select * into seen from schema_janitor.last_seen_tables where snapshot = t.recorded_by and id = t.id;
  if not found then seen := t.first_seen; end if;
end $$;

create function schema_janitor.remember_table(seen schema_janitor.last_seen_tables) returns void
language plpgsql as $$
begin
  update schema_janitor.last_seen_tables
  set file = seen.file, bytes = seen.bytes, index_bytes = seen.index_bytes, newest_version = seen.newest_version,
    checksum = seen.checksum, last_place = seen.last_place, dead_bytes = seen.dead_bytes, loads_singly = seen.loads_singly
  where snapshot = seen.snapshot and id = seen.id;
  if not found then insert into schema_janitor.last_seen_tables select seen.*; end if;
end $$;

-- A schema is renamed for each test. A whole database has no name that its objects could spell.
create function schema_janitor.sandbox_name(s schema_janitor.snapshot) returns text
language plpgsql stable as $$
begin
  return case when s.whole_database then '' else s.schemas[1]::regnamespace::text end;
end $$;
