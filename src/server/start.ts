// A private, throwaway server: find its programs, unpack a cluster, launch it, give it a password.
import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { appendFileSync, chownSync, mkdtempSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bounded, connect, disconnect } from '../postgres/connect.ts'
import { formatUri } from '../postgres/connection-string.ts'
import { findDatabase } from '../postgres/databases.ts'
import { MAX_NAME_BYTES } from '../postgres/names.ts'
import { ident, literal } from '../postgres/sql.ts'
import type { Target } from '../postgres/target.ts'
import { messageOf, SchemaJanitorError, usageError } from '../support/errors.ts'
import { checkOptionNames, wholeNumber } from '../support/options.ts'
import { isReachable, serverAccount } from './account.ts'
import { findInstallation, NEWEST_MAJOR, OLDEST_MAJOR, type Binaries } from './binaries.ts'
import { removeAbandonedDrafts } from './cache.ts'
import { installCertificates } from './certificate.ts'
import { createCluster } from './cluster.ts'
import { SettingsError, type RunProgram } from './exec.ts'
import { launch } from './launch.ts'
import { missingPreload, withPreloads } from './preload.ts'
import { configText } from './settings.ts'
import { stopServer, type ServerFiles } from './stop.ts'

export interface PostgresOptions {
  /** Major version, 14 or newer. Default: the newest installed, else 18. */
  version?: number | string
  /** Default: a free one. */
  port?: number | string
  /** Default: `postgres`. */
  username?: string
  /** Default: a random one. */
  password?: string
  /** Default: `test`. */
  database?: string
  /** Default: sorted as in `C`, with Unicode's upper and lower case. The encoding is always UTF-8. */
  locale?: string
  /** Also speak TLS, with a certificate of its own. */
  ssl?: boolean
  /** Server settings, over the test-tuned defaults. */
  settings?: Record<string, string | number | boolean>
}

export interface PostgresServer extends AsyncDisposable {
  url: string
  host: string
  port: number
  /** The major version. */
  version: number
  /** With `ssl`: the file of the authority that signed the server's certificate. */
  sslRootCert?: string
  /** Stops the server and deletes its files. */
  stop(): Promise<void>
}

export interface ServerHooks {
  /** Who ends the server: this process, even by dying; a later step of the job; or the user. */
  lifetime: 'process' | 'job' | 'kept'
  /** The extensions that will be created, so that those that must be preloaded are. */
  extensions?: readonly string[]
  log?: (line: string) => void
  /** Runs the programs whose output belongs in a log. Default: quietly. */
  runProgram?: RunProgram
  /** Called before anything is made with them. */
  onBinaries?: (binaries: Binaries) => Promise<void>
  /** Makes the data folder, in place of a copy of initdb's. */
  makeCluster?: typeof createCluster
  /** Called as soon as there is something to clean up. */
  onFiles?: (files: ServerFiles) => void
}

export interface StartedServer {
  target: Target
  version: number
  files: ServerFiles
  sslRootCert: string | undefined
  stop: () => Promise<void>
  /** Lets it outlive this process. */
  leave: () => void
}

/** Starts a private, throwaway PostgreSQL server. It does not outlive this process. */
export async function startPostgres(options: PostgresOptions = {}): Promise<PostgresServer> {
  const { target, version, sslRootCert, stop } = await startServer(options, { lifetime: 'process' })
  const { host, port } = target
  return {
    url: formatUri(target),
    host,
    port: Number(port),
    version,
    ...(sslRootCert && { sslRootCert }),
    stop,
    [Symbol.asyncDispose]: stop,
  }
}

export async function startServer(
  options: PostgresOptions,
  hooks: ServerHooks,
): Promise<StartedServer> {
  const checked = checkOptions(options, hooks.extensions ?? [])
  const find = (suspect: boolean): Promise<Binaries> =>
    findInstallation(checked.major, hooks.log ?? (() => {}), { run: hooks.runProgram, suspect })
  await removeAbandonedDrafts()
  const binaries = await find(false)
  await hooks.onBinaries?.(binaries)
  try {
    return await startFrom(binaries, checked, hooks, false)
  } catch (error) {
    if (error instanceof SettingsError) throw error
    // The cache may be damaged, or come from a machine with other locales.
    const mended = await find(true).catch((cause: unknown) => {
      throw new SchemaJanitorError('server', `${messageOf(error)}\n${messageOf(cause)}`, { cause })
    })
    return startFrom(mended, checked, hooks, true)
  }
}

