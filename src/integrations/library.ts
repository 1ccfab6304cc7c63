import type { Schema } from '../sandbox/handle.ts'
import { Instance } from '../sandbox/instance.ts'
import type { IsolationOptions } from '../sandbox/options.ts'
import { Router, type Middleware, type MiddlewareOptions } from './routing.ts'

export interface Isolation extends AsyncDisposable {
  /** A pristine schema, for one test or a whole suite. Release it afterwards. */
  acquire: () => Promise<Schema>
  /** Runs a test in a pristine schema, and releases it however the test ends. */
  withSchema: <Result>(test: (schema: Schema) => Result | Promise<Result>) => Promise<Result>
  /** Makes sure that this many schemas are ready. */
  warm: (count: number) => Promise<void>
  /** The run's schema for a worker: the same one in every process. `fresh` rebuilds it. */
  forWorker: (id: string | number, options?: { fresh?: boolean }) => Promise<Schema>
  /** A `(req, res, next)` function that routes by the `X-Test-Worker` header. */
  middleware: (options?: MiddlewareOptions) => Middleware
  /** The schema of the request being served, if it had the header. */
  current: () => Schema | undefined
  /** Closes the connections. An instance that is its own run also sweeps. */
  close: () => Promise<void>
}

export function createIsolation(options: IsolationOptions = {}): Isolation {
  const instance = new Instance(options)
  const router = new Router((id) => instance.forWorker(id))
  return {
    acquire: () => instance.acquire(),
    withSchema: (test) => instance.withSchema(test),
    warm: (count) => instance.warm(count),
    forWorker: (id, how) => instance.forWorker(id, how),
    middleware: (how) => router.middleware(how),
    current: () => router.current(),
    close: () => instance.close(),
    [Symbol.asyncDispose]: () => instance.close(),
  }
}
