import { relative } from 'node:path'
import type { Script } from '../migrations/files/script.ts'
import { digest } from '../postgres/names.ts'
import type { Target } from '../postgres/target.ts'
import { codeVersion } from '../reset/install.ts'
import { VERSION } from '../support/version.ts'
import type { CacheFiles } from './cache-files.ts'
import type { MigrateCommand } from './migrate-command.ts'
import type { Variables } from './variables.ts'

/** What goes into a template, in this order. */
export interface TemplateRecipe {
  extensions: readonly string[]
  migrate: string | undefined
  steps: (Script[] | ((template: Target) => Promise<void>))[]
  /** For `migrate`. */
  variables: Variables
  cwd: string
  /** Stands for whatever cannot be read from the rest, such as what a function does. */
  cacheKey?: string
  /** What the command and the functions read. With it, the template is kept for later runs. */
  cache: CacheFiles | undefined
  /** Gives it a name that no other process looks for, so that it can be dropped before the run ends. */
  isPrivate?: boolean
  /** The server ends with the run, so the kept template can be taken instead of copied. */
  takesKept?: boolean
}

export type RunCommand = (command: MigrateCommand) => Promise<void>

export interface Builder {
  runCommand: RunCommand
  /** Interrupts the SQL files. The command is left to `runCommand`. */
  signal?: AbortSignal
}

/** Equal keys mean equal templates, given the same role and server. */
export function recipeKey(recipe: TemplateRecipe): string {
  const { extensions, migrate, steps, variables, cwd, cacheKey, cache } = recipe
  const describe = ({ file, text }: Script): unknown => (cache ? [relative(cwd, file), text] : text)
  const scripts = steps.map((step) => Array.isArray(step) && step.map(describe))
  const command = migrate && [migrate, variables, cwd]
  const kept = cache && [cache.digest, cwd, VERSION]
  return digest(JSON.stringify([codeVersion(), extensions, command, scripts, cacheKey, kept]), 32)
}
