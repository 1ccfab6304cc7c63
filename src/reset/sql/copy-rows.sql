-- Copies the rows of tables into a snapshot, as text. A copy with the columns' own types would keep
-- tests from dropping or altering those types.

-- SQL for a value in a form whose text gives the same value back. The text of xml leaves out its
-- declaration, and that of a regproc or a regoper is a name that several may share.
create function schema_janitor.lossless_sql(value text, type_id oid) returns text
language plpgsql stable as $$
declare
  type pg_type := (select t from pg_type t where oid = type_id);
  element oid := type.typelem;
begin
  if type.typtype = 'd' then return schema_janitor.lossless_sql(value, type.typbasetype); end if;
  while (select typtype = 'd' from pg_type where oid = element) loop
    element := (select typbasetype from pg_type where oid = element);
  end loop;
  return case
    when type_id = 'xml'::regtype then value || '::text'
    when element = 'xml'::regtype then value || '::text[]'
    when type_id in ('regproc'::regtype, 'regoper'::regtype) then value || '::oid'
    when element in ('regproc'::regtype, 'regoper'::regtype) then value || '::oid[]'
    when type.typtype = 'c' then format('case when pg_catalog.num_nonnulls(%s) = 1 then %s end',
      value, schema_janitor.fields_sql('(' || value || ')', type.typrelid))
    else value end;
end $$;

create function schema_janitor.fields_sql(whole text, relation oid) returns text
language plpgsql stable as $$
begin
  return (
    select format('row(%s)', string_agg(case
        -- Most columns are of a built-in type that needs nothing, and are not worth a call.
        when atttypid < 16384 and format_type(atttypid, null) !~ '^(xml|regproc|regoper)(\[\])?$' then field
        else schema_janitor.lossless_sql(field, atttypid) end, ', ' order by attnum))
    from pg_attribute, format('%s.%I', whole, attname) field
    where attrelid = relation and attnum > 0 and not attisdropped);
end $$;

-- SQL for the text of a table's row `r`. Unlike a cast, concat() cannot be given a function of the user's.
create function schema_janitor.row_text_sql(id oid) returns text
language plpgsql stable as $$
begin
  return format('pg_catalog.concat(%s)', schema_janitor.fields_sql('r', id));
end $$;

-- A table's rows in their physical order.
create function schema_janitor.rows_of(app_path text, id oid)
returns table (number bigint, content text, place tid, version xid)
language plpgsql set synchronize_seqscans = off set search_path = pg_catalog, pg_temp as $$
declare
  query text := format(
    'select row_number() over () - 1::bigint, %s, ctid, xmin from only %s r', schema_janitor.row_text_sql(id), id::regclass);
begin
  app_path := set_config('search_path', app_path, true);
  return query execute query;
end $$;

-- Keeps the result of a query in a materialized view. Going through a function means that the view
-- depends on none of the user's tables, and that refreshing it later leaves it as it is.
create function schema_janitor.store(s schema_janitor.snapshot, name text, query text) returns void
language plpgsql as $$
begin
  perform schema_janitor.run(s, array[format(
    'create materialized view schema_janitor.%1$I with (autovacuum_enabled = off)
       as select * from schema_janitor.stored_rows(%1$L::text, %2$L::xid8, %3$L::text);
     create index on schema_janitor.%1$I (id, number)',
    name, pg_current_xact_id(), query)]);
end $$;

create function schema_janitor.stored_rows(name text, stored_in xid8, query text)
returns table (id oid, number bigint, content text, place tid, version xid)
language plpgsql set search_path = pg_catalog, pg_temp as $$
begin
  return query execute case when stored_in = pg_current_xact_id() then query
    else format('table schema_janitor.%I', name) end;
end $$;

-- Records the rows of those tables of `s` that are listed in `ids`.
create function schema_janitor.copy_tables(inout s schema_janitor.snapshot, ids oid[], caller_wrote boolean)
language plpgsql as $$
declare
  -- Up to this size a seed keeps its order, for which it is reloaded whole.
  most_small_bytes constant integer := 65536;
  name text := schema_janitor.sandbox_name(s);
  filled oid[] := array(select id from unnest(ids) id where pg_relation_size(id) > 0);
  t schema_janitor.table_facts;
  tables schema_janitor.table_facts[] := '{}';
  source text;
begin
  if filled <> '{}' then
    perform schema_janitor.store(s, s.name || '_rows',
      format('select id, r.* from unnest(%L::oid[]) id, schema_janitor.rows_of(%L, id) r', filled, schema_janitor.app_path(s)));
  end if;
  foreach t in array s.tables loop
    if t.id = any(ids) then
      t.recorded_by := s.name;
      t.row_count := 0;
      t.spelt_name := null;
      t.first_seen := null;
      if t.id = any(filled) then
        source := format('schema_janitor.%s_rows where id = %s', s.name, t.id);
        execute format('select count(*), min($1) filter (where $1 <> '''' and strpos(content, $1) > 0) from %s', source)
        into t.row_count, t.spelt_name using name;
      end if;
      t.is_large := t.row_count > 0 and pg_relation_size(t.id) > most_small_bytes;
      if t.row_count > 0 then t.first_seen := schema_janitor.remember_rows(t, source); end if;
      -- The caller's transaction could go on to write other rows with the same places and versions.
      if caller_wrote and age((t.first_seen).newest_version) <= 0 then t.first_seen := null; end if;
    end if;
    tables := tables || t;
  end loop;
  s.tables := tables;
  s.seeded_ids := array(select id from unnest(tables) where row_count > 0);
end $$;
