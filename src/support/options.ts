import { usageError } from './errors.ts'
import { holdsPassword, showValue } from './secrets.ts'

/** Checks a count that came from a flag, an input or an option. */
export function wholeNumber(label: string, value: unknown, min: number, max: number): number {
  const number = typeof value === 'string' && /^\d+$/.test(value.trim()) ? Number(value) : value
  if (typeof number === 'number' && Number.isInteger(number) && number >= min && number <= max) {
    return number
  }
  throw usageError(
    `${label} must be a whole number from ${min} to ${max}, not ${showValue(value)}.`,
  )
}

/** A misspelt option, such as `dryrun`, must not pass for its default. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown) throw usageError(`Unknown option ${unknown}. The options are ${known.join(', ')}.`)
  for (const [name, value] of Object.entries(options)) refuseStrayPassword(name, value, 'url')
}

/** Options that may hold a password, and that no message shows. */
const SECRET = /^(--)?((database-)?url|password|settings|migrate|variables|cacheKey)$/

/** Stops a connection string in the wrong place before any message, ours or the server's, shows it. */
export function refuseStrayPassword(name: string, value: unknown, rightPlace: string): void {
  if (SECRET.test(name)) return
  if ([value].flat().some((item) => typeof item === 'string' && holdsPassword(item))) {
    throw usageError(
      `${name} has a connection string or a password in it. A server's URL goes in ${rightPlace}.`,
    )
  }
}
