import { SchemaJanitorError } from '../../support/errors.ts'
import { printableLines } from '../../support/text.ts'
import { findFiles } from './find-files.ts'
import { lineAt, readText } from './read-text.ts'
import { splitStatements, type Statement } from './statements.ts'

export interface Script {
  file: string
  text: string
  statements: Statement[]
  /** False if the file asks to run outside a transaction. */
  transactional: boolean
}

const MAX_MEGABYTES = 64

// dbmate, goose, sql-migrate, node-pg-migrate and tern keep both directions in one file.
const DIRECTION =
  /^[ \t]*--+ *(?:(?:migrate:|\+goose +|\+migrate +)(up|down)\b|(up|down) migration *$|(create above \/ drop below)).*$/gim
const NO_TRANSACTION =
  /^[ \t]*--.*(?:goose +no transaction|no-?transaction\b|transaction: *false|disable-tx|txmode none)/im

export function loadScripts(path: string): Script[] {
  return findFiles(path).map((file) => parseScript(file, readText(file, MAX_MEGABYTES)))
}

export function parseScript(file: string, source: string): Script {
  const text = withoutDownSections(source)
  return {
    file,
    text,
    statements: splitStatements(text),
    transactional: !NO_TRANSACTION.test(text),
  }
}

/** Keeps their line breaks, so that line numbers stay true. */
function withoutDownSections(text: string): string {
  const all = [...text.matchAll(DIRECTION)]
  // "-- Down migration" alone may be a mere comment.
  const marks = all.filter(
    (mark) => !mark[2] || all.some((other) => other[2]?.toLowerCase() === 'up'),
  )
  const sections = marks.map((mark, i) => {
    const section = text.slice(mark.index, marks[i + 1]?.index)
    return (mark[1] ?? mark[2])?.toLowerCase() === 'up' ? section : section.replace(/[^\n]/g, '')
  })
  return text.slice(0, marks[0]?.index) + sections.join('')
}

const EXCERPT_WIDTH = 120

/** An error that shows the file, the line and a caret. */
export function errorAt(
  { file, text }: Pick<Script, 'file' | 'text'>,
  offset: number,
  message: string,
  cause?: unknown,
): SchemaJanitorError {
  const line = lineAt(text, offset)
  const column = offset - (text.lastIndexOf('\n', offset - 1) + 1)
  const skipped = Math.max(0, column - EXCERPT_WIDTH / 2)
  const from = offset - column + skipped
  const excerpt = text.slice(from, from + EXCERPT_WIDTH).split('\n')[0]
  const [headline, ...rest] = message.split('\n')
  const lines = [
    `${file}:${line}: ${headline}`,
    `  ${line} | ${excerpt}`,
    `  ${' '.repeat(String(line).length)} | ${' '.repeat(column - skipped)}^`,
    ...rest,
  ]
  return new SchemaJanitorError('migration', printableLines(lines.join('\n')), { cause })
}
