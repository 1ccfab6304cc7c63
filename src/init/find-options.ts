// Finds a project's migrations, cache and variables, and says what it could not find.
import { findCache } from './cache.ts'
import * as hazards from './hazards.ts'
import {
  findMigrations,
  findPrompt,
  migrationsNextDoor,
  toolIn,
  type Migrations,
} from './migrations.ts'
import type { Options } from './options.ts'
import type { Project } from './project.ts'
import { programsOf } from './scripts.ts'
import { connectionFiles, needsTls, readSettings } from './settings.ts'
import { databaseSteps, type Suite } from './suite.ts'
import { findVariables } from './variables.ts'

export interface Findings {
  /** By heading. */
  found: Record<string, string>
  notes: string[]
  /** Why the options must not be used as they are. */
  problem?: string | undefined
}

export function findOptions(
  project: Project,
  given: string | undefined,
  suite?: Suite,
): Findings & { options: Options } {
  const { migrate, migrations, problem } = given ? { migrate: given } : recipeOf(project, suite)
  const cache = migrate ? findCache(project, migrate) : migrations ? true : undefined
  const code = [...new Set([...hazards.filesBehind(project, migrate), ...connectionFiles(project)])]
  const { variables, files, notes } = findVariables(readSettings(project, code, suite?.steps ?? []))
  const names = Object.keys(variables).join(', ')
  const overriding = code.find((file) => hazards.OVERRIDES_ENV.test(project.readCode(file)))
  const nextDoor = !given && !migrations && migrationsNextDoor(project)
  return {
    options: { migrate, migrations, cache, variables, ssl: needsTls(project, code) },
    found: {
      Migrations: migrate ?? (migrations ? `SQL in ${migrations}` : 'none found'),
      Variables: names ? `${names}, from ${files.join(', ')}` : 'DATABASE_URL and PG*',
    },
    notes: [
      ...notes,
      overriding &&
        `${overriding} lets a .env file send tests to your own database. Remove its override: true.`,
      !(migrate ?? migrations) &&
        "Tests start with an empty database. If they do not make their own tables, add migrate: '<command>', or --migrate in a script.",
      nextDoor &&
        `There are migrations outside this package, in ${nextDoor}. If tests need them, set migrate to the command that runs them.`,
      programsOf(project, migrate ?? '').some((text) => !toolIn(text)) &&
        `init cannot tell where ${migrate} connects. Check that it reads the variables above.`,
      migrate &&
        !cache &&
        "Every run migrates afresh. To keep the template, list all that the command reads: cache: ['<folder>', '<file>'], or --cache for each in a script.",
    ].filter((note): note is string => !!note),
    problem,
  }
}

function recipeOf(project: Project, suite?: Suite): Migrations & Pick<Findings, 'problem'> {
  const { migrate, migrations } = findMigrations(project, suite ? databaseSteps(suite).before : [])
  if (!migrate) return { migrations }
  const prompt = findPrompt(project, migrate)
  const harm = hazards.findOwnDatabase(project, migrate)
  // It can be left to make the tables, as it may have been doing.
  if (prompt && !harm && suite?.hasGlobalSetup) return {}
  return { migrate, problem: (harm ?? prompt)?.concat(', or pass --migrate') }
}
