import { lockKey } from '../postgres/advisory-keys.ts'
import { digest } from '../postgres/names.ts'
import { BEGIN, oneRow, type Queryable } from '../postgres/sql.ts'
import database from './sql/database.sql'
import findChanges from './sql/find-changes.sql'
import inventory from './sql/inventory.sql'
import reset from './sql/reset.sql'
import restoreRows from './sql/restore-rows.sql'
import settings from './sql/settings.sql'
import snapshot from './sql/snapshot.sql'
import storage from './sql/storage.sql'
import structure from './sql/structure.sql'
import transactions from './sql/transactions.sql'
import trust from './sql/trust.sql'
import watchDdl from './sql/watch-ddl.sql'

/** The schema that the SQL files are written for, and where a database of ours has them. */
export const DATABASE_HOME = 'schema_janitor'

const FUNCTIONS = [
  storage,
  transactions,
  trust,
  inventory,
  structure,
  findChanges,
  restoreRows,
  snapshot,
  reset,
  settings,
].join('\n')

const FOR_DATABASES = database + watchDdl

/** Differs between releases whose SQL differs, so that neither reads the other's snapshots. */
export function codeVersion(): string {
  return digest(FUNCTIONS + FOR_DATABASES, 16)
}

/** Creates the schema `home` with the reset's functions in it, unless it is there. */
export async function installReset(server: Queryable, home: string): Promise<void> {
  const isThere = async (before = ''): Promise<boolean> => {
    const sql = `${before} select exists (select from pg_catalog.pg_namespace where nspname = '${home}') as there`
    return (await oneRow<{ there: boolean }>(server, sql)).there
  }
  if (await isThere()) return
  const lock = `${BEGIN} set local lock_timeout = '30s'; select pg_advisory_xact_lock(${lockKey('reset', home)});`
  if (await isThere(lock)) return void (await server.query('commit'))
  const sql =
    home === DATABASE_HOME ? FUNCTIONS + FOR_DATABASES : FUNCTIONS.replaceAll(DATABASE_HOME, home)
  await server.query(`set local check_function_bodies = off; create schema ${home}; ${sql}; commit`)
}