async function startFrom(
  { bin, major }: Binaries,
  { port, username, password, database, locale, ssl, config }: CheckedOptions,
  hooks: ServerHooks,
  fresh: boolean,
): Promise<StartedServer> {
  const account = serverAccount()
  const folder = mkdtempSync(join(isReachable(tmpdir()) ? tmpdir() : '/tmp', 'schema-janitor-'))
  const files = { bin, folder }
  hooks.onFiles?.(files)
  const dismissWatchdog = hooks.lifetime === 'process' ? startWatchdog(files) : undefined
  const stop = async (): Promise<void> => {
    await stopServer(files)
    dismissWatchdog?.()
  }
  try {
    const data = join(folder, 'data')
    const firstPassword = await (hooks.makeCluster ?? createCluster)(data, {
      bin,
      major,
      username,
      locale,
      account,
      fresh,
    })
    const sslRootCert = ssl ? await installCertificates(folder, account) : undefined
    appendFileSync(join(data, 'postgresql.conf'), config)
    if (account) chownSync(folder, account.uid, account.gid)
    const bound = await launch({ ...files, port, account, keep: hooks.lifetime === 'kept' })
    const target = {
      host: '127.0.0.1',
      port: String(bound),
      user: username,
      password,
      dbname: database,
    }
    await personalise(target, firstPassword)
    return { target, version: major, files, sslRootCert, stop, leave: () => dismissWatchdog?.() }
  } catch (error) {
    await stop()
    if (error instanceof SchemaJanitorError) throw missingPreload(error, major) ?? error
    const message = `Could not start PostgreSQL: ${messageOf(error)}`
    throw new SchemaJanitorError('server', message, { cause: error })
  }
}

interface CheckedOptions extends Required<
  Pick<PostgresOptions, 'username' | 'password' | 'database' | 'ssl'>
> {
  major: number | undefined
  port: number | undefined
  locale: string | undefined
  config: string
}

function checkOptions(options: PostgresOptions, extensions: readonly string[]): CheckedOptions {
  checkOptionNames(options, [
    'version',
    'port',
    'username',
    'password',
    'database',
    'locale',
    'ssl',
    'settings',
  ])
  const { version, port, username = 'postgres', database = 'test', locale, ssl = false } = options
  if (typeof ssl !== 'boolean') throw usageError('ssl must be true or false.')
  for (const [label, name] of Object.entries({ username, database })) {
    if (!name || Buffer.byteLength(name) > MAX_NAME_BYTES || /\p{Cc}/u.test(name)) {
      throw usageError(`${label} must be 1 to ${MAX_NAME_BYTES} bytes of text on one line.`)
    }
  }
  return {
    major:
      version === undefined
        ? undefined
        : wholeNumber('postgres-version', version, OLDEST_MAJOR, NEWEST_MAJOR),
    port: port === undefined ? undefined : wholeNumber('port', port, 1, 65535),
    username,
    password: options.password || randomBytes(16).toString('hex'),
    database,
    locale,
    ssl,
    config: configText({
      ...(ssl && { ssl: 'on' }),
      ...withPreloads(options.settings ?? {}, extensions, database),
    }),
  }
}

/** Gives the copied cluster its own password and database. */
async function personalise(target: Target, firstPassword: string): Promise<void> {
  const first = { ...target, password: firstPassword, dbname: 'template1', sslmode: 'disable' }
  const client = await connect(first, 'schema-janitor')
  try {
    const server = bounded(client, 60_000)
    await server.query('set log_statement = none; set log_min_duration_statement = -1')
    await server.query(`set password_encryption = 'scram-sha-256';
      alter role current_user password ${literal(target.password!)}`)
    // An image that release 1.1 cached has this database.
    if (target.dbname !== 'test') await server.query('drop database if exists test')
    if (!(await findDatabase(server, target.dbname)))
      await server.query(`create database ${ident(target.dbname)}`)
  } finally {
    await disconnect(client)
  }
}

function startWatchdog(files: ServerFiles): () => void {
  const script = createRequire(import.meta.url).resolve('#watchdog')
  const watchdog = spawn(process.execPath, [script, JSON.stringify(files)], {
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: '' },
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  watchdog.on('error', () => {}).unref()
  return () => watchdog.kill()
}
