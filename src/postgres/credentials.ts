// The files that libpq reads on its own: the password file, and certificates.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import type { ConnectionOptions, SecureVersion } from 'node:tls'
import { usageError } from '../support/errors.ts'
import type { Target } from './target.ts'

const WINDOWS = process.platform === 'win32'

function configFile(name: string): string {
  return WINDOWS
    ? join(process.env.APPDATA ?? '', 'postgresql', name)
    : join(homedir(), '.postgresql', name)
}

export function passwordFor(target: Target): string {
  if (target.password) return target.password
  const file = target.passfile ?? (WINDOWS ? configFile('pgpass.conf') : join(homedir(), '.pgpass'))
  const missing = 'the server asks for a password, and none is in the URL, PGPASSWORD or'
  if (!existsSync(file)) throw new Error(`${missing} ${file}`)
  if (!WINDOWS && statSync(file).mode & 0o077) {
    throw new Error(`${file} is ignored because others can read it; run chmod 600 on it`)
  }
  const hosts = target.host.startsWith('/') ? [target.host, 'localhost'] : [target.host]
  const wanted = [hosts, [target.port], [target.dbname], [target.user]]
  const unescape = (field: string): string => field.replace(/\\(.)/g, '$1')
  for (const line of readFileSync(file, 'utf8').split(/\r?\n/)) {
    const fields = [...`${line}:`.matchAll(/((?:[^:\\]|\\.)*):/g)].map((match) => match[1]!)
    if (line.startsWith('#') || fields.length < 5) continue
    if (wanted.every((values, i) => fields[i] === '*' || values.includes(unescape(fields[i]!)))) {
      return unescape(fields[4]!)
    }
  }
  throw new Error(`${missing} ${file}`)
}

export function passwordLine({ host, port, user, password = '' }: Target): string {
  const escape = (field: string): string => field.replace(/[:\\]/g, '\\$&')
  return `${[host, port, '*', user, password].map(escape).join(':')}\n`
}

export function sslMode(target: Target): string {
  if (target.host.startsWith('/')) return 'disable'
  return target.sslmode ?? (target.sslrootcert === 'system' ? 'verify-full' : 'prefer')
}

/** As in libpq: a root certificate is checked if there is one, the host name only on request. */
export function tlsOptions(target: Target): ConnectionOptions {
  const read = (param: string, fallback: string): Buffer | undefined => {
    const file = target[param] ?? configFile(fallback)
    if (existsSync(file)) return readFileSync(file)
    if (target[param]) throw usageError(`The ${param} file ${file} does not exist.`)
    return undefined
  }
  const mode = sslMode(target)
  const system = target.sslrootcert === 'system'
  const ca = system || mode === 'no-verify' ? undefined : read('sslrootcert', 'root.crt')
  if (mode === 'verify-ca' && !ca) throw usageError('sslmode=verify-ca needs an sslrootcert file.')
  return {
    ca,
    cert: read('sslcert', 'postgresql.crt'),
    key: read('sslkey', 'postgresql.key'),
    passphrase: target.sslpassword,
    host: target.host,
    minVersion: target.ssl_min_protocol_version as SecureVersion | undefined,
    maxVersion: target.ssl_max_protocol_version as SecureVersion | undefined,
    rejectUnauthorized: mode === 'verify-full' || system || ca !== undefined,
    ...(mode === 'verify-full' || system ? {} : { checkServerIdentity: () => undefined }),
  }
}
