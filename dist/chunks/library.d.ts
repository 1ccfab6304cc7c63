/// <reference lib="esnext.disposable" />
import { S as Schema, I as IsolationOptions } from './options.js';

interface MiddlewareOptions {
    /** How many different workers it will serve. Default: 64. */
    maxWorkers?: number;
}
type Middleware = (request: {
    headers: Record<string, string | string[] | undefined>;
}, response: unknown, next: (error?: unknown) => void) => void;

interface Isolation extends AsyncDisposable {
    /** A pristine schema, for one test or a whole suite. Release it afterwards. */
    acquire: () => Promise<Schema>;
    /** Runs a test in a pristine schema, and releases it however the test ends. */
    withSchema: <Result>(test: (schema: Schema) => Result | Promise<Result>) => Promise<Result>;
    /** Makes sure that this many schemas are ready. */
    warm: (count: number) => Promise<void>;
    /** The run's schema for a worker: the same one in every process. `fresh` rebuilds it. */
    forWorker: (id: string | number, options?: {
        fresh?: boolean;
    }) => Promise<Schema>;
    /** A `(req, res, next)` function that routes by the `X-Test-Worker` header. */
    middleware: (options?: MiddlewareOptions) => Middleware;
    /** The schema of the request being served, if it had the header. */
    current: () => Schema | undefined;
    /** Closes the connections. An instance that is its own run also sweeps. */
    close: () => Promise<void>;
}
declare function createIsolation(options?: IsolationOptions): Isolation;

export { createIsolation as c };
export type { Isolation as I };
