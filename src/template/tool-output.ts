// What a migration tool prints: made fit to show, and read for failures that have a known remedy.
import { stripVTControlCharacters } from 'node:util'
import { encode } from '../postgres/connection-string.ts'
import { missingExtensionAdvice } from '../postgres/missing-extension.ts'

/** Tools print colours, and some print the URL or the settings that they were given. */
export function cleanLine(text: string, password = ''): string {
  let line = stripVTControlCharacters(text)
  // A password such as `postgres` is hidden only where it is called one, or no line would make sense.
  const isWord = password.length < 6 || /^[a-z]{6,8}$/.test(password)
  const inJson = JSON.stringify(password).slice(1, -1)
  // Before the patterns, which would take only a part of a password that has a space or an @.
  for (const form of password
    ? [encode(password), encodeURIComponent(password), inJson, password]
    : []) {
    line = isWord ? line.replaceAll(`:${form}@`, ':***@') : line.replaceAll(form, '***')
  }
  return line
    .replace(/(:\/\/[^\s:/@]{0,200}:)[^\s/]{1,1000}@/g, '$1***@')
    .replace(
      password && isWord
        ? /((?:password|pwd)['"]?\s*(?:=>?|:)\s*)\S+/gi
        : /([?&]\w{0,3}password=)[^\s&]+/gi,
      '$1***',
    )
}

const REMEDIES: [failure: RegExp, remedy: string][] = [
  [
    /invalid interpolation syntax/,
    `Alembic's settings take no bare %, and the URL has one. In env.py, pass it as os.environ["DATABASE_URL"].replace("%", "%%").`,
  ],
  [
    /Can't load plugin: sqlalchemy\.dialects:postgres$/,
    'SQLAlchemy does not know postgres://. Begin the database URL with postgresql://.',
  ],
  [
    /password authentication failed|ECONNREFUSED|onnection refused/,
    'It may have gone to another server. Its settings must take the host, the port and the password from the variables; Sequelize, for one, needs port: process.env.PGPORT.',
  ],
]

export function adviceFor(line: string, serverVersion: number): string | undefined {
  return (
    missingExtensionAdvice(line, serverVersion) ??
    REMEDIES.find(([failure]) => failure.test(line))?.[1]
  )
}
