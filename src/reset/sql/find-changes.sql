-- Step 3: finds the tables that a test wrote to, and decides how each is put back.
--
--   delete   the rows that were added. The seed's are all there
--   patch    the same, and insert the seed's rows that have gone. An update is both
--   reload   truncate it, and load the seed in its old order
--   refresh  a materialized view
--
-- DELETE is far cheaper than TRUNCATE, but leaves dead rows. When PostgreSQL clears those away in
-- the middle of a later test, that test's rows come out in another order than they went in, and
-- tests do rely on that order. So a small table may collect only a few dead rows before it is reloaded.

create type schema_janitor.change as (
  facts schema_janitor.table_facts,
  action text,
  differs boolean,   -- its rows are not the snapshot's; false if it only holds dead ones
  added tid[],
  missing bigint[],  -- the numbers of the rows to insert
  seen schema_janitor.last_seen_tables  -- what to remember once the added rows are deleted
);

-- A row's place as one number. Rows written one after another in a page differ by 1.
create function schema_janitor.place_number(place tid) returns bigint
language plpgsql immutable as $$
begin
  return ((place::text::point)[0] * 65536 + (place::text::point)[1])::bigint;
end $$;

-- SQL for a row's share of a checksum. A version can be read as a number only through its age.
create function schema_janitor.checksum_sql(place text, version text) returns text
language plpgsql as $$
begin
  return format('hashtidextended(%s, (%s - age(%s)::bigint) & 4294967295)', place, age('3'::xid), version);
end $$;

-- `ids` are the tables to look at. With `avoid_reloads`, small seeds are patched as large ones are.
create function schema_janitor.find_changes(
  s schema_janitor.snapshot, ids oid[], names_old_schema boolean, avoid_reloads boolean)
returns schema_janitor.change[] language plpgsql as $$
declare
  page_bytes constant integer := 8192;
  likely_empty oid[];
  to_inspect oid[];
  id oid;
  t schema_janitor.table_facts;
  changes schema_janitor.change[] := '{}';
begin
  -- A table that has held no row since it was truncated has an empty file, and needs no scan. Most
  -- others were empty too, and hold a few dead rows.
  select array_agg(sized.id) filter (where bytes > 0 and not needs_a_look), array_agg(sized.id) filter (where needs_a_look)
  into likely_empty, to_inspect
  from (select each_id as id, pg_relation_size(each_id) as bytes from unnest(ids) each_id offset 0) sized,
    lateral (select bytes > page_bytes or sized.id = any(s.seeded_ids) or bytes > 0 and sized.id = any(s.approximate_ids)) l(needs_a_look);

  foreach id in array to_inspect || schema_janitor.those_with_rows(s, likely_empty) loop
    t := s.tables[array_position(s.table_ids, id)];
    changes := changes || case
      when names_old_schema and t.spelt_name is not null then schema_janitor.reload_of(t, true)
      when id = any(s.approximate_ids) and not avoid_reloads then schema_janitor.inspect_approximate_table(s, t)
      when t.row_count = 0 then schema_janitor.inspect_empty_table(s, t)
      else schema_janitor.inspect_seeded_table(s, t, t.is_large or avoid_reloads) end;
  end loop;
  return changes;
end $$;

create function schema_janitor.those_with_rows(s schema_janitor.snapshot, ids oid[]) returns oid[]
language plpgsql as $$
declare
  id oid;
  scans text[];
  result record;
begin
  if ids is null then return '{}'; end if;
  if s.whole_database then
    execute 'select schema_janitor.' || s.structure || '_with_rows($1) as ids' into result using ids;
  else
    foreach id in array ids loop
      scans := scans || format('select %s::oid from only %s', id, id::regclass);
    end loop;
    result := schema_janitor.one_row(s, format(
      'select array(select distinct id from (%s) found(id)) as ids', array_to_string(scans, ' union all ')));
  end if;
  return result.ids;
end $$;

-- Planning a scan costs several times as much as running it, and a function keeps the plans of the
-- statements that are written out in it. So a database gets a function with one for each table, at
-- the leaves of a binary search. A schema would gain nothing: each rename discards every plan.
create function schema_janitor.write_with_rows_function(s schema_janitor.snapshot) returns void
language plpgsql as $$
begin
  perform schema_janitor.run(s, array[format(
    'create function schema_janitor.%s_with_rows(ids oid[]) returns oid[] language plpgsql set search_path = %s as %L',
    s.name, schema_janitor.app_path(s), format($body$
      declare id oid; result oid[] := '{}';
      begin
        foreach id in array ids loop %s if found then result := pg_catalog.array_append(result, id); end if; end loop;
        return result;
      end $body$, schema_janitor.scan_by_id(s.table_ids)))]);
