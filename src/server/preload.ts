// Some extensions work only if the server loads their library as it starts.
import { missingExtensionAdvice } from '../postgres/missing-extension.ts'
import { messageOf } from '../support/errors.ts'
import { SettingsError } from './exec.ts'

type Settings = Record<string, string | number | boolean>

/** In the order of loading: timescaledb wants to be first. */
const PRELOADED = ['timescaledb', 'pg_cron', 'pgaudit', 'pg_stat_statements']
const SETTING = 'shared_preload_libraries'

/** The user's settings, with what these extensions need. */
export function withPreloads(
  settings: Settings,
  extensions: readonly string[],
  database: string,
): Settings {
  const needed = PRELOADED.filter((name) => extensions.includes(name))
  if (needed.length === 0) return settings
  const key = Object.keys(settings).findLast((name) => name.toLowerCase() === SETTING) ?? SETTING
  const listed = String(settings[key] ?? '').split(',')
  const libraries = new Set([...needed, ...listed.map((name) => name.trim()).filter(Boolean)])
  return {
    // Without background workers a job would log in, and it has no password.
    ...(needed.includes('pg_cron') && {
      'cron.database_name': database,
      'cron.use_background_workers': 'on',
    }),
    ...settings,
    [key]: [...libraries].join(','),
  }
}

/** If the server did not start because it lacks one of them, an error that says how to get it. */
export function missingPreload(cause: unknown, major: number): Error | undefined {
  const name = PRELOADED.find((each) => messageOf(cause).includes(`access file "${each}"`))
  if (!name) return undefined
  const advice = missingExtensionAdvice(`extension "${name}" is not available`, major)
  return new SettingsError('server', `Could not load the extension ${name}. ${advice}`, { cause })
}
