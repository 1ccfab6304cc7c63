import { delimiter } from 'node:path'
import { REFUSED_ENV, type Env } from '../postgres/target.ts'
import { beginRun } from './begin.ts'
import { endRun, type RunEnd } from './end.ts'
import { readRunOptions, type RunOptions } from './inputs.ts'
import { holdLease } from './lease.ts'
import type { Reporter } from './state.ts'

export interface LocalRun {
  end(signal?: AbortSignal): Promise<RunEnd>
}

/** These were meant for another server, and would lead a client away from ours or lock it out. */
const FOREIGN_ENV = [
  ...REFUSED_ENV,
  'PGSSLMODE',
  'PGSSLROOTCERT',
  'PGSSLNEGOTIATION',
  'PGCHANNELBINDING',
]

/** A run that begins and ends in this process. Until it ends, its exports are in process.env. */
export async function beginLocalRun(options: RunOptions, reporter: Reporter): Promise<LocalRun> {
  const { state, lease, env, clientTools, sslRootCert, stopServer, leaveServer } = await beginRun(
    options,
    {
      ...reporter,
      lifetime: 'process',
      holdLease,
    },
  )
  const removed = Object.fromEntries(
    (state.server ? FOREIGN_ENV : []).map((name) => [name, undefined]),
  )
  const before = changeEnv({
    ...removed,
    ...env,
    ...(sslRootCert && { PGSSLROOTCERT: sslRootCert }),
    ...(clientTools && { PATH: [clientTools, process.env.PATH].filter(Boolean).join(delimiter) }),
  })
  return {
    end(signal) {
      changeEnv(before)
      return endRun(state, {
        ...reporter,
        signal,
        stopServer,
        leaveServer,
        releaseLease: () => lease.release(),
      })
    },
  }
}

/** Returns the change that undoes it. */
function changeEnv(change: Env): Env {
  const before = Object.fromEntries(Object.keys(change).map((name) => [name, process.env[name]]))
  for (const [name, value] of Object.entries(change)) {
    if (value === undefined) delete process.env[name]
    else process.env[name] = value
  }
  return before
}

/** The options of a run that nobody configured: DATABASE_URL if it is set, else a new server. */
export function defaultRunOptions(): RunOptions {
  return readRunOptions({
    text: (name) => (name === 'database-url' && process.env.DATABASE_URL?.trim()) || undefined,
    flag: (name) => name === 'keep-schemas' && process.env.SCHEMA_JANITOR_KEEP === 'true',
  })
}