end $$;

create function schema_janitor.scan_by_id(sorted oid[]) returns text
language plpgsql stable as $$
declare
  half integer := cardinality(sorted) / 2;
begin
  if half = 0 then return coalesce('perform from only ' || sorted[1]::regclass || ';', ''); end if;
  return format('if id <= %L then %s else %s end if;',
    sorted[half], schema_janitor.scan_by_id(sorted[:half]), schema_janitor.scan_by_id(sorted[half + 1:]));
end $$;

-- Each of the following returns one change, or none.

create function schema_janitor.reload_of(t schema_janitor.table_facts, differs boolean)
returns schema_janitor.change[] language plpgsql as $$
declare
  change schema_janitor.change;
begin
  if t.is_view and not differs then return '{}'; end if;
  change.facts := t;
  change.action := case when t.is_view then 'refresh' else 'reload' end;
  change.differs := differs;
  return array[change];
end $$;

-- Listing the rows of a table that has more than doubled would cost more than reloading it.
create function schema_janitor.has_outgrown(id oid, seed_bytes bigint) returns boolean
language plpgsql as $$
begin
  return pg_relation_size(id) > seed_bytes * 2 + 65536;
end $$;

create function schema_janitor.inspect_empty_table(s schema_janitor.snapshot, t schema_janitor.table_facts)
returns schema_janitor.change[] language plpgsql as $$
declare
  seen schema_janitor.last_seen_tables := schema_janitor.recall_table(t);
  scan record;
begin
  if schema_janitor.has_outgrown(t.id, 0) then return schema_janitor.reload_of(t, true); end if;
  if seen.file is distinct from pg_relation_filenode(t.id) then
    seen := row(t.recorded_by, t.id, pg_relation_filenode(t.id), 0, null, null, null, 0, 0, false);
  end if;
  scan := schema_janitor.one_row(s, format(
    'select pg_catalog.array_agg(ctid) as added, max(pg_catalog.pg_column_size(r.*)) as widest from only %s r', t.id::regclass));
  return schema_janitor.delete_or_reload(t, seen, coalesce(scan.added, '{}'), scan.widest);
end $$;

create function schema_janitor.inspect_seeded_table(s schema_janitor.snapshot, t schema_janitor.table_facts, may_patch boolean)
returns schema_janitor.change[] language plpgsql as $$
declare
  seen schema_janitor.last_seen_tables := schema_janitor.recall_table(t);
  scan record;
  change schema_janitor.change;
