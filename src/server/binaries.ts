import { existsSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { isReachable } from './account.ts'
import { downloadBinaries } from './download.ts'
import { exec, serverEnv } from './exec.ts'

/** Supported versions, newest first. */
export const MAJORS = [18, 17, 16, 15, 14] as const

export function program(bin: string, name: string): string {
  return join(bin, process.platform === 'win32' ? `${name}.exe` : name)
}

/** The bin folder of the version asked for; with none, of the newest installed, else the newest. */
export async function findBinaries(
  major: number | undefined,
  log: (line: string) => void,
): Promise<string> {
  const wanted = major === undefined ? MAJORS : [major]
  const onPath = await versionsOnPath()
  for (const version of wanted) {
    const bin = standardFolders(version).find(isComplete) ?? onPath.get(version)
    if (bin) return bin
  }
  return downloadBinaries(wanted[0], log)
}

function standardFolders(major: number): string[] {
  return [
    `/usr/lib/postgresql/${major}/bin`,
    `/usr/pgsql-${major}/bin`,
    `/usr/libexec/postgresql${major}`,
    `/opt/homebrew/opt/postgresql@${major}/bin`,
    `/usr/local/opt/postgresql@${major}/bin`,
    `/Applications/Postgres.app/Contents/Versions/${major}/bin`,
    ...(process.env.ProgramFiles ? [`${process.env.ProgramFiles}\\PostgreSQL\\${major}\\bin`] : []),
  ]
}

/** Client packages install the folder without the server. */
function isComplete(bin: string): boolean {
  const has = (name: string): boolean => existsSync(program(bin, name))
  return has('postgres') && has('initdb') && has('pg_ctl') && isReachable(bin)
}

async function versionsOnPath(): Promise<Map<number, string>> {
  const versions = new Map<number, string>()
  const folders = [process.env.PGBIN ?? '', ...(process.env.PATH ?? '').split(delimiter)]
  for (const folder of folders.filter((name) => name && isComplete(name)).reverse()) {
    const postgres = realpathSync(program(folder, 'postgres'))
    const output = await exec(postgres, ['--version'], { env: serverEnv() }).catch(() => '')
    versions.set(Number(/\) (\d+)/.exec(output)?.[1]), dirname(postgres))
  }
  return versions
}
