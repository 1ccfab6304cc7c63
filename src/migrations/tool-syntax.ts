// Text in a file that is meant for psql or for a migration tool, and not for the server.
import { tokenize } from '../sql-text/lexer.ts'
import type { Statement } from '../sql-text/statements.ts'
import { LIQUIBASE, LIQUIBASE_SQL } from './files/liquibase.ts'
import { useOwnTool } from './files/own-tool.ts'
import { errorAt, type Script } from './files/script.ts'

const PSQL = 'psql -v ON_ERROR_STOP=1 -f <file>'
/** These only change what psql prints, or guard psql itself. */
const HARMLESS =
  /^\\(?:(?:un)?restrict|q?echo|warn|timing|pset|encoding\s+'?utf-?8|(?:un)?set\s+(?:on_error_stop|echo|quiet|verbosity))\b/i

/** Whether the statement is a psql command to skip. Throws for one that matters. */
export function checkPsqlCommand(script: Script, { sql, start }: Statement): boolean {
  if (!sql.startsWith('\\')) return false
  if (HARMLESS.test(sql)) return true
  const command = /^\\\w{0,20}/.exec(sql)![0]
  const remedy = /^\\c(onnect)?$/.test(command)
    ? 'It would leave the sandbox. Remove it, or dump one database, without --create.'
    : useOwnTool(PSQL)
  throw errorAt(script, start, `${command} is a command of psql, not SQL.\n${remedy}`)
}

const PLACEHOLDERS: [pattern: RegExp, what: string, command?: string][] = [
  [/\$\{[\w:.-]{1,80}\}/, 'a placeholder, as Flyway, Liquibase and goose have'],
  [/\{\{[^{}\n]{1,80}\}\}|\{%[^%\n]{1,80}%\}|<%[^%\n]{1,80}%>/, 'part of a template'],
  [
    /(?<![:\w\])]):(?:[a-z_]\w{0,80}|'\w{1,80}'|"\w{1,80}")/i,
    'a variable of psql or of a migration tool',
  ],
  [/@\w{1,80}@|%\(\w{1,80}\)s|\$[a-z_]\w{0,80}\$?/i, 'a placeholder'],
  [/(?<=\s)\\[a-z]{1,20}/, 'a command of psql', PSQL],
]

/** Explains a failed statement that holds a placeholder. Only then: `a[1:n]` and '${x}' are SQL. */
export function toolAdvice({ text }: Script, { sql }: Statement): string | undefined {
  const code = withoutComments(sql)
  for (const [i, [pattern, what, command]] of PLACEHOLDERS.entries()) {
    // Tools fill in the first two kinds inside strings too.
    const found = pattern.exec(i < 2 ? code.all : code.outsideStrings)?.[0]
    if (found && !/^\{\{[\d"]/.test(found))
      return `${found} looks like ${what}, and nothing fills it in here.\n${useOwnTool(command)}`
  }
  if (!LIQUIBASE_SQL.test(text)) return undefined
  return `This is a Liquibase changelog, whose delimiters, contexts and preconditions are not obeyed here.\n${useOwnTool(LIQUIBASE)}`
}

function withoutComments(sql: string): { all: string; outsideStrings: string } {
  const tokens = tokenize(sql)
  const join = (strings: boolean): string =>
    tokens
      .map(({ kind, value, start, end }, i) => {
        const previous = tokens[i - 1]
        const isData = kind === 'string' && previous?.value !== ':' && previous?.value !== 'do'
        const text = isData && !strings ? "''" : sql.slice(start, end)
        const isBody = kind === 'string' && value.startsWith('$') && previous?.value === 'do'
        return (
          (previous?.end === start ? '' : ' ') + (isBody ? text.replace(/\$\w*\$/g, ' ') : text)
        )
      })
      .join('')
  return { all: join(true), outsideStrings: join(false) }
}
