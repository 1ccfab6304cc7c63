import type { ConnectionGroup } from '../../connections/group.ts'
import { applyScripts } from '../../migrations/apply.ts'
import { Destination, searchPath } from '../../migrations/rewrite/destination.ts'
import { advanceSequences } from '../../migrations/sequences.ts'
import { readNote, withNote } from '../../postgres/comments.ts'
import { lockExtensions } from '../../postgres/extensions.ts'
import { EXTENSIONS_SCHEMA } from '../../postgres/names.ts'
import { ident, literal, oneRow, rows, type Queryable } from '../../postgres/sql.ts'
import { messageOf, SchemaJanitorError } from '../../support/errors.ts'
import { createHandle } from '../handle.ts'
import type { IsolationSettings } from '../options.ts'
import type { Recipe } from '../recipe.ts'
import { readShape } from './compare-builds.ts'
import { queryAdapter } from './function-step.ts'

/** Written to a schema's comment last of all, so it also says that the schema is complete. */
interface BuildNote {
  key: string
  shape: string
  extensionHomes: string[]
}

export interface Built {
  oid: number
  name: string
  path: string[]
}

function readBuildNote(comment: string | null): BuildNote | undefined {
  return readNote(comment, 'built') as BuildNote | undefined
}

/** Finds a schema by name. `built` is missing if it was never finished. */
export async function findBuilt(
  server: Queryable,
  name: string,
): Promise<{ built?: Built } | undefined> {
  const [row] = await rows<{ oid: number; comment: string | null }>(
    server,
    `select oid, obj_description(oid, 'pg_namespace') as comment from pg_namespace where nspname = '${name}'`,
  )
  const note = row && readBuildNote(row.comment)
  return (
    row && { built: note && { oid: row.oid, name, path: searchPath(name, note.extensionHomes) } }
  )
}

/** Creates the schema and runs the set-up in it. After a failure the caller discards what is there. */
export async function build(
  name: string,
  group: ConnectionGroup,
  settings: IsolationSettings,
  recipe: Recipe,
): Promise<Built & { boundToName: boolean }> {
  const destination = new Destination(name, settings.sourceSchema)
  const followPath = (): void => void (group.path = destination.path)
  const { oid } = await group.withClient(async (client) => {
    await destination.install(
      client,
      settings.extensions.map((name) => ({ name, optional: false })),
    )
    return oneRow<{ oid: number }>(
      client,
      `create schema ${name}; select '${name}'::regnamespace::oid`,
    )
  })

  for (const step of recipe.steps) {
    followPath()
    if (typeof step === 'function') {
      group.adapt = queryAdapter(destination, group)
      await step(
        createHandle(settings.target, { name, path: destination.path }, group, () =>
          Promise.resolve(undefined),
        ),
      )
      group.adapt = undefined
    } else {
      await group.withClient((client) => applyScripts(client, step, destination, oid))
    }
  }

  followPath()
  return group.withClient(async (client) => {
    if (group.hasOpenTransaction()) {
      throw new SchemaJanitorError(
        'migration',
        'The set-up function left a transaction open. Commit it.',
      )
    }
    await client.query('reset role; set lock_timeout = 30000; set row_security = on')
    const built = {
      oid: (await oneRow<{ oid: number }>(client, `select '${name}'::regnamespace::oid`)).oid,
      name,
      path: destination.path,
    }
    await shareExtensions(client, built.oid)
    await advanceSequences(client, built.oid)
    const shape = await readShape(client, built)
    if (!recipe.fromFiles || destination.catalogReads.length > 0) {
      await compareWithSiblings(client, shape.hash, destination, settings, recipe)
    }
    const note: BuildNote = {
      key: recipe.key,
      shape: shape.hash,
      extensionHomes: destination.extensionHomes,
    }
    await client.query(`comment on schema ${name} is ${literal(withNote(null, 'built', note))}`)
    return { ...built, boundToName: shape.boundToName }
  })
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
      const message = `The set-up installed ${name} in the test's schema, and it cannot be moved: ${messageOf(cause)}. List it in the extensions option.`
      throw new SchemaJanitorError('migration', message, { cause })
    }
  }
}

/** The last line of defence against a set-up that took a sibling's objects for its own. */
async function compareWithSiblings(
  client: Queryable,
  shape: string,
  { catalogReads }: Destination,
  { prefix }: IsolationSettings,
  { key, fromFiles }: Recipe,
): Promise<void> {
  const siblings = await rows<{ comment: string }>(
    client,
    `select description as comment from pg_namespace n join pg_description on objoid = n.oid and classoid = n.tableoid
     where strpos(description, '"${key}"') > 0 and (${fromFiles} or starts_with(nspname, '${prefix}'))`,
  )
  if (siblings.every(({ comment }) => (readBuildNote(comment)?.shape ?? shape) === shape)) return
  const where =
    catalogReads.length > 0 ? `${[...new Set(catalogReads)].slice(0, 5).join(', ')}: ` : ''
  throw new SchemaJanitorError(
    'migration',
    `${where}The set-up built a schema that differs from one that it built before. It may have found another test's objects in the catalog, or in a migration journal that all schemas share. Limit catalog lookups to current_schema(), and keep the journal in the test's schema.`,
  )
}
