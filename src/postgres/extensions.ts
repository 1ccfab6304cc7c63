import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { printable, showName } from '../support/text.ts'
import { lockKey } from './advisory-keys.ts'
import { bounded, connect, disconnect } from './connect.ts'
import { missingExtensionAdvice } from './missing-extension.ts'
import { EXTENSIONS_SCHEMA } from './names.ts'
import { BEGIN, ident, literal, majorVersion, rows, textArray, type Queryable } from './sql.ts'
import { withSearchPath, type Target } from './target.ts'

const POSTGIS_SCHEMAS = new Map([
  ['postgis_topology', 'topology'],
  ['postgis_tiger_geocoder', 'tiger'],
])

/**
 * Installs each extension in the shared schema unless the database has it already, and returns
 * the other schemas in which they, or extensions that they require, turned out to live. `target` is
 * the client's, for those that need a connection of their own.
 */
export async function installExtensions(
  client: Queryable,
  names: readonly string[],
  target?: Target,
): Promise<string[]> {
  if (names.length === 0) return []
  const present = await rows<{ name: string }>(client, 'select extname as name from pg_extension')
  for (const name of names) {
    if (present.some((row) => row.name === name)) continue
    if (target && POSTGIS_SCHEMAS.has(name)) await installWithPath(client, name, target)
    else await install(client, name)
  }
  const homes = await rows<{ name: string }>(
    client,
    `with recursive needed(oid) as (
       select oid from pg_extension where extname = any(${textArray(names)})
       union
       select refobjid from pg_depend join needed on objid = needed.oid
       where classid = 'pg_extension'::regclass and refclassid = classid)
     select distinct nspname as name
     from needed join pg_extension e using (oid) join pg_namespace n on n.oid = e.extnamespace
     where nspname not in ('pg_catalog', '${EXTENSIONS_SCHEMA}') order by 1`,
  )
  return homes.map((row) => row.name)
}

/**
 * Halfway through, their scripts go back to the search path that the connection began with, and then
 * do not find PostGIS. They also change the database's own path, unless that one has their schema.
 */
async function installWithPath(client: Queryable, name: string, target: Target): Promise<void> {
  const homes = await rows<{ name: string }>(
    client,
    'select distinct extnamespace::regnamespace::text as name from pg_extension',
  )
  const path = [EXTENSIONS_SCHEMA, POSTGIS_SCHEMAS.get(name)!, ...homes.map((home) => home.name)]
  const own = await connect(withSearchPath(target, path), 'schema-janitor')
  try {
    await install(bounded(own, 60_000), name)
  } finally {
    await disconnect(own)
  }
}

async function install(client: Queryable, name: string): Promise<void> {
  try {
    // IF NOT EXISTS alone races: two clients both see nothing, and one fails on a unique index.
    await lockExtensions(client)
    // An extension that names its own schema refuses any other.
    const [fixed] = await rows(
      client,
      `select 1 from pg_available_extension_versions where name = ${literal(name)} and schema is not null`,
    )
    const place = fixed ? '' : `schema ${EXTENSIONS_SCHEMA}`
    await client.query(`set local search_path = ${EXTENSIONS_SCHEMA};
      create extension if not exists ${ident(name)} ${place} cascade; commit`)
  } catch (cause) {
    await client.query('rollback').catch(() => {})
    const message = `Could not install the extension ${showName(name)}: ${printable(messageOf(cause))}.`
    const advice = await majorVersion(client).then(
      (major) => missingExtensionAdvice(messageOf(cause), major),
      () => undefined,
    )
    throw new SchemaJanitorError('migration', advice ? `${message} ${advice}` : message, { cause })
  }
}

/** Opens a transaction that alone may change the shared schema, and makes sure that it exists. */
export async function lockExtensions(client: Queryable): Promise<void> {
  await client.query(`${BEGIN} set local lock_timeout = '45s';
    select pg_advisory_xact_lock(${lockKey('extensions', '')});
    do $$ begin
      if not exists (select from pg_namespace where nspname = '${EXTENSIONS_SCHEMA}') then
        create schema ${EXTENSIONS_SCHEMA};
        grant usage on schema ${EXTENSIONS_SCHEMA} to public;
      end if;
    end $$`)
}
