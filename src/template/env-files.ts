// A migration tool or an app may load a .env file, and reach the user's own database through it.
// Only the names in such a file are ever shown.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'dotenv'
import { realEnv } from '../support/environment.ts'
import { readText } from '../support/read-text.ts'
import { listSome } from '../support/text.ts'
import type { Variables } from './variables.ts'

/** By the convention of Prisma, Supabase, Neon, Vercel, Netlify or Railway, these name DATABASE_URL's database. */
export const URL_ALIASES = [
  'DIRECT_URL',
  'DIRECT_DATABASE_URL',
  'DATABASE_DIRECT_URL',
  'DATABASE_URL_DIRECT',
  'DATABASE_URL_UNPOOLED',
  'DATABASE_URL_NON_POOLING',
  'DATABASE_PUBLIC_URL',
  'DATABASE_PRIVATE_URL',
  'MIGRATION_DATABASE_URL',
  'POSTGRES_URL',
  'POSTGRES_PRISMA_URL',
  'POSTGRES_URL_NON_POOLING',
  'POSTGRES_URL_NO_SSL',
  'SUPABASE_DB_URL',
  'NETLIFY_DATABASE_URL',
  'NETLIFY_DATABASE_URL_UNPOOLED',
]

const POSTGRES_URL = /^(jdbc:|prisma\+)?postg\w+(\+\w+)?:\/\//i
const OTHER_URL = /^[\w+]+:\/\//
const DATABASE_SETTING =
  /(^|_)(DB|DATABASE|PG|POSTGRES(QL)?)_?((\w+_)?(HOST(NAME)?|NAME|DB|DATABASE|URL|URI|DSN))?$/i

interface Setting {
  file: string
  name: string
  value: string
}

function readEnvFiles(cwd: string): Setting[] {
  const inFolder = existsSync(cwd) ? readdirSync(cwd).sort() : []
  const files = inFolder.filter((name) =>
    /^\.env(?!.*(example|sample|template|dist))(\.|$)/.test(name),
  )
  return [...files, 'prisma/.env'].flatMap((file) => {
    try {
      const settings = parse(readText(join(cwd, file), 1))
      return Object.entries(settings).map(([name, value]) => ({ file, name, value }))
    } catch {
      // It is missing, or is a folder, as a Python environment is.
      return []
    }
  })
}

/**
 * The aliases of DATABASE_URL, as variables to set with it. Tests get those that the project uses.
 * `migrate` gets all, since it may load a file that we do not know. One that holds something else
 * than a PostgreSQL URL is left alone.
 */
export function urlAliases(cwd: string, which: 'in use' | 'all'): Variables {
  const env = realEnv()
  const settings = readEnvFiles(cwd)
  const names = URL_ALIASES.filter((name) => {
    const inFiles = settings.filter((setting) => setting.name === name).map(({ value }) => value)
    const values = [env[name], ...inFiles].filter((value) => value !== undefined)
    if (values.some((value) => OTHER_URL.test(value) && !POSTGRES_URL.test(value))) return false
    return which === 'all' || values.length > 0
  })
  return Object.fromEntries(names.map((name) => [name, '{url}']))
}

/** For an error of `migrate`: where else it may have gone. `given` are the variables that it got from us. */
export function describeOtherDatabases(cwd: string, given: readonly string[]): string | undefined {
  const found = readEnvFiles(cwd).filter(
    ({ name, value }) =>
      !given.includes(name) &&
      (POSTGRES_URL.test(value) || (DATABASE_SETTING.test(name) && !OTHER_URL.test(value))) &&
      !/REDIS|MONGO|MYSQL/i.test(name),
  )
  if (found.length === 0) return undefined
  const list = (key: 'file' | 'name'): string =>
    listSome([...new Set(found.map((each) => each[key]))], 10)
  return `These are set in ${list('file')}: ${list('name')}. If the command took its database from there, that database may have been changed: check it. To have such a variable name the template, list it in \`variables\`, and load the file without overriding.`
}
