import { runInNewContext } from 'node:vm'
import { diffArrays } from 'diff'
import type { Expectation } from './parser.ts'

export interface Output {
  /** Each row's values, joined by `|`. */
  rows: string[]
  error?: { message: string; code: string | undefined; line: number }
}

const MOST_DIFF_LINES = 60
const CONTEXT_LINES = 3
const MATCH_TIMEOUT = 2000

/** Says how the output differs from what was expected, or returns undefined if it does not. */
export function compare({ kind, text }: Expectation, { rows, error }: Output): string | undefined {
  if (kind === 'error') return compareError(text, error)
  if (error) return `Line ${error.line} raised an error: ${error.message}`
  const tidy = (lines: string[]): string[] =>
    kind === 'raw' ? lines : lines.map((line) => line.trim())
  const expected = tidy(linesOf(text))
  const actual = tidy(rows.flatMap((row) => row.split(/\r?\n/)))
  if (kind === 'pattern') {
    const pattern = expected.join('\n').trim()
    if (matches(pattern, '', rows.join('\n'))) return undefined
    return `The output does not match the pattern ${pattern}\n${clip(actual.map((line) => `+ ${line}`))}`
  }
  // A block of one blank line is a natural way to write both no rows and one empty row.
  if (actual.length === 0 && expected.every((line) => !line)) return undefined
  return kind === 'unordered' ? diff(expected.sort(), actual.sort()) : diff(expected, actual)
}

/** The line breaks after `{` and before `}` belong to the layout. */
function linesOf(block: string): string[] {
  const lines = block.split('\n')
  if (!lines[0]!.trim()) lines.shift()
  if (lines.at(-1)?.trim() === '') lines.pop()
  return lines
}

function compareError(expected: string, error: Output['error']): string | undefined {
  if (!error) return 'Expected an error, but the SQL succeeded.'
  const [wanted, message] = [expected, error.message].map((text) =>
    text.trim().replace(/\s+/g, ' '),
  ) as [string, string]
  if (wanted === error.code || message.toLowerCase().includes(wanted.toLowerCase()))
    return undefined
  try {
    if (matches(wanted, 'i', message)) return undefined
  } catch {
    // Not a regular expression, so it was meant as text.
  }
  return `The error is not the one expected.\n- ${wanted}\n+ ${message}`
}

/** In a context of its own, which can be stopped: a pattern can backtrack for ever. */
function matches(pattern: string, flags: string, text: string): boolean {
  const [, inline = '', source] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern)!
  const regex = new RegExp(source!, [...new Set(flags + inline)].join(''))
  return runInNewContext('regex.test(text)', { regex, text }, { timeout: MATCH_TIMEOUT }) as boolean
}

function diff(expected: string[], actual: string[]): string | undefined {
  if (expected.length === actual.length && expected.every((line, i) => line === actual[i]))
    return undefined
  const changes = diffArrays(expected, actual, { maxEditLength: 1000 }) ?? [
    { value: expected.slice(0, MOST_DIFF_LINES / 2), removed: true, added: false },
    { value: actual, removed: false, added: true },
  ]
  const lines = changes.flatMap(({ value, added, removed }) => {
    if (added || removed) return value.map((line) => `${added ? '+' : '-'} ${line}`)
    const long = value.length > 2 * CONTEXT_LINES + 1
    return (
      long ? [...value.slice(0, CONTEXT_LINES), '…', ...value.slice(-CONTEXT_LINES)] : value
    ).map((line) => `  ${line}`)
  })
  return `The rows differ (- expected, + actual).\n${clip(lines)}`
}

function clip(lines: string[]): string {
  const more = lines.length - MOST_DIFF_LINES
  const shown = lines
    .slice(0, MOST_DIFF_LINES)
    .map((line) => (line.length > 500 ? `${line.slice(0, 500)}…` : line))
  return [...shown, ...(more > 0 ? [`… and ${more} more lines`] : [])].join('\n')
}
