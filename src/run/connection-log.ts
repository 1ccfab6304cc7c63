// Test processes note here which databases they connect to, and whoever ends the run reads it. It is
// a file of JSON lines, so that a note survives a process that is killed just afterwards.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export type Sighting =
  /** A process has begun to watch its connections. */
  | { saw: 'watcher' }
  /** A test file has connected to the database that it was given. */
  | { saw: 'own' }
  | { saw: 'outside'; database: string; message: string }
  /** A command has ended under `exec`, whose own sessions hide from the server's count that none connected. */
  | { saw: 'command'; unused: boolean }

/** A suite that makes a database for each file would otherwise draw a warning for each. */
const MOST_WARNINGS = 5

export const NOT_ISOLATED =
  'The tests were not isolated: they connected to another database, and none connected to the one that it was given.'

export function createConnectionLog(): string {
  const log = join(mkdtempSync(join(tmpdir(), 'schema-janitor-connections-')), 'v1.jsonl')
  writeFileSync(log, '')
  return log
}

export function removeConnectionLog(log: string): void {
  rmSync(dirname(log), { recursive: true, force: true })
}

/** False if the log is out of reach, as it is from inside a container. */
export function logSighting(log: string, sighting: Sighting): boolean {
  try {
    appendFileSync(log, `${JSON.stringify(sighting)}\n`)
    return true
  } catch {
    return false
  }
}

export interface Connections {
  wereWatched: boolean
  usedOwn: boolean
  /** There were commands under `exec`, and none connected to its database. */
  commandsMissed: boolean
  /** One for each database outside the run. */
  warnings: string[]
}

export function readConnectionLog(log: string): Connections {
  const lines = readFileSync(log, 'utf8').split('\n').slice(0, -1)
  const sightings = lines.map((line) => JSON.parse(line) as Sighting)
  const warnings = new Map<string, string>()
  for (const each of sightings) {
    if (each.saw === 'outside' && !warnings.has(each.database))
      warnings.set(each.database, each.message)
  }
  const commands = sightings.filter((each) => each.saw === 'command')
  return {
    wereWatched: sightings.length > commands.length,
    commandsMissed: commands.length > 0 && commands.every(({ unused }) => unused),
    usedOwn: sightings.some(({ saw }) => saw === 'own'),
    warnings: [...warnings.values()].slice(0, MOST_WARNINGS),
  }
}
