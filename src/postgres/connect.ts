import pg from 'pg'
import { showDuration } from '../support/durations.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { OWN_SOCKET } from '../support/own-socket.ts'
import { printable } from '../support/text.ts'
import { passwordFor, sslMode, tlsOptions } from './credentials.ts'
import { canBindChannel, ignoreDefaults, onSaslOffer, socketOf } from './pg-internals.ts'
import type { Queryable } from './sql.ts'
import { sqlState } from './sqlstate.ts'
import { describeTarget, type Target } from './target.ts'
import { ownQuery } from './type-parsers.ts'

const CONNECT_TIMEOUT_SECONDS = 10
const NO_TLS = 'The server does not support SSL connections'

/** Connects as psql would, except that it always gives up in the end. */
export async function connect(target: Target, application: string): Promise<pg.Client> {
  const mode = sslMode(target)
  const orders: Record<string, boolean[]> = {
    disable: [false],
    allow: [false, true],
    prefer: [true, false],
  }
  const timeout = (Number(target.connect_timeout) || CONNECT_TIMEOUT_SECONDS) * 1000
  const deadline = Date.now() + timeout
  let failure: unknown
  for (const tls of orders[mode] ?? [true]) {
    try {
      return await attempt(target, application, tls, Math.max(1, deadline - Date.now()))
    } catch (error) {
      if (error instanceof SchemaJanitorError) throw error
      const noTls = messageOf(error) === NO_TLS
      if (!noTls || !failure) failure = error
      // Worth the other way: no TLS, a failed handshake, or pg_hba.conf refusing this way.
      const handshake = tls && !sqlState(error) && /ssl|tls|certificate/i.test(messageOf(error))
      if (!handshake && sqlState(error) !== '28000') break
    }
  }
  const reason = messageOf(failure).replace(
    'timeout expired',
    `no answer in ${showDuration(timeout)}`,
  )
  throw new SchemaJanitorError(
    'connection',
    `Could not connect to ${describeTarget(target)}: ${printable(reason)}.`,
    { cause: failure },
  )
}

async function attempt(
  target: Target,
  application: string,
  tls: boolean,
  timeout: number,
): Promise<pg.Client> {
  let bound = false
  const checkBinding = (): void => {
    if (target.channel_binding === 'require' && !bound) {
      const lacking = !tls || canBindChannel(client) ? 'the server' : 'pg before 8.14'
      throw new Error(`channel_binding=require, but ${lacking} does not offer it`)
    }
  }
  const client: pg.Client = new pg.Client({
    host: target.host,
    port: Number(target.port),
    user: target.user,
    database: target.dbname,
    password: () => (checkBinding(), passwordFor(target)),
    ssl: tls && tlsOptions(target),
    sslnegotiation: tls && target.sslnegotiation === 'direct' ? 'direct' : 'postgres',
    enableChannelBinding: tls && target.channel_binding !== 'disable',
    application_name: application,
    connectionTimeoutMillis: timeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  })
  ignoreDefaults(client, target.options)
  Object.assign(socketOf(client), { [OWN_SOCKET]: true })
  // A broken connection fails its next query; without a listener it would end the process.
  client.on('error', () => {})
  onSaslOffer(client, (mechanisms) => {
    bound = canBindChannel(client) && mechanisms.includes('SCRAM-SHA-256-PLUS')
  })
  try {
    await client.connect()
    checkBinding()
    return client
  } catch (error) {
    socketOf(client).destroy()
    throw error
  }
}

/** Says goodbye, but does not wait long for a server that has stopped answering. */
export async function disconnect(client: pg.Client): Promise<void> {
  const timer = setTimeout(() => socketOf(client).destroy(), 1000)
  await client.end().catch(() => {})
  clearTimeout(timer)
}

/** We gave up waiting, and cut the connection. */
export class NoAnswerError extends Error {}

/** For our own SQL: a view of the client that cuts the connection when a query gets no answer in time. */
export function bounded(client: pg.Client, timeout: number): Queryable {
  return {
    async query(sql) {
      const timer = setTimeout(() => {
        socketOf(client).destroy(
          new NoAnswerError(`no answer from the server in ${showDuration(timeout)}`),
        )
      }, timeout)
      try {
        return await client.query(ownQuery(sql))
      } finally {
        clearTimeout(timer)
      }
    },
  }
}

/** Whether the connection is gone, as opposed to the server having refused a statement. */
export function isConnectionLoss(error: unknown): boolean {
  const state = sqlState(error)
  if (state) return /^(08|57P|25P03|25P04)/.test(state)
  if (error instanceof NoAnswerError) return true
  if (error instanceof SchemaJanitorError) return error.code === 'connection'
  // pg's own errors have no code.
  return /connection|socket|ECONN|EPIPE|ETIMEDOUT|not queryable/i.test(messageOf(error))
}

/** Whether the other side ended the connection, as opposed to our having given up waiting. */
export function wasCut(error: unknown): boolean {
  return isConnectionLoss(error) && !(error instanceof NoAnswerError)
}
