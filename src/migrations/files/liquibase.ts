import { basename, join } from 'node:path'
import { usageError } from '../../support/errors.ts'
import { MAX_MEGABYTES, readText } from '../../support/read-text.ts'
import { jdbcVariables, useOwnTool } from './own-tool.ts'

export const LIQUIBASE = `${jdbcVariables('LIQUIBASE_COMMAND_URL', 'LIQUIBASE_COMMAND_USERNAME', 'LIQUIBASE_COMMAND_PASSWORD')} liquibase update`
export const LIQUIBASE_SQL = /^[ \t]*--[ \t]*liquibase formatted sql/im

/** Refuses changelogs in XML, YAML or JSON, unless all they do is name the files that would run. */
export function checkChangelogs(
  folder: string,
  all: readonly string[],
  running: readonly string[],
): void {
  const changelogs = all
    .filter((file) => /\.(xml|ya?ml|json)$/i.test(file))
    .map((file) => ({ file: join(folder, file), text: textOf(join(folder, file)) }))
    .filter(({ text }) => text.includes('databaseChangeLog'))
  const refuse = (file: string, why: string): never => {
    throw usageError(`${file} is a Liquibase changelog${why}.\n${useOwnTool(LIQUIBASE)}`)
  }
  const place = new Map(running.map((file, at) => [basename(file), at]))
  const named = new Set<string>()
  for (const { file, text } of changelogs) {
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
    if (running.length === 0) refuse(file, ', not SQL')
    if (count(/<changeSet\b|changeSet"?:/g) > count(/<sqlFile\b|sqlFile"?:/g))
      refuse(file, ' with changes that are not in SQL files')
    let previous = -1
    for (const { 0: name, index } of text.matchAll(/(?<![\w.-])[\w.-]{1,200}\.sql\b/g)) {
      const before = text.slice(Math.max(0, index - 300), index)
      const isUndo = /(?:<rollback>|rollback"?:)(?![^]*(?:changeSet|<\/rollback))/.test(before)
      const at = place.get(name)
      if (isUndo && at !== undefined) refuse(file, ` that keeps undo SQL in ${name}`)
      if (isUndo) continue
      if (at === undefined || at < previous) refuse(file, ` that gives ${name} a place of its own`)
      previous = at!
      named.add(name)
    }
  }
  const unnamed = running.find((file) => !named.has(basename(file)))
  if (changelogs[0] && unnamed && !changelogs.some(({ text }) => text.includes('includeAll')))
    refuse(changelogs[0].file, ` that leaves out ${unnamed}`)
}

/** Data files lie about too, of any size and in any encoding. */
function textOf(file: string): string {
  try {
    return readText(file, MAX_MEGABYTES / 8)
  } catch {
    return ''
  }
}
