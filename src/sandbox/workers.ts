import { usageError } from '../support/errors.ts'
import { showValue } from '../support/secrets.ts'
import { printable } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'

export function checkWorkerId(id: unknown): string {
  const text = typeof id === 'string' || Number.isSafeInteger(id) ? String(id) : ''
  if (/^[\w-]{1,64}$/.test(text)) return text
  throw usageError(
    `A worker id is 1 to 64 letters, digits, - and _, not ${printable(showValue(id).slice(0, 80))}.`,
  )
}

/** A fresh sandbox needs the worker's name, and a kept one must not be dropped for it. */
export function warnOfMove(name: string, newName: string): void {
  warnOnce(
    newName,
    `${name} was kept, and its worker needs a fresh one. It is now called ${newName}.`,
  )
}
