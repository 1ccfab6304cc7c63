/// <reference lib="esnext.disposable" />
import pg from 'pg';

interface Schema extends AsyncDisposable {
    readonly name: string;
    /** Connects with this schema on the search path, from any driver or process. */
    readonly url: string;
    /** For ORMs. It draws on the instance's connections, and ending it does not release the schema. */
    readonly pool: pg.Pool;
    query<Row extends pg.QueryResultRow = any>(this: void, query: string | pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult<Row>>;
    /**
     * Gives the schema back. With `failed`, under the `keep` option, it is left as it is instead,
     * and the result says how to open it.
     */
    release(this: void, outcome?: {
        failed?: boolean;
    }): Promise<string | undefined>;
}

/** A folder of SQL files, one file, or a function that is given the schema. */
type SetupStep = string | URL | ((schema: Schema) => unknown);
interface IsolationOptions {
    /** Default: `DATABASE_URL`, else the `PG*` variables. */
    url?: string;
    /** The run to join. Default: `TEST_SCHEMA_PREFIX`, else this instance is a new run. */
    prefix?: string;
    migrations?: SetupStep;
    seed?: SetupStep;
    /** The schema that the SQL names outright, usually `public`. It is mapped to the test's. */
    sourceSchema?: string;
    /** Installed once, in the shared schema `extensions`. */
    extensions?: readonly string[];
    /** Lets processes share schemas that a function set up. Change it when the function changes. */
    cacheKey?: string;
    /** For the whole instance, lease included. Default: 10. */
    maxConnections?: number;
    /** False builds and drops a schema every time. Default: true. */
    reuse?: boolean;
    /** Leave a failed test's schema as it is. Default: true under `keep-schemas`. */
    keep?: boolean;
}

export type { IsolationOptions as I, Schema as S };
