// The two grammars of libpq. `pg`'s own parser guesses where libpq refuses, and so can reach
// another database. No message here quotes a value: any part of a bad string may be a password.
import { usageError } from '../support/errors.ts'

export type Params = Record<string, string>

const URI = /^(?:jdbc:)?([a-z][a-z0-9]*)(?:\+[a-z0-9_]+)?:\/\/(.*)$/is
const ENCODING_HINT = 'Percent-encode @, / and % in the user name and password (%40, %2F, %25).'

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

export function parseConnectionString(input: string): Params {
  const text = unwrap(input)
  const [, scheme, rest] = URI.exec(text) ?? []
  if (scheme === undefined || rest === undefined) return parseKeywords(text)
  if (!/^postgres(ql)?$/i.test(scheme)) {
    throw usageError(`The database URL starts with ${scheme}://; only PostgreSQL is supported.`)
  }
  return parseUri(rest, /^jdbc:/i.test(text))
}

function parseUri(text: string, jdbc: boolean): Params {
  const params: Params = {}
  const set = (key: string, value: string | undefined): void => {
    if (value) params[key] = decode(value)
  }
  const [, userInfo, rest = ''] = /^(?:([^/]*)@)?(.*)$/s.exec(text)!
  const [, user, password] = /^([^:]*)(?::(.*))?$/s.exec(userInfo ?? '')!
  const [, server = '', path, query] = /^([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/s.exec(rest)!
  if (server.includes(',')) throw usageError('Several hosts in one database URL are not supported.')
  const address = /^(?:\[([^\]]*)\]|([^:]*))(?::(\d*))?$/.exec(server)
  if (!address || path?.includes('@')) {
    throw usageError(`The host or port of the database URL cannot be read. ${ENCODING_HINT}`)
  }
  set('user', user)
  set('password', password)
  set('host', address[1] ?? address[2])
  set('port', address[3])
  set('dbname', path)
  for (const pair of query?.split('&').filter(Boolean) ?? []) {
    const [, key, value] = /^(\w+)=(.*)$/s.exec(pair) ?? []
    if (key === undefined || value === undefined) {
      throw usageError(`A parameter of the database URL is not name=value. ${ENCODING_HINT}`)
    }
    params[key] = decode(jdbc ? value.replaceAll('+', ' ') : value)
  }
  if (params.ssl !== undefined) {
    const modes: Params = { true: jdbc ? 'verify-full' : 'require', false: 'disable' }
    params.sslmode ??=
      modes[params.ssl.replace(/^1$/, 'true').replace(/^0$/, 'false')] ?? params.ssl
    delete params.ssl
  }
  return params
}

function decode(text: string): string {
  try {
    if (!text.includes('%00')) return decodeURIComponent(text)
  } catch {
    // Refused below.
  }
  throw usageError(`The database URL has an invalid % sequence. ${ENCODING_HINT}`)
}

function parseKeywords(text: string): Params {
  const params: Params = {}
  const pair = /(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|((?!')(?:[^\s\\]|\\.)*))\s*/sy
  do {
    const match = pair.exec(text)
    if (!match) {
      throw usageError(
        'The database URL must look like postgres://user:password@host:port/database or "host=… dbname=…".',
      )
    }
    params[match[1]!] = (match[2] ?? match[3]!).replace(/\\(.)/gs, '$1')
  } while (pair.lastIndex < text.length)
  return params
}

/** A URL that both libpq and `pg` read as these parameters. Spaces are `%20`, never `+`. */
export function formatUri(params: Params): string {
  const encode = (text: string): string =>
    encodeURIComponent(text).replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16)}`)
  const { user = '', password, host = '', port, dbname = '', ...rest } = params
  // `pg` decodes a path with decodeURI, which leaves these characters encoded.
  const path = encode(dbname).replace(/%(24|26|2B|2C|3A|3B|3D)/g, decodeURIComponent)
  const login = encode(user) + (password ? `:${encode(password)}` : '')
  const server =
    (host.includes(':') && !host.includes('/') ? `[${host}]` : encode(host)) +
    (port ? `:${port}` : '')
  const query = Object.entries(rest).map(([key, value]) => `${key}=${encode(value)}`)
  return `postgres://${login && `${login}@`}${server}/${path}${query.length ? '?' : ''}${query.join('&')}`
}
