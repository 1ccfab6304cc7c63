import { setTimeout as sleep } from 'node:timers/promises'
import type { ConnectionBudget } from '../connections/budget.ts'
import { ConnectionGroup } from '../connections/group.ts'
import { searchPath } from '../migrations/rewrite/destination.ts'
import { lockKey } from '../postgres/advisory-keys.ts'
import { libraryName } from '../postgres/names.ts'
import { oneRow, type Queryable } from '../postgres/sql.ts'
import { showDuration } from '../support/durations.ts'
import { SchemaJanitorError, usageError } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import type { IsolationSettings } from './options.ts'
import type { Recipe } from './recipe.ts'
import { build, findBuilt, type Built } from './schema/build.ts'
import { dropSchema } from './schema/drop.ts'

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
  context: { budget: ConnectionBudget; settings: IsolationSettings; recipe: Recipe },
): Promise<Built> {
  const { budget, settings, recipe } = context
  const name = libraryName.worker(settings.prefix, id)
  // The lock lives on a connection that the build uses too, and goes when that is scrubbed.
  const group = new ConnectionGroup(budget, searchPath(name, []))
  group.pinned = true
  try {
    const existing = await group.withClient(async (client) => {
      await lock(client, name, id)
      const found = await findBuilt(client, name)
      if (found?.built && !fresh) return found.built
      if (found) await dropSchema(client, settings, [name])
      return undefined
    })
    return (
      existing ??
      (await build(name, group, settings, recipe).catch(async (error: unknown) => {
        group.adapt = undefined
        await group
          .withClient((client) =>
            client.query('rollback').then(() => dropSchema(client, settings, [name])),
          )
          .catch(() => {})
        throw error
      }))
    )
  } finally {
    await group.end()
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
