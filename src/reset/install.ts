import { lockKey } from '../postgres/advisory-keys.ts'
import { digest } from '../postgres/names.ts'
import { BEGIN, oneRow, type Queryable } from '../postgres/sql.ts'
import copyRows from './sql/copy-rows.sql'
import database from './sql/database.sql'
import dropAdded from './sql/drop-added.sql'
import findChanges from './sql/find-changes.sql'
import inventory from './sql/inventory.sql'
import loadRows from './sql/load-rows.sql'
import makeWay from './sql/make-way.sql'
import reset from './sql/reset.sql'
import restoreRows from './sql/restore-rows.sql'
import run from './sql/run.sql'
import sequences from './sql/sequences.sql'
import settings from './sql/settings.sql'
import snapshot from './sql/snapshot.sql'
import storage from './sql/storage.sql'
import structure from './sql/structure.sql'
import transactions from './sql/transactions.sql'
import truncate from './sql/truncate.sql'
import trust from './sql/trust.sql'
import watchDdl from './sql/watch-ddl.sql'

/** The schema that the SQL files are written for, and where a database of ours has them. */
export const DATABASE_HOME = 'schema_janitor'

/** In the order in which to read them. */
const FUNCTIONS = [
  storage,
  run,
  reset,
  transactions,
  structure,
  inventory,
  dropAdded,
  findChanges,
  restoreRows,
  makeWay,
  truncate,
  loadRows,
  sequences,
  snapshot,
  copyRows,
  trust,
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
  const lock = `${BEGIN} set transaction read write; set local lock_timeout = '30s';
    select pg_advisory_xact_lock(${lockKey('reset', home)});`
  if (await isThere(lock)) return void (await server.query('commit'))
  const sql =
    home === DATABASE_HOME ? FUNCTIONS + FOR_DATABASES : FUNCTIONS.replaceAll(DATABASE_HOME, home)
  // A superuser keeps the user's event triggers from firing. For another role they get their usual path.
  await server.query(`select set_config('session_replication_role', 'replica', true) from pg_roles where rolname = current_user and rolsuper;
    set local check_function_bodies = off; set local search_path to default; create schema ${home}; ${sql}; commit`)
}
