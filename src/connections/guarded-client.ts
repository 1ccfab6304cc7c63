import pg from 'pg'
import { NEEDS_NEW_CONNECTION, type Connection } from './connection.ts'

const NEEDS_NEW_PATTERN = new RegExp(NEEDS_NEW_CONNECTION, 'i')

/** Sees each query's text while a set-up function runs, and may change or refuse it. */
export type QueryAdapter = (sql: string, connection: Connection) => Promise<string>

export interface Loan {
  /** Why the client may not be used now, if it may not. */
  refusal(): Error | undefined
  adapter(): QueryAdapter | undefined
}

type Callback = (error: unknown) => void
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
    if (!adapt || !text || isStream(first) || loan.refusal()) return send(args)
    return adapt(text, connection).then(
      (sql) => send([typeof first === 'string' ? sql : { ...first, text: sql }, ...rest]),
      (error: Error) => fail(args, error),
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

function isStream(query: Query | undefined): boolean {
  return typeof query === 'object' && typeof query.submit === 'function'
}

/** Fails a query in whichever of pg's three styles it was made. */
function fail(args: unknown[], error: Error): Promise<never> | undefined {
  const first = args[0] as Query | undefined
  const callback =
    args.find((arg) => typeof arg === 'function') ?? (typeof first === 'object' && first.callback)
  if (callback) return void process.nextTick(callback, error)
  if (isStream(first)) throw error
  return Promise.reject(error)
}
