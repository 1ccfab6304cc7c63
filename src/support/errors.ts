// This folder has the helpers that are not about PostgreSQL: errors and warnings, checks of options,
// durations, and text that is safe to print.

export type ErrorCode =
  'usage' | 'connection' | 'server' | 'migration' | 'released' | 'timeout' | 'sweep' | 'reset'

/** Every error that schema-janitor raises itself. `code` is stable; the message is for people. */
export class SchemaJanitorError extends Error {
  override readonly name: string = 'SchemaJanitorError'
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

/** An error about a place in a file. */
export class FileError extends SchemaJanitorError {
  constructor(
    code: ErrorCode,
    readonly place: { file: string; line?: number },
    readonly reason: string,
    options?: { cause?: unknown },
  ) {
    super(code, `${[place.file, place.line].filter(Boolean).join(':')}: ${reason}`, options)
  }
}

export function usageError(message: string): SchemaJanitorError {
  return new SchemaJanitorError('usage', message)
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
