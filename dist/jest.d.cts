/// <reference lib="esnext.disposable" />
import { IsolationOptions, PostgresOptions } from './index.cjs';
import 'pg';

/** Without `migrate`, `migrations`, `seed` or `extensions`, the run's template is used. */
interface IsolateOptions extends Pick<IsolationOptions, 'migrate' | 'migrations' | 'seed' | 'extensions' | 'variables' | 'cache' | 'keep'> {
    /** Default: `DATABASE_URL`, else a server is started. The database that it names is not written to. */
    url?: string;
    /** For the server that is started. */
    server?: PostgresOptions;
    /**
     * `'test'`, the default, undoes what each test and its `beforeEach` and `afterEach` hooks did.
     * `'file'` is for tests that build on each other.
     */
    reset?: 'test' | 'file';
    /** Refuse a connection to a database outside the run, which otherwise draws a warning. */
    strict?: boolean;
    /** The names of other databases that tests use on purpose. */
    allow?: readonly string[];
}

/**
 * Returns the Jest configuration with a pristine database for each test file, named by
 * DATABASE_URL before the file or its set-up files import anything.
 */
declare function isolate<Config extends object>(options?: IsolateOptions, config?: Config): Config;

export { isolate };
export type { IsolateOptions };
