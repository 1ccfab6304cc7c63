import pg from 'pg'
import { NEEDS_NEW_CONNECTION, type Connection } from './connection.ts'

const NEEDS_NEW_PATTERN = new RegExp(NEEDS_NEW_CONNECTION, 'i')

export interface AdaptedQuery {
  text: string
  /** A cursor or a COPY stream. It reports to its owner by itself, so `send` only waits for it. */
  isStream: boolean
  /** Sends the query, or a part of it, with this text in place of its own. */
  send(this: void, sql: string): Promise<unknown>
}

/** Runs each query of a function for the migrations or the seed, and may change or refuse it. */
export type QueryAdapter = (query: AdaptedQuery, connection: Connection) => Promise<unknown>

export interface Loan {
  /** Why the client may not be used now, if it may not. */
  refusal(): Error | undefined
  adapter(): QueryAdapter | undefined
}

type Callback = (error: unknown, result?: unknown) => void
type Send = (args: unknown[]) => unknown
type Query = string | { text?: string; submit?: unknown; callback?: Callback }

/**
 * A pg client as one schema sees it. The real one goes on to serve other schemas, so a test that
 * keeps this one too long must reach nothing through it.
 */
export function guardClient(connection: Connection, loan: Loan): pg.PoolClient {
  const { client } = connection
  const send = (args: unknown[]): unknown => {
    const refusal = loan.refusal()
    if (refusal) return fail(args, refusal)
    return (client.query as (...args: unknown[]) => unknown)(...args)
  }
  const query = (...args: unknown[]): unknown => {
    const [first, ...rest] = args as [Query | undefined, ...unknown[]]
    const text = typeof first === 'string' ? first : first?.text
    if (text && NEEDS_NEW_PATTERN.test(text)) connection.mustClose = true
    const adapt = loan.adapter()
    if (!adapt || !first || loan.refusal()) return send(args)
    if (isStream(first)) return adaptStream(args, send, adapt, connection)
    const values = rest.filter((arg) => typeof arg !== 'function')
    const config = typeof first === 'string' ? {} : { ...first, callback: undefined }
    const sendText = async (sql: string): Promise<unknown> =>
      await send([{ ...config, text: sql }, ...values])
    const result = adapt({ text: text ?? '', isStream: false, send: sendText }, connection)
    const callback = callbackOf(args)
    if (!callback) return result
    return void result.then(
      (value) => process.nextTick(callback, null, value),
      (error: unknown) => process.nextTick(callback, error),
    )
  }

  // What users set on the client lands on this object, and so does not outlive the schema.
  const own = Object.assign(Object.create(pg.Client.prototype) as pg.PoolClient, { query })
  return new Proxy(own, {
    get(_, key, facade) {
      if (Object.hasOwn(own, key) || key === 'constructor') return Reflect.get(own, key) as unknown
      const value = Reflect.get(client, key) as unknown
      if (typeof value !== 'function') return value
      return (...args: unknown[]): unknown => {
        if (loan.refusal() && /^(on|once|addListener|end|setTypeParser)$/.test(String(key)))
          return facade
        if (key === 'setTypeParser' || key === 'end') connection.mustClose = true
        const result = Reflect.apply(value, client, args) as unknown
        return result === client ? facade : result
      }
    },
  })
}

interface Stream {
  text?: string
  /** pg-query-stream keeps its text here. */
  cursor?: { text: string }
  handleError(error: unknown, connection: unknown): void
}

/** pg returns a stream at once and submits it when its turn comes, and so does this. */
function adaptStream(
  args: unknown[],
  send: Send,
  adapt: QueryAdapter,
  connection: Connection,
): Stream {
  const stream = args[0] as Stream
  const holder = stream.cursor ?? stream
  let submitted = false
  const submit = (sql: string): Promise<void> => {
    if (sql !== (holder.text ?? '')) holder.text = sql
    send(args)
    submitted = true
    return connection.settled()
  }
  adapt({ text: holder.text ?? '', isStream: true, send: submit }, connection).catch(
    (error: unknown) => submitted || stream.handleError(error, connection.client.connection),
  )
  return stream
}

function callbackOf(args: unknown[]): Callback | undefined {
  const first = args[0] as Query | undefined
  const callback = args.find((arg) => typeof arg === 'function') as Callback | undefined
  return callback ?? (typeof first === 'object' ? first.callback : undefined)
}

function isStream(query: Query | undefined): boolean {
  return typeof query === 'object' && typeof query.submit === 'function'
}

/** Fails a query in whichever of pg's three styles it was made. */
function fail(args: unknown[], error: Error): Promise<never> | undefined {
  const callback = callbackOf(args)
  if (callback) return void process.nextTick(callback, error)
  if (isStream(args[0] as Query | undefined)) throw error
  return Promise.reject(error)
}
