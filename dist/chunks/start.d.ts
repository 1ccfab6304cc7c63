/// <reference lib="esnext.disposable" />
interface PostgresOptions {
    /** Major version, 14 or newer. Default: the newest installed, else 18. */
    version?: number | string;
    /** Default: a free one. */
    port?: number | string;
    /** Default: `postgres`. */
    username?: string;
    /** Default: a random one. */
    password?: string;
    /** Default: `test`. */
    database?: string;
    /** Default: sorted as in `C`, with Unicode's upper and lower case. The encoding is always UTF-8. */
    locale?: string;
    /** Also speak TLS, with a certificate of its own. */
    ssl?: boolean;
    /** Server settings, over the test-tuned defaults. */
    settings?: Record<string, string | number | boolean>;
}
interface PostgresServer extends AsyncDisposable {
    url: string;
    host: string;
    port: number;
    /** The major version. */
    version: number;
    /** With `ssl`: the file of the authority that signed the server's certificate. */
    sslRootCert?: string;
    /** Stops the server and deletes its files. */
    stop(): Promise<void>;
}
/** Starts a private, throwaway PostgreSQL server. It does not outlive this process. */
declare function startPostgres(options?: PostgresOptions): Promise<PostgresServer>;

export { startPostgres as s };
export type { PostgresOptions as P, PostgresServer as a };
