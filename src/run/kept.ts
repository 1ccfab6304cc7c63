// How to reach what a run leaves behind on purpose, and how to be rid of it.
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Kept } from '../janitor/kept.ts'
import { passwordLine } from '../postgres/credentials.ts'
import { psqlCommand, withSearchPath, type Target } from '../postgres/target.ts'
import { program } from '../server/binaries.ts'
import type { ServerFiles } from '../server/stop.ts'
import { printable, showName } from '../support/text.ts'
import type { RunState } from './state.ts'

const MOST_NAMED = 20

export function passwordFile({ folder }: ServerFiles): string {
  return join(folder, 'pgpass')
}

/** Under `keep-schemas`, where nothing is swept. */
export function describeKeptRun(state: RunState, target: Target): string[] {
  const { prefix, clone } = state
  return [
    `Kept the schemas ${clone ? 'and databases ' : ''}that start with ${prefix}`,
    `Reach them:  ${psqlCommand(reachable(state, target, clone ?? target.dbname))}`,
    removal(state),
  ]
}

/** What failed tests kept, in a run that was swept otherwise. */
export function describeKept(state: RunState, target: Target, kept: readonly Kept[]): string[] {
  const lines = kept.slice(0, MOST_NAMED).map(({ database, schema }) => {
    const place = reachable(state, target, database)
    const what = schema ? `schema ${showName(schema)}` : `database ${showName(database)}`
    const command = psqlCommand(schema ? withSearchPath(place, [schema]) : place)
    return `Kept the ${what}. Reach it:  ${printable(command)}`
  })
  const more = kept.length - MOST_NAMED
  return [...lines, ...(more > 0 ? [`Kept ${more} more.`] : []), removal(state)]
}

/** Nobody else knows the password of a server that we started, so it is left in a file. */
function reachable({ server }: RunState, target: Target, dbname: string): Target {
  if (!server) return { ...target, dbname }
  const passfile = passwordFile(server)
  if (!existsSync(passfile)) {
    writeFileSync(passfile, passwordLine(target), { mode: 0o600, flag: 'wx' })
  }
  return { ...target, dbname, passfile }
}

function removal({ prefix, server }: RunState): string {
  if (!server) return `Drop them:   npx schema-janitor --force --prefix ${prefix}`
  const quote = (path: string): string => `'${path.replaceAll("'", "'\\''")}'`
  const stop =
    process.platform === 'win32'
      ? `"${program(server.bin, 'pg_ctl')}" stop -D "${join(server.folder, 'data')}", then delete ${server.folder}`
      : `kill -QUIT "$(head -1 ${quote(`${server.folder}/data/postmaster.pid`)})"; rm -rf ${quote(server.folder)}`
  return `Stop the server:  ${stop}`
}
