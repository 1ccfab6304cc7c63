import { usageError } from './errors.ts'
import { showValue } from './secrets.ts'

const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 }

export function parseDuration(label: string, text: string): number {
  const match = /^(\d{1,9}(?:\.\d+)?)(ms|s|m|h|d)$/.exec(String(text).trim())
  if (!match) {
    throw usageError(
      `${label} must be a number with a unit, such as 5s, 30m, 6h or 2d, not ${showValue(text)}.`,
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
