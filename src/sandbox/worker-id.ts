import { usageError } from '../support/errors.ts'
import { printable } from '../support/text.ts'

export function checkWorkerId(id: unknown): string {
  const text = typeof id === 'string' || Number.isSafeInteger(id) ? String(id) : ''
  if (/^[\w-]{1,64}$/.test(text)) return text
  throw usageError(
    `A worker id is 1 to 64 letters, digits, - and _, not ${printable(String(JSON.stringify(id)).slice(0, 80))}.`,
  )
}
