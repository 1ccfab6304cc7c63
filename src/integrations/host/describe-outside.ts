// Says where a test file went, which variable sent it there, and what to add. It shows no value.
import { relative } from 'node:path'
import type { Env } from '../../support/environment.ts'
import { printable, showName } from '../../support/text.ts'

/** `given` are the variables that the file got from us, and `env` those that its app sees. */
export function describeOutside(database: string, path: string, given: Env, env: Env): string {
  const start = `${relative('.', path) || path} connected to the database ${showName(database)}, not to the one that it was given.`
  const onPurpose = 'If tests use that database on purpose, list it in `allow`.'
  return printable(`${start} ${adviceFor(database, given, env)} ${onPurpose}`)
}

/** For an app that takes all but the port from us, as Sequelize does when it is given none. */
export function describeWrongPort(path: string, port: number): string {
  return printable(
    `${relative('.', path) || path} looked for its database on port ${port}, where the run's server is not. Have the app read its port from PGPORT, or set DATABASE_URL so that the run uses the server on that port.`,
  )
}

const PARTS = { host: /HOST(NAME)?/, port: /PORT/, user: /USER(NAME)?/, password: /PASS(WORD)?/ }

function adviceFor(database: string, given: Env, env: Env): string {
  const names = Object.keys(env).filter((name) => /^(?!SCHEMA_JANITOR_)[a-z_]\w*$/i.test(name))
  const urls = names.filter((name) => databaseIn(env[name]) === database)
  const plain = names.filter(
    (name) =>
      env[name] === database &&
      /(DB|DATABASE|NAME)$/i.test(name) &&
      /DB|DATABASE|PG|POSTGRES/i.test(name) &&
      !/USER_?NAME$/i.test(name),
  )
  // A set-up file often copies a variable such as TEST_DATABASE_URL over ours.
  const source = urls.find((name) => !(name in given))
  // The app may have made the name from a URL that is no longer ours.
  const replaced = names.find(
    (name) => databaseIn(given[name]) && databaseIn(env[name]) !== databaseIn(given[name]),
  )
  const holder = source ?? [...urls, ...plain].find((name) => name in given) ?? plain[0] ?? replaced
  if (!holder && database === 'postgres') {
    return "If the app goes there only to create its database, add allow: ['postgres'] to isolate(), or --allow postgres to run. Otherwise have it read DATABASE_URL."
  }
  if (!holder) {
    return "No variable holds that name: have the app's configuration read DATABASE_URL."
  }
  if (holder in given) {
    return `Something replaced ${holder}: set it only if it is missing, and load .env files without overriding.`
  }
  const variables = urls.includes(holder)
    ? urls.filter((name) => !(name in given)).map((name) => [name, 'url'])
    : partsOf(holder, names)
  const asOption = variables.map(([name, part]) => `${name}: '{${part}}'`).join(', ')
  const asFlags = variables.map(([name, part]) => `--variables '${name}={${part}}'`).join(' ')
  return `Its name is in ${holder}. Add variables: { ${asOption} } to isolate(), or ${asFlags} to run.`
}

/** DB_NAME goes with DB_HOST, DB_PORT and the like. */
function partsOf(holder: string, names: string[]): string[][] {
  const stem = holder.replace(/(DB_?NAME|DATABASE(_?NAME)?|NAME|DB)$/i, '')
  const stems = [holder.replace(/NAME$/i, ''), stem].filter(Boolean)
  const others = Object.entries(PARTS).flatMap(([part, { source }]) => {
    const found = names.find((name) =>
      new RegExp(`^(${stems.join('|') || 'DB_'})${source}$`, 'i').test(name),
    )
    return found ? [[found, part]] : []
  })
  return [[holder, 'database'], ...others]
}

function databaseIn(url = ''): string | undefined {
  const path = /^(?:jdbc:)?postg[\w+]+:\/\/(?:[^/]*@)?[^/]*\/([^?#]*)/i.exec(url)?.[1]
  try {
    return path && decodeURIComponent(path)
  } catch {
    return path
  }
}
