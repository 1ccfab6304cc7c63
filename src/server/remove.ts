// Imported by the watchdog, which must start fast: Node's own modules only.
import { lstatSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs'
import { sep } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const ATTEMPTS = 20

/**
 * Deletes a folder, if it is there. Windows refuses for a while after a process has closed a file,
 * and Node 24's rmSync does not try again then. It also takes twice as long over a cluster.
 */
export async function removeFolder(folder: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      const stats = lstatSync(folder, { throwIfNoEntry: false })
      return stats && remove(folder, stats.isDirectory())
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException
      if (attempt === ATTEMPTS || !/^E(PERM|ACCES|BUSY|NOTEMPTY|NOENT)$/.test(code)) throw error
      await sleep(attempt * 25)
    }
  }
}

function remove(path: string, isFolder: boolean): void {
  if (!isFolder) return unlinkSync(path)
  for (const entry of readdirSync(path, { withFileTypes: true })) {
    remove(path + sep + entry.name, entry.isDirectory())
  }
  rmdirSync(path)
}
