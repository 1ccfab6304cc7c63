/// <reference lib="esnext.disposable" />
export { I as Isolation, c as createIsolation } from './chunks/library.js';
export { I as IsolationOptions, S as Sandbox, a as Schema } from './chunks/options.js';
export { P as PostgresOptions, a as PostgresServer, s as startPostgres } from './chunks/start.js';
import 'pg';

interface Rows {
    rows: readonly unknown[];
    fields?: readonly {
        name: string;
        dataTypeID?: number;
    }[];
}
/** A query's result as a text table that is the same on every machine, for inline snapshots. */
declare function formatRows({ rows, fields }: Rows): string;

type ErrorCode = 'usage' | 'connection' | 'server' | 'migration' | 'released' | 'timeout' | 'sweep' | 'reset';
/** Every error that schema-janitor raises itself. `code` is stable; the message is for people. */
declare class SchemaJanitorError extends Error {
    readonly name: string;
    readonly code: ErrorCode;
    constructor(code: ErrorCode, message: string, options?: {
        cause?: unknown;
    });
}

type Kind = 'schema' | 'database';
interface Spared {
    /** `kept` is given only at the end of a run, `other-role` and `unproven` only for a database. */
    reason: 'live' | 'young' | 'excluded' | 'kept' | 'other-role' | 'unproven';
    detail: string;
}
interface Failed {
    reason: 'locked' | 'depended-on' | 'not-owner' | 'error';
    detail: string;
}
/** `found = dropped + vanished + spared + failed`, plus `wouldDrop` in a dry run. */
interface Tally<Of extends Kind> {
    found: number;
    dropped: number;
    /** Dropped by someone else during the sweep. */
    vanished: number;
    /** Found, not spared, and not left on purpose, as idle, worker and kept ones are. */
    leaked: number;
    /** Committed transactions that dropped something. */
    transactions: number;
    spared: (Record<Of, string> & Spared)[];
    failed: (Record<Of, string> & Failed)[];
    wouldDrop?: string[];
}
/** The counts and lists at the top are of schemas. */
interface SweepReport extends Tally<'schema'> {
    /** The catalog was read again, and no schema or database that should have gone is in it. */
    verified: boolean;
    /** Present if databases were found or asked for. */
    databases?: Tally<'database'>;
}

interface Selection {
    /** Default: `DATABASE_URL`, else the `PG*` variables. */
    url?: string;
    /** Literal prefixes. Default: `TEST_SCHEMA_PREFIX`, else `test_`. */
    prefix?: string | readonly string[];
    /** Take every database under the prefixes, not only those whose names hold a run's prefix. */
    databases?: boolean;
}
interface SweepOptions extends Selection {
    /** Globs of names to spare. */
    exclude?: string | readonly string[];
    /** Spare what is younger than this: `30m`, `6h`, `2d`. */
    olderThan?: string;
    dryRun?: boolean;
    /** Most schemas per transaction, 1 to 50. Default: 50. */
    batchSize?: number | string;
    /** Connections that drop at once. Default: 2. */
    jobs?: number | string;
    /** How long to wait for locks, shared by all blocked schemas. Default: `5s`. */
    lockTimeout?: string;
    /** End the connections that block a drop. */
    terminate?: boolean;
    /** Drop a schema even if that removes or alters objects outside it. */
    cascadeOutside?: boolean;
    /** Vacuum the system catalogs afterwards. */
    vacuum?: boolean;
    /** Stops the sweep early. It still verifies, and returns a true report. */
    signal?: AbortSignal;
    onProgress?: (progress: {
        done: number;
        total: number;
    }) => void;
    /** Remarks for a person, such as a prefix that nearly matched. */
    onNote?: (note: string) => void;
}

interface Listed {
    name: string;
    /** Null when neither its name nor a stamp tells. */
    ageSeconds: number | null;
    /** `live`: its run holds a lease. `not-owner`: an orphan that this role cannot drop. */
    state: 'live' | 'orphaned' | 'not-owner';
}
interface ListedSchema extends Listed {
    tables: number;
    bytes: number;
}
interface ListedDatabase extends Listed {
    kind: 'database';
    /** Null when this role may not connect to it, or measuring took too long. */
    bytes: number | null;
}
/** Lists the schemas under the prefixes, and with `databases` the databases after them. Writes nothing. */
declare function listSchemas(options?: Selection & {
    databases?: false;
}): Promise<ListedSchema[]>;
declare function listSchemas(options: Selection): Promise<(ListedSchema | ListedDatabase)[]>;

/** Drops the orphans under the prefixes, without asking, and reports what happened. */
declare function sweep(options?: SweepOptions): Promise<SweepReport>;

export { SchemaJanitorError, formatRows, listSchemas, sweep };
export type { ListedDatabase, ListedSchema, SweepOptions, SweepReport };
