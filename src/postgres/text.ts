import { usageError } from './errors.ts'

const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 }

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
    .split('\n')
    .map((part) => line(part).replace(/^(\s*)::/, '$1\\::'))
    .join('\n')
}

export function showName(name: string): string {
  return /^\w+$/.test(name) ? name : printable(JSON.stringify(name))
}

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? '' : 's'}`
}

export function parseDuration(label: string, text: string): number {
  const match = /^(\d{1,9}(?:\.\d+)?)(ms|s|m|h|d)$/.exec(String(text).trim())
  if (!match) {
    throw usageError(
      `${label} must be a number with a unit, such as 5s, 30m, 6h or 2d, not ${JSON.stringify(text)}.`,
    )
  }
  return Math.ceil(Number(match[1]) * UNITS[match[2] as keyof typeof UNITS])
}

export function parseTimeout(label: string, text: string): number {
  const timeout = parseDuration(label, text)
  if (timeout < 1 || timeout > UNITS.h) throw usageError(`${label} must be from 1ms to 1h.`)
  return timeout
}

export function showDuration(ms: number): string {
  const [unit, size] = Object.entries(UNITS).find(([, size]) => ms >= size) ?? ['s', 1000]
  return `${Math.max(0, Math.floor(ms / size))}${unit}`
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
