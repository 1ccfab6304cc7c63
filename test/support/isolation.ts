import { onTestFinished } from 'vitest'
import { createIsolation } from '../../src/index.ts'
import { folder } from './process.ts'

/** An instance that is closed after the test. `sql` and `files` are short for a migrations folder. */
export function isolation(db, { sql, files = sql && { '1.sql': sql }, ...options } = {}) {
  const instance = createIsolation({
    url: db.url,
    ...(files && { migrations: folder(files) }),
    ...options,
  })
  onTestFinished(() => instance.close())
  return instance
}

export async function column(schema, text) {
  return (await schema.query({ text, rowMode: 'array' })).rows.map((row) => row[0])
}

/** Tells a reused sandbox from a rebuilt one. */
export async function oidOf(schema) {
  return (
    await column(
      schema,
      `select case current_schema() when 'public' then oid else current_schema()::regnamespace::oid end from pg_database where datname = current_database()`,
    )
  )[0]
}

/** All that a test could see of a schema and of its connection, with the schema's name left out. */
export async function observe(schema) {
  const here = 'current_schema()::regnamespace'
  const relations = `(select oid from pg_class where relnamespace = ${here})`
  const text = (sql) => `array(select replace(fact::text, current_schema(), '') from (${sql}) fact)`
  const catalog = [
    `select nspacl, nspowner, obj_description(oid, 'pg_namespace') ~ '^schema-janitor' from pg_namespace where oid = ${here}`,
    `select relname, relkind, relacl, reloptions, relowner, relpersistence, relrowsecurity, relforcerowsecurity, relreplident, relispopulated,
       obj_description(oid, 'pg_class'), pg_get_viewdef(oid), pg_get_indexdef(oid) from pg_class where relnamespace = ${here}`,
    `select attrelid::regclass, attname, attnum, atttypid::regtype, attnotnull, attacl, attstorage, pg_get_expr(adbin, adrelid), col_description(attrelid, attnum)
       from pg_attribute left join pg_attrdef on adrelid = attrelid and adnum = attnum where attrelid in ${relations} and attnum > 0 and not attisdropped`,
    `select conname, pg_get_constraintdef(oid), obj_description(oid, 'pg_constraint') from pg_constraint where connamespace = ${here}`,
    `select tgrelid::regclass, tgenabled, case when not tgisinternal then pg_get_triggerdef(oid) end from pg_trigger where tgrelid in ${relations}`,
    `select rulename, ev_enabled from pg_rewrite where ev_class in ${relations}`,
    `select polname, pg_get_expr(polqual, polrelid) from pg_policy where polrelid in ${relations}`,
    `select pg_get_functiondef(oid), proacl from pg_proc where pronamespace = ${here}`,
    `select typname, typacl, array(select enumlabel from pg_enum where enumtypid = t.oid order by enumsortorder) from pg_type t where typnamespace = ${here}`,
    `select seqrelid::regclass, seqincrement, seqcache from pg_sequence where seqrelid in ${relations}`,
    `select defaclacl from pg_default_acl where defaclnamespace = ${here}`,
    `select name, setting from pg_settings where source = 'session' and name <> 'transaction_read_only'`,
    `select current_user, current_setting('app.user', true), to_regclass('pg_temp.scratch'), (select count(*) from pg_prepared_statements),
       (select count(*) from pg_listening_channels()), (select count(*) from pg_locks where locktype = 'advisory' and pid = pg_backend_pid())`,
  ]
  const named = (kinds) =>
    column(
      schema,
      `select oid::regclass::text from pg_class where relnamespace = ${here} and relkind in (${kinds}) and relispopulated order by 1`,
    )
  const contents = [
    ...(await named(`'r', 'm'`)).map((name) => `select '${name}', * from only ${name}`),
    ...(await named(`'S'`)).map((name) => `select '${name}', last_value, is_called from ${name}`),
  ]
  const { rows } = await schema.query({
    text: `select ${[...catalog, ...contents].map(text)}`,
    rowMode: 'array',
  })
  // The order of a table's rows counts; that of the catalog's does not.
  return rows[0].flatMap((facts, i) => (i < catalog.length ? facts.sort() : facts))
}
