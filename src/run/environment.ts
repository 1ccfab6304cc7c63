// The variables that a run gives to its tests and to its migrate command.
import { delimiter } from 'node:path'
import { REFUSED_ENV, urlFor, type Target } from '../postgres/target.ts'
import type { Env } from '../support/environment.ts'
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

export type Exports = Record<string, string> & { DATABASE_URL: string }

export function exportsOf(
  { target: named, prefix, keep, server, clone }: RunState & { target: Target },
  { exportPgEnv, variables }: RunOptions,
  template: string | undefined,
): Exports {
  const target: Target = { ...named, dbname: clone ?? named.dbname }
  const hasVariables = Object.keys(variables).length > 0
  return {
    DATABASE_URL: urlFor(target, { asTyped: true }),
    TEST_SCHEMA_PREFIX: prefix,
    ...(template && { TEST_DATABASE_TEMPLATE: template }),
    // Left as it is, it would lead the tests to the database that they must not write to.
    ...(clone && process.env.PGDATABASE && { PGDATABASE: clone }),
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
export function programEnv(server: {
  isOurs: boolean
  sslRootCert: string | undefined
  clientTools: string | undefined
}): Env {
  const { isOurs, sslRootCert, clientTools } = server
  return {
    // An outer run's template and server are not this run's.
    TEST_DATABASE_TEMPLATE: undefined,
    SCHEMA_JANITOR_URL: undefined,
    ...Object.fromEntries((isOurs ? FOREIGN_ENV : []).map((name) => [name, undefined])),
    ...(sslRootCert && { PGSSLROOTCERT: sslRootCert }),
    ...(clientTools && { PATH: [clientTools, process.env.PATH].filter(Boolean).join(delimiter) }),
  }
}
