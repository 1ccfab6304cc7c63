import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { splitStatements, type Statement } from '../../sql-text/statements.ts'
import { FileError, usageError } from '../../support/errors.ts'
import { lineAt, MAX_MEGABYTES, readText } from '../../support/read-text.ts'
import { showValue } from '../../support/secrets.ts'
import { printableLines } from '../../support/text.ts'
import { checkDirectives } from './directives.ts'
import { withoutDownSections } from './down-sections.ts'
import { findFiles } from './find-files.ts'

export interface Script {
  file: string
  text: string
  statements: Statement[]
  /** False if the file asks to run outside a transaction. */
  transactional: boolean
}

const NO_TRANSACTION =
  /^[ \t]*--.*(?:goose +no transaction|no-?transaction\b|transaction(?:al)?: *false|disable-tx|txmode none)/im

const PROGRAM = /\.([cm]?[jt]s|py|rb|sh)$/

export function loadScripts(path: string): Script[] {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats ? stats.isFile() && PROGRAM.test(path) : /\s/.test(path) || PROGRAM.test(path)) {
    throw usageError(
      `${showValue(path)} ${stats ? 'is a program' : 'does not exist'}. seed and migrations take SQL: a file or a folder. To run a command, add it to migrate, as in migrate: 'npm run migrate && npm run seed'.`,
    )
  }
  return inDependencyOrder(
    findFiles(path).map((file) => parseScript(file, readText(file, MAX_MEGABYTES))),
  )
}

export function parseScript(file: string, source: string): Script {
  const text = withoutDownSections(file, source)
  checkDirectives(file, text)
  return {
    file,
    text,
    statements: splitStatements(text),
    transactional: !NO_TRANSACTION.test(text),
  }
}

/** yoyo runs a file after those that its `-- depends:` line names. */
function inDependencyOrder(scripts: Script[]): Script[] {
  const byName = new Map(scripts.map((script) => [basename(script.file, '.sql'), script]))
  const seen = new Set<Script>()
  const ordered: Script[] = []
  const add = (script: Script | undefined): void => {
    if (!script || seen.has(script)) return
    seen.add(script)
    const header = script.text.slice(0, script.statements[0]?.start)
    for (const name of /^-- depends:(.*)/m.exec(header)?.[1]!.split(/\s+/) ?? [])
      add(byName.get(name))
    ordered.push(script)
  }
  scripts.forEach(add)
  return ordered
}

const EXCERPT_WIDTH = 120
/** The server quotes the whole of a string or a comment that is never closed. */
const [MOST_LINES, MESSAGE_WIDTH] = [30, 600]

/** Keeps the length, so that a caret stays true. */
function hidePasswords(text: string): string {
  return text.replace(
    /(\bpassword\s{0,9}(?:=\s{0,9})?e?'{1,2})((?:[^'\n]|''(?![\s;'])){0,1000})/gi,
    (_, before: string, secret: string) => before + '*'.repeat(secret.length),
  )
}

/** An error that shows the file, the line and a caret. */
export function errorAt(
  { file, text }: Pick<Script, 'file' | 'text'>,
  offset: number,
  message: string,
  cause?: unknown,
): FileError {
  const line = lineAt(text, offset)
  const column = offset && offset - (text.lastIndexOf('\n', offset - 1) + 1)
  const skipped = Math.max(0, column - EXCERPT_WIDTH / 2)
  const from = offset - column + skipped
  const lineEnd = text.indexOf('\n', from)
  const excerpt = hidePasswords(
    text.slice(offset - column, lineEnd < 0 ? undefined : lineEnd),
  ).slice(skipped, skipped + EXCERPT_WIDTH)
  const [headline, ...rest] = hidePasswords(message)
    .split('\n', MOST_LINES)
    .map((part) => (part.length > MESSAGE_WIDTH ? `${part.slice(0, MESSAGE_WIDTH)}…` : part))
  const lines = [
    headline!,
    `  ${line} | ${excerpt}`,
    `  ${' '.repeat(String(line).length)} | ${' '.repeat(column - skipped)}^`,
    ...rest,
  ]
  return new FileError(
    'migration',
    { file: printableLines(file), line },
    printableLines(lines.join('\n')),
    { cause },
  )
}
