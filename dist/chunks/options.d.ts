/// <reference lib="esnext.disposable" />
import pg from 'pg';

/** A schema or a database that one test, suite or worker has to itself. */
interface Sandbox extends AsyncDisposable {
    readonly name: string;
    /** Connects to it from any driver or process. For a schema, it sets the search path. */
    readonly url: string;
    /** For ORMs. It draws on the instance's connections, and ending it does not release the sandbox. */
    readonly pool: pg.Pool;
    query<Row extends pg.QueryResultRow = any>(this: void, query: string | pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult<Row>>;
    /**
     * Returns it to its last snapshot, or else to the state in which it was built. The name, the URL
     * and open connections stay valid.
     */
    reset(this: void): Promise<void>;
    /** Makes the present state the one that `reset` returns to, until the sandbox is released. */
    snapshot(this: void): Promise<void>;
    /**
     * Gives it back. With `failed`, under the `keep` option, it is left as it is instead, and the
     * result says how to open it.
     */
    release(this: void, outcome?: {
        failed?: boolean;
    }): Promise<string | undefined>;
}
/** The same as `Sandbox`. */
type Schema = Sandbox;

/** Names, and values in which `{url}`, `{host}` and the like stand for the database. */
type Variables = Readonly<Record<string, string>>;

/** A folder of SQL files, one file, or a function that is given the sandbox. */
type SetupStep = string | URL | ((sandbox: Sandbox) => unknown);
interface IsolationOptions {
    /** Default: `DATABASE_URL`, else the `PG*` variables. */
    url?: string;
    /** The run to join. Default: `TEST_SCHEMA_PREFIX`, else this instance is a new run. */
    prefix?: string;
    /** What each test gets. A database holds any app unchanged, and needs CREATEDB. Default: `'schema'`. */
    isolate?: 'schema' | 'database';
    /** A shell command that migrates the database in its `DATABASE_URL`. Needs `isolate: 'database'`. */
    migrate?: string;
    /** More variables for `migrate`, such as `{ DB_URL: '{url}' }`. */
    variables?: Variables;
    migrations?: SetupStep;
    seed?: SetupStep;
    /** The schema that the SQL names outright, usually `public`. It is mapped to the test's. */
    sourceSchema?: string;
    /** Installed before the migrations run. */
    extensions?: readonly string[];
    /**
     * Keeps the template between runs: the files, folders or globs that `migrate` or a function reads, or
     * `true` if there is only SQL. Needs `isolate: 'database'`.
     */
    cache?: boolean | string | readonly string[];
    /** Lets processes share sandboxes that a function built. Change it when the function changes. */
    cacheKey?: string;
    /** For the whole instance, lease included. Default: 10. */
    maxConnections?: number;
    /** False builds and drops a sandbox every time. Default: true. */
    reuse?: boolean;
    /** Leave a failed test's sandbox as it is. Default: true under `keep-schemas`. */
    keep?: boolean;
}

export type { IsolationOptions as I, Sandbox as S, Schema as a };
