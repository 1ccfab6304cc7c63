// The environment variables that point a migration tool, or an app, at a database.
import { encode, uriParts } from '../postgres/connection-string.ts'
import { SUPPORTED } from '../postgres/parameters.ts'
import { urlFor, type Target } from '../postgres/target.ts'
import { usageError } from '../support/errors.ts'

/** Names, and values in which `{url}`, `{host}` and the like stand for the database. */
export type Variables = Readonly<Record<string, string>>

const PLACEHOLDERS = ['url', 'host', 'port', 'user', 'password', 'database'] as const
const PLACEHOLDER = /\{(\w+)\}/g
/** In a URL that the user spells out, the parts are percent-encoded. */
const IS_URL = /^[a-z][\w+.:-]*:\/\//i

/** Reads `NAME=value` lines, as in a .env file. */
export function parseVariables(text: string): Variables {
  const pairs = text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const line = raw.trim()
    if (!line || line.startsWith('#')) return []
    const [, name, value] = /^(?:export\s+)?(\w+)\s*=\s*(.*)$/.exec(line) ?? []
    // The line is not shown: it may hold a password.
    if (!name) throw usageError(`Line ${index + 1} of variables must look like NAME={url}.`)
    if (line.includes('\uFFFD')) throw usageError(`Line ${index + 1} of variables is not UTF-8.`)
    const quoted = /^(["'])(.*?)\1(?:\s+#.*)?$/.exec(value!)?.[2]
    return [[name, quoted ?? value!.replace(/\s#.*/, '').trimEnd()] as const]
  })
  return checkVariables(Object.fromEntries(pairs))
}

export function checkVariables(variables: unknown): Variables {
  if (typeof variables !== 'object' || variables === null || Array.isArray(variables)) {
    throw usageError("variables must be an object such as { DB_URL: '{url}' }.")
  }
  for (const [name, value] of Object.entries(variables)) {
    if (!/^[a-z_]\w*$/i.test(name)) {
      throw usageError('The name of a variable is letters, digits and _, with no digit first.')
    }
    if (typeof value !== 'string' || value.includes('\0')) {
      throw usageError(`The variable ${name} must be a string such as '{url}'.`)
    }
    for (const [, word] of value.matchAll(PLACEHOLDER)) {
      if ((PLACEHOLDERS as readonly string[]).includes(word!)) continue
      const known = PLACEHOLDERS.map((each) => `{${each}}`).join(', ')
      throw usageError(`The variable ${name} has the placeholder {${word}}. Use ${known}.`)
    }
  }
  return variables as Variables
}

/** The variables of the run that this process is in. They follow a test to its own database. */
export function inheritedVariables(): Variables {
  return checkVariables(JSON.parse(process.env.SCHEMA_JANITOR_VARIABLES || '{}'))
}

export function fillVariables(variables: Variables, target: Target): Record<string, string> {
  const values: Record<string, string> = {
    url: urlFor(target, { asTyped: true }),
    host: target.host,
    port: target.port,
    user: target.user,
    password: target.password ?? '',
    database: target.dbname,
  }
  const inUrl: Record<string, string> = {
    ...values,
    host: uriParts({ host: target.host }).server,
    user: encode(target.user),
    password: encode(target.password ?? ''),
    database: uriParts(target).path,
  }
  const fill = (value: string): string =>
    value
      .replaceAll('{url}?', values.url!.includes('?') ? '{url}&' : '{url}?')
      .replace(PLACEHOLDER, (_, word: string) => (IS_URL.test(value) ? inUrl : values)[word]!)
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, fill(value)]))
}

/** `DATABASE_URL`, the `PG*` variables and the user's own, all naming the target. */
export function environmentFor(target: Target, variables: Variables): Record<string, string> {
  const standard = Object.entries(SUPPORTED).flatMap(([key, name]) =>
    name && target[key] !== undefined ? [[name, target[key]] as const] : [],
  )
  return {
    ...Object.fromEntries(standard),
    ...fillVariables({ DATABASE_URL: '{url}', ...variables }, target),
  }
}
