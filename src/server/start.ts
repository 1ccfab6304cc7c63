import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { appendFileSync, chownSync, mkdtempSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bounded, connect, disconnect } from '../postgres/connect.ts'
import { formatUri } from '../postgres/connection-string.ts'
import { MAX_NAME_BYTES } from '../postgres/names.ts'
import { ident, literal, majorVersion } from '../postgres/sql.ts'
import type { Target } from '../postgres/target.ts'
import { messageOf, SchemaJanitorError, usageError } from '../support/errors.ts'
import { checkOptionNames, wholeNumber } from '../support/options.ts'
import { isReachable, serverAccount } from './account.ts'
import { findBinaries, MAJORS } from './binaries.ts'
import { createCluster } from './cluster.ts'
import { launch } from './launch.ts'
import { configText } from './settings.ts'
import { stopServer, type ServerFiles } from './stop.ts'

export interface PostgresOptions {
  /** Major version, 14 to 18. Default: the newest installed, else 18. */
  version?: number | string
  /** Default: a free one. */
  port?: number | string
  /** Default: `postgres`. */
  username?: string
  /** Default: a random one. */
  password?: string
  /** Default: `test`. */
  database?: string
  /** Default: `C`. The encoding is always UTF-8. */
  locale?: string
  /** Server settings, over the test-tuned defaults. */
  settings?: Record<string, string | number | boolean>
}

export interface PostgresServer extends AsyncDisposable {
  url: string
  host: string
  port: number
  /** The major version. */
  version: number
  /** Stops the server and deletes its files. */
  stop(): Promise<void>
}

export interface ServerHooks {
  /** Who ends the server: this process, even by dying; a later step of the job; or the user. */
  lifetime: 'process' | 'job' | 'kept'
  log?: (line: string) => void
  /** Called as soon as there is something to clean up. */
  onFiles?: (files: ServerFiles) => void
}

export interface StartedServer {
  target: Target
  version: number
  files: ServerFiles
  stop: () => Promise<void>
  /** Lets it outlive this process. */
  leave: () => void
}

/** Starts a private, throwaway PostgreSQL server. It does not outlive this process. */
export async function startPostgres(options: PostgresOptions = {}): Promise<PostgresServer> {
  const { target, version, stop } = await startServer(options, { lifetime: 'process' })
  const { host, port } = target
  return {
    url: formatUri(target),
    host,
    port: Number(port),
    version,
    stop,
    [Symbol.asyncDispose]: stop,
  }
}

export async function startServer(
  options: PostgresOptions,
  hooks: ServerHooks,
): Promise<StartedServer> {
  const { major, port, username, password, database, locale, config } = checkOptions(options)
  const account = serverAccount()
  const bin = await findBinaries(major, hooks.log ?? (() => {}))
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
    const firstPassword = await createCluster(data, { bin, username, locale, account })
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
    return {
      target,
      version: await personalise(target, firstPassword),
      files,
      stop,
      leave: () => dismissWatchdog?.(),
    }
  } catch (error) {
    await stop()
    if (error instanceof SchemaJanitorError) throw error
    const message = `Could not start PostgreSQL: ${messageOf(error)}`
    throw new SchemaJanitorError('server', message, { cause: error })
  }
}

interface CheckedOptions extends Required<
  Pick<PostgresOptions, 'username' | 'password' | 'database' | 'locale'>
> {
  major: number | undefined
  port: number | undefined
  config: string
}

function checkOptions(options: PostgresOptions): CheckedOptions {
  checkOptionNames(options, [
    'version',
    'port',
    'username',
    'password',
    'database',
    'locale',
    'settings',
  ])
  const { version, port, username = 'postgres', database = 'test', locale = 'C' } = options
  for (const [label, name] of Object.entries({ username, database })) {
    if (!name || Buffer.byteLength(name) > MAX_NAME_BYTES || /\p{Cc}/u.test(name)) {
      throw usageError(`${label} must be 1 to ${MAX_NAME_BYTES} bytes of text on one line.`)
    }
  }
  return {
    major:
      version === undefined
        ? undefined
        : wholeNumber('postgres-version', version, Math.min(...MAJORS), MAJORS[0]),
    port: port === undefined ? undefined : wholeNumber('port', port, 1, 65535),
    username,
    password: options.password || randomBytes(16).toString('hex'),
    database,
    locale,
    config: configText(options.settings ?? {}),
  }
}

/** Gives the copied cluster its own password and database. Returns the major version. */
async function personalise(target: Target, firstPassword: string): Promise<number> {
  const first = { ...target, password: firstPassword, dbname: 'template1', sslmode: 'disable' }
  const client = await connect(first, 'schema-janitor')
  try {
    const server = bounded(client, 60_000)
    const major = await majorVersion(server)
    await server.query('set log_statement = none; set log_min_duration_statement = -1')
    await server.query(`set password_encryption = 'scram-sha-256';
      alter role current_user password ${literal(target.password!)}`)
    if (!['postgres', 'template1'].includes(target.dbname)) {
      const strategy = major >= 15 ? 'strategy file_copy' : ''
      await server.query(`create database ${ident(target.dbname)} ${strategy}`)
    }
    return major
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
