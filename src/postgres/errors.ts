import pg from 'pg'

export type ErrorCode =
  'usage' | 'connection' | 'server' | 'migration' | 'released' | 'timeout' | 'sweep'

/** Every error that schema-janitor raises itself. `code` is stable; the message is for people. */
export class SchemaJanitorError extends Error {
  override readonly name: string = 'SchemaJanitorError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

export function usageError(message: string): SchemaJanitorError {
  return new SchemaJanitorError('usage', message)
}

export const SQLSTATE = {
  queryCanceled: '57014',
  lockNotAvailable: '55P03',
  deadlock: '40P01',
  outOfSharedMemory: '53200',
  noSuchSchema: '3F000',
  duplicateSchema: '42P06',
  uniqueViolation: '23505',
  insufficientPrivilege: '42501',
  // "tuple concurrently updated" and "cache lookup failed": another client changed the catalog.
  catalogRace: 'XX000',
} as const

export function sqlState(error: unknown): string | undefined {
  return error instanceof pg.DatabaseError ? error.code : undefined
}

/** The `code` of a Node system error, such as ENOENT. */
export function errno(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

export function messageOf(error: unknown): string {
  // A host with several addresses fails with one error per address and no message of its own.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0])
  return (error as Error | undefined)?.message ?? String(error)
}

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
