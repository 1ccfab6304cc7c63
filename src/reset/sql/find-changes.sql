-- Finds the tables that a test wrote to, and decides how each is put back.
--
-- DELETE is far cheaper than TRUNCATE, but leaves dead rows. When PostgreSQL clears those away in
-- the middle of a later test, that test's rows come out in another order than they went in, and
-- tests do rely on that order. So only a few dead rows are allowed to pile up: too few to fill a
-- page or to wake autovacuum. Then the table is renewed: truncated, and loaded from the snapshot.

create type schema_janitor.change as (
  facts schema_janitor.table_facts,
  differs boolean,  -- its rows are not the snapshot's; false if it only holds too many dead ones
  added tid[],      -- the rows to delete; null if it must be renewed
  mark jsonb        -- its mark once they are deleted
);

-- A row's place in its table as one number. Rows written one after another in a page differ by 1.
create function schema_janitor.place(row_id tid) returns bigint
language sql stable as $$
  select ((row_id::text::point)[0] * 65536 + (row_id::text::point)[1])::bigint
$$;

-- The mark of a table whose rows are those of the snapshot. Any update or delete changes
-- `versions`, and rows younger than the transaction `newest` were added later.
create function schema_janitor.mark_of(id oid, out mark jsonb)
language plpgsql as $$
begin
  execute format($sql$
    with newest as (select xmin from only %1$s order by age(xmin) limit 1)
    select jsonb_build_object(
      'newest', (select xmin::text from newest),
      'versions', bit_xor(hashtidextended(ctid, age(xmin) - (select age(xmin) from newest))),
      'last', schema_janitor.place(max(ctid)),
      'bytes', pg_relation_size(%2$s))
    from only %1$s
    $sql$, id::regclass, id)
  into mark;
end $$;

create function schema_janitor.find_changes(s schema_janitor.snapshot, marks jsonb)
returns schema_janitor.change[] language plpgsql as $$
declare
  likely_empty oid[];
  to_inspect oid[];
  id oid;
  facts schema_janitor.table_facts;
  changes schema_janitor.change[] := '{}';
begin
  -- A table that has held no row since it was truncated has an empty file, and needs no scan. Most
  -- others were empty too, and hold only the dead rows that their marks account for.
  select array_agg(t.id) filter (where is_likely_empty), array_agg(t.id) filter (where not is_likely_empty)
  into likely_empty, to_inspect
  from (
    select *, copy is null and bytes <= 8192 and marks ? sizes.id::text as is_likely_empty
    from (select u.id, copy, pg_relation_size(u.id) as bytes from unnest(s.tables) u offset 0) sizes
    where bytes > 0 or copy is not null) t;

  foreach id in array to_inspect || schema_janitor.those_with_rows(s, coalesce(likely_empty, '{}')) loop
    facts := s.tables[array_position(s.table_ids, id)];
    changes := changes || schema_janitor.inspect_table(facts, marks -> id::text, pg_relation_size(id),
      facts.spelling is not null and marks ->> 'name' <> schema_janitor.sandbox_name(s));
  end loop;
  return changes;
end $$;

create function schema_janitor.those_with_rows(s schema_janitor.snapshot, ids oid[]) returns oid[]
language plpgsql as $$
declare
  id oid;
  live_rows bigint;
  result oid[] := '{}';
begin
  if s.whole_database then
    execute 'select schema_janitor.' || s.structure || '_with_rows($1)' into result using ids;
    return result;
  end if;
  foreach id in array ids loop
    execute 'select from only ' || id::regclass;
    get diagnostics live_rows = row_count;
    if live_rows > 0 then result := result || id; end if;
  end loop;
  return result;
end $$;

-- Planning a scan costs several times as much as running it, and a function keeps the plans of the
-- statements that are written out in it. So a database gets a function with one for each table, at
-- the leaves of a binary search. A schema would gain nothing: each rename discards every plan.
create function schema_janitor.write_with_rows_function(s schema_janitor.snapshot) returns void
language plpgsql as $$
begin
  execute format('create function schema_janitor.%s_with_rows(ids oid[]) returns oid[] language plpgsql as %L', s.name, format(
    $body$
    declare id oid; result oid[] := '{}';
    begin
      foreach id in array ids loop %s if found then result := result || id; end if; end loop;
      return result;
    end $body$, schema_janitor.scan_by_id(s.table_ids)));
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

-- Returns one change, or none.
create function schema_janitor.inspect_table(facts schema_janitor.table_facts, mark jsonb, bytes bigint, is_misspelt boolean)
returns schema_janitor.change[] language plpgsql as $$
declare
  seed_bytes bigint := coalesce((mark ->> 'bytes')::bigint, 0);
  versions bigint;
  added tid[];
  widest integer;
begin
  if is_misspelt or bytes > seed_bytes * 2 + 65536 then
    return array[row(facts, true, null, null)::schema_janitor.change];
  elsif facts.copy is null then
    execute 'select array_agg(ctid), max(pg_column_size(r.*)) from only ' || facts.id::regclass || ' r' into added, widest;
  else
    execute format(
      'select bit_xor(hashtidextended(ctid, age(xmin) - $1)) filter (where age(xmin) >= $1),
         array_agg(ctid) filter (where age(xmin) < $1)
       from only %s', facts.id::regclass)
    into versions, added using age((mark ->> 'newest')::xid);
    if (versions = (mark ->> 'versions')::bigint) is not true then
      return array[row(facts, true, null, null)::schema_janitor.change];
    elsif added is null and bytes <= seed_bytes * 1.125 + 8192 then
      return '{}';
    end if;
    execute format('select max(pg_column_size(r.*)) from only %s r where ctid = any($1)', facts.id::regclass)
      into widest using added;
  end if;
  return array[schema_janitor.plan_change(facts, mark, bytes > seed_bytes * 1.125 + 8192, coalesce(added, '{}'), widest)];
end $$;

-- For a table that still has the snapshot's rows, and has had others written to it.
create function schema_janitor.plan_change(
  facts schema_janitor.table_facts, mark jsonb, has_grown boolean, added tid[], widest integer)
returns schema_janitor.change language plpgsql as $$
declare
  last_before bigint := coalesce((mark ->> 'last')::bigint, 0);
  last_now bigint := schema_janitor.place(added[cardinality(added)]);
  -- No page holds 300 rows. Counting at least 80 bytes for each keeps their number under autovacuum's 50.
  dead bigint := coalesce((mark ->> 'dead')::bigint, 0) + greatest(widest, 80)
    * greatest(cardinality(added), case when last_now - last_before < 300 then last_now - last_before end);
begin
  if facts.is_view or has_grown or dead > 3072 + coalesce((mark ->> 'bytes')::bigint, 0) / 8
    -- A gap among the new rows is a row that was updated, deleted or rolled back, of unknown size.
    or facts.is_cheap and last_now - last_before is distinct from cardinality(added)
  then
    return row(facts, added <> '{}', null, null)::schema_janitor.change;
  end if;
  return row(facts, added <> '{}', added,
    coalesce(mark, '{}') || jsonb_build_object('dead', dead, 'last', coalesce(last_now, last_before)))::schema_janitor.change;
end $$;
