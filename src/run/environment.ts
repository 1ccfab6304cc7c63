// The variables that a run gives to its tests and to its migrate command.
import { delimiter } from 'node:path'
import { REFUSED_ENV, urlFor, type Target } from '../postgres/target.ts'
import { findClientTools } from '../server/binaries.ts'
import type { StartedServer } from '../server/start.ts'
import type { Env } from '../support/environment.ts'
import { urlAliases } from '../template/env-files.ts'
import { fillVariables } from '../template/variables.ts'
import type { RunOptions } from './inputs.ts'
import { passwordFile } from './kept.ts'
import type { RunState } from './state.ts'

/** These were meant for another server, and would lead a client away from ours or lock it out. */
const FOREIGN_ENV = [
  ...REFUSED_ENV,
  'PGSSLMODE',
  'PGSSLROOTCERT',
  'PGSSLNEGOTIATION',
  'PGCHANNELBINDING',
]

/** These speak of one run, and must not outlast it into a later or an inner one. */
export const PER_RUN_VARIABLES = [
  'TEST_DATABASE_TEMPLATE',
  'SCHEMA_JANITOR_URL',
  'SCHEMA_JANITOR_CONNECTIONS',
  'SCHEMA_JANITOR_STRICT',
  'SCHEMA_JANITOR_ALLOW',
]

export type Exports = Record<string, string> & { DATABASE_URL: string }

export function exportsOf(
  { target: named, prefix, keep, server, clone, connectionLog }: RunState & { target: Target },
  { exportPgEnv, variables, strict, allow }: RunOptions,
  template: string | undefined,
): Exports {
  const target: Target = { ...named, dbname: clone ?? named.dbname }
  const hasVariables = Object.keys(variables).length > 0
  return {
    DATABASE_URL: urlFor(target, { asTyped: true }),
    TEST_SCHEMA_PREFIX: prefix,
    ...(template && { TEST_DATABASE_TEMPLATE: template }),
    // Left as they are, these would lead the tests to the database that they must not write to.
    ...(clone && process.env.PGDATABASE && { PGDATABASE: clone }),
    ...((clone ?? server) && fillVariables(urlAliases('.', 'in use'), target)),
    ...(connectionLog && { SCHEMA_JANITOR_CONNECTIONS: connectionLog }),
    ...(strict && { SCHEMA_JANITOR_STRICT: 'true' }),
    ...(allow.length > 0 && { SCHEMA_JANITOR_ALLOW: JSON.stringify(allow) }),
    ...(keep && { SCHEMA_JANITOR_KEEP: 'true' }),
    ...(keep && server && { SCHEMA_JANITOR_PASSFILE: passwordFile(server) }),
    ...(exportPgEnv && {
      PGHOST: target.host,
      PGPORT: target.port,
      PGUSER: target.user,
      PGPASSWORD: target.password ?? '',
      PGDATABASE: target.dbname,
    }),
    ...(hasVariables && { SCHEMA_JANITOR_VARIABLES: JSON.stringify(variables) }),
    ...fillVariables(variables, target),
  }
}

/** What a program that we start needs on top of those, to reach the server with the right tools. */
export function programsFor(
  version: number,
  ownServer: StartedServer | undefined,
): { clientTools: string | undefined; env: Env } {
  const clientTools = findClientTools(version, ownServer?.files.bin)
  const removed = [...PER_RUN_VARIABLES, ...(ownServer ? FOREIGN_ENV : [])]
  const env = {
    ...Object.fromEntries(removed.map((name) => [name, undefined])),
    ...(ownServer?.sslRootCert && { PGSSLROOTCERT: ownServer.sslRootCert }),
    ...(clientTools && { PATH: [clientTools, process.env.PATH].filter(Boolean).join(delimiter) }),
  }
  return { clientTools, env }
}
