// Works out the options of `isolate`, which are also the flags of `run` and the inputs of the Action.
import { findMigrations, toolConfigs, whyNotToRun } from './migrations.ts'
import type { Project } from './project.ts'
import { shellWord, type Step } from './scripts.ts'
import { connectionFiles, needsTls, readSettings } from './settings.ts'
import { findVariables } from './variables.ts'

export interface Options {
  migrate?: string
  migrations?: string
  variables: Record<string, string>
  ssl?: boolean
  strict?: boolean
}

export interface FoundOptions {
  options: Options
  /** By heading. */
  found: Record<string, string>
  notes: string[]
  /** Why the options must not be used as they are. */
  problem?: string
}

const NO_MIGRATIONS =
  "Tests start with an empty database. If they do not make their own tables, add migrate: '<command>', or --migrate in a script."

/** `steps` are those of the test script, and `before` those that prepared its database. */
export function findOptions(
  project: Project,
  migrate: string | undefined,
  { steps, before, hasGlobalSetup }: { steps: Step[]; before: Step[]; hasGlobalSetup: boolean },
): FoundOptions {
  let recipe = migrate === undefined ? findMigrations(project, before) : { migrate }
  let problem = migrate === undefined ? whyNotToRun(project, recipe.migrate) : undefined
  // It can be left to make the tables, as it may have been doing.
  if (problem && hasGlobalSetup && !problem.isHarm) [recipe, problem] = [{}, undefined]
  const code = [...new Set([...toolConfigs(project), ...connectionFiles(project)])]
  const { variables, files, notes } = findVariables(readSettings(project, code, steps))
  const names = Object.keys(variables).join(', ')
  return {
    options: { ...recipe, variables, ssl: needsTls(project, code) },
    found: {
      Migrations:
        recipe.migrate ?? (recipe.migrations ? `SQL in ${recipe.migrations}` : 'none found'),
      Variables: names ? `${names}, from ${files.join(', ')}` : 'DATABASE_URL and PG*',
    },
    notes: (recipe.migrate ?? recipe.migrations) ? notes : [...notes, NO_MIGRATIONS],
    ...(problem && { problem: `${problem.reason}, or pass --migrate` }),
  }
}

const RESET_COMMENT = "// 'test' also undoes each test, so that their own clean-up can go"

/** As the argument of `isolate`. */
export function optionsCode(options: Options, quote = "'", tab = '  '): string {
  const text = (value: string): string => {
    const inner = JSON.stringify(value).slice(1, -1)
    return quote + (quote === '"' ? inner : inner.replace(/\\.|'/g, singleQuoted)) + quote
  }
  const pairs = Object.entries(options.variables).map(([name, value]) => `${name}: ${text(value)}`)
  const variables =
    pairs.length > 2
      ? ['variables: {', ...pairs.map((pair) => `${tab}${pair},`), '},']
      : [pairs.length > 0 && `variables: { ${pairs.join(', ')} },`]
  const lines = [
    options.migrate && `migrate: ${text(options.migrate)},`,
    options.migrations && `migrations: ${text(options.migrations)},`,
    ...variables,
    options.ssl && 'server: { ssl: true },',
    `reset: ${text('file')}, ${RESET_COMMENT}`,
    'strict: true,',
  ].filter(Boolean)
  return `{\n${lines.map((line) => `${tab}${line}\n`).join('')}}`
}

const singleQuoted = (found: string): string =>
  found === "'" ? "\\'" : found === '\\"' ? '"' : found

/** As the inputs of `run` and of the Action. `isWatched` is for tests that load `register`. */
export function runInputs(options: Options, isWatched: boolean): [string, string | true][] {
  const { migrate, migrations, variables, ssl, strict } = options
  const inputs = {
    migrate,
    migrations,
    variables: Object.entries(variables).map((pair) => pair.join('=')),
    ssl,
    // With no migrations, this is what gives the run a database of its own.
    strict: strict ?? !(migrate ?? migrations),
    'export-pg-env': !isWatched,
  }
  return Object.entries(inputs).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value ? [[name, value] as [string, string | true]] : [])),
  )
}

export function runCommand(options: Options, isWatched: boolean): string {
  const flags = runInputs(options, isWatched).map(([name, value]) =>
    value === true ? `--${name}` : `--${name} ${shellWord(value)}`,
  )
  return `schema-janitor run ${flags.join(' ')} --`
}
