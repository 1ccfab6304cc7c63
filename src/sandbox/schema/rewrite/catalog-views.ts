// `if not exists (select from pg_type where typname = 'mood')` assumes that the database is the
// migration's alone. These conditions narrow each catalog to the schemas that it may see.
import { LIBRARY_MARK } from '../../../postgres/names.ts'

const inSchemas = (column: string, names: string): string =>
  `${column} in (select oid from pg_catalog.pg_namespace where nspname = any(${names}))`

const BY_NAMESPACE: Record<string, string> = {
  pg_class: 'relnamespace',
  pg_type: 'typnamespace',
  pg_proc: 'pronamespace',
  pg_constraint: 'connamespace',
  pg_collation: 'collnamespace',
  pg_operator: 'oprnamespace',
  pg_statistic_ext: 'stxnamespace',
  pg_ts_config: 'cfgnamespace',
  pg_ts_dict: 'dictnamespace',
}

const BY_PARENT: Record<string, [column: string, parent: string]> = {
  pg_attribute: ['attrelid', 'pg_class'],
  pg_index: ['indrelid', 'pg_class'],
  pg_trigger: ['tgrelid', 'pg_class'],
  pg_policy: ['polrelid', 'pg_class'],
  pg_rewrite: ['ev_class', 'pg_class'],
  pg_enum: ['enumtypid', 'pg_type'],
}

const BY_NAME: [views: RegExp, column: string][] = [
  [
    /^pg_(tables|views|matviews|indexes|sequences|policies|rules|stat_(user|all)_(tables|indexes))$/,
    'schemaname',
  ],
  [
    /^information_schema\.(tables|columns|views|table_constraints|(key|constraint)_column_usage)$/,
    'table_schema',
  ],
  [/^information_schema\.(referential|check)_constraints$/, 'constraint_schema'],
  [/^information_schema\.triggers$/, 'trigger_schema'],
  [/^information_schema\.sequences$/, 'sequence_schema'],
  [/^information_schema\.routines$/, 'routine_schema'],
  [/^information_schema\.domains$/, 'domain_schema'],
]

/**
 * Hides other tests' schemas before any condition sees them. Kysely passes each schema's name to
 * has_schema_privilege(), which fails on one that has been renamed since the query began.
 */
export function withoutSiblings(schema: string): string {
  return `(select * from pg_catalog.pg_namespace where nspname = $janitor$${schema}$janitor$ or nspname !~ $janitor$${LIBRARY_MARK}$janitor$ offset 0)`
}

/** A subquery to stand in for a catalog, or undefined if it is not one that we can narrow. */
export function narrowed(catalog: string, schemas: readonly string[]): string | undefined {
  // Dollar quotes read the same inside a string as outside one.
  const names = `$janitor$\{${schemas.join(',')}}$janitor$::name[]`
  const subquery = (condition: string): string =>
    `(select * from ${catalog.includes('.') ? '' : 'pg_catalog.'}${catalog} where ${condition})`
  if (Object.hasOwn(BY_NAMESPACE, catalog))
    return subquery(inSchemas(BY_NAMESPACE[catalog]!, names))
  if (Object.hasOwn(BY_PARENT, catalog)) {
    const [column, parent] = BY_PARENT[catalog]!
    return subquery(`${column} in (select oid from ${narrowed(parent, schemas)} parent)`)
  }
  const column = BY_NAME.find(([views]) => views.test(catalog))?.[1]
  return column && subquery(`${column} = any(${names})`)
}
