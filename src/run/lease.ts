import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type pg from 'pg'
import { lockKey } from '../postgres/advisory-keys.ts'
import { bounded, connect, disconnect } from '../postgres/connect.ts'
import { announcedPid, socketOf } from '../postgres/pg-internals.ts'
import { BEGIN, majorVersion, oneRow } from '../postgres/sql.ts'
import type { Target } from '../postgres/target.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { printable } from '../support/text.ts'

const HEARTBEAT = 5000
const RETRY = 100
const ANSWER_TIMEOUT = 15_000

/** What the holder learns as it connects. */
export interface LeaseFacts {
  /** Whether a pooler stands between the holder and the server. */
  pooled: boolean
  /** The server's major version. */
  version: number
}

export interface Lease extends LeaseFacts {
  release(): Promise<void>
}

/** Tells janitors that a run is alive, until it is released or this process ends. */
export async function holdLease(target: Target, prefix: string): Promise<Lease> {
  let held = await take(target, prefix)
  let released = false
  // None of this keeps the process alive.
  const heartbeat = setInterval(() => {
    bounded(held.client, ANSWER_TIMEOUT)
      .query('select')
      .catch(() => socketOf(held.client).destroy())
  }, HEARTBEAT).unref()
  const keep = async (): Promise<void> => {
    while (!released) {
      socketOf(held.client).unref()
      if (!socketOf(held.client).destroyed)
        await once(socketOf(held.client), 'close').catch(() => {})
      if (released) return
      try {
        held = await take(target, prefix)
      } catch {
        await sleep(RETRY, undefined, { ref: false })
      }
    }
    await disconnect(held.client)
  }
  void keep()
  return {
    pooled: held.pooled,
    version: held.version,
    async release() {
      released = true
      clearInterval(heartbeat)
      socketOf(held.client).ref()
      await disconnect(held.client)
    },
  }
}

async function take(target: Target, prefix: string): Promise<LeaseFacts & { client: pg.Client }> {
  const client = await connect(target, 'schema-janitor lease')
  const server = bounded(client, ANSWER_TIMEOUT)
  const key = lockKey('lease', prefix)
  try {
    const { pid } = await oneRow<{ pid: number }>(server, 'select pg_backend_pid() as pid')
    const version = await majorVersion(server)
    const pooled = pid !== announcedPid(client)
    // A pooler keeps a client on one backend only for a transaction, so there the lease is one.
    // It has no snapshot and no transaction id, and so does not hold back vacuum.
    // The keepalives let the server notice a machine that vanished without closing its socket.
    await server.query(`${pooled ? BEGIN : ''}
      select set_config(name, value, ${pooled}) from pg_settings join (values
        ('idle_session_timeout', '0'), ('idle_in_transaction_session_timeout', '0'),
        ('transaction_timeout', '0'), ('tcp_keepalives_idle', '60')) wanted(name, value) using (name);
      select pg_advisory${pooled ? '_xact' : ''}_lock_shared(${key})`)
    return { client, pooled, version }
  } catch (cause) {
    await disconnect(client)
    const message = `Could not take the run's lease: ${printable(messageOf(cause))}.`
    throw new SchemaJanitorError('connection', message, { cause })
  }
}
