// An app whose configuration overrides DATABASE_URL passes its tests against some other database.
// The server's count of sessions gives that away.
import { setTimeout as sleep } from 'node:timers/promises'
import { oneRow } from '../postgres/sql.ts'
import type { Target } from '../postgres/target.ts'
import { withConnection } from './connection.ts'

export const UNUSED_WARNING =
  'No test connected to its database. If the tests used another one, they were not isolated: look for a .env file or a configuration that overrides DATABASE_URL. If the app reads other variables, list them in `variables`, as NAME={url}.'

/** PostgreSQL 14 serves statistics from a file that may be half a second old. */
const STATISTICS_DELAY = 600

/** Whether the databases whose names match have had any session but our own. Undefined if it cannot tell. */
export function sessionsSay(
  target: Target,
  pattern: string,
  ownSessions: number,
): Promise<'used' | 'unused' | undefined> {
  return withConnection(target, async (server) => {
    const look = (): Promise<{ unused: boolean | null; lags: boolean }> =>
      oneRow(
        server,
        `select sum(sessions) <= ${ownSessions} and not exists (
             select from pg_catalog.pg_stat_activity
             where datname ~ '${pattern}' and usename is not null and application_name !~ '^schema-janitor') as unused,
           current_setting('server_version_num')::int < 150000 as lags
         from pg_catalog.pg_stat_database where datname ~ '${pattern}'`,
      )
    const { unused, lags } = await look()
    if (unused === null) return undefined
    if (!unused) return 'used'
    // A backend adds its session as it exits, which may have been between the query's two halves.
    if (lags) await sleep(STATISTICS_DELAY)
    return (await look()).unused ? 'unused' : 'used'
  }).catch(() => undefined)
}
