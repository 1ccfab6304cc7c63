// The two grammars of libpq. `pg`'s own parser guesses where libpq refuses, and so can reach
// another database. No message here quotes a value: any part of a bad string may be a password.
import { usageError } from '../support/errors.ts'
import { checkKeywords, translate, type Params } from './parameters.ts'

export type { Params }

/** A URL taken apart, with nothing decoded. */
export interface UriParts {
  /** With its driver, as in `postgresql+psycopg` or `jdbc:postgresql`. */
  scheme: string
  login: string | undefined
  server: string
  path: string
  query: [name: string, value: string][]
}

const URI = /^((?:jdbc:|r2dbc:(?:pool:)?)?([a-z][\w-]*)(?:\+\w+)?):\/\/(.*)$/is
const POSTGRES =
  /^(postgres(ql)?(_postgis)?|postgis|(pdo[-_])?pgsql|psql|pg|pgx\d?|ecto|asyncpg|psycopg|timescale(db|gis)?)$/i
const ENCODING_HINT =
  'Percent-encode @, /, ? and % in the user name and password (%40, %2F, %3F, %25).'
const FORMS = 'postgresql://user:password@host:port/database or "host=… dbname=…"'

/** An `@` in any other parameter is taken for the end of a password that has a `/` and a `?` in it. */
const MAY_HOLD_AT =
  /^(user(name)?|password|passfile|dbname|host|options|ssl\w+|(current)?schema|search_path|\w*application_?name)$/i

/** Removes what .env files and Windows leave around a value. */
export function unwrap(text: string): string {
  return text
    .trim()
    .replace(/^(["'])(.*)\1$/s, '$2')
    .trim()
}

export function isUri(text: string): boolean {
  return URI.test(unwrap(text))
}

/** Returns libpq's parameters. What only tunes some client is left out. */
export function parseConnectionString(input: string): Params {
  const text = unwrap(input)
  return isUri(text) ? readUri(splitUri(text)) : translate({}, parseKeywords(text))
}

export function splitUri(text: string): UriParts {
  const [, scheme = '', product = '', afterScheme = ''] = URI.exec(text)!
  if (!POSTGRES.test(product)) {
    throw usageError(`The database URL starts with ${product}://; only PostgreSQL is supported.`)
  }
  const [, login, rest = ''] = /^(?:([^/]*)@)?(.*)$/s.exec(afterScheme)!
  const [, server = '', path = '', search = ''] = /^([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/s.exec(rest)!
  const query = search
    .split('&')
    .filter(Boolean)
    .map((pair): [string, string] => {
      const [, name, value] = /^([\w.[\]%-]+)=(.*)$/s.exec(pair) ?? []
      if (name !== undefined && value !== undefined) return [name, value]
      throw usageError(`A parameter of the database URL is not name=value. ${ENCODING_HINT}`)
    })
  const strayAt =
    path.includes('@') ||
    query.some(([name, value]) => value.includes('@') && !MAY_HOLD_AT.test(name)) ||
    /^(?:\[[^\]]*\]|[^:?]*)(?::\d*)?\?\w+=|[?&;\s]password=/i.test(login ?? '')
  if (strayAt) throw unreadableAddress()
  return { scheme, login, server, path, query }
}

export function joinUri({ scheme, login, server, path, query }: UriParts): string {
  const search = query.map((pair) => pair.join('=')).join('&')
  return `${scheme}://${login ? `${login}@` : ''}${server}/${path}${search && `?${search}`}`
}

function unreadableAddress(): Error {
  return usageError(`The host or port of the database URL cannot be read. ${ENCODING_HINT}`)
}

function readUri({ scheme, login = '', server, path, query }: UriParts): Params {
  if (server.includes(',')) throw usageError('Several hosts in one database URL are not supported.')
  const address = /^(?:\[([^\]]*)\]|([^:]*))(?::(\d*))?$/.exec(server)
  if (!address) throw unreadableAddress()
  const [, user, password] = /^([^:]*)(?::(.*))?$/s.exec(login)!
  // django-environ names a socket's folder in the path: postgres://user@//cloudsql/instance/database
  const [, socket, dbname = path] = (!server && /^(\/.+)\/([^/]*)$/.exec(path)) || []
  const place = {
    user,
    password,
    host: socket ?? address[1] ?? address[2],
    port: address[3],
    dbname,
  }
  const jdbc = /^jdbc:/i.test(scheme)
  // libpq reads `+` as itself. Java does not, and URLSearchParams writes `-c name` as `-c+name`.
  const spaced = (value: string): string =>
    jdbc || value.startsWith('-c+') ? value.replaceAll('+', ' ') : value
  return translate(
    Object.fromEntries(
      Object.entries(place).flatMap(([key, value]) => (value ? [[key, decode(value)]] : [])),
    ),
    query.map(([name, value]) => [decode(name), decode(spaced(value))]),
    jdbc,
  )
}

function decode(text: string): string {
  try {
    if (!text.includes('%00')) return decodeURIComponent(text)
  } catch {
    // Refused below.
  }
  throw usageError(`The database URL has an invalid % sequence. ${ENCODING_HINT}`)
}

function parseKeywords(text: string): [string, string][] {
  const unquoted = text.replace(/'(?:[^'\\]|\\.)*'/gs, '')
  if (/;\s*(host|server|port|database|user ?(name|id)?|uid|password|pwd)\s*=/i.test(unquoted)) {
    throw usageError(
      `Connection strings with semicolons, as in .NET, are not supported. Write ${FORMS}.`,
    )
  }
  const pairs: [string, string][] = []
  const pair = /(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|((?!')(?:[^\s\\]|\\.)*))\s*/sy
  do {
    const match = pair.exec(text)
    if (!match) throw usageError(`The database URL must look like ${FORMS}.`)
    pairs.push([match[1]!, (match[2] ?? match[3]!).replace(/\\(.)/gs, '$1')])
  } while (pair.lastIndex < text.length)
  checkKeywords(pairs.map(([name]) => name))
  return pairs
}

/** Spaces are `%20`, never `+`. */
export function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16)}`)
}

/** The parts of a URL that both libpq and `pg` read as these parameters. */
export function uriParts(params: Params): UriParts {
  const { user = '', password, host = '', port, dbname = '', ...rest } = params
  delete rest.typed
  return {
    scheme: 'postgresql',
    login: encode(user) + (password ? `:${encode(password)}` : ''),
    server:
      (host.includes(':') && !host.includes('/') ? `[${host}]` : encode(host)) +
      (port ? `:${port}` : ''),
    // `pg` decodes a path with decodeURI, which leaves these characters encoded.
    path: encode(dbname).replace(/%(24|26|2B|2C|3A|3B|3D)/g, decodeURIComponent),
    query: Object.entries(rest).map(([key, value]) => [key, encode(value)]),
  }
}

export function formatUri(params: Params): string {
  return joinUri(uriParts(params))
}
