// A run with migrations builds a template, and gives its tests a clone of it in DATABASE_URL.
import { loadScripts } from '../migrations/files/script.ts'
import { databaseName } from '../postgres/names.ts'
import type { Target } from '../postgres/target.ts'
import { publishClone, type UseConnection } from '../template/clone.ts'
import {
  ensureTemplate,
  withConnection,
  type Builder,
  type TemplateRecipe,
} from '../template/template.ts'
import type { RunOptions } from './inputs.ts'

/** Reads the files, so that a wrong path is reported before a server is started. */
export function templateRecipe(options: RunOptions): TemplateRecipe | undefined {
  const { migrate, sqlPaths, extensions, variables, strict } = options
  // Tests that make their own tables get an empty database under strict, which refuses the user's.
  if (migrate === undefined && sqlPaths.length === 0 && !strict) return undefined
  const steps = sqlPaths.map((path) => loadScripts(path))
  return { migrate, steps, extensions, variables, cwd: process.cwd() }
}

export async function createRunDatabase(
  target: Target,
  prefix: string,
  recipe: TemplateRecipe,
  builder: Builder,
): Promise<{ template: string; clone: string }> {
  const template = await ensureTemplate(target, prefix, recipe, builder)
  const use: UseConnection = (work, dbname = target.dbname) =>
    withConnection({ ...target, dbname }, work)
  const clone = databaseName.run(prefix)
  await publishClone(use, template, { prefix, name: clone })
  return { template, clone }
}
