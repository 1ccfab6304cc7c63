-- The reset. It decides from the state of the server alone, so it is right whoever wrote to the
-- sandbox. It is one transaction: it restores everything, or fails and changes nothing.

-- Lets us see the rows that a table hides even from its owner. Returns the statements that undo it.
create function schema_janitor.lift_row_security(s schema_janitor.snapshot) returns text[]
language plpgsql as $$
declare
  names text[] := array(select id::regclass::text from unnest(s.forced_security) id where pg_relation_size(id) > 0
    or id in (select t.id from unnest(s.tables) t where copy is not null));
begin
  perform schema_janitor.run(array(select format('alter table %s no force row level security', unnest(names))));
  return array(select format('alter table %s force row level security', unnest(names)));
end $$;

-- A connection sets values aside from a sequence with CACHE. Only a restart takes them away again.
create function schema_janitor.forget_cached_values(sequences oid[]) returns void
language sql as $$
  select schema_janitor.run(array(select format('alter sequence %s restart', unnest(sequences)::regclass)))
$$;

-- Setting a sequence costs less than finding out whether it has moved.
create function schema_janitor.rewind_sequences(s schema_janitor.snapshot) returns void
language plpgsql as $$
begin
  perform count(setval(id, last, called)) from unnest(s.sequences, s.last_values, s.were_called) r(id, last, called);
end $$;

-- Returns the sandbox to its latest snapshot, or with `to_first`, forgets that and returns it to its
-- first. The result says what was done.
create function schema_janitor.reset_sandbox(sandbox text, to_first boolean, patience interval) returns text
language plpgsql as $$
declare
  s schema_janitor.snapshot;
  step record;
  marks jsonb;
  marks_before jsonb;
  versions text;
  settled_ddl bigint;
  may_differ boolean := true;
  changes schema_janitor.change[];
  is_simple boolean;
  undo text[] := '{}';
  moved oid[];
  -- Whether the reset itself wrote to the catalog.
  altered boolean := false;
  report text[] := '{}';
begin
  perform schema_janitor.take_turn(sandbox);
  step := schema_janitor.choose_snapshot(sandbox, to_first);
  s := step.s;
  marks_before := step.marks;
  marks := marks_before;
  -- Read before the wait, so that the DDL which it stands for has ended when the catalog is read.
  if s.watches_ddl then settled_ddl := pg_sequence_last_value('schema_janitor.last_ddl'); end if;
  perform schema_janitor.wait_for_transactions(s, patience);

  -- The structure comes first: the rest relies on it.
  if s.watches_ddl then
    step := schema_janitor.check_for_ddl(settled_ddl, marks);
    marks := step.marks;
    may_differ := step.found_any or to_first;
  end if;
  if s.whole_database and may_differ then
    report := report || case when schema_janitor.restore_database_settings(s.database_settings) then 'restored its settings' end;
  end if;
  if s.naming_functions <> '{}' and marks ->> 'name' <> schema_janitor.sandbox_name(s) then
    perform schema_janitor.rename_in_functions(s, marks ->> 'name');
  elsif may_differ then
    execute 'select schema_janitor.' || s.structure || '_versions()' into versions;
    may_differ := versions is distinct from marks ->> 'versions';
  end if;
  if may_differ then
    step := schema_janitor.restore_structure(s, marks);
    marks := step.marks;
    report := report || coalesce('dropped ' || nullif(array_to_string(step.dropped, ', '), ''), 'compared the structure');
  end if;

  if s.forced_security <> '{}' then undo := schema_janitor.lift_row_security(s); end if;
  changes := schema_janitor.find_changes(s, marks);
  if cardinality(changes) > 0 then
    select bool_and(added is not null and not (facts).has_hooks) and sum(cardinality(added) * (facts).referrers) <= 32,
      report || ('deleted rows from ' || string_agg((facts).id::regclass::text, ', ') filter (where added is not null))
    into is_simple, report from unnest(changes);
    if is_simple and undo = '{}' then
      marks := schema_janitor.delete_added(changes, marks);
    else
      step := schema_janitor.restore_rows(s, changes, marks);
      marks := step.marks;
      altered := step.altered;
      report := report || ('renewed ' || nullif(array_to_string(step.renewed::regclass[], ', '), ''));
    end if;
  end if;

  if s.cached_sequences <> '{}' then
    moved := array(
      select id from unnest(s.sequences, s.last_values, s.were_called) r(id, last, called)
      where id = any(s.cached_sequences) and pg_sequence_last_value(id) is distinct from case when called then last end);
    perform schema_janitor.forget_cached_values(moved);
    altered := altered or moved <> '{}';
  end if;
  if undo <> '{}' then perform schema_janitor.run(undo); end if;
  -- Our own changes to the catalog would otherwise cost the next reset a second reading of it.
  if (altered or undo <> '{}') and not s.watches_ddl then
    marks := (schema_janitor.restore_structure(s, marks)).marks;
  end if;

  marks := marks || jsonb_build_object('name', schema_janitor.sandbox_name(s));
  if marks <> marks_before then perform schema_janitor.save_marks(s.name, marks); end if;
  -- Last, because it would not be rolled back.
  perform schema_janitor.rewind_sequences(s);
  return array_to_string(report, '; ');
end $$;

create function schema_janitor.choose_snapshot(sandbox text, to_first boolean, out s schema_janitor.snapshot, out marks jsonb)
language plpgsql as $$
declare
  name text := sandbox || '_later';
  step record;
  end_replica text[];
begin
  if to_regclass('schema_janitor.' || name) is null then
    name := sandbox;
  elsif to_first then
    end_replica := schema_janitor.act_as_replica();
    perform schema_janitor.drop_snapshot(name), schema_janitor.run(end_replica);
    name := sandbox;
  end if;
  step := schema_janitor.read_snapshot(name);
  s := step.s;
  marks := step.marks;
  if s.name is null then
    raise no_data_found using message = 'The sandbox has no snapshot to return to.';
  end if;
end $$;
