import { setTimeout as sleep } from 'node:timers/promises'
import { searchPath } from '../migrations/destination.ts'
import { lockKey } from '../postgres/advisory-keys.ts'
import { SchemaJanitorError, usageError } from '../postgres/errors.ts'
import { libraryName } from '../postgres/names.ts'
import { oneRow, type Queryable } from '../postgres/sql.ts'
import { printable, showDuration } from '../postgres/text.ts'
import { build, findBuilt, type Built } from './build.ts'
import type { Connections } from './connections.ts'
import { discard } from './discard.ts'
import type { IsolationSettings } from './options.ts'
import type { Setup } from './setup.ts'
import { Tenancy } from './tenancy.ts'

const BUILD_WAIT = 300_000

export function checkWorkerId(id: unknown): string {
  const text = typeof id === 'string' || Number.isSafeInteger(id) ? String(id) : ''
  if (/^[\w-]{1,64}$/.test(text)) return text
  throw usageError(
    `A worker id is 1 to 64 letters, digits, - and _, not ${printable(String(JSON.stringify(id)).slice(0, 80))}.`,
  )
}

/** Finds the run's schema for a worker, building it if no process has, or if it is to be fresh. */
export async function ensureWorkerSchema(
  id: string,
  fresh: boolean,
  context: { connections: Connections; settings: IsolationSettings; setup: Setup },
): Promise<Built> {
  const { connections, settings, setup } = context
  const name = libraryName.worker(settings.prefix, id)
  // The lock lives on a connection that the build uses too, and goes when that is scrubbed.
  const tenancy = new Tenancy(connections, searchPath(name, []))
  tenancy.pinned = true
  try {
    const existing = await tenancy.withClient(async (client) => {
      await lock(client, name, id)
      const found = await findBuilt(client, name)
      if (found?.built && !fresh) return found.built
      if (found) await discard(client, settings.prefix, [name])
      return undefined
    })
    return (
      existing ??
      (await build(name, tenancy, settings, setup).catch(async (error: unknown) => {
        tenancy.adapt = undefined
        await tenancy
          .withClient((client) =>
            client.query('rollback').then(() => discard(client, settings.prefix, [name])),
          )
          .catch(() => {})
        throw error
      }))
    )
  } finally {
    await tenancy.end()
  }
}

/** Polls, because a waiting statement holds a snapshot, and the build may wait for all snapshots. */
async function lock(client: Queryable, name: string, id: string): Promise<void> {
  const deadline = Date.now() + BUILD_WAIT
  const sql = `select pg_try_advisory_lock(${lockKey('worker', name)}) as locked`
  while (!(await oneRow<{ locked: boolean }>(client, sql)).locked) {
    if (Date.now() > deadline) {
      throw new SchemaJanitorError(
        'timeout',
        `Another process has been building the schema of worker ${id} for ${showDuration(BUILD_WAIT)}.`,
      )
    }
    await sleep(25)
  }
}
