// This folder has what every layer needs to talk to PostgreSQL: connecting, quoting, and the names,
// comments and lock keys that we store. This file turns a URL and the environment into a target.
import { existsSync } from 'node:fs'
import { isIPv6 } from 'node:net'
import { userInfo } from 'node:os'
import { realEnv, type Env } from '../support/environment.ts'
import { usageError } from '../support/errors.ts'
import { holdsPassword } from '../support/secrets.ts'
import { printable } from '../support/text.ts'
import {
  encode,
  formatUri,
  isUri,
  joinUri,
  parseConnectionString,
  splitUri,
  unwrap,
  uriParts,
  type UriParts,
} from './connection-string.ts'
import { libpqName, squash, SUPPORTED, unsupported, type Params } from './parameters.ts'

/**
 * Where and how to connect, in libpq's parameter names, with the environment already applied.
 * If it came from a URL, `typed` is that URL, password and all.
 */
export type Target = Params & { host: string; port: string; user: string; dbname: string }

const TLS_VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3']
const CHOICES: Record<string, string[]> = {
  // no-verify is pg's.
  sslmode: ['disable', 'allow', 'prefer', 'no-verify', 'require', 'verify-ca', 'verify-full'],
  sslnegotiation: ['postgres', 'direct'],
  ssl_min_protocol_version: TLS_VERSIONS,
  ssl_max_protocol_version: TLS_VERSIONS,
  channel_binding: ['disable', 'prefer', 'require'],
  gssencmode: ['disable', 'prefer'],
  // With one host there is nothing to choose, and we need a server that can be written to anyway.
  target_session_attrs: ['any', 'read-write', 'primary', 'prefer-standby'],
}

/** Variables that choose or vouch for the server in ways that we cannot follow. */
export const REFUSED_ENV = ['PGSERVICE', 'PGHOSTADDR', 'PGREQUIREPEER', 'PGREQUIREAUTH', 'PGSSLCRL']

const MAX_URL_LENGTH = 16_384

/** The server that a command means: the URL given, else DATABASE_URL, else the PG* variables. */
export function findTarget(url: string | undefined, env: Env = realEnv()): Target {
  // An empty value is usually an unset shell variable. Falling back could reach another database.
  if (url !== undefined) return parseTarget(url, env)
  if (env.DATABASE_URL?.trim()) return parseTarget(env.DATABASE_URL, env)
  // GitHub's Windows images preset PGUSER, for a server that is not the one meant.
  const byUser = env.DATABASE_URL === undefined && env.RUNNER_OS !== 'Windows' ? ['PGUSER'] : []
  if (['PGHOST', 'PGPORT', 'PGDATABASE', ...byUser, ...REFUSED_ENV].some((name) => env[name])) {
    return resolve({}, env)
  }
  throw usageError('No database given. Pass its URL, or set DATABASE_URL or the PG* variables.')
}

export function parseTarget(url: string, env: Env): Target {
  if (typeof url !== 'string') throw usageError('The database URL must be a string.')
  if (!url.trim()) throw usageError('The database URL is empty.')
  if (url.length > MAX_URL_LENGTH) {
    throw usageError(`The database URL is longer than ${MAX_URL_LENGTH} characters.`)
  }
  return { ...resolve(parseConnectionString(url), env), ...(isUri(url) && { typed: unwrap(url) }) }
}

function resolve(given: Params, env: Env): Target {
  const refused = REFUSED_ENV.find((name) => env[name])
  if (refused) throw unsupported(refused)
  const params: Params = {}
  for (const [key, variable] of Object.entries(SUPPORTED)) {
    const value = given[key] ?? (variable && env[variable])
    if (value)
      params[key] = checkValue(
        key,
        value,
        key in given ? `The ${key} in the database URL` : variable!,
      )
  }
  const { port = '5432', user = userInfo().username, host = defaultHost(port) } = params
  return { ...params, host, port, user, dbname: params.dbname ?? user }
}

