import { existsSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { usageError } from '../support/errors.ts'
import { isReachable } from './account.ts'
import { downloadBinaries, type DownloadOptions } from './download.ts'
import { exec, serverEnv } from './exec.ts'

export const OLDEST_MAJOR = 14
const NEWEST_TESTED = 19
/** Downloaded when none is asked for or installed. Every platform has a download of it. */
const DEFAULT_MAJOR = 18
/** There is one each year, and a newer one than we know is likely to work. */
export const NEWEST_MAJOR = NEWEST_TESTED + 10

/** Newest first. */
const MAJORS = Array.from({ length: NEWEST_MAJOR - OLDEST_MAJOR + 1 }, (_, i) => NEWEST_MAJOR - i)

export interface Binaries {
  bin: string
  major: number
}

export function program(bin: string, name: string): string {
  return join(bin, process.platform === 'win32' ? `${name}.exe` : name)
}

/** Those of the version asked for; with none, of the newest installed, else of the default. */
export async function findInstallation(
  wanted: number | undefined,
  log: (line: string) => void,
  options?: DownloadOptions,
): Promise<Binaries> {
  let onPath: Map<number, string> | undefined
  for (const major of wanted === undefined ? MAJORS : [wanted]) {
    const bin =
      standardFolders(major).find(isComplete) ?? (onPath ??= await versionsOnPath()).get(major)
    if (!bin) continue
    if (major > NEWEST_TESTED) {
      log(`PostgreSQL ${major} is untested. If it fails, set postgres-version to ${DEFAULT_MAJOR}.`)
    }
    return { bin, major }
  }
  const major = wanted ?? DEFAULT_MAJOR
  if (major > NEWEST_TESTED) {
    throw usageError(
      `PostgreSQL ${major} is not installed, and the downloads end at ${NEWEST_TESTED}. Install it, or choose another postgres-version.`,
    )
  }
  return { bin: await downloadBinaries(major, log, options), major }
}

/** The bin folder alone. */
export async function findBinaries(major: number, log: (line: string) => void): Promise<string> {
  return (await findInstallation(major, log)).bin
}

/** The folder with that version's psql and pg_dump, if they are installed. */
export function findClientTools(major: number, serverBin?: string): string | undefined {
  // To put a folder such as /usr/bin first on the PATH would change which node the tests get.
  const own = serverBin && /postgres|pgsql/i.test(serverBin) ? [serverBin] : []
  return [...own, ...standardFolders(major)].find((bin) =>
    ['psql', 'pg_dump'].every((name) => existsSync(program(bin, name))),
  )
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
  const standard = MAJORS.flatMap(standardFolders)
  const folders = [process.env.PGBIN ?? '', ...(process.env.PATH ?? '').split(delimiter)]
  for (const folder of folders.filter((name) => name && isComplete(name)).reverse()) {
    const postgres = realpathSync(program(folder, 'postgres'))
    if (standard.includes(dirname(postgres))) continue
    const output = await exec(postgres, ['--version'], { env: serverEnv() }).catch(() => '')
    versions.set(Number(/\) (\d+)/.exec(output)?.[1]), dirname(postgres))
  }
  return versions
}
