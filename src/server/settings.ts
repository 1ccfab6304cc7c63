import { usageError } from '../support/errors.ts'
import { showValue } from '../support/secrets.ts'

/** Durability is of no use to a server that is deleted after the tests. */
const TUNED = {
  fsync: 'off',
  synchronous_commit: 'off',
  full_page_writes: 'off',
  wal_init_zero: 'off',
  max_wal_size: '2GB',
  checkpoint_timeout: '1h',
  max_connections: '200',
  max_locks_per_transaction: '256',
  jit: 'off',
  timezone: 'UTC',
}

/** What keeps the server private, and lets us find it and read its log. */
const FIXED = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  logging_collector: 'off',
  log_destination: 'stderr',
  lc_messages: 'C',
}
const RESERVED = [...Object.keys(FIXED), 'port', 'data_directory', 'hba_file']

/** Reads `name = value` lines, as in postgresql.conf, where a value need not be quoted. */
export function parseSettings(text: string): Record<string, string> {
  const settings: Record<string, string> = {}
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim()
    if (!line || line.startsWith('#')) continue
    const match = /^([\w.]+)\s*=\s*(?:'((?:[^']|'')*)'\s*|"([^"]*)"\s*|([^#]*))(?:#.*)?$/.exec(line)
    if (!match) throw usageError(`Line ${index + 1} of settings must look like "name = value".`)
    settings[match[1]!] = match[2]?.replaceAll("''", "'") ?? match[3] ?? match[4]!.trim()
  }
  return settings
}

export function configText(settings: Record<string, string | number | boolean>): string {
  for (const name of Object.keys(settings)) {
    if (!/^[a-z_][\w.]*$/i.test(name)) throw usageError(`${showValue(name)} is not a setting.`)
    if (RESERVED.includes(name.toLowerCase())) {
      const hint =
        name.toLowerCase() === 'port' ? 'use the port option' : 'the server stays private'
      throw usageError(`${name} cannot be changed through settings: ${hint}.`)
    }
  }
  const quote = (value: string): string =>
    `'${value.replace(/['\\]/g, '$&$&').replaceAll('\n', '\\n')}'`
  return [TUNED, settings, FIXED]
    .flatMap((group) => Object.entries(group))
    .map(([name, value]) => `${name} = ${quote(String(value))}\n`)
    .join('')
}
