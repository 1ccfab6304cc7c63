import type { ConnectionGroup } from '../../connections/group.ts'
import { advanceSequences } from '../../migrations/sequences.ts'
import { withNote } from '../../postgres/comments.ts'
import { lockExtensions } from '../../postgres/extensions.ts'
import { EXTENSIONS_SCHEMA, LIBRARY_MARK } from '../../postgres/names.ts'
import { ident, literal, oneRow, rows, type Queryable } from '../../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../../postgres/sqlstate.ts'
import { messageOf, SchemaJanitorError } from '../../support/errors.ts'
import { printable } from '../../support/text.ts'
import { createHandle } from '../handle.ts'
import type { IsolationSettings } from '../options.ts'
import type { Recipe } from '../recipe.ts'
import { applyScripts } from './apply.ts'
import { readBuildNote, type BuildNote } from './build-note.ts'
import { compareWithOtherBuilds, listObjects } from './compare-builds.ts'
import { dropSchema } from './drop.ts'
import { isEmpty, warnOfEmpty, warnOfUnused } from './empty-build.ts'
import { FunctionStep } from './function-step.ts'
import { OutsideGuard } from './guard/guard.ts'
import { warnOfReachable } from './guard/reachable.ts'
import { Destination, searchPath } from './rewrite/destination.ts'

const MOST_ATTEMPTS = 8

export interface Built {
  oid: number
  name: string
  path: string[]
}

/**
 * Finds a schema by name, and gives the warnings that its builder got. `built` is missing if it
 * was never finished.
 */
export async function findBuilt(
  server: Queryable,
  name: string,
): Promise<{ built?: Built } | undefined> {
  const [row] = await rows<{ oid: number; comment: string | null; closed: boolean }>(
    server,
    `select oid, obj_description(oid, 'pg_namespace') as comment, nspacl is null as closed
     from pg_namespace where nspname = '${name}'`,
  )
  const note = row && readBuildNote(row.comment)
  if (!note) return row && {}
  await warnOfReachable(server, note.extensionHomes)
  if (note.empty) warnOfEmpty(note.key)
  // The first release granted nothing on its schemas.
  if (row.closed) await grantLikePublic(server, name)
  return { built: { oid: row.oid, name, path: searchPath(name, note.extensionHomes) } }
}

/** Creates the schema and runs the migrations and the seed in it. After a failure the caller drops what is there. */
export async function build(
  name: string,
  group: ConnectionGroup,
  settings: IsolationSettings,
  recipe: Recipe,
): Promise<Built & { boundToName: boolean }> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await buildOnce(name, group, settings, recipe)
    } catch (error) {
      if (attempt === MOST_ATTEMPTS || !missedSibling(error, name)) throw error
      group.adapt = undefined
      await group.withClient(async (client) => {
        await client.query('rollback; reset role')
        await dropSchema(client, settings, [name])
      })
    }
  }
}

/** A tool that lists every schema, and then asks about each by name, trips over those we rename. */
function missedSibling(error: unknown, name: string): boolean {
  const missing = /(?:schema|relation) [^\s\w]{1,2}(\w{1,63})\S{0,140} does not exist/.exec(
    messageOf(error),
  )?.[1]
  return missing !== undefined && missing !== name && new RegExp(LIBRARY_MARK).test(missing)
}

async function buildOnce(
  name: string,
  group: ConnectionGroup,
  settings: IsolationSettings,
  recipe: Recipe,
): Promise<Built & { boundToName: boolean }> {
  const destination = new Destination(name, settings.sourceSchema, settings.target)
  const followPath = (): void => void (group.path = destination.path)
  const { oid } = await group.withClient(async (client) => {
    await destination.install(
      client,
      settings.extensions.map((name) => ({ name, optional: false })),
    )
    if (destination.extensionHomes.length === 0) await destination.lookAround(client)
    await createSchema(client, name)
    await grantLikePublic(client, name)
    return oneRow<{ oid: number }>(client, `select '${name}'::regnamespace::oid`)
  })

  const guard = new OutsideGuard(destination, oid)
  let empty = false
  for (const step of recipe.steps) {
    followPath()
    let usedSchema = true
    if (typeof step === 'function') {
      const run = new FunctionStep(destination, guard, group)
      await run.run(
        step,
        createHandle({ name, target: settings.target, path: destination.path }, group),
      )
      usedSchema = run.usedSchema
    } else {
      await group.withClient((client) => applyScripts(client, step, destination, guard))
    }
    if (group.hasOpenTransaction()) {
      throw new SchemaJanitorError(
        'migration',
        'The function for the migrations or the seed left a transaction open. Commit it.',
      )
    }
    // Before the seed, which would go wherever the tables are.
    empty ||= await group.withClient((client) => isEmpty(client, name))
    if (empty) warnOfEmpty(recipe.key)
    else if (!usedSchema) warnOfUnused(recipe.key)
  }

  followPath()
  return group.withClient(async (client) => {
    await client.query(
      'reset session authorization; reset role; set lock_timeout = 30000; set row_security = on',
    )
    const built = {
      oid: (await oneRow<{ oid: number }>(client, `select '${name}'::regnamespace::oid`)).oid,
      name,
      path: destination.path,
    }
    await shareExtensions(client, built.oid)
    await advanceSequences(client, built.oid)
    const objects = await listObjects(client, built)
    if (!recipe.fromFiles || destination.catalogReads.length > 0) {
      await compareWithOtherBuilds(client, objects.hash, destination, settings, recipe)
    }
    const note: BuildNote = {
      key: recipe.key,
      shape: objects.hash,
      extensionHomes: destination.extensionHomes,
      ...(empty && { empty }),
    }
    await client.query(`comment on schema ${name} is ${literal(withNote(null, 'built', note))}`)
    return { ...built, boundToName: objects.boundToName }
  })
}

async function createSchema(client: Queryable, name: string): Promise<void> {
  try {
    await client.query(`create schema ${name}`)
  } catch (cause) {
    if (sqlState(cause) !== SQLSTATE.insufficientPrivilege) throw cause
    const message = `Could not create a schema: ${printable(messageOf(cause))}. Have its owner run GRANT CREATE ON DATABASE … TO this role.`
    throw new SchemaJanitorError('usage', message, { cause })
  }
}

/** A tool that connects by itself installs extensions in the first schema of the path: ours. */
async function shareExtensions(client: Queryable, schemaOid: number): Promise<void> {
  const strays = await rows<{ name: string }>(
    client,
    `select extname as name from pg_extension where extnamespace = ${schemaOid}`,
  )
  for (const { name } of strays) {
    try {
      await lockExtensions(client)
      await client.query(`alter extension ${ident(name)} set schema ${EXTENSIONS_SCHEMA}; commit`)
    } catch (cause) {
      const message = `The migrations installed ${name} in the test's schema, and it cannot be moved: ${messageOf(cause)}. List it in the extensions option.`
      throw new SchemaJanitorError('migration', message, { cause })
    }
  }
}

/** Gives other roles the rights on the schema that they have on `public`, so that SET ROLE works. */
async function grantLikePublic(client: Queryable, name: string): Promise<void> {
  const grants = await rows<{ sql: string }>(
    client,
    `select format('grant %s on schema ${name} to %s', privilege_type,
       case when grantee = 0 then 'public' else grantee::regrole::text end) as sql
     from pg_namespace, aclexplode(nspacl) where nspname = 'public'
     union all select 'grant usage on schema ${name} to public' where to_regnamespace('public') is null`,
  )
  await client.query(grants.map(({ sql }) => sql).join(';'))
}
