// A sandbox's whole state, read without any of the reset's own SQL.
import { column } from './isolation.ts'

const HERE = 'current_schema()::regnamespace'
const RELATIONS = `(select oid from pg_class where relnamespace = ${HERE})`

const STRUCTURE = `select replace(fact, current_schema() || '.', '') from (
  select concat_ws(' ', relname, relkind, relhastriggers and exists (select from pg_trigger where tgrelid = c.oid), relchecks, relforcerowsecurity, reloptions, pg_get_indexdef(oid))
    from pg_class c where relnamespace = ${HERE}
  union all select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid), obj_description(oid, 'pg_constraint')) from pg_constraint where connamespace = ${HERE}
  union all select concat_ws(' ', tgrelid::regclass, tgfoid::regproc, tgenabled, tgdeferrable) from pg_trigger where tgrelid in ${RELATIONS}
  union all select concat_ws(' ', rulename, ev_enabled) from pg_rewrite where ev_class in ${RELATIONS}
  union all select proname::text from pg_proc where pronamespace = ${HERE}
) facts(fact) order by 1`

/** Rows come in their physical order, unless they are `unordered`. */
export async function stateOf(sandbox, { unordered = false } = {}) {
  const named = (kinds) =>
    column(
      sandbox,
      `select oid::regclass::text from pg_class where relnamespace = ${HERE} and relkind in (${kinds}) order by 1`,
    )
  const digest = (
    name,
  ) => `select '${name}: ' || case when count(*) < 20 then coalesce(string_agg(r, ' '), '') else md5(string_agg(r, ' ')) end
    from (select whole::text as r from only ${name} whole ${unordered ? 'order by 1' : ''}) rows`
  const queries = [
    ...(await named(`'r', 'm'`)).map(digest),
    ...(await named(`'S'`)).map(
      (name) => `select concat_ws(' ', '${name}', last_value, is_called) from ${name}`,
    ),
  ]
  const contents = queries.length > 0 ? await column(sandbox, queries.join(' union all ')) : []
  return [...contents, ...(await column(sandbox, STRUCTURE))]
}
