// What would send a command of migrations to the user's own database.
import { posix } from 'node:path'
import { toolsOf } from './migrations.ts'
import type { Project } from './project.ts'
import { programsOf } from './scripts.ts'

export const OVERRIDES_ENV = /\boverride:\s*true/

const FOR_TESTS = /\btest["']?\s*:\s*\{([^]*?)(\b(development|staging|production)["']?\s*:|$)/
const FALLBACK = /(\|\||\?\?)\s*["'].*/g
const NAMES_DATABASE =
  /\b(database|dbName)["']?\s*[:=]\s*["']\w|postg\w+:\/\/[^\s$"'`]*\/\w|\bpsql\b.* -d ["']?\w/
const READS_URL = /use_env_variable|(env\W+|\$\{?)\w*(URL|URI)/

/** The files that tell a command where to connect: tools' settings, its scripts, and their imports. */
export function filesBehind(project: Project, command = ''): string[] {
  const scripts = programsOf(project, command)
    .flatMap((text) => text.split(/[\s="']+/))
    .map((word) => posix.normalize(word))
    .filter((file) => /\.([cm]?[jt]s|sh)$/.test(file) && project.files.includes(file))
  const imported = scripts.flatMap((file) => project.filesImportedBy(file))
  const configs = toolsOf(project).flatMap(({ config }) => project.findAll(config))
  return [...new Set([...configs, ...scripts, ...imported])]
}

/** Why no variable of ours would lead the command to the template. */
export function findOwnDatabase(project: Project, command: string): string | undefined {
  for (const file of filesBehind(project, command)) {
    const code = project.readCode(file)
    const settings = FOR_TESTS.exec(code)?.[1] ?? code
    if (NAMES_DATABASE.test(settings.replace(FALLBACK, '')) && !READS_URL.test(settings))
      return `${file} spells out a database, so your own would be migrated. Have it read process.env.DATABASE_URL`
    if (OVERRIDES_ENV.test(code))
      return `${file} lets .env override variables, so your own database would be migrated. Remove override: true`
  }
  return undefined
}
