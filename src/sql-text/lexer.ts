// This folder reads SQL as text, with no server.
// Just enough of PostgreSQL's lexer to tell names from strings and comments.

export interface Token {
  kind: 'word' | 'quoted' | 'string' | 'symbol'
  /** A word in lower case, a quoted name without its quotes, a symbol, or a string as written. */
  value: string
  start: number
  end: number
}

/** The value of a token that runs from a comment's opening to the end of the text. */
export const UNCLOSED_COMMENT = '/*'

const BLANK = /(?:[ \t\n\r\f\v]+|--[^\n]*)/y
const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y
const NUMBER_OR_CAST = /\d+(?:\.\d+)?|::|\|\|/y

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at
  return pattern.exec(text)?.[0]
}

/** The first token at or after `from`. One that is never closed runs to the end of the text. */
export function nextToken(text: string, from: number): Token | undefined {
  const start = skipBlank(text, from)
  if (start >= text.length) return undefined
  const token = (kind: Token['kind'], end: number, value = text.slice(start, end)): Token => ({
    kind,
    value,
    start,
    end,
  })
  if (text.startsWith('/*', start)) return token('symbol', text.length, UNCLOSED_COMMENT)
  const char = text[start]!
  if (char === "'") return token('string', endOfQuote(text, start, false))
  if ((char === 'e' || char === 'E') && text[start + 1] === "'") {
    return token('string', endOfQuote(text, start + 1, true))
  }
  if (char === '"') {
    const end = endOfQuote(text, start, false)
    return token('quoted', end, text.slice(start + 1, end - 1).replaceAll('""', '"'))
  }
  const tag = matchAt(DOLLAR_TAG, text, start)
  if (tag) {
    const close = text.indexOf(tag, start + tag.length)
    return token('string', close < 0 ? text.length : close + tag.length)
  }
  const word = matchAt(WORD, text, start)
  if (word)
    return token(
      'word',
      start + word.length,
      word.replace(/[A-Z]+/g, (s) => s.toLowerCase()),
    )
  return token('symbol', start + (matchAt(NUMBER_OR_CAST, text, start)?.length ?? 1))
}

export function tokenize(text: string): Token[] {
  const tokens = []
  for (let token = nextToken(text, 0); token; token = nextToken(text, token.end)) tokens.push(token)
  return tokens
}

/** The outline of a statement's first tokens, which tell what kind it is. */
export function headOf(sql: string): string {
  const tokens = []
  for (
    let token = nextToken(sql, 0);
    token && tokens.length < 12;
    token = nextToken(sql, token.end)
  )
    tokens.push(token)
  return outline(tokens)
}

function skipBlank(text: string, from: number): number {
  for (let at = from; ;) {
    const end = text.startsWith('/*', at)
      ? endOfComment(text, at)
      : at + (matchAt(BLANK, text, at)?.length ?? 0)
    if (end === at) return at
    at = end
  }
}

/** A comment that is never closed is not skipped, so that the server gets to complain of it. */
function endOfComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g
  marks.lastIndex = start
  for (let depth = 0, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1
    if (depth === 0) return marks.lastIndex
  }
  return start
}

function endOfQuote(text: string, open: number, backslashes: boolean): number {
  for (let at = open + 1; at < text.length; at++) {
    if (backslashes && text[at] === '\\') at++
    else if (text[at] === text[open] && text[++at] !== text[open]) return at
  }
  return text.length
}

/** What a string holds, and for each of its characters, where that stands in the outer text. */
export function contentOf({ value, start }: Token): {
  text: string
  outer: (at: number) => number
} {
  const tag = matchAt(DOLLAR_TAG, value, 0)
  if (tag)
    return { text: value.slice(tag.length, -tag.length), outer: (at) => start + tag.length + at }
  const backslashes = value[0] !== "'"
  const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r' }
  const places: number[] = []
  let text = ''
  for (let at = backslashes ? 2 : 1; at < value.length - 1; at++) {
    places.push(at)
    if (backslashes && value[at] === '\\') text += escapes[value[++at]!] ?? value[at]
    else text += value[value[at] === "'" ? ++at : at]
  }
  return { text, outer: (at) => start + (places[at] ?? value.length - 1) }
}

export function isName(token: Token | undefined): token is Token & { kind: 'word' | 'quoted' } {
  return token?.kind === 'word' || token?.kind === 'quoted'
}

/** Tokens as one line to match patterns on: `"` stands for any quoted name, `'` for any string. */
export function outline(tokens: readonly Token[]): string {
  return tokens
    .map(({ kind, value }) =>
      kind === 'quoted' ? '"' : kind === 'string' ? "'" : value.slice(0, 64),
    )
    .join(' ')
}
