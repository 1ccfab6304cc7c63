-- Inserts the seed's rows from the snapshot's copy, checks them, and remembers where they lie.

-- How many rows are loaded in one statement, and have their places stored together.
create function schema_janitor.chunk_size() returns integer
language sql immutable as 'select 2000';

-- Inserts the rows that have these numbers, which are in order.
create function schema_janitor.load_rows(
  s schema_janitor.snapshot, t schema_janitor.table_facts, numbers bigint[], out places tid[], out versions xid[])
language plpgsql as $$
declare
  columns text := (
    select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute
    where attrelid = t.id and attnum > 0 and not attisdropped and attgenerated = '');
  content text := case when t.spelt_name is null then 'content'
    else format('replace(content, %L, %L)', t.spelt_name, schema_janitor.sandbox_name(s)) end;
  result record;
begin
  result := schema_janitor.one_row(s, format($sql$
    with wanted(content) as materialized (
      select %1$s from schema_janitor.%2$s_rows where id = %3$L and number = any(%4$L::bigint[]) order by number
    ), loaded(place, version, hash) as (
      insert into %5$s as r %6$s
      select %7$s from (select (parsed).* from (select content::%8$s as parsed from wanted offset 0) rows) fields
      returning ctid, xmin, hashtextextended(%9$s, 0)
    )
    select pg_catalog.array_agg(place) as places, pg_catalog.array_agg(version) as versions,
      sum(hash) = (select sum(hashtextextended(content, 0)) from wanted) as are_the_same
    from loaded
    $sql$, content, t.recorded_by, t.id, numbers, t.id::regclass, '(' || columns || ') overriding system value', columns,
    (select reltype::regtype from pg_class where oid = t.id), schema_janitor.row_text_sql(t.id)));
  if result.are_the_same is not true then
    raise object_not_in_prerequisite_state using message = format(
      'The sandbox cannot be reset in place: the rows of table %s do not come back as they were. Was the function of a generated column replaced after they were written?',
      t.id::regclass);
  end if;
  places := result.places;
  versions := result.versions;
end $$;

-- Truncates the tables, and loads those that have a seed.
--
-- PostgreSQL may put a short row in a gap of an earlier page. If that spoils the order of a small seed,
-- we begin again, and from then on load that table row by row.
create function schema_janitor.reload_tables(s schema_janitor.snapshot, ids oid[], alone boolean) returns void
language plpgsql as $$
declare
  seeded schema_janitor.table_facts[];
  t schema_janitor.table_facts;
  singly oid[];
  disordered oid[];
begin
  if ids = '{}' then return; end if;
  seeded := array(select f from unnest(s.tables) f where row_count > 0 and id = any(ids));
  singly := array(select id from unnest(seeded) f where (schema_janitor.recall_table(f)).loads_singly);
  -- Not in the block: after ALTER DOMAIN, PostgreSQL allows no DDL in one until something was written.
  delete from schema_janitor.last_seen_rows where (snapshot, id) in (select recorded_by, id from unnest(seeded));
  loop
    begin
      disordered := '{}';
      perform schema_janitor.truncate_tables(s, ids, alone);
      foreach t in array seeded loop
        if not schema_janitor.load_table(s, t, t.id = any(singly)) then disordered := disordered || t.id; end if;
      end loop;
      exit when disordered = '{}';
      raise sqlstate 'SJ001';
    exception when sqlstate 'SJ001' then
      singly := singly || disordered;
    end;
  end loop;
end $$;

-- Loads an empty table. False if its rows have a promised order, and do not lie in it.
create function schema_janitor.load_table(s schema_janitor.snapshot, t schema_janitor.table_facts, singly boolean)
returns boolean language plpgsql as $$
declare
  size constant integer := schema_janitor.chunk_size();
  numbers bigint[];
  loaded record;
  previous tid := '(0,0)';
begin
  for chunk in 0..(t.row_count - 1) / size loop
    numbers := array(select generate_series(chunk::bigint * size, least((chunk + 1)::bigint * size, t.row_count) - 1));
    loaded := case when singly then schema_janitor.load_rows_singly(s, t, numbers, previous)
      else schema_janitor.load_rows(s, t, numbers) end;
    if not t.is_large and previous || loaded.places <> array(select unnest(previous || loaded.places) order by 1) then
      return false;
    end if;
    previous := loaded.places[cardinality(loaded.places)];
    insert into schema_janitor.last_seen_rows values (t.recorded_by, t.id, chunk, loaded.places, loaded.versions);
  end loop;
  perform schema_janitor.remember_table(schema_janitor.sum_up_rows(t, singly));
  return true;
end $$;

-- A row that lands in an earlier page is rolled back, which leaves the gap filled, and is inserted again.
create function schema_janitor.load_rows_singly(
  s schema_janitor.snapshot, t schema_janitor.table_facts, numbers bigint[], previous tid, out places tid[], out versions xid[])
