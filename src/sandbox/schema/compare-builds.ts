// Migrations that look in the catalog may find another test's objects, and then skip making their
// own. Two builds of the same migrations must therefore come out with the same objects.
import { digest } from '../../postgres/names.ts'
import { BEGIN, rows, type Queryable } from '../../postgres/sql.ts'
import { SchemaJanitorError } from '../../support/errors.ts'
import type { IsolationSettings } from '../options.ts'
import type { Recipe } from '../recipe.ts'
import { readBuildNote } from './build-note.ts'
import type { Destination } from './rewrite/destination.ts'

export interface Objects {
  /** The same for two schemas with the same objects, whatever they are called themselves. */
  hash: string
  /** Whether a definition spells out the schema's name where a rename cannot follow. */
  boundToName: boolean
}

export async function listObjects(
  server: Queryable,
  schema: { oid: number; name: string },
): Promise<Objects> {
  const lines = await rows<{ object: string; definition: string | null }>(
    server,
    `${BEGIN} set local search_path = ${schema.name};
     with rel as materialized (select oid, relname, relkind, relpartbound from pg_class where relnamespace = ${schema.oid}),
       oids as (select array(select oid from rel) as oids)
     select relkind::text || relname as object, case
         when relkind in ('v', 'm') then pg_get_viewdef(oid, true)
         when relkind in ('i', 'I') then pg_get_indexdef(oid, 0, true)
         else pg_get_expr(relpartbound, oid) end as definition from rel
     union all select concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull), null
       from oids, pg_attribute where attrelid = any(oids) and attnum > 0 and not attisdropped
     union all select 'default ' || adrelid::regclass, pg_get_expr(adbin, adrelid, true) from oids, pg_attrdef where adrelid = any(oids)
     union all select 'constraint ' || conname, case when contype = 'c' then pg_get_constraintdef(oid, true) end
       from pg_constraint where connamespace = ${schema.oid}
     union all select 'trigger ' || tgname, pg_get_triggerdef(oid, true) from oids, pg_trigger where tgrelid = any(oids) and not tgisinternal
     union all select 'rule ' || rulename, pg_get_ruledef(oid, true) from oids, pg_rewrite where ev_class = any(oids) and rulename <> '_RETURN'
     union all select 'policy ' || polname, concat(pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
       from oids, pg_policy where polrelid = any(oids)
     union all select concat_ws(' ', 'type', typname, (select array_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = t.oid)),
         pg_get_expr(typdefaultbin, 0) from pg_type t where typnamespace = ${schema.oid} and typelem = 0 and typrelid = 0
     union all select concat_ws(' ', 'function', proname, pronargs), null from pg_proc where pronamespace = ${schema.oid};
     commit`,
  )
  const objects = lines.map(({ object }) => object.replaceAll(schema.name, '')).sort()
  return {
    hash: digest(objects.join('\n'), 16),
    boundToName: lines.some(({ object, definition }) =>
      `${object} ${definition}`.includes(schema.name),
    ),
  }
}

export async function compareWithOtherBuilds(
  client: Queryable,
  hash: string,
  { catalogReads }: Destination,
  { prefix }: IsolationSettings,
  { key, fromFiles }: Recipe,
): Promise<void> {
  const others = await rows<{ comment: string }>(
    client,
    `select description as comment from pg_namespace n join pg_description on objoid = n.oid and classoid = n.tableoid
     where strpos(description, '"${key}"') > 0 and (${fromFiles} or starts_with(nspname, '${prefix}'))`,
  )
  if (others.every(({ comment }) => (readBuildNote(comment)?.shape ?? hash) === hash)) return
  const where =
    catalogReads.length > 0 ? `${[...new Set(catalogReads)].slice(0, 5).join(', ')}: ` : ''
  throw new SchemaJanitorError(
    'migration',
    `${where}The migrations built a schema that differs from one that they built before. They may have found another test's objects in the catalog, or in a migration journal that all schemas share. Limit catalog lookups to current_schema(), and keep the journal in the test's schema.`,
  )
}
