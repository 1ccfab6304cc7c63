// A template is a database that holds the migrations, the seed and the reset, and that every test
// database is cloned from. It is made under another name, closed to connections, and renamed last:
// a database with a template's name is therefore complete.
import { dropDatabase } from '../janitor/databases/drop.ts'
import { lockKey } from '../postgres/advisory-keys.ts'
import { waitForLock } from '../postgres/advisory-lock.ts'
import { findDatabase } from '../postgres/databases.ts'
import { databaseName, digest, KEY_LENGTH, randomId } from '../postgres/names.ts'
import { oneRow, type Queryable } from '../postgres/sql.ts'
import type { Target } from '../postgres/target.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'
import { createBlankDatabase } from './blank-database.ts'
import { findChange } from './cache-files.ts'
import { withConnection } from './connection.ts'
import { closeDatabase, MONITOR_ADVICE, renameDatabase } from './databases.ts'
import { fill } from './fill.ts'
import { KeptTemplate } from './kept-template.ts'
import { runMigrateCommand } from './migrate-command.ts'
import { recipeKey, type Builder, type TemplateRecipe } from './recipe.ts'

export interface Template {
  name: string
  /** Whether this call ran the recipe. */
  migrated: boolean
  /** Whether it also left a copy for later runs. */
  wasKept?: boolean
}

const BUILD_WAIT = { timeout: 3_600_000, activity: 'building the template database' }

/** Returns the run's template for this recipe, making it if no process has. */
export function ensureTemplate(
  target: Target,
  prefix: string,
  recipe: TemplateRecipe,
  builder: Builder = { runCommand: runMigrateCommand },
): Promise<Template> {
  return withConnection(target, async (server) => {
    // A role's defaults must not end the connection, and with it the lock, during the build.
    const { version } = await oneRow<{ version: string }>(
      server,
      'set idle_session_timeout = 0; set statement_timeout = 0; select pg_catalog.version()',
    )
    const key = digest(
      JSON.stringify([recipeKey(recipe), target.user, target.options, version]),
      32,
    )
    const own = recipe.isPrivate ? randomId(8) : ''
    const name = databaseName.template(prefix, key.slice(0, KEY_LENGTH) + own)
    if (await findDatabase(server, name)) return { name, migrated: false }

    const project = digest(JSON.stringify([recipe.cwd, target.user]), 32)
    const kept = recipe.cache && new KeptTemplate(server, prefix, project, key)
    // Runs that want the same kept template take turns, so that only the first migrates.
    const untilInterrupted: Queryable = {
      query: (sql) => (builder.signal?.throwIfAborted(), server.query(sql)),
    }
    await waitForLock(untilInterrupted, lockKey('template', kept?.name ?? name), BUILD_WAIT)
    if (await findDatabase(server, name)) return { name, migrated: false }

    const draft = databaseName.building(prefix)
    try {
      const isReady = await (recipe.takesKept ? kept?.moveTo(draft) : kept?.copyTo(draft))
      const template: Template = { name, migrated: !isReady }
      if (template.migrated) {
        await createBlankDatabase(server, { ...target, dbname: draft })
        await fill(server, { ...target, dbname: draft }, recipe, builder)
        await requireClosed(server, draft)
        template.wasKept = kept && (await stoodStill(recipe)) && (await kept.replaceWith(draft))
      }
      await renameDatabase(server, draft, name, { open: false })
      return template
    } finally {
      // After a failure, or if a process that is connected to another database was quicker.
      await dropDatabase(server, draft).catch(() => {})
    }
  })
}

/** After an edit during the build, nobody knows which version the command read. */
async function stoodStill({ cache, cwd }: TemplateRecipe): Promise<boolean> {
  const changed = await findChange(cache!, cwd)
  if (!changed) return true
  warnOnce(
    `changed ${changed}`,
    `${printable(changed)} changed while the migrations ran, so the template was not kept. If they write to it themselves, leave it out of cache.`,
  )
  return false
}

export async function requireClosed(server: Queryable, name: string): Promise<void> {
  const stayed = await closeDatabase(server, name)
  if (!stayed) return
  throw new SchemaJanitorError(
    'migration',
    `${stayed} is still connected to the template database, and this role may not end it. Have the migrations close their connections. ${MONITOR_ADVICE}`,
  )
}
