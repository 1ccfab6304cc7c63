-- The settings under which the functions run, whatever the caller's are.
do $$
declare
  name text;
begin
  -- With only pg_catalog on the path, no object of the user's can stand in for a system one. Without
  -- constraint exclusion, planning a query runs no function of a CHECK.
  foreach name in array '{reset_sandbox, take_snapshot, drop_snapshot}'::text[] loop
    execute pg_catalog.format(
      'alter function schema_janitor.%I set search_path = pg_catalog, pg_temp set row_security = off
       set lock_timeout = ''5s'' set jit = off set max_parallel_workers_per_gather = 0 set constraint_exclusion = off', name);
  end loop;
  -- The few statements of an ordinary reset are not worth planning again for their parameters.
  alter function schema_janitor.reset_sandbox set plan_cache_mode = force_generic_plan;
  alter function schema_janitor.compare_and_drop set plan_cache_mode = auto;
  -- Rows and definitions pass through text, which must mean the same each time.
  foreach name in array '{take_snapshot, put_back, compare_and_drop, rename_in_functions}'::text[] loop
    execute pg_catalog.format(
      'alter function schema_janitor.%I set datestyle = ''iso, mdy'' set intervalstyle = postgres
       set timezone = utc set extra_float_digits = 3 set bytea_output = hex set lc_monetary = ''C''
       set xmloption = content set array_nulls = on set quote_all_identifiers = off
       set standard_conforming_strings = on', name);
  end loop;
end $$;
