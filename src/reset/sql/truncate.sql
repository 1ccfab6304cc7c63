-- Empties tables that others refer to.

-- The tables that TRUNCATE insists on emptying together with these: those that refer to them, and
-- so on. It never names a table outside the sandbox.
create function schema_janitor.with_followers(s schema_janitor.snapshot, ids oid[]) returns oid[]
language plpgsql stable as $$
begin
  if ids = '{}' then return ids; end if;
  return array(
    with recursive follows(leader, follower) as materialized (
      select confrelid, conrelid from pg_constraint where conrelid = any(s.relations) and contype = 'f'
      union all
      select inhparent, inhrelid from pg_inherits join pg_class on oid = inhrelid
      where inhrelid = any(s.relations) and relispartition
    ), reached(id) as (
      select unnest(ids) union select follower from reached join follows on leader = id
    )
    table reached);
end $$;

-- How many followers may be truncated along with a table before that costs more than avoiding it.
create function schema_janitor.most_followers() returns integer
language sql immutable as 'select 8';

-- An ordinary role has to drop the foreign keys for it, which pays only if it saves a large seed.
create function schema_janitor.should_truncate_alone(s schema_janitor.snapshot, ids oid[]) returns boolean
language plpgsql stable as $$
declare
  followers oid[] := array(select unnest(schema_janitor.with_followers(s, ids)) except select unnest(ids));
begin
  if schema_janitor.is_superuser() then
    return cardinality(followers) > schema_janitor.most_followers() or followers && s.seeded_ids;
  end if;
  return exists (select from unnest(s.tables) where is_large and id = any(followers));
end $$;

-- TRUNCATE looks for referring tables only if a table has triggers. With `alone`, a superuser
-- hides them for the one statement, under the table's lock and unseen by other transactions, so
-- that the cost does not grow with the number of tables that refer to it.
create function schema_janitor.truncate_tables(s schema_janitor.snapshot, ids oid[], alone boolean) returns void
language plpgsql as $$
declare
  names text := (
    select string_agg(case relkind when 'p' then '' else 'only ' end || oid::regclass, ', ' order by oid)
    from pg_class where oid = any(ids));
  hidden oid[];
begin
  if alone and schema_janitor.is_superuser() then
    execute 'lock table ' || names;
    hidden := array(select oid from pg_class where oid = any(ids) and relhastriggers);
    update pg_class set relhastriggers = false where oid = any(hidden);
  end if;
  perform schema_janitor.run(s, array['truncate ' || names]);
  if hidden is not null then update pg_class set relhastriggers = true where oid = any(hidden); end if;
end $$;
