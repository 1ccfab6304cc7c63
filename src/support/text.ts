/**
 * Makes other people's text safe on one line of a terminal or a CI log: no control or direction
 * characters, and no `##[`, which the GitHub runner obeys anywhere in a line.
 */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]|(?<=##)\[/gu, (char) =>
    char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Like `printable`, for text of several lines. A line that starts with `::` is a runner command. */
export function printableLines(text: string): string {
  const line = (part: string): string => printable(part.replaceAll('\t', ' '))
  return text
    .split(/\r?\n/)
    .map((part) => line(part).replace(/^(\s*)::/, '$1\\::'))
    .join('\n')
}

export function showName(name: string): string {
  return /^\w+$/.test(name) ? name : printable(JSON.stringify(name))
}

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? '' : 's'}`
}

/** `*` is any text and `?` one character; all else is literal. Names are not paths: `/` is plain. */
export function globMatcher(glob: string): (text: string) => boolean {
  const source = glob
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*')
  const pattern = new RegExp(`^${source}$`, 'su')
  return (text) => pattern.test(text)
}

/** `a, b, c and 4 more` */
export function listSome(items: readonly string[], most = 5): string {
  const shown = items.slice(0, most).map(printable).join(', ')
  return items.length > most ? `${shown} and ${items.length - most} more` : shown
}
