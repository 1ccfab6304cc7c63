// This folder has the helpers that are not about PostgreSQL: errors and warnings, checks of options,
// durations, and text that is safe to print.
import { holdsPassword } from './secrets.ts'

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

/** A value that the message quotes may be a URL that was put in the wrong place. */
export function usageError(message: string): SchemaJanitorError {
  const safe = message.replace(/"((?:[^"\\]|\\.)*)"/g, (quoted, value: string) =>
    holdsPassword(value) ? '(a connection string)' : quoted,
  )
  return new SchemaJanitorError('usage', safe)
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
