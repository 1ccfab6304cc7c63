import { listTarget, type ListedDatabase, type ListedSchema } from '../janitor/list.ts'
import { scopeOf } from '../janitor/options.ts'
import { findTarget } from '../postgres/target.ts'
import { showDuration } from '../support/durations.ts'
import { wholeNumber } from '../support/options.ts'
import { count, showName } from '../support/text.ts'
import { DATABASE_URL, JSON_OUTPUT, PREFIXES, text, toggle, type Command } from './flags.ts'
import { print, printJson, remark } from './output.ts'

export const listCommand: Command = {
  usage: 'list',
  summary: 'Show the name, age, size and state of each schema and database',
  flags: {
    'database-url': DATABASE_URL,
    prefix: PREFIXES,
    databases: toggle('Show every database under the prefix, and include them in --json and --max'),
    max: text('Exit 1 if there are more schemas than this'),
    json: JSON_OUTPUT,
  },

  async run(args) {
    const max = wholeNumber('max', args.text('max') ?? 1e9, 0, 1e9)
    const scope = scopeOf({ prefix: args.all('prefix'), databases: args.flag('databases') })
    const { schemas, databases } = await listTarget(findTarget(args.text('database-url')), scope)
    const counted = scope.allDatabases ? [...schemas, ...databases] : schemas
    if (args.flag('json')) {
      printJson(counted)
    } else {
      schemaLines(schemas).forEach(print)
      if (databases.length > 0 || scope.allDatabases) databaseLines(databases).forEach(print)
    }
    if (counted.length <= max) return 0
    remark(`That is more than the ${max} that --max allows.`)
    return 1
  },
}

function schemaLines(schemas: ListedSchema[]): string[] {
  const body = schemas.map(({ name, ageSeconds, tables, bytes, state }) => [
    showName(name),
    showAge(ageSeconds),
    String(tables),
    showSize(bytes),
    state,
  ])
  return [
    ...table(['NAME', 'AGE', 'TABLES', 'SIZE', 'STATE'], body),
    `${count(body.length, 'schema')}.`,
  ]
}

function databaseLines(databases: ListedDatabase[]): string[] {
  const body = databases.map(({ name, ageSeconds, bytes, state }) => [
    showName(name),
    showAge(ageSeconds),
    showSize(bytes),
    state,
  ])
  return [
    '',
    ...table(['DATABASE', 'AGE', 'SIZE', 'STATE'], body),
    `${count(body.length, 'database')}.`,
  ]
}

function showAge(seconds: number | null): string {
  return seconds === null ? '?' : showDuration(seconds * 1000)
}

function showSize(bytes: number | null): string {
  if (bytes === null) return '?'
  return bytes < 1e7 ? `${Math.round(bytes / 1024)} kB` : `${Math.round(bytes / 2 ** 20)} MB`
}

function table(header: string[], body: string[][]): string[] {
  if (body.length === 0) return []
  const rows = [header, ...body]
  const widths = header.map((_, i) => rows.reduce((most, row) => Math.max(most, row[i]!.length), 0))
  return rows.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i]!))
      .join('  ')
      .trimEnd(),
  )
}
