// Imported by the watchdog, which must start fast: Node's own modules only.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { removeFolder } from './remove.ts'

/** All that another process needs to stop a server. */
export interface ServerFiles {
  bin: string
  folder: string
}

const STOP_TIMEOUT = 15_000

function readIfPresent(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}

export function readPidFile(folder: string): { pid: number; status?: string } | undefined {
  const lines = readIfPresent(join(folder, 'data', 'postmaster.pid')).split('\n')
  const pid = Number(lines[0])
  return pid > 0 ? { pid, status: lines[7]?.trim() } : undefined
}

/** PIDs are recycled. Only our server has our private folder on its command line. */
function isOurServer(pid: number, folder: string): boolean {
  const command =
    process.platform === 'linux'
      ? readIfPresent(`/proc/${pid}/cmdline`)
      : spawnSync('ps', ['-ww', '-o', 'command=', '-p', String(pid)], { encoding: 'utf8' }).stdout
  return command.includes(join(folder, 'data'))
}

/** Stops the server, if it runs, and deletes its files. Safe to call twice. */
export async function stopServer({ bin, folder }: ServerFiles): Promise<void> {
  const pid = readPidFile(folder)?.pid
  if (pid && process.platform === 'win32') {
    // pg_ctl signals through a pipe that only PostgreSQL opens, so it cannot hit a stranger.
    const args = ['stop', '-w', '-m', 'immediate', '-D', join(folder, 'data')]
    spawnSync(join(bin, 'pg_ctl.exe'), args, { timeout: STOP_TIMEOUT, windowsHide: true })
  } else if (pid && isOurServer(pid, folder)) {
    process.kill(pid, 'SIGQUIT')
    const deadline = Date.now() + STOP_TIMEOUT
    while (isOurServer(pid, folder)) {
      if (Date.now() > deadline) throw new Error(`PostgreSQL (PID ${pid}) did not stop.`)
      await sleep(2)
    }
  }
  await removeFolder(folder)
}
