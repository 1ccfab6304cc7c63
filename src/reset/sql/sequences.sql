-- Records sequences, and sets them back.

create function schema_janitor.read_sequences(inout s schema_janitor.snapshot)
language plpgsql as $$
declare
  id oid;
  state record;
  last_values bigint[] := '{}';
  were_called boolean[] := '{}';
begin
  s.sequences := array(
    select seqrelid from pg_sequence
    where seqrelid in (select unnest(s.relations)) and not schema_janitor.is_out_of_reach(seqrelid, 'update') order by 1);
  s.cached_sequences := array(select seqrelid from pg_sequence where seqrelid = any(s.sequences) and seqcache > 1);
  foreach id in array s.sequences loop
    execute 'select last_value, is_called from ' || id::regclass into state;
    last_values := last_values || state.last_value;
    were_called := were_called || state.is_called;
  end loop;
  s.last_values := last_values;
  s.were_called := were_called;
end $$;

-- Setting a sequence costs less than finding out whether it has moved.
create function schema_janitor.rewind_sequences(s schema_janitor.snapshot) returns void
language plpgsql as $$
begin
  perform count(setval(id, last, called)) from unnest(s.sequences, s.last_values, s.were_called) r(id, last, called);
end $$;

-- A connection sets values aside from a sequence with CACHE. Only a restart takes them away again.
create function schema_janitor.forget_cached_values(s schema_janitor.snapshot, only_if_moved boolean) returns void
language plpgsql as $$
declare
  restarts text[] := array(
    select format('alter sequence %s restart', id::regclass)
    from unnest(s.sequences, s.last_values, s.were_called) r(id, last, called)
    where id = any(s.cached_sequences)
      and (not only_if_moved or pg_sequence_last_value(id) is distinct from case when called then last end));
  undo text[];
begin
  if restarts = '{}' then return; end if;
  undo := schema_janitor.act_as_replica();
  perform schema_janitor.run(s, restarts || undo);
end $$;
