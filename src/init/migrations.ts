// Finds what builds the project's tables: a step of its test script, a script of its own, the usual
// command of its tool, or else SQL files.
import { posix } from 'node:path'
import { MIGRATION_TOOLS, RUNNERS, type MigrationTool } from './conventions.ts'
import type { Project } from './project.ts'
import { calledScript, expand, shellWord, type Step } from './scripts.ts'
import type { Suite } from './suite.ts'

export interface Migrations {
  migrate?: string
  migrations?: string
}

/** Rolls back, drops, writes files, only looks, or is meant for another server. */
const UNFIT =
  /(?<![a-z])(down|undo|revert|rollback|redo|reset|(re)?fresh|drop(db)?|destroy|clean|clear|wipe|truncate|gen(erate)?|create(db)?|make|new|add|status|list|show|check|pending|studio|pull|resolve|watch|prod(uction)?|prd|stag(e|ing)|remote|heroku|railway|vercel|fly|ssh|kubectl|doppler|docker|compose|migrate dev|override)(?![a-z])|dotenv.* -o /i
/** The script would go to that database whatever it is given. */
const OWN_SETTINGS = /postg\w+:\/\/|(DB|DATABASE|PG|POSTGRES)\w*=|\$env:|\s-f \S+\.json|psql.* -d/
/** A script's name has no other word, as verify:migrations or migrate:legacy-users has. */
const NAME_WORD =
  /^(db|database|migrat(e|ions?)|up|run|latest|deploy|apply|all|push|init|setup|schema|test|dev|local|ci|pg|postgres|sql|[jt]s|m|orm|prisma|drizzle|knex|typeorm|sequelize|mikro|kysely|dbmate)$/
const NAMED_FOR_IT =
  /migrat|^(db|database|prisma|drizzle|dbmate)\W*(up|push|deploy|init|setup|schema)/
const DATABASE_WORK =
  /migrat|seed|\bdb[:_-]|[:_-]dbs?\b|\b(createdb|dropdb|psql|dbmate)\b|kit push|db push/i
const OTHER_WORK = /docker|compose|generate|\b(tsc|build|\w*lint|wait|prettier)/i
const OTHER_TESTS = /\b(ava|tap|tape|jasmine|playwright|cypress|cucumber-js)\b/
const MIGRATION_FILE =
  /(^|\/)(migrations?|drizzle)\/.*\d.*\.(sql|[cm]?[jt]s)$|meta\/_journal\.json$/i

const toolIn = (command: string): MigrationTool | undefined =>
  MIGRATION_TOOLS.find(({ program }) => program.test(`${command} `))

