import { nextToken, UNCLOSED_COMMENT } from '../sql-text/lexer.ts'
import { FileError } from '../support/errors.ts'
import { lineAt } from '../support/read-text.ts'

export interface Block {
  text: string
  /** The line of its opening brace. */
  line: number
}

/** Reads the words, strings and blocks of a .sqltest file. */
export class Scanner {
  private at = 0
  private unclosedComments = 0
  /** The line at `at`. */
  line = 1

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {}

  error(message: string, line = this.line): Error {
    return new FileError('usage', { file: this.file, line }, message)
  }

  atEnd(): boolean {
    while (this.take(/\s+|#.*/y) !== undefined);
    return this.at >= this.text.length
  }

  /** The next word, on this line or a later one, if it matches. */
  optional(pattern: RegExp): string | undefined {
    this.atEnd()
    return this.take(pattern)
  }

  /** The next word on this line, if it matches. */
  optionalOnLine(pattern: RegExp): string | undefined {
    this.take(/[^\S\n]+/y)
    return this.take(pattern)
  }

  required(pattern: RegExp, what: string): string {
    const word = this.optionalOnLine(pattern)
    if (word === undefined) throw this.unexpected(what)
    return word
  }

  unexpected(what: string): Error {
    const found = /^\S+/.exec(this.text.slice(this.at, this.at + 40))?.[0]
    return this.error(`Expected ${what}, but found ${found ? `"${found}"` : 'nothing'}.`)
  }

  /** A block of expected output. Braces nest; `\{`, `\}` and `\\` stand for those characters. */
  textBlock(): Block {
    return this.block((at) => {
      const special = /\\[{}\\]|[{}]/g
      special.lastIndex = at
      const match = special.exec(this.text)
      return match && { start: match.index, end: special.lastIndex, value: match[0].at(-1)! }
    })
  }

  /** A block of SQL. Braces in its strings and comments do not count. */
  sqlBlock(): Block {
    const { text } = this
    return this.block((at) => {
      for (let token = nextToken(text, at); token; token = nextToken(text, token.end)) {
        const { start, end, value, kind } = token
        if (kind !== 'symbol') continue
        // A test may expect the server's error for it. Each costs a read to the end of the file.
        if (value === UNCLOSED_COMMENT && this.unclosedComments++ < 20) token.end = start + 2
        if (value === '{' || value === '}') return token
        if (value === '\\' && /[{}]/.test(text[end] ?? ''))
          return { start, end: end + 1, value: text[end]! }
        // #>, #- and ## are operators, even at the start of a line.
        if (value === '#' && !/[>#-]/.test(text[end] ?? '') && startsLine(text, start)) {
          const lineEnd = text.indexOf('\n', start)
          return { start, end: lineEnd < 0 ? text.length : lineEnd, value: '' }
        }
      }
      return null
    })
  }

  /** `next` finds the next brace, or the next piece of text that stands for something else. */
  private block(next: (at: number) => { start: number; end: number; value: string } | null): Block {
    if (!this.optional(/\{/y)) throw this.unexpected('"{"')
    const { line } = this
    let text = ''
    for (let depth = 1; ;) {
      const mark = next(this.at)
      if (!mark)
        throw this.error('This block is never closed. Is a quote or a brace in it unmatched?', line)
      text += this.text.slice(this.at, mark.start)
      if (mark.end - mark.start === 1) depth += mark.value === '{' ? 1 : mark.value === '}' ? -1 : 0
      this.advance(mark.end)
      if (depth === 0) return { text, line }
      text += mark.value
    }
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const word = pattern.exec(this.text)?.[0]
    if (word !== undefined) this.advance(this.at + word.length)
    return word
  }

  private advance(to: number): void {
    this.line += lineAt(this.text.slice(this.at, to), Infinity) - 1
    this.at = to
  }
}

function startsLine(text: string, offset: number): boolean {
  let at = offset - 1
  while (at >= 0 && text[at] !== '\n' && /\s/.test(text[at]!)) at--
  return at < 0 || text[at] === '\n'
}
