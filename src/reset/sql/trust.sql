-- A reset runs with the rights of the role that built the template, and any role may call it. What the
-- template holds is that role's own work. But a later snapshot takes in what other roles have added,
-- and PostgreSQL runs the code in a table's definition as whoever reads or loads the table.
--
-- So the code of a role with fewer rights is never run: triggers and checks are turned off, and a
-- snapshot is refused if such code could run in any other way.

create function schema_janitor.lacks_our_rights(role oid) returns boolean
language sql stable as $$
  select not pg_has_role(role, current_user, 'usage')
$$;

-- The indexes, generated columns, domains and the like that call a function of the user's.
create function schema_janitor.objects_that_run_code() returns table (description text)
language sql stable as $$
  select pg_describe_object(classid, objid, objsubid) from pg_depend d
  where refobjid >= 16384 and case refclassid
      when 'pg_proc'::regclass then refobjid
      when 'pg_operator'::regclass then (select oprcode::oid from pg_operator where oid = refobjid)
    end in (select p.oid from pg_proc p join pg_language l on l.oid = prolang where lanname not in ('c', 'internal'))
    and case classid
      when 'pg_attrdef'::regclass then exists (
        select from pg_attrdef a join pg_attribute on attrelid = adrelid and attnum = adnum
        where a.oid = objid and attgenerated <> '')
      -- Only a superuser can turn off a table's checks.
      when 'pg_constraint'::regclass then exists (
        select from pg_constraint where oid = objid and (contypid <> 0 or not schema_janitor.is_superuser()))
      when 'pg_type'::regclass then exists (select from pg_range where rngtypid = objid)
      else classid = any('{pg_class, pg_statistic_ext, pg_cast}'::regclass[])
    end
$$;

-- `changed` are the objects of the first snapshot that are no longer as they were.
create function schema_janitor.refuse_foreign_code(newest_object oid, changed oid[]) returns void
language plpgsql as $$
declare
  code record;
  caller text := (select min(description) from schema_janitor.objects_that_run_code());
begin
  select pg_describe_object(classid, objid, 0) as description, owner::regrole, runs_by_itself into code
  from (
    select tableoid, oid, proowner, false from pg_proc where prorettype <> 'trigger'::regtype
    union all
    select r.tableoid, r.oid, relowner, false from pg_rewrite r join pg_class c on c.oid = ev_class
    union all
    select k.tableoid, k.oid, coalesce(typowner, relowner), true
    from pg_constraint k left join pg_type t on t.oid = contypid left join pg_class c on c.oid = conrelid
    where contype = 'c' and (contypid <> 0 or not schema_janitor.is_superuser())
  ) code(classid, objid, owner, runs_by_itself)
  where (objid > newest_object or objid = any(changed)) and schema_janitor.lacks_our_rights(owner)
    and (runs_by_itself or caller is not null)
  order by objid limit 1;
  if not found then return; end if;
  raise insufficient_privilege using
    message = format('The sandbox cannot be recorded: %s belongs to %s, and a reset could run it with the rights of %I%s.',
      code.description, code.owner, current_user, case when not code.runs_by_itself then ', through ' || caller end),
    hint = 'Create it in the migrations, or after snapshot().';
end $$;

-- SET CONSTRAINTS also fires the deferred triggers that the caller's transaction has set off.
create function schema_janitor.refuse_foreign_triggers() returns void
language plpgsql as $$
declare
  name text := (
    select min(pg_describe_object(t.tableoid, t.oid, 0))
    from pg_trigger t join pg_class c on c.oid = tgrelid join pg_proc p on p.oid = tgfoid
    where tgdeferrable and (schema_janitor.lacks_our_rights(relowner) or schema_janitor.lacks_our_rights(proowner))
      and tgrelid in (select relation from pg_locks where pid = pg_backend_pid() and mode = 'RowExclusiveLock'));
begin
  if name is null then return; end if;
  raise insufficient_privilege using
    message = format('The sandbox cannot be reset in this transaction: %s could run with the rights of %I.', name, current_user),
    hint = 'Commit first.';
end $$;
