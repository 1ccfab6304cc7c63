// Lock keys are a stored format: releases that run side by side must derive the same ones.
import { digest } from './names.ts'

/** The first half of each key: the bytes `S`, `J`, the format version and the purpose. */
export const LOCK_CLASS = {
  lease: 0x534a0101,
  extensions: 0x534a0102,
  worker: 0x534a0103,
  template: 0x534a0104,
  reset: 0x534a0105,
} as const

/** The second half. A collision spares a schema or makes someone wait; it never drops one. */
export function lockId(name: string): number {
  return parseInt(digest(name, 8), 16) >>> 1
}

/** The two arguments of an advisory lock function. */
export function lockKey(purpose: keyof typeof LOCK_CLASS, name: string): string {
  return `${LOCK_CLASS[purpose]}, ${lockId(name)}`
}
