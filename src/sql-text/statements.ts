import { nextToken, outline, type Token } from './lexer.ts'

export interface Statement {
  /** Without its semicolon. */
  sql: string
  /** Its offset in the text. */
  start: number
  /** The rows that follow COPY … FROM stdin. */
  copyData?: string
}

/** What kind a statement is. These are patterns for its head: see `headOf`. */
export const STATEMENT = {
  begin: /^(?:begin|start transaction)\b/,
  end: /^(?:commit|end|rollback|abort)(?: work| transaction)?(?: and(?: no)? chain)?$/,
  /** Cannot be put inside a savepoint of ours. */
  ownsTransaction: /^(?:savepoint|release|rollback|set transaction)\b/,
  definesTable: /^(?:(?:create|alter) table|create(?: unique)? index)\b/,
  /** May run code that does anything. */
  runsCode: /^(?:do|select|call|with|reset|discard)\b/,
}

/** Splits a script as psql does. A psql command, such as `\restrict`, is a statement of one line. */
export function splitStatements(text: string): Statement[] {
  const statements: Statement[] = []
  for (let first = nextToken(text, 0); first;) {
    const { end, next, head } = first.value === '\\' ? psqlCommand(text, first) : scan(text, first)
    const statement: Statement = { sql: text.slice(first.start, end), start: first.start }
    let resume = next
    if (first.value === 'copy' && / from stdin\b/.test(outline(head))) {
      const from = endOfLine(text, next) + 1
      const terminator = /^\\\.[ \t]*$/gm
      terminator.lastIndex = from
      const to = terminator.exec(text)?.index ?? text.length
      statement.copyData = text.slice(from, to)
      resume = to + 2
    }
    if (statement.sql) statements.push(statement)
    first = nextToken(text, resume)
  }
  return statements
}

interface Extent {
  end: number
  next: number
  /** The first tokens outside parentheses. */
  head: Token[]
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from)
  return end < 0 ? text.length : end
}

function psqlCommand(text: string, first: Token): Extent {
  const end = endOfLine(text, first.start)
  return { end, next: end, head: [] }
}

/** A semicolon ends a statement, except in parentheses (rules) or in BEGIN ATOMIC … END. */
function scan(text: string, first: Token): Extent {
  const head: Token[] = []
  let [parentheses, blocks, end, previous] = [0, 0, first.start, '']
  for (let token: Token | undefined = first; token; token = nextToken(text, token.end)) {
    const value = token.kind === 'quoted' ? '' : token.value
    if (value === ';' && parentheses === 0 && blocks === 0) return { end, next: token.end, head }
    if (value === '(') parentheses++
    else if (value === ')') parentheses = Math.max(0, parentheses - 1)
    else if (value === 'atomic' && previous === 'begin') blocks++
    else if (blocks > 0 && previous !== '.' && previous !== 'as') {
      blocks += value === 'case' ? 1 : value === 'end' ? -1 : 0
    }
    if (parentheses === 0 && head.length < 12) head.push(token)
    end = token.end
    previous = value
  }
  return { end, next: text.length, head }
}
