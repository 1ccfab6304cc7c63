// This folder is what users import: `createIsolation` here, and one entry file for each test runner
// beside it. isolate/ has the machinery that gives an unchanged suite a database for each file.
import type { Sandbox } from '../sandbox/handle.ts'
import { Instance } from '../sandbox/instance.ts'
import { isolationSettings, type IsolationOptions } from '../sandbox/options.ts'
import { Router, type Middleware, type MiddlewareOptions } from './routing.ts'

export interface Isolation extends AsyncDisposable {
  /** A pristine sandbox, for one test or a whole suite. Release it afterwards. */
  acquire: () => Promise<Sandbox>
  /** Runs a test in a pristine sandbox, and releases it however the test ends. */
  withSandbox: <Result>(test: (sandbox: Sandbox) => Result | Promise<Result>) => Promise<Result>
  /** The same as `withSandbox`. */
  withSchema: Isolation['withSandbox']
  /** Makes sure that this many sandboxes are ready. */
  warm: (count: number) => Promise<void>
  /** The run's sandbox for a worker: the same one in every process. `fresh` rebuilds it. */
  forWorker: (id: string | number, options?: { fresh?: boolean }) => Promise<Sandbox>
  /** A `(req, res, next)` function that routes by the `X-Test-Worker` header. */
  middleware: (options?: MiddlewareOptions) => Middleware
  /** The sandbox of the request being served, if it had the header. */
  current: () => Sandbox | undefined
  /** Closes the connections. An instance that is its own run also sweeps. */
  close: () => Promise<void>
}

export function createIsolation(options: IsolationOptions = {}): Isolation {
  const instance = new Instance(isolationSettings(options))
  const router = new Router((id) => instance.forWorker(id))
  return {
    acquire: () => instance.acquire(),
    withSandbox: (test) => instance.withSandbox(test),
    withSchema: (test) => instance.withSandbox(test),
    warm: (count) => instance.warm(count),
    forWorker: (id, how) => instance.forWorker(id, how),
    middleware: (how) => router.middleware(how),
    current: () => router.current(),
    close: () => instance.close(),
    [Symbol.asyncDispose]: () => instance.close(),
  }
}
