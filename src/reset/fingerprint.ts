// DDL writes new versions of catalog rows, and a new version has a new xmin. So the number of a
// schema's catalog rows and the sum of their xmins change with any change of structure, even one
// that was undone. Vacuum and analyze write in place, and do not show.
import { oidArray } from '../postgres/sql.ts'
import type { Layout } from './layout.ts'

/** For a set of rows, an aggregate that is the same only while they are the same row versions. */
export function versionsOf(origin: string, filter = ''): string {
  const where = filter && ` filter (where ${filter})`
  return `count(*)${where} || ':' || coalesce(sum(age(xmin))${where} - count(*)${where} * age('${origin}'::xid), 0)`
}

/** An expression for the state of the schema's structure. Every lookup in it uses an index. */
export function fingerprintSql(schema: number, layout: Layout): string {
  const { members, parts, origin } = layout
  const { tables, indexes } = layout.relations
  const sequences = layout.sequences.map(({ oid }) => oid)
  const types = members.pg_type ?? []
  const functions = members.pg_proc ?? []
  const lookups: [catalog: string, column: string, oids: number[], condition?: string][] = [
    // Whatever is added, in the schema or on one of its objects, depends on something here.
    ['pg_depend', 'refobjid', [schema], `refclassid = 'pg_namespace'::regclass`],
    ['pg_depend', 'refobjid', tables, `refclassid = 'pg_class'::regclass`],
    ['pg_depend', 'refobjid', types, `refclassid = 'pg_type'::regclass`],
    ['pg_depend', 'refobjid', functions, `refclassid = 'pg_proc'::regclass`],
    ...Object.entries(members).map(
      ([catalog, oids]) => [catalog, 'oid', oids] as [string, string, number[]],
    ),
    ['pg_class', 'oid', [...tables, ...indexes, ...sequences]],
    ['pg_attribute', 'attrelid', [...tables, ...indexes], 'attnum > 0'],
    ['pg_constraint', 'conrelid', tables],
    ['pg_constraint', 'contypid', types],
    ['pg_index', 'indrelid', tables],
    ['pg_trigger', 'tgrelid', tables],
    ['pg_rewrite', 'ev_class', tables],
    ['pg_policy', 'polrelid', tables],
    ['pg_inherits', 'inhrelid', tables],
    ['pg_foreign_table', 'ftrelid', tables],
    ['pg_sequence', 'seqrelid', sequences],
    ['pg_enum', 'enumtypid', types],
    ['pg_ts_config_map', 'mapcfg', members.pg_ts_config ?? []],
  ]
  const branches = lookups
    .filter(([, , oids]) => oids.length > 0)
    // The subquery hides the array from the planner, which would weigh each element.
    .map(
      ([catalog, column, oids, condition = 'true']) =>
        `select xmin from ${catalog} where ${column} = any((select ${oidArray(oids)})::oid[]) and ${condition}`,
    )
  // Comments are few and parts are many, so one range of the index beats a probe for each part.
  const [low, high] = [
    parts.reduce((a, b) => Math.min(a, b)),
    parts.reduce((a, b) => Math.max(a, b)),
  ]
  branches.push(`select xmin from pg_description where objoid between ${low} and ${high}
    and objoid::int8 in (select unnest(${oidArray(parts)})::int8)`)
  return `(select ${versionsOf(origin)} from (${branches.join(' union all ')}) catalog_rows)
    || (select concat(':', nspowner, nspacl) from pg_namespace where oid = ${schema})`
}
