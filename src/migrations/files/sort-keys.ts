import { join } from 'node:path'
import { usageError } from '../../support/errors.ts'

export type Key = (string | bigint)[]

/** Numbers compare as numbers, so 2 comes before 10, and 1_a before 1.1_a. */
export function keyOf(file: string): Key {
  // Prisma and Diesel compare their folders' names as text, so a date counts from the left,
  // however many digits of time follow it and whether or not it has dashes.
  const name = file
    .replaceAll('\\', '/')
    .replace(/^20\d\d-?[01]\d-?[0-3]\d[\d-]*(?=.*\/)/, (date) =>
      date.replaceAll('-', '').padEnd(24, '0'),
    )
  return name.split(/(\d+)/).map((part, i) => (i % 2 ? BigInt(part) : part.replace(/^\.$/, '~')))
}

export function compare(a: Key, b: Key): number {
  const at = a.findIndex((part, i) => part !== b[i])
  if (at < 0 || at >= b.length) return a.length - b.length
  return a[at]! < b[at]! ? -1 : 1
}

export function refuseTwins(
  folder: string,
  files: readonly string[],
  versionOf: (file: string) => string,
): void {
  const seen = new Map<string, string>()
  for (const file of files) {
    const twin = seen.get(versionOf(file))
    if (twin) {
      throw usageError(
        `${join(folder, twin)} and ${file} have the same version, which their tool refuses. Give one of them another.`,
      )
    }
    seen.set(versionOf(file), file)
  }
}
