// PostgreSQL refuses to run as root, so root hands it to `nobody`.
import { readFileSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { SchemaJanitorError } from '../support/errors.ts'

export interface Account {
  uid: number
  gid: number
}

export function isRoot(): boolean {
  return process.getuid?.() === 0
}

/** Whom the server runs as, when that is not us. */
export function serverAccount(): Account | undefined {
  if (!isRoot()) return undefined
  const entry = /^nobody:[^:]*:(-?\d+):(-?\d+):/m.exec(readFileSync('/etc/passwd', 'utf8'))
  if (!entry) {
    throw new SchemaJanitorError(
      'server',
      'PostgreSQL refuses to run as root, and there is no user "nobody" to run it as.',
    )
  }
  return { uid: Number(entry[1]), gid: Number(entry[2]) }
}

/** Whether the server's account can enter a folder. Root's home, for one, is closed to it. */
export function isReachable(folder: string): boolean {
  if (!isRoot()) return true
  const mode = statSync(folder, { throwIfNoEntry: false })?.mode ?? 0o001
  return (mode & 0o001) !== 0 && (dirname(folder) === folder || isReachable(dirname(folder)))
}
