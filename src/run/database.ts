// A run with migrations builds a template, and gives its tests a clone of it in DATABASE_URL.
import { loadScripts } from '../migrations/files/script.ts'
import { databaseName } from '../postgres/names.ts'
import type { Target } from '../postgres/target.ts'
import type { Env } from '../support/environment.ts'
import { readCacheFiles } from '../template/cache-files.ts'
import { publishClone, type UseConnection } from '../template/clone.ts'
import { withConnection } from '../template/connection.ts'
import { runMigrateCommand } from '../template/migrate-command.ts'
import type { Builder, TemplateRecipe } from '../template/recipe.ts'
import type { RunHooks } from './hooks.ts'
import type { RunOptions } from './inputs.ts'

/** Reads the files, so that a wrong path is reported before a server is started. */
export async function templateRecipe(options: RunOptions): Promise<TemplateRecipe | undefined> {
  const { migrate, sqlPaths, extensions, variables, strict } = options
  // Tests that make their own tables get an empty database under strict, which refuses the user's.
  if (migrate === undefined && sqlPaths.length === 0 && !strict) return undefined
  const steps = sqlPaths.map((path) => loadScripts(path))
  const cwd = process.cwd()
  const cache = options.cache && (await readCacheFiles(options.cache, cwd))
  return { migrate, steps, extensions, variables, cwd, cache }
}

export function builderFor(hooks: RunHooks, env: Env, brief = false): Builder {
  const { signal, runMigrate = (command) => runMigrateCommand({ ...command, signal, onLine }) } =
    hooks
  const onLine = brief ? undefined : (line: string): void => hooks.info(`migrate: ${line}`)
  return {
    signal,
    runCommand: (command) => runMigrate({ ...command, env: { ...env, ...command.env } }),
  }
}

export async function createRunClone(
  target: Target,
  prefix: string,
  template: string,
): Promise<string> {
  const use: UseConnection = (work, dbname = target.dbname) =>
    withConnection({ ...target, dbname }, work)
  const clone = databaseName.run(prefix)
  await publishClone(use, template, { prefix, name: clone })
  return clone
}

/** For the end of a run's first line. */
export function describeOrigin(migrated: boolean): string {
  return migrated ? 'Migrated.' : 'Did not migrate: the template was kept.'
}
