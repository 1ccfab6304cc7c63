// Runs SQL files as they are written, in a database of their own. `files/` finds and reads them.
import type pg from 'pg'
import { missingExtensionAdvice } from '../postgres/missing-extension.ts'
import { majorVersion, type Queryable } from '../postgres/sql.ts'
import type { Script } from './files/script.ts'
import { refuseOtherDatabase, refuseReachingCode, watchOtherDatabases } from './other-databases.ts'
import { editsForRoles, noteRoles, roleStatements } from './roles.ts'
import { LOCK_TIMEOUT, ScriptRun, withProcedure } from './script-run.ts'
import { checkPsqlCommand, toolAdvice } from './tool-syntax.ts'

/**
 * Runs the scripts in a database that is theirs alone. Each starts with the connection's own
 * settings and role. `observer` is another connection to the server. After an error the connection may be in a transaction.
 */
export async function applyAsWritten(
  client: pg.ClientBase,
  scripts: readonly Script[],
  observer: Queryable,
): Promise<void> {
  const check = await watchOtherDatabases(client, observer)
  const roles = new Set<string>()
  const version = await majorVersion(client)
  for (const script of scripts) {
    await client.query(LOCK_TIMEOUT)
    await new ScriptRun(client, script, {
      edits(statement) {
        refuseOtherDatabase(script, statement)
        noteRoles(roleStatements(statement.sql), roles)
        // pg_dump 17 writes a setting that older servers lack.
        const skipped =
          checkPsqlCommand(script, statement) ||
          /^set transaction_timeout = 0$/i.test(statement.sql)
        return skipped
          ? [{ start: 0, end: statement.sql.length, text: '' }]
          : editsForRoles(statement.sql)
      },
      check,
      checkAlone: async (sql) => refuseReachingCode(await withProcedure(client, sql)),
      advice: ({ message }, statement) =>
        missingExtensionAdvice(message, version) ?? toolAdvice(script, statement),
    }).run()
    await client.query('reset session authorization; reset role; reset all')
  }
}
