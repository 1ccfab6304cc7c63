// Turns the library's options into what a template is built from.
import { ConnectionBudget } from '../connections/budget.ts'
import { Connection } from '../connections/connection.ts'
import { ConnectionGroup } from '../connections/group.ts'
import { loadScripts } from '../migrations/files/script.ts'
import type { Target } from '../postgres/target.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { readCacheFiles } from '../template/cache-files.ts'
import type { TemplateRecipe } from '../template/recipe.ts'
import { createHandle, type Sandbox } from './handle.ts'
import type { Setup } from './options.ts'
import type { Recipe } from './recipe.ts'

/** Without `loaded`, it reads the SQL files too. */
export async function templateRecipeOf(
  setup: Setup & { maxConnections: number },
  loaded: Recipe['steps'] = setup.steps.map((step) =>
    typeof step === 'string' ? loadScripts(step) : step,
  ),
): Promise<TemplateRecipe> {
  const { extensions, migrate, variables, cwd, cache, cacheKey, maxConnections } = setup
  const sources = loaded.filter((step) => typeof step === 'function').map(String)
  return {
    extensions,
    migrate,
    variables,
    cwd,
    cacheKey: cache ? JSON.stringify([cacheKey, sources]) : cacheKey,
    cache: cache && (await readCacheFiles(cache, cwd)),
    steps: loaded.map((step) =>
      typeof step === 'function' ? (draft) => runFunction(step, draft, maxConnections) : step,
    ),
  }
}

async function runFunction(
  step: (sandbox: Sandbox) => unknown,
  draft: Target,
  maxConnections: number,
): Promise<void> {
  const budget = new ConnectionBudget(Connection.opener(draft), maxConnections)
  const group = new ConnectionGroup(budget, [], draft.dbname)
  try {
    await step(createHandle({ name: draft.dbname, target: draft, path: [] }, group))
    if (group.hasOpenTransaction()) {
      const message =
        'The function for the migrations or the seed left a transaction open. Commit it.'
      throw new SchemaJanitorError('migration', message)
    }
  } finally {
    await group.end()
    await budget.close()
  }
}
