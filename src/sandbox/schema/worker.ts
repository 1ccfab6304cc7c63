import { ConnectionGroup } from '../../connections/group.ts'
import { wasKept } from '../../janitor/kept.ts'
import { lockKey } from '../../postgres/advisory-keys.ts'
import { waitForLock } from '../../postgres/advisory-lock.ts'
import { libraryName, randomId } from '../../postgres/names.ts'
import type { Queryable } from '../../postgres/sql.ts'
import { ID_LENGTH, type ProviderContext } from '../provider.ts'
import { warnOfMove } from '../workers.ts'
import { build, findBuilt, type Built } from './build.ts'
import { dropSchema } from './drop.ts'
import { searchPath } from './rewrite/destination.ts'

const BUILD_WAIT = 300_000

/** Work that must be done while no other process can have the schema. */
type Hook = (server: Queryable, built: Built) => Promise<unknown>

/** Finds the run's schema for a worker, building it if no process has, or if it is to be fresh. */
export async function ensureWorkerSchema(
  id: string,
  fresh: boolean,
  { budget, settings, recipe }: ProviderContext,
  hooks: { beforeDrop: Hook; afterBuild: Hook },
): Promise<Built> {
  const name = libraryName.worker(settings.prefix, id)
  // The lock lives on a connection that the build uses too, and goes when that is cleaned.
  const group = new ConnectionGroup(budget, searchPath(name, []))
  group.pinned = true
  try {
    const existing = await group.withClient(async (client) => {
      const wait = { timeout: BUILD_WAIT, activity: `building the schema of worker ${id}` }
      await waitForLock(client, lockKey('worker', name), wait)
      const found = await findBuilt(client, name)
      if (found?.built && !fresh) return found.built
      if (found?.built) await hooks.beforeDrop(client, found.built)
      if (found && (await wasKept(client, 'schema', name))) {
        const newName = libraryName.held(settings.prefix, randomId(ID_LENGTH))
        await client.query(`alter schema ${name} rename to ${newName}`)
        warnOfMove(name, newName)
      } else if (found) await dropSchema(client, settings, [name])
      return undefined
    })
    if (existing) return existing
    const built = await build(name, group, settings, recipe).catch(async (error: unknown) => {
      group.adapt = undefined
      await group
        .withClient((client) =>
          client.query('rollback').then(() => dropSchema(client, settings, [name])),
        )
        .catch(() => {})
      throw error
    })
    await group.withClient((client) => hooks.afterBuild(client, built))
    return built
  } finally {
    await group.end()
  }
}
