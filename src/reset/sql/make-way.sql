-- Turns off what would fire, or object, while rows are put back. Each function returns the
-- statements that undo it. A superuser acts as a replica, and so has little left to turn off.

-- `in_place` are the tables that are deleted from or patched. With `alone`, the tables that refer to
-- the `truncated` ones are not emptied with them.
create function schema_janitor.make_way(
  s schema_janitor.snapshot, in_place schema_janitor.change[], truncated oid[], alone boolean)
returns text[] language plpgsql as $$
declare
  keys_are_off boolean := schema_janitor.is_superuser();
  patched oid[] := array(select (facts).id from unnest(in_place) where action = 'patch');
  deleted_from oid[] := array(select (facts).id from unnest(in_place));
  hooked oid[] := array(select (facts).id from unnest(in_place) where (facts).has_hooks);
  loaded oid[] := patched || array(select id from unnest(truncated) id where id = any(s.seeded_ids));
  undo text[] := '{}';
begin
  if not keys_are_off then
    perform schema_janitor.refuse_foreign_triggers();
    hooked := schema_janitor.with_followers(s, hooked);
    undo := schema_janitor.lift_foreign_keys(s, loaded, patched, deleted_from, case when alone then truncated end);
  end if;
  if loaded <> '{}' then
    undo := undo || schema_janitor.disable_checks(loaded) || schema_janitor.lift_unproven_checks(s, loaded);
  end if;
  undo := undo || schema_janitor.disable_hooks(s, truncated || patched, only_for_delete => false);
  return undo || schema_janitor.disable_hooks(s, hooked, only_for_delete => true);
end $$;

-- Not one that serves a key. On PostgreSQL 14, a partition's copy of a user's trigger counts as internal.
create function schema_janitor.is_users_trigger(is_internal boolean, constraint_id oid) returns boolean
language sql stable as $$
  select not is_internal or not exists (select from pg_constraint where oid = constraint_id and contype <> 't')
$$;

-- A DELETE trigger does. So does a statement's UPDATE trigger, through ON DELETE SET NULL.
create function schema_janitor.fires_on_delete(tgtype smallint) returns boolean
language plpgsql immutable as $$
declare
  for_each_row constant integer := 1;
  on_delete constant integer := 8;
  on_update constant integer := 16;
begin
  return tgtype & on_delete <> 0 or tgtype & (on_update | for_each_row) = on_update;
end $$;

-- The user's triggers and rules that would still fire.
create function schema_janitor.disable_hooks(s schema_janitor.snapshot, ids oid[], only_for_delete boolean)
returns text[] language plpgsql as $$
declare
  hooks record;
begin
  if ids = '{}' then return '{}'; end if;
  select array_agg(format('alter table only %s disable %s %I', id::regclass, kind, name)) as disable,
    array_agg(format('alter table only %s enable %s %s %I', id::regclass,
      case state when 'A' then 'always' when 'R' then 'replica' end, kind, name)) as enable
  into hooks
  from (
    select tgrelid, 'trigger', tgname, tgenabled from pg_trigger
    where tgrelid = any(ids) and schema_janitor.is_users_trigger(tgisinternal, tgconstraint)
      and (not only_for_delete or schema_janitor.fires_on_delete(tgtype))
    union all
    select ev_class, 'rule', rulename, ev_enabled from pg_rewrite where ev_class = any(ids) and rulename <> '_RETURN'
  ) hook(id, kind, name, state)
  where state in ('A', case current_setting('session_replication_role') when 'replica' then 'R' else 'O' end::"char");
  perform schema_janitor.run(s, coalesce(hooks.disable, '{}'));
  return coalesce(hooks.enable, '{}');
end $$;

-- An ordinary role cannot turn a foreign key off. Deferring it lets tables be loaded in any order. It is
-- dropped for the while if it would act on rows that stay, or if the seed may not satisfy it.
create function schema_janitor.lift_foreign_keys(
  s schema_janitor.snapshot, loaded oid[], patched oid[], deleted_from oid[], truncated_alone oid[])
returns text[] language plpgsql as $$
declare
  no_action constant "char" := 'a';
  keys record;
