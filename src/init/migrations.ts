// Finds what builds the project's tables: a step of its test script, a script of its own, the usual
// command of its tool, or else SQL files.
import { dirname, join, posix, relative } from 'node:path'
import { MIGRATION_FILE, MIGRATION_TOOLS, type MigrationTool } from './conventions.ts'
import { Project } from './project.ts'
import { expand, programsOf, shellWord, type Step } from './scripts.ts'

export interface Migrations {
  migrate?: string | undefined
  migrations?: string | undefined
}

/** Rolls back, drops, writes files, only looks, or is meant for another server. */
const UNFIT =
  /(?<![a-z])(down|undo|revert|rollback|redo|reset|(re)?fresh|drop(db)?|destroy|clean|clear|wipe|truncate|gen(erate)?|create(db)?|make|new|add|status|list|show|check|pending|studio|pull|resolve|watch|prod(uction)?|prd|stag(e|ing)|remote|heroku|railway|vercel|fly|ssh|kubectl|doppler|docker|compose|migrate dev|override)(?![a-z])|dotenv.* -o /i
/** The script would go to that database whatever it is given. */
const OWN_SETTINGS = /postg\w+:\/\/|(DB|DATABASE|PG|POSTGRES)\w*=|\$env:|\s-f \S+\.json|psql.* -d/
const NAMED_FOR_IT =
  /migrat|^(db|database|prisma|drizzle|dbmate)\W*(up|push|deploy|init|setup|schema)/i
/** A script's name has no other word, as verify:migrations or migrate:legacy-users has. */
const NAME_WORD =
  /^(db|database|migrat(e|ions?)|up|run|latest|deploy|apply|all|push|init|setup|schema|test|dev|local|ci|pg|postgres|sql|[jt]s|m|orm|prisma|drizzle|knex|typeorm|sequelize|mikro|kysely|dbmate)$/i

export const toolIn = (command: string): MigrationTool | undefined =>
  MIGRATION_TOOLS.find(({ program }) => program.test(`${command} `))

export const toolsOf = (project: Project): MigrationTool[] =>
  MIGRATION_TOOLS.filter((tool) => project.rangeOf(tool.package))

const isUnfit = (text: string): boolean => UNFIT.test(text.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))

/** `judged` are the parts of the command that must not sound unfit. */
const isFit = (project: Project, command: string, judged = expand(project, command)): boolean =>
  !judged.some(isUnfit) && !expand(project, command).some((text) => OWN_SETTINGS.test(text))

/** Why the command would wait for an answer. */
export function findPrompt(project: Project, command: string): string | undefined {
  if (!programsOf(project, command).some((text) => /kit push(?!.*--force)/.test(text))) return
  const file = toolsOf(project)
    .flatMap(({ config }) => project.findAll(config))
    .find((each) => /\bstrict:\s*true/.test(project.readCode(each)))
  return file && `${file} has strict: true, so a push would wait for an answer. Remove that line`
}

/** `before` are the database steps that the test script has been running first. */
export function findMigrations(project: Project, before: Step[]): Migrations {
  // They are meant for the tests, so only what they do counts: a db:reset may merely migrate.
  const steps = before
    .map(({ text }) => text)
    .filter((text) => isFit(project, text, programsOf(project, text)))
  const onlySeeds = steps.every((text) => /seed/i.test(text))
  const first = onlySeeds ? (ownScript(project) ?? usualCommand(project)) : undefined
  const migrate = [first, ...steps].filter(Boolean).join(' && ')
  return migrate ? { migrate } : { migrations: sqlFiles(project) }
}

function ownScript(project: Project): string | undefined {
  // A script for one environment may choose its own settings, and a push skips what migrations add.
  const rank = (name: string): number =>
    /push|init|setup/.test(name) ? 2 : Number(/test|dev|local|ci\b/.test(name))
  const calls = [...project.scripts.keys()]
    .filter((name) => NAMED_FOR_IT.test(name))
    .filter((name) => name.split(/\W+|_|(?=[A-Z])/).every((word) => NAME_WORD.test(word)))
    .sort((a, b) => rank(a) - rank(b) || a.length - b.length)
    .map((name) => `${project.scriptRunner} run ${shellWord(name)}`)
    .filter((call) => isFit(project, call) && !findPrompt(project, call))
    .map((call) => ({ call, last: `${programsOf(project, call).at(-1)} ` }))
  const whole = calls.find(({ last }) => buildsTables(project, last))
  // As with "migrate": "node-pg-migrate", which leaves the verb to its caller.
  const bare = calls.find(({ last }) => toolIn(last) && !/\s(migrat\w*|db|up|push)[:\s]/.test(last))
  return whole?.call ?? (bare && `${bare.call} ${toolIn(bare.last)!.verb}`)
}

function buildsTables(project: Project, command: string): boolean {
  const tool = toolIn(command)
  // Some versions of Postgrator wait for a password to be typed. We can run its files ourselves.
  if (!tool) return !(/\bpostgrator\b/.test(command) && sqlFiles(project))
  if (!tool.push) return tool.applies.test(command)
  // A project that only pushes its schema often keeps the script that would migrate.
  return tool.applies.test(command) ? !!project.find(MIGRATION_FILE) : command.includes(tool.push)
}

function usualCommand(project: Project): string | undefined {
  for (const tool of toolsOf(project)) {
    const configs = project.findAll(tool.config)
    const verb = project.find(MIGRATION_FILE) ? tool.verb : configs[0] && tool.push
    const isUnused = configs.some((file) => !project.readCode(file).trim())
    if (!verb || isUnused || (tool.configFlag && !configs[0])) continue
    const config = `${tool.configFlag} ${shellWord(configs[0] ?? '')}`
    if (tool.package === 'typeorm') {
      // It has a program for each kind of TypeScript project, and must be told its data source.
      const loader = project.manifest.type === 'module' ? '-ts-node-esm' : '-ts-node-commonjs'
      return `typeorm${configs[0]!.endsWith('ts') ? loader : ''} ${verb} ${config}`
    }
    const command = `${tool.command ?? tool.package} ${verb}`
    return tool.configFlag && configs[0]!.includes('/') ? `${command} ${config}` : command
  }
  return undefined
}

function sqlFiles(project: Project): string | undefined {
  const inFolder = project.find(/(^|\/)migrations?\/([^/]+\/)?[^/]+\.sql$/i)
  if (inFolder) return /^(.*?migrations?)\//i.exec(inFolder)![1]
  const numbered = project.find(/(^|\/)(db|database|sql|schema)\/V?\d[^/]*\.sql$/i)
  return numbered ? posix.dirname(numbered) : project.find(/(^|\/)(schema|structure)\.sql$/i)
}

/** For a package that has no migrations: a folder of them elsewhere in its monorepo or repository. */
export function migrationsNextDoor(project: Project): string | undefined {
  const root = project.monorepoRoot ?? project.repositoryRoot
  const file = root && !project.find(MIGRATION_FILE) && new Project(root).find(MIGRATION_FILE)
  return file ? relative(project.folder, join(root, dirname(file))) : undefined
}
