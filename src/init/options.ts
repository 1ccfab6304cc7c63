// The options that `init` has found, as they are written for `isolate`, for `run` and for the Action.
import type { Migrations } from './migrations.ts'
import { shellWord } from './scripts.ts'

export interface Options extends Migrations {
  cache?: string[] | true | undefined
  variables: Record<string, string>
  ssl?: boolean
}

const LONGEST_LINE = 80
const RESET_COMMENT = "// 'test' also undoes each test, so that their own clean-up can go"

/** As the argument of `isolate`. */
export function optionsCode(options: Options, quote = "'", tab = '  '): string {
  const { migrate, migrations, cache, variables, ssl } = options
  const text = (value: string): string =>
    quote + JSON.stringify(value).slice(1, -1).replace(/\\.|'/g, requoted) + quote
  const requoted = (found: string): string =>
    quote === '"' ? found : ({ "'": "\\'", '\\"': '"' }[found] ?? found)
  const list = (open: string, items: string[], close: string): string[] => {
    const line = `${open}${items.join(', ')}${close},`
    if (line.length <= LONGEST_LINE) return items.length > 0 ? [line] : []
    return [open.trim(), ...items.map((item) => `${tab}${item},`), `${close.trim()},`]
  }
  const pairs = Object.entries(variables).map(([name, value]) => `${name}: ${text(value)}`)
  const lines = [
    migrate && `migrate: ${text(migrate)},`,
    migrations && `migrations: ${text(migrations)},`,
    ...(cache === true ? ['cache: true,'] : list('cache: [', cache?.map(text) ?? [], ']')),
    ...list('variables: { ', pairs, ' }'),
    ssl && 'server: { ssl: true },',
    `reset: ${text('file')}, ${RESET_COMMENT}`,
    'strict: true,',
  ].filter(Boolean)
  return `{\n${lines.map((line) => `${tab}${line}\n`).join('')}}`
}

/** The values of each input that is set, and then those that are only switched on. */
function inputsOf(options: Options, switches: string[]): [string, string[]][] {
  const { migrate, migrations, cache, ssl } = options
  const variables = Object.entries(options.variables).map((pair) => pair.join('='))
  const given = Object.entries({ migrate, migrations, cache, variables })
    .map(([name, value]): [string, string[]] => [name, [value ?? []].flat().map(String)])
    .filter(([, values]) => values.length > 0)
  const on = ssl ? ['ssl', ...switches] : switches
  return [...given, ...on.map((name): [string, string[]] => [name, []])]
}

export function runCommand(options: Options, switches: string[]): string {
  const flags = inputsOf(options, switches).flatMap(([name, values]) =>
    values.length > 0 ? values.map((value) => `--${name} ${shellWord(value)}`) : `--${name}`,
  )
  return `schema-janitor run ${flags.join(' ')} --`
}

export function actionStep(options: Options, switches: string[]): string {
  const lines = inputsOf(options, switches).map(([name, values]) =>
    values.length > 1
      ? [`${name}: |`, ...values].join('\n      ')
      : `${name}: ${JSON.stringify(values[0] ?? true)}`,
  )
  return ['- uses: org/schema-isolation@v1\n  with:', ...lines].join('\n    ')
}