const isFit = (project: Project, command: string): boolean =>
  !expand(project, command).some(
    (text) => UNFIT.test(text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')) || OWN_SETTINGS.test(text),
  )

const hasMigrationFiles = ({ files }: Project): boolean =>
  files.some((file) => MIGRATION_FILE.test(file))

/** Steps around the runner that prepare or clear the project's own database. */
export interface DatabaseSteps {
  /** They do nothing else, and are taken out. */
  gone: Step[]
  /** Those of them that came before the runner. */
  before: Step[]
  staying: Step[]
}

export function databaseSteps(project: Project, { steps, starts }: Suite): DatabaseSteps {
  const others = steps.filter((step) => !starts.includes(step))
  const does = (work: RegExp, { text }: Step): boolean =>
    expand(project, text).some((each) => !/^(echo|export|set)\s/.test(each) && work.test(each))
  const isTests = (step: Step): boolean =>
    [OTHER_TESTS, ...RUNNERS.map(({ command }) => command)].some((runner) => does(runner, step))
  // Another runner in the same script still needs that database.
  const gone = others.some(isTests)
    ? []
    : others.filter((step) => does(DATABASE_WORK, step) && !does(OTHER_WORK, step))
  return {
    gone,
    before: gone.filter((step) => steps.indexOf(step) < steps.indexOf(starts[0]!)),
    staying: others.filter((step) => !gone.includes(step) && does(/migrat|seed/i, step)),
  }
}

/** `before` are the database steps that the test script has been running first. */
export function findMigrations(project: Project, before: Step[]): Migrations {
  const steps = before.map(({ text }) => text).filter((text) => isFit(project, text))
  const onlySeeds = steps.every((text) => /seed/i.test(text))
  const first = onlySeeds ? (ownScript(project) ?? usualCommand(project)) : undefined
  const commands = [...(first ? [first] : []), ...steps]
  if (commands.length > 0) return { migrate: commands.join(' && ') }
  const migrations = sqlFiles(project)
  return migrations ? { migrations } : {}
}

function ownScript(project: Project): string | undefined {
  // A script for one environment may choose its own settings, and a push skips what migrations add.
  const rank = (name: string): number =>
    /push|init|setup/.test(name) ? 2 : Number(/test|dev|local|ci\b/.test(name))
  const names = [...project.scripts.keys()]
    .filter((name) => NAMED_FOR_IT.test(name.toLowerCase()))
    .filter((name) =>
      name.split(/\W+|_|(?=[A-Z])/).every((word) => NAME_WORD.test(word.toLowerCase())),
    )
    .sort((a, b) => rank(a) - rank(b) || a.length - b.length)
  const commands = names.flatMap((name) => {
    const command = `${project.scriptRunner} run ${shellWord(name)}`
    if (!isFit(project, command)) return []
    const last = expand(project, command).findLast((text) => !calledScript(project, text)) ?? ''
    // Some of its versions wait for a password to be typed. We can run its files ourselves.
    if (/\bpostgrator\b/.test(last) && sqlFiles(project)) return []
    const tool = toolIn(last)
    if (!tool) return [{ command, isWhole: true }]
    // A project that only pushes its schema often keeps the script that would migrate.
    if (tool.withoutMigrations && !hasMigrationFiles(project) && last.includes(tool.verb)) return []
    if (tool.applies.test(`${last} `)) return [{ command, isWhole: true }]
    // As with "migrate": "node-pg-migrate", which leaves the direction to its caller.
    const isBare = !/\s(migrat\w*|db)[:\s]/.test(`${last} `)
    return isBare ? [{ command: `${command} ${tool.verb}`, isWhole: false }] : []
  })
  return (commands.find(({ isWhole }) => isWhole) ?? commands[0])?.command
}

function usualCommand(project: Project): string | undefined {
  for (const tool of MIGRATION_TOOLS.filter((each) => project.rangeOf(each.package))) {
    const verb = hasMigrationFiles(project) ? tool.verb : tool.withoutMigrations
    const config = configOf(project, tool)
    const isUnused = config ? !project.readCode(config).trim() : !!tool.configFlag
    if (!verb || isUnused) continue
    if (tool.package === 'typeorm') return typeormCommand(project, tool, config!)
    const flag =
      tool.configFlag && config?.includes('/') && `${tool.configFlag} ${shellWord(config)}`
    return [tool.command, verb, flag].filter(Boolean).join(' ')
  }
  return undefined
}

/** It has a program for each kind of TypeScript project, and must always be told its data source. */
function typeormCommand(project: Project, tool: MigrationTool, config: string): string {
  const modules = project.manifest.type === 'module' ? 'esm' : 'commonjs'
  const program = config.endsWith('ts') ? `${tool.command}-ts-node-${modules}` : tool.command
  return `${program} ${tool.verb} ${tool.configFlag} ${shellWord(config)}`
}

const configOf = (project: Project, { config }: MigrationTool): string | undefined =>
  config && project.files.find((file) => config.test(file))

/** The files that tell the project's migration tools where to connect. */
export function toolConfigs(project: Project): string[] {
  return MIGRATION_TOOLS.filter((tool) => project.rangeOf(tool.package)).flatMap(
    (tool) => configOf(project, tool) ?? [],
  )
}

/** What in a tool's settings would make the command go wrong, and how to put that right. */
export function whyNotToRun(
  project: Project,
  command: string | undefined,
): { reason: string; isHarm: boolean } | undefined {
  if (command === undefined) return undefined
  const pushes = expand(project, command).some((text) => /kit push(?!.*--force)/.test(text))
  for (const file of toolConfigs(project)) {
    const code = project.readCode(file)
    if (namesDatabaseOutright(code)) {
      const reason = `${file} spells out a database, so your own would be migrated. Have it read process.env.DATABASE_URL`
      return { reason, isHarm: true }
    }
    if (pushes && /\bstrict:\s*true/.test(code)) {
      const reason = `${file} has strict: true, so a push would wait for an answer. Remove that line`
      return { reason, isHarm: false }
    }
  }
  return undefined
}

/** Whether a tool's settings for tests spell out a database, which no variable of ours would change. */
function namesDatabaseOutright(code: string): boolean {
  const forTests = /\btest["']?\s*:\s*\{([^]*?)(\b(development|staging|production)["']?\s*:|$)/
  const settings = forTests.exec(code)?.[1] ?? code
  const outright =
    /\b(database|dbName|connection(String)?|url)["']?\s*[:=]\s*["'][^"':]+(:\/\/|["'])/
  return outright.test(settings) && !/use_env_variable|env\W+\w*(URL|URI)/.test(settings)
}

function sqlFiles({ files }: Project): string | undefined {
  const inFolder = files.find((file) => /(^|\/)migrations?\/([^/]+\/)?[^/]+\.sql$/i.test(file))
  if (inFolder) return /^(.*?migrations?)\//i.exec(inFolder)![1]
  const numbered = files.find((file) =>
    /(^|\/)(db|database|sql|schema)\/V?\d[^/]*\.sql$/i.test(file),
  )
  if (numbered) return posix.dirname(numbered)
  return files.find((file) => /(^|\/)(schema|structure)\.sql$/i.test(file))
}