begin
  loaded := schema_janitor.with_parents(loaded);
  patched := schema_janitor.with_parents(patched);
  deleted_from := schema_janitor.with_parents(deleted_from);
  truncated_alone := schema_janitor.with_parents(truncated_alone);
  select array_agg(oid) filter (where must_drop) as to_drop,
    array_agg(format('alter table %s alter constraint %I deferrable', conrelid::regclass, conname))
      filter (where must_defer and not must_drop) as defer,
    array_agg(format('alter table %s alter constraint %I not deferrable', conrelid::regclass, conname))
      filter (where must_defer and not must_drop) as undefer
  into keys
  from pg_constraint, lateral (select
      confrelid = any(truncated_alone) or confrelid = any(patched) and confdeltype <> no_action
        or not convalidated and (conrelid = any(loaded) or confrelid = any(deleted_from)) as must_drop,
      not condeferrable and (conrelid = any(loaded) or confrelid = any(patched)) as must_defer) needs
  where conrelid = any(s.relations) and contype = 'f' and conparentid = 0;

  perform schema_janitor.run(s, keys.defer || array['set constraints all deferred']);
  -- A table with checks still pending cannot be altered.
  return array['set constraints all immediate'] || keys.undefer || schema_janitor.drop_constraints(s, keys.to_drop);
end $$;

-- A seed row may be older than a NOT VALID check, on its table or on a domain.
create function schema_janitor.lift_unproven_checks(s schema_janitor.snapshot, loaded oid[]) returns text[]
language plpgsql as $$
begin
  return schema_janitor.drop_constraints(s, array(
    select oid from pg_constraint
    where conrelid = any(schema_janitor.with_parents(loaded)) and coninhcount = 0 and not convalidated
      and (contype = 'n' or contype = 'c' and not schema_janitor.is_superuser())
    union all
    select oid from pg_constraint where contypid > 0 and connamespace = any(s.schemas) and not convalidated));
end $$;

create function schema_janitor.drop_constraints(s schema_janitor.snapshot, ids oid[]) returns text[]
language plpgsql as $$
declare
  statements record;
begin
  select array_agg(format('alter %s drop constraint %I', owner, conname)) as drops,
    array_agg(format('alter %1$s add constraint %2$I %3$s; comment on constraint %2$I on %4$s is %5$L',
      owner, conname, pg_get_constraintdef(oid), regexp_replace(owner, '^table ', ''), obj_description(oid, 'pg_constraint'))) as adds
  into statements
  from pg_constraint, coalesce('domain ' || nullif(contypid, 0)::regtype, 'table ' || conrelid::regclass) owner
  where oid = any(ids);
  perform schema_janitor.run(s, coalesce(statements.drops, '{}'));
  return coalesce(statements.adds, '{}');
end $$;

-- A superuser hides the tables' CHECK constraints, unseen by other transactions.
create function schema_janitor.disable_checks(ids oid[]) returns text[]
language plpgsql as $$
declare
  undo text[] := array(
    select format('update pg_class set relchecks = %s where oid = %L', relchecks, oid)
    from pg_class where oid = any(ids) and relchecks > 0 and schema_janitor.is_superuser());
begin
  if undo = '{}' then return undo; end if;
  -- As for DDL: nobody else changes these catalog rows meanwhile, and vacuum stays away.
  execute format('lock table %s in share update exclusive mode', array_to_string(ids::regclass[], ', '));
  update pg_class set relchecks = 0 where oid = any(ids) and relchecks > 0;
  return undo;
end $$;

-- Lets us see the rows that a table hides even from its owner.
create function schema_janitor.lift_row_security(s schema_janitor.snapshot) returns text[]
language plpgsql as $$
declare
  names text[] := array(
    select id::regclass::text from unnest(s.forced_security) id where pg_relation_size(id) > 0 or id = any(s.seeded_ids));
begin
  perform schema_janitor.run(s, array(select format('alter table %s no force row level security', unnest(names))));
  return array(select format('alter table %s force row level security', unnest(names)));
end $$;

-- The tables, and those that they are partitions of or inherit from: a constraint belongs to the topmost.
create function schema_janitor.with_parents(ids oid[]) returns oid[]
language sql stable as $$
  with recursive found(id) as (select unnest(ids) union select inhparent from found join pg_inherits on inhrelid = id)
  select array(table found)
$$;
