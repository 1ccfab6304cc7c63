import { usageError } from './errors.ts'

/** Checks a count that came from a flag, an input or an option. */
export function wholeNumber(label: string, value: unknown, min: number, max: number): number {
  const number = typeof value === 'string' && /^\d+$/.test(value.trim()) ? Number(value) : value
  if (typeof number === 'number' && Number.isInteger(number) && number >= min && number <= max) {
    return number
  }
  throw usageError(
    `${label} must be a whole number from ${min} to ${max}, not ${JSON.stringify(value)}.`,
  )
}

/** A misspelt option, such as `dryrun`, must not pass for its default. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown) throw usageError(`Unknown option ${unknown}. The options are ${known.join(', ')}.`)
}