language plpgsql as $$
declare
  number bigint;
  loaded record;
begin
  foreach number in array numbers loop
    loop
      begin
        loaded := schema_janitor.load_rows(s, t, array[number]);
        exit when loaded.places[1] > previous;
        raise sqlstate 'SJ001';
      exception when sqlstate 'SJ001' then
        null;
      end;
    end loop;
    previous := loaded.places[1];
    places := places || previous;
    versions := versions || loaded.versions;
  end loop;
end $$;

-- Inserts the rows that a table lacks, wherever there is room.
create function schema_janitor.patch_table(s schema_janitor.snapshot, change schema_janitor.change) returns void
language plpgsql as $$
declare
  size constant integer := schema_janitor.chunk_size();
  seen schema_janitor.last_seen_tables := change.seen;
  part record;
  loaded record;
  stored schema_janitor.last_seen_rows;
  checksum bigint;
begin
  for part in select n / size as chunk, array_agg(n order by n) as numbers from unnest(change.missing) n group by 1 loop
    loaded := schema_janitor.load_rows(s, change.facts, part.numbers);
    delete from schema_janitor.last_seen_rows where snapshot = seen.snapshot and id = seen.id and chunk = part.chunk
    returning * into strict stored;
    for i in 1..cardinality(part.numbers) loop
      stored.places[part.numbers[i] % size + 1] := loaded.places[i];
      stored.versions[part.numbers[i] % size + 1] := loaded.versions[i];
    end loop;
    insert into schema_janitor.last_seen_rows select stored.*;
    execute format('select bit_xor(%s) from unnest($1, $2) r(place, version)', schema_janitor.checksum_sql('place', 'version'))
    into checksum using loaded.places, loaded.versions;
    seen.checksum := seen.checksum # checksum;
    seen.newest_version := loaded.versions[1];
  end loop;
  perform schema_janitor.remember_table(seen);
end $$;

-- What to remember of a table, once last_seen_rows has all its rows.
create function schema_janitor.sum_up_rows(
  t schema_janitor.table_facts, loads_singly boolean, out seen schema_janitor.last_seen_tables)
language plpgsql as $$
declare
  totals record;
begin
  execute format($sql$
    select bit_xor(%s) as checksum, max(place) as last_place, (max(array[-age(version), version::text::bigint]))[2] as newest
    from schema_janitor.last_seen_rows, unnest(places, versions) r(place, version) where snapshot = $1 and id = $2
    $sql$, schema_janitor.checksum_sql('place', 'version'))
  into totals using t.recorded_by, t.id;
  seen := row(t.recorded_by, t.id, pg_relation_filenode(t.id), pg_relation_size(t.id), pg_indexes_size(t.id),
    totals.newest::text::xid, totals.checksum, schema_janitor.place_number(totals.last_place), 0, loads_singly);
end $$;

-- Remembers a table whose rows are given by `source`: SQL for a relation with a number, a place and a version.
create function schema_janitor.remember_rows(t schema_janitor.table_facts, source text, out seen schema_janitor.last_seen_tables)
language plpgsql as $$
begin
  delete from schema_janitor.last_seen_rows where snapshot = t.recorded_by and id = t.id;
  execute format(
    'insert into schema_janitor.last_seen_rows
     select $1, $2, number / $3, array_agg(place order by number), array_agg(version order by number) from %s group by 3', source)
  using t.recorded_by, t.id, schema_janitor.chunk_size();
  seen := schema_janitor.sum_up_rows(t, false);
end $$;

-- A materialized view cannot be written to. Refreshing it may give the old rows, or may not.
create function schema_janitor.refresh_view(s schema_janitor.snapshot, t schema_janitor.table_facts) returns void
language plpgsql as $$
declare
  rows_now text := format('schema_janitor.rows_of(%L, %s)', schema_janitor.app_path(s), t.id);
  differs boolean;
begin
  perform schema_janitor.run(s, array[format('refresh materialized view %s', t.id::regclass)]);
  execute format(
    'select exists (select from %s now full join (%s) before using (number) where now.content is distinct from before.content)',
    rows_now, case when t.row_count = 0 then 'select 0 as number, '''' as content limit 0'
      else format('select * from schema_janitor.%s_rows where id = %s', t.recorded_by, t.id) end)
  into differs;
  if differs then
    raise object_not_in_prerequisite_state using message = format(
      'The sandbox cannot be reset in place: materialized view %s was refreshed, and its old rows cannot be computed again. Refresh it at the end of the seed.',
      t.id::regclass);
  end if;
  if t.row_count > 0 then perform schema_janitor.remember_table(schema_janitor.remember_rows(t, rows_now)); end if;
end $$;