/** Messages, the server's too, show every value but a password, so none may have one inside it. */
function checkValue(key: string, value: string, source: string): string {
  if (key.endsWith('password')) return value
  const choices = CHOICES[key]
  if (choices) {
    const choice = choices.find((name) => squash(name) === squash(value))
    if (choice) return choice
    throw usageError(`${source} is not one of ${choices.join(', ')}.`)
  }
  if (key === 'port' && !(/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 65535)) {
    throw usageError('The port of the database must be a number from 1 to 65535.')
  }
  if (key === 'connect_timeout' && !/^\d+$/.test(value)) {
    throw usageError('connect_timeout must be a whole number of seconds.')
  }
  // A setting may well be a URL, or be called app.password.
  if (key === 'options' ? /(?<![\w.])(password|pwd)\s*=/i.test(value) : holdsPassword(value)) {
    throw usageError(
      `${source} has a password or a whole connection string in it. Write the URL as postgresql://user:password@host:port/database?name=value&name=value, and give it as DATABASE_URL.`,
    )
  }
  if (key === 'host' && value.includes(',')) {
    throw usageError('Several hosts in one database URL are not supported.')
  }
  if (key === 'host' && !/^\/|^[\p{L}\p{N}_.-]+$/u.test(value) && !isIPv6(value)) {
    throw usageError(`${source} is not a host name, an IP address or the folder of a socket.`)
  }
  return value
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

export interface UrlChanges {
  database?: string
  /** The sandbox's schema first. */
  searchPath?: readonly string[]
  /**
   * For a run's DATABASE_URL, which the app reads: keep a scheme such as `postgresql+psycopg`, and
   * add nothing from the PG* variables, which the app inherits.
   */
  asTyped?: boolean
}

/** The URL to hand out. It keeps the user's own parameters, so it works wherever theirs did. */
export function urlFor(target: Target, changes: UrlChanges = {}): string {
  const { database = target.dbname, searchPath, asTyped } = changes
  const wanted: Target = {
    ...(searchPath ? withSearchPath(target, searchPath) : target),
    dbname: database,
  }
  const typed = target.typed ? splitUri(target.typed) : undefined
  // Another driver's parameters would only be in the way of the clients that take our scheme.
  if (!typed || !(asTyped || /^postgres(ql)?$/i.test(typed.scheme))) return formatUri(wanted)
  const given = parseTarget(target.typed!, {})
  if (asTyped && !searchPath && database === given.dbname) return target.typed!

  const inQuery = typed.query.map(([name]) => libpqName(name))
  // Clients differ on how a socket's folder may be written, so the user's way stays.
  const keepsAddress = asTyped || inQuery.includes('host')
  const belongsInQuery = (key: string): boolean =>
    asTyped
      ? key === 'options' && searchPath !== undefined
      : key !== 'dbname' && (keepsAddress || inQuery.includes(key) || !IN_ADDRESS.includes(key))
  const added = Object.keys(SUPPORTED).filter(
    (key) => belongsInQuery(key) && wanted[key] !== undefined && wanted[key] !== given[key],
  )
  const kept = typed.query.filter((_, i) => !['dbname', ...added].includes(inQuery[i] ?? ''))
  const plain = uriParts(wanted)
  const socketFolder = keepsAddress && !typed.server ? /^\/.+\//.exec(typed.path)?.[0] : undefined
  return joinUri({
    ...plain,
    ...(asTyped && { scheme: typed.scheme }),
    ...(keepsAddress && { login: typed.login && escapeStrays(typed.login), server: typed.server }),
    path: (socketFolder ?? '') + plain.path,
    query: [
      ...kept.map((pair) => followSearchPath(pair, searchPath)),
      ...added.map((key): Pair => [key, encode(wanted[key]!)]),
    ],
  })
}

type Pair = UriParts['query'][number]

const IN_ADDRESS = ['user', 'password', 'host', 'port', 'dbname']

/** libpq takes these as they are. To `pg` they end the URL, or have all of it encoded again. */
function escapeStrays(text: string): string {
  return text.replace(/[\s#?]/g, encodeURIComponent)
}

/** Some clients have a parameter of their own for the schema, which wins over `options`. */
function followSearchPath([name, value]: Pair, path: readonly string[] | undefined): Pair {
  if (path && name === 'schema') return [name, encode(path[0]!)]
  if (path && /^(currentschema|(schema)?searchpath)$/.test(squash(name))) {
    return [name, encode(path.join(','))]
  }
  return [name, escapeStrays(value)]
}

/** A shell command that opens the target. It holds no secret: psql asks, or reads `passfile`. */
export function psqlCommand(target: Target): string {
  const open = Object.entries(target)
    .filter(([key]) => Object.hasOwn(SUPPORTED, key) && !key.endsWith('password'))
    .map(([key, value]): Pair => [
      key,
      key === 'sslmode' && value === 'no-verify' ? 'require' : value,
    ])
  return `psql '${formatUri(Object.fromEntries(open))}'`
}
