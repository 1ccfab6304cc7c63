import { listSchemas, type ListedSchema } from '../janitor/list.ts'
import { showDuration } from '../support/durations.ts'
import { wholeNumber } from '../support/options.ts'
import { count, showName } from '../support/text.ts'
import { DATABASE_URL, JSON_OUTPUT, PREFIXES, text, type Command } from './flags.ts'
import { print, printJson, remark } from './output.ts'

export const listCommand: Command = {
  usage: 'list',
  summary: 'Show the name, age, tables, size and state of each schema',
  flags: {
    'database-url': DATABASE_URL,
    prefix: PREFIXES,
    max: text('Exit 1 if there are more schemas than this'),
    json: JSON_OUTPUT,
  },

  async run(args) {
    const max = wholeNumber('max', args.text('max') ?? 1e9, 0, 1e9)
    const schemas = await listSchemas({
      url: args.text('database-url'),
      prefix: args.all('prefix'),
    })
    if (args.flag('json')) printJson(schemas)
    else [...table(schemas), `${count(schemas.length, 'schema')}.`].forEach(print)
    if (schemas.length <= max) return 0
    remark(`That is more than the ${max} that --max allows.`)
    return 1
  },
}

function table(schemas: ListedSchema[]): string[] {
  if (schemas.length === 0) return []
  const rows = [
    ['NAME', 'AGE', 'TABLES', 'SIZE', 'STATE'],
    ...schemas.map(({ name, ageSeconds, tables, bytes, state }) => [
      showName(name),
      ageSeconds === null ? '?' : showDuration(ageSeconds * 1000),
      String(tables),
      bytes < 1e7 ? `${Math.round(bytes / 1024)} kB` : `${Math.round(bytes / 2 ** 20)} MB`,
      state,
    ]),
  ]
  const widths = rows[0]!.map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i]!.length), 0),
  )
  return rows.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i]!))
      .join('  ')
      .trimEnd(),
  )
}
