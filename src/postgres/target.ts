import { existsSync } from 'node:fs'
import { userInfo } from 'node:os'
import { usageError } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import { formatUri, parseConnectionString, type Params } from './connection-string.ts'

/** Where and how to connect, in libpq's parameter names, with the environment already applied. */
export type Target = Params & { host: string; port: string; user: string; dbname: string }
export type Env = Record<string, string | undefined>

const SUPPORTED: Record<string, string | undefined> = {
  host: 'PGHOST',
  port: 'PGPORT',
  user: 'PGUSER',
  dbname: 'PGDATABASE',
  password: 'PGPASSWORD',
  passfile: 'PGPASSFILE',
  options: 'PGOPTIONS',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  sslmode: 'PGSSLMODE',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslpassword: undefined,
  sslnegotiation: 'PGSSLNEGOTIATION',
  channel_binding: 'PGCHANNELBINDING',
  gssencmode: 'PGGSSENCMODE',
  target_session_attrs: 'PGTARGETSESSIONATTRS',
}

const CHOICES: Record<string, string[]> = {
  sslmode: ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'],
  sslnegotiation: ['postgres', 'direct'],
  channel_binding: ['disable', 'prefer', 'require'],
  gssencmode: ['disable', 'prefer'],
  target_session_attrs: ['any'],
}

/** Tuning for some client (libpq, Prisma, JDBC, pgx): it chooses no server and protects nothing. */
const IGNORED =
  /^(schema|currentSchema|search_path|(fallback_)?application_?name|client_encoding|keepalives\w*|tcp_user_timeout|sslcompression|connection_limit|pool_\w+|pgbouncer|socket_?timeout|connectTimeout|statement_cache_size|uselibpqcompat|timezone)$/i

/** Variables that choose or vouch for the server in ways that we cannot follow. */
export const REFUSED_ENV = ['PGSERVICE', 'PGHOSTADDR', 'PGREQUIREPEER', 'PGREQUIREAUTH', 'PGSSLCRL']

/** The server that a command means: the URL given, else DATABASE_URL, else the PG* variables. */
export function findTarget(url: string | undefined, env: Env = process.env): Target {
  // An empty value is usually an unset shell variable. Falling back could reach another database.
  if (url !== undefined) return parseTarget(url, env)
  if (env.DATABASE_URL?.trim()) return parseTarget(env.DATABASE_URL, env)
  if (['PGHOST', 'PGPORT', 'PGDATABASE', 'PGUSER', ...REFUSED_ENV].some((name) => env[name])) {
    return resolve({}, env)
  }
  throw usageError('No database given. Pass its URL, or set DATABASE_URL or the PG* variables.')
}

export function parseTarget(url: string, env: Env): Target {
  if (!url.trim()) throw usageError('The database URL is empty.')
  return resolve(parseConnectionString(url), env)
}

function resolve(given: Params, env: Env): Target {
  const refused =
    Object.keys(given).find((key) => !Object.hasOwn(SUPPORTED, key) && !IGNORED.test(key)) ??
    REFUSED_ENV.find((name) => env[name])
  if (refused) {
    throw usageError(
      `The connection parameter ${refused} is not supported. Remove it, and name the host, port and database in the URL.`,
    )
  }
  const params: Params = {}
  for (const [key, variable] of Object.entries(SUPPORTED)) {
    const value = given[key] ?? (variable && env[variable])
    if (!value) continue
    if (CHOICES[key] && !CHOICES[key].includes(value)) {
      throw usageError(
        `${key}=${printable(value)} is not supported. Use ${CHOICES[key].join(', ')}.`,
      )
    }
    params[key] = value
  }
  const { port = '5432', user = userInfo().username, host = defaultHost(port) } = params
  if (host.includes(',')) throw usageError('Several hosts in one database URL are not supported.')
  if (!/^\d+$/.test(port) || Number(port) < 1 || Number(port) > 65535) {
    throw usageError('The port of the database must be a number from 1 to 65535.')
  }
  if (!/^\d*$/.test(params.connect_timeout ?? '')) {
    throw usageError('connect_timeout must be a whole number of seconds.')
  }
  return { ...params, host, port, user, dbname: params.dbname ?? user }
}

function defaultHost(port: string): string {
  const folders = ['/var/run/postgresql', '/tmp']
  return folders.find((folder) => existsSync(`${folder}/.s.PGSQL.${port}`)) ?? 'localhost'
}

/** For people: never holds a password. */
export function describeTarget({ user, host, port, dbname }: Target): string {
  return printable(`${user}@${host}:${port}/${dbname}`)
}

export function withSearchPath(target: Target, path: readonly string[]): Target {
  const setting = `-csearch_path=${path.join(',').replace(/[\\\s]/g, '\\$&')}`
  return { ...target, options: [target.options, setting].filter(Boolean).join(' ') }
}

/** A shell command that opens the target. It holds no secret: psql asks, or reads `passfile`. */
export function psqlCommand(target: Target): string {
  const open = Object.entries(target).filter(([key]) => !key.endsWith('password'))
  return `psql '${formatUri(Object.fromEntries(open))}'`
}
