// Imported by the watchdog, which must start fast: Node's own modules only.
import { rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

const ATTEMPTS = 20

/**
 * Deletes a folder, if it is there. Windows refuses for a while after a process has closed a file,
 * and Node 24's rmSync does not try again then.
 */
export async function removeFolder(folder: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return rmSync(folder, { recursive: true, force: true })
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException
      if (attempt === ATTEMPTS || !/^E(PERM|ACCES|BUSY|NOTEMPTY|NOENT)$/.test(code)) throw error
      await sleep(attempt * 25)
    }
  }
}
