import pg from 'pg'
import type { ConnectionGroup } from './group.ts'

type ConnectCallback = (
  error: Error | undefined,
  client: pg.PoolClient | undefined,
  done: (release?: unknown) => void,
) => void

/** Gives a promise to a callback, if there is one, as pg does. */
function deliver<Value>(promise: Promise<Value>, callback: unknown): Promise<Value> | undefined {
  if (typeof callback !== 'function') return promise
  const call = callback as (error: unknown, value?: Value) => void
  promise.then(
    (value) => process.nextTick(call, undefined, value),
    (error: unknown) => process.nextTick(call, error),
  )
  return undefined
}

/** A real pg.Pool, as ORMs check with instanceof, that has no connections of its own. */
export function createPgPool(group: ConnectionGroup, url: () => string): pg.Pool {
  const pool = new pg.Pool({ max: group.budget.queue.size })
  // Hidden from logs, as pg hides a password.
  Object.defineProperty(pool.options, 'connectionString', { get: url })
  const announced = new WeakSet<pg.PoolClient>()
  const checkOpen = (): void => {
    if (pool.ending) throw new Error('Cannot use a pool after calling end on the pool')
  }
  const announce = (client: pg.PoolClient): void => {
    if (!announced.has(client)) pool.emit('connect', client)
    announced.add(client)
    pool.emit('acquire', client)
  }

  async function checkOut(): Promise<pg.PoolClient> {
    checkOpen()
    const checkout = await group.checkOut()
    const { client } = checkout
    let released = false
    client.release = (error) => {
      if (released)
        throw new Error('Release called on client which has already been released to the pool.')
      released = true
      pool.emit('release', error, client)
      void checkout.giveBack(Boolean(error))
    }
    announce(client)
    return client
  }

  async function run(args: unknown[]): Promise<unknown> {
    checkOpen()
    return group.withClient(async (client) => {
      announce(client)
      try {
        return await (client.query as (...args: unknown[]) => Promise<unknown>)(...args)
      } finally {
        pool.emit('release', undefined, client)
      }
    })
  }

  Object.defineProperties(pool, {
    totalCount: { get: () => group.budget.queue.slotsOf(group).length },
    idleCount: {
      get: () => group.budget.queue.slotsOf(group).filter(({ lent }) => !lent).length,
    },
    waitingCount: { get: () => group.budget.queue.waiting(group) },
  })
  return Object.assign(pool, {
    connect: (callback?: ConnectCallback) =>
      deliver(
        checkOut(),
        callback &&
          ((error?: Error, client?: pg.PoolClient) =>
            callback(error, client, (how) => client?.release(how as Error))),
      ),
    query: (...args: unknown[]) =>
      deliver(run(args.filter((arg) => typeof arg !== 'function')), args.at(-1)),
  })
}
