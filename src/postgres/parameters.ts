// What each parameter of a connection string means to us. Every client adds parameters of its own,
// so one that we do not know is ignored, unless it looks as if it chose or vouched for the server.
import { usageError } from '../support/errors.ts'

export type Params = Record<string, string>

/** The parameters of libpq that we follow, and the variable that stands in for each. */
export const SUPPORTED: Record<string, string | undefined> = {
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
  ssl_min_protocol_version: 'PGSSLMINPROTOCOLVERSION',
  ssl_max_protocol_version: 'PGSSLMAXPROTOCOLVERSION',
  channel_binding: 'PGCHANNELBINDING',
  gssencmode: 'PGGSSENCMODE',
  target_session_attrs: 'PGTARGETSESSIONATTRS',
}

/** Clients differ in case and punctuation: `sslMode`, `ssl-mode`, `ssl_mode`. */
export const squash = (name: string): string => name.toLowerCase().replace(/[_-]/g, '')

/** Other clients' names for libpq's parameters, squashed. */
const ALIASES = new Map([
  ...Object.keys(SUPPORTED)
    // Elsewhere it may be in milliseconds.
    .filter((name) => name !== 'connect_timeout')
    .map((name) => [squash(name), name] as const),
  ['database', 'dbname'],
  ['username', 'user'],
  ['hostname', 'host'],
  ['sslca', 'sslrootcert'],
  ['targetservertype', 'target_session_attrs'],
])

const SOCKET = /^(socket(dir)?|unixsock(et)?(path)?)$/
const TLS_SWITCH = /^(ssl|requiressl|sslaccept)$/
const HARMLESS = /^(sslcompression|sslsni|sslresponsetimeout)$|^sslcertmode=allow$/
const CHOOSES_SERVER =
  /^(hostaddr|hosts|service(file)?|server(name)?|portnumber|db|databasename|pg(host|port|dbname)|dsn|url|socketfactory|cloudsqlinstance|instanceconnectionname)$/
const VOUCHES_FOR_SERVER = /^(ssl|tls)\w{0,24}$|^require(peer|auth)$/

/** What may stand in a `name=value` string besides the above. */
const TUNING =
  /^((current)?schema|searchpath|(fallback)?applicationname|clientencoding|keepalives\w*|tcpusertimeout|connectionlimit|pool\w+|pgbouncer|(socket|connect|statement|lock)timeout|\w+cache(size|capacity|mode)|defaultqueryexecmode|binaryparameters|uselibpqcompat|timezone|datestyle|krbsrvname|gss(lib|delegation)|loadbalancehosts)$/

/** The parameter of libpq that a name in a connection string stands for, if any. */
export function libpqName(name: string): string | undefined {
  if (Object.hasOwn(SUPPORTED, name)) return name
  return SOCKET.test(squash(name)) ? 'host' : ALIASES.get(squash(name))
}

/** Any text with a `=` in it reads as keywords, and to ignore them would be to guess the server. */
export function checkKeywords(names: string[]): void {
  const known = [TUNING, CHOOSES_SERVER, VOUCHES_FOR_SERVER]
  const unknown = names.findIndex(
    (name) => !libpqName(name) && !known.some((pattern) => pattern.test(squash(name))),
  )
  if (unknown < 0) return
  throw usageError(
    `Keyword number ${unknown + 1} of the connection string is not one that PostgreSQL knows. Put a value that has spaces in 'quotes'.`,
  )
}

/** Adds the named parameters to those that a URL gives by position, under libpq's names. */
export function translate(place: Params, pairs: [string, string][], jdbc = false): Params {
  const params = { ...place }
  const tls: Params = {}
  // What ssl=true means: JDBC checks the certificate, unless it is told not to.
  let checksCertificate = jdbc
  for (const [name, value] of pairs) {
    const [key, word] = [libpqName(name), squash(name)]
    if (SOCKET.test(word)) {
      const [, folder = value, port] = /^(.*)\/\.s\.PGSQL\.(\d+)$/.exec(value) ?? []
      Object.assign(params, { host: folder }, port && { port })
    } else if (key) {
      // Clients disagree on which of the two wins.
      if (key !== name && (params[key] ?? value) !== value) {
        throw usageError(`The database URL gives its ${key} twice, once as ${name}. Remove one.`)
      }
      params[key] = value
    } else if (TLS_SWITCH.test(word)) {
      tls[word] = value.toLowerCase()
    } else if (word === 'sslfactory' && value.endsWith('.NonValidatingFactory')) {
      checksCertificate = false
    } else if (HARMLESS.test(word) || HARMLESS.test(`${word}=${value}`)) {
      continue
    } else if (CHOOSES_SERVER.test(word)) {
      throw unsupported(name)
    } else if (VOUCHES_FOR_SERVER.test(word)) {
      throw usageError(
        `The connection parameter ${name} is not supported, and to ignore it could weaken the connection's security. Remove it; sslmode, sslrootcert, sslcert and sslkey work as in psql.`,
      )
    }
  }
  return withTlsSwitches(params, tls, checksCertificate)
}

export function unsupported(name: string): Error {
  return usageError(
    `The connection parameter ${name} is not supported. Remove it, and name the host, port and database in the URL.`,
  )
}

function withTlsSwitches(
  params: Params,
  { ssl, requiressl, sslaccept }: Params,
  checksCertificate: boolean,
): Params {
  if (requiressl === '1') params.sslmode ??= 'require'
  if (ssl === 'true' || ssl === '1')
    params.sslmode ??= checksCertificate ? 'verify-full' : 'require'
  else if (ssl === 'false' || ssl === '0') params.sslmode ??= 'disable'
  else if (ssl !== undefined) params.sslmode ??= ssl
  // Prisma's way to have the certificate checked. Its sslcert is the authority's, not the client's.
  if (sslaccept === 'strict' && params.sslmode !== 'disable') {
    params.sslmode = 'verify-full'
    if (params.sslcert && !params.sslkey) {
      params.sslrootcert ??= params.sslcert
      delete params.sslcert
    }
  }
  return params
}
