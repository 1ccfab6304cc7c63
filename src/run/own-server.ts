// Starts a run's own server. Under `cache` it starts with the kept template in it.
import { dropDatabase } from '../janitor/databases/drop.ts'
import { startServerWith } from '../server/kept-cluster.ts'
import { startServer, type ServerHooks, type StartedServer } from '../server/start.ts'
import { withConnection } from '../template/connection.ts'
import { MOST_KEPT } from '../template/kept-template.ts'
import { recipeKey, type TemplateRecipe } from '../template/recipe.ts'
import { ensureTemplate } from '../template/template.ts'
import { builderFor } from './database.ts'
import { programsFor } from './environment.ts'
import type { RunHooks } from './hooks.ts'
import type { RunOptions } from './inputs.ts'

/** `migrated` says that the kept template had to be built first. */
export async function startOwnServer(
  options: RunOptions,
  prefix: string,
  runsRecipe: TemplateRecipe | undefined,
  hooks: RunHooks,
  onFiles: ServerHooks['onFiles'],
): Promise<StartedServer & { migrated?: boolean }> {
  const serverHooks: ServerHooks = {
    lifetime: options.keep ? 'kept' : hooks.lifetime,
    extensions: options.preload ?? options.extensions,
    log: (line) => hooks.info(line),
    runProgram: hooks.runProgram,
    onBinaries: hooks.onBinaries,
    onFiles,
  }
  const recipe = runsRecipe ?? options.laterRecipe
  if (!recipe?.cache) return startServer(options.server, serverHooks)

  let migrated = false
  /** Leaves a new server with the kept template alone. If it was not kept, the run's own stays instead. */
  const fill = async (first: StartedServer): Promise<boolean> => {
    migrated = true
    const builder = builderFor(hooks, programsFor(first.version, first).env, options.brief)
    const { name, wasKept = false } = await ensureTemplate(first.target, prefix, recipe, builder)
    if (wasKept) await withConnection(first.target, (server) => dropDatabase(server, name))
    return wasKept
  }
  const key = options.base + recipeKey(recipe)
  const contents = { project: recipe.cwd, key, mostKept: MOST_KEPT, fill }
  const server = await startServerWith(contents, options.server, serverHooks)
  return { ...server, migrated }
}