begin
  if seen.file is distinct from pg_relation_filenode(t.id) or schema_janitor.has_outgrown(t.id, seen.bytes) then
    return schema_janitor.reload_of(t, true);
  end if;
  scan := schema_janitor.one_row(s, format(
    'select coalesce(bit_xor(%s) filter (where age(xmin) >= %s), 0) as checksum,
       coalesce(pg_catalog.array_agg(ctid) filter (where age(xmin) < %2$s), ''{}'') as added
     from only %s', schema_janitor.checksum_sql('ctid', 'xmin'), age(seen.newest_version), t.id::regclass));

  if scan.checksum = seen.checksum and scan.added = '{}' and (may_patch or not schema_janitor.has_grown(seen)) then
    return '{}';
  elsif may_patch and not t.is_view and (t.allows_delete or scan.added = '{}') then
    change.facts := t;
    change.action := case when scan.checksum = seen.checksum then 'delete' else 'patch' end;
    change.differs := true;
    change.added := scan.added;
    if change.action = 'patch' then change.missing := schema_janitor.find_missing_rows(s, seen, scan.checksum); end if;
    seen.checksum := scan.checksum;
    change.seen := seen;
    if change.action = 'delete' or change.missing is not null then return array[change]; end if;
  elsif scan.checksum = seen.checksum then
    return schema_janitor.delete_or_reload(t, seen, scan.added, schema_janitor.widest_row(s, t, scan.added));
  end if;
  return schema_janitor.reload_of(t, true);
end $$;

-- An index such as pgvector's HNSW looks at a fixed number of neighbours, dead or alive, so one test's
-- deleted rows would hide the next one's. Rows that were rolled back show only in the index's size.
create function schema_janitor.inspect_approximate_table(s schema_janitor.snapshot, t schema_janitor.table_facts)
returns schema_janitor.change[] language plpgsql as $$
declare
  changes schema_janitor.change[] := case when t.row_count = 0
    then schema_janitor.inspect_empty_table(s, t) else schema_janitor.inspect_seeded_table(s, t, may_patch => false) end;
begin
  if cardinality(changes) = 0 and pg_indexes_size(t.id) = (schema_janitor.recall_table(t)).index_bytes then return '{}'; end if;
  return schema_janitor.reload_of(t, coalesce(changes[1].differs, false));
end $$;

create function schema_janitor.widest_row(s schema_janitor.snapshot, t schema_janitor.table_facts, places tid[]) returns integer
language plpgsql as $$
declare
  scan record := schema_janitor.one_row(s, format(
    'select max(pg_catalog.pg_column_size(r.*)) as widest from only %s r where ctid = any(%L::tid[])', t.id::regclass, places));
begin
  return scan.widest;
end $$;

-- Whether it has more than the one page and the eighth that dead rows may take.
create function schema_janitor.has_grown(seen schema_janitor.last_seen_tables) returns boolean
language plpgsql as $$
begin
  return pg_relation_size(seen.id) > seen.bytes + seen.bytes / 8 + 8192;
end $$;

-- For a small table that still has the seed's rows, and has had others written to it.
create function schema_janitor.delete_or_reload(
  t schema_janitor.table_facts, seen schema_janitor.last_seen_tables, added tid[], widest integer)
returns schema_janitor.change[] language plpgsql as $$
declare
  -- Well under the page that must fill before PostgreSQL clears dead rows away.
  most_dead_bytes constant bigint := 3072 + seen.bytes / 8;
  -- Counting this much for each keeps their number under the 50 that wake autovacuum.
  least_row_bytes constant integer := 80;
  -- A place further on than this is in another page.
  most_rows_in_page constant integer := 300;
  last_place bigint := coalesce(schema_janitor.place_number(added[cardinality(added)]), seen.last_place);
  places_used bigint := last_place - seen.last_place;
  -- A gap among the new rows is a row that was updated, deleted or rolled back, of unknown size.
  has_gap boolean := places_used <> cardinality(added);
  change schema_janitor.change;
begin
  seen.last_place := last_place;
  seen.dead_bytes := seen.dead_bytes + greatest(widest, least_row_bytes)
    * greatest(cardinality(added), case when places_used < most_rows_in_page then places_used end);
  if t.is_view or not t.allows_delete or has_gap and t.truncates_quickly
    or seen.dead_bytes > most_dead_bytes or schema_janitor.has_grown(seen)
  then
    return schema_janitor.reload_of(t, added <> '{}');
  end if;
  change.facts := t;
  change.action := 'delete';
  change.differs := added <> '{}';
  change.added := added;
  change.seen := seen;
  return array[change];
end $$;

-- The numbers of the seed's rows that have gone, given the checksum of those that are left. Null if so
-- many have that a reload is cheaper, or if they do not account for the whole difference.
create function schema_janitor.find_missing_rows(
  s schema_janitor.snapshot, seen schema_janitor.last_seen_tables, checksum_now bigint)
returns bigint[] language plpgsql set enable_seqscan = off as $$
declare
  most_missing constant integer := 20000;
  stored schema_janitor.last_seen_rows;
  scan record;
  gone record;
  missing bigint[] := '{}';
  unexplained bigint := seen.checksum # checksum_now;
begin
  for stored in select * from schema_janitor.last_seen_rows where snapshot = seen.snapshot and id = seen.id loop
    scan := schema_janitor.one_row(s, format(
      'select pg_catalog.array_agg(t.ctid) as present from only %s t where t.ctid = any((
         select places from schema_janitor.last_seen_rows where snapshot = %L and id = %L and chunk = %s)::tid[])
       and age(t.xmin) >= %s', seen.id::regclass, seen.snapshot, seen.id, stored.chunk, age(seen.newest_version)));
    continue when cardinality(scan.present) = cardinality(stored.places);
    execute format(
      'select array_agg($1 + n - 1 order by n) as numbers, bit_xor(%s) as checksum
       from unnest($2, $3) with ordinality r(place, version, n) where place not in (select unnest($4))',
      schema_janitor.checksum_sql('place', 'version'))
    into gone using stored.chunk::bigint * schema_janitor.chunk_size(), stored.places, stored.versions, scan.present;
    missing := missing || gone.numbers;
    unexplained := unexplained # gone.checksum;
    if unexplained = 0 then return missing; end if;
    exit when cardinality(missing) > most_missing;
  end loop;
  return null;
end $$;
