// Runs SQL files: fitted to a schema, or as written in a database of their own. `files/` finds,
// reads and splits them, `rewrite/` fits them, and `guard/` keeps their effects inside the schema.
import type pg from 'pg'
import { missingExtensionAdvice } from '../postgres/missing-extension.ts'
import { majorVersion, type Queryable } from '../postgres/sql.ts'
import { SQLSTATE } from '../postgres/sqlstate.ts'
import { JOURNAL_NAME, useOwnTool } from './files/own-tool.ts'
import { lineAt } from './files/read-text.ts'
import { errorAt, type Script } from './files/script.ts'
import type { OutsideGuard } from './guard/guard.ts'
import { USE_DATABASES } from './guard/messages.ts'
import { refuseOtherDatabase, refuseReachingCode, watchOtherDatabases } from './other-databases.ts'
import { adapt } from './rewrite/adapt.ts'
import type { Destination } from './rewrite/destination.ts'
import { noteRoles } from './rewrite/shared-things.ts'
import { editsForRoles, roleStatements } from './roles.ts'
import { ScriptRun, withProcedure, type Rules } from './script-run.ts'
import { checkPsqlCommand, toolAdvice } from './tool-syntax.ts'

/** Each costs a count of lines, and a message shows only a few. */
const MOST_PLACES = 20
const LOCK_TIMEOUT = `set lock_timeout = '1min'`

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

/** Runs the scripts into the destination. After an error the connection may be in a transaction. */
export async function applyScripts(
  client: pg.ClientBase,
  scripts: readonly Script[],
  destination: Destination,
  guard: OutsideGuard,
): Promise<void> {
  await client.query(LOCK_TIMEOUT)
  for (const script of scripts)
    await new ScriptRun(client, script, schemaRules(client, script, destination, guard)).run()
}

function schemaRules(
  client: pg.ClientBase,
  script: Script,
  destination: Destination,
  guard: OutsideGuard,
): Rules {
  return {
    async prepare({ sql }) {
      if (/extension/i.test(sql))
        await destination.install(client, adapt(sql, destination).extensions)
    },
    edits(statement) {
      const { sql, start } = statement
      if (checkPsqlCommand(script, statement)) return [{ start: 0, end: sql.length, text: '' }]
      const { refusal, catalogReads, edits } = adapt(sql, destination)
      if (refusal) throw errorAt(script, start + refusal.at, refusal.message)
      for (const at of catalogReads.slice(0, MOST_PLACES - destination.catalogReads.length))
        destination.catalogReads.push(`${script.file}:${lineAt(script.text, start + at)}`)
      return edits
    },
    checkBefore: (sql) => guard.checkBefore(client, [sql]),
    check: (options) => guard.check(client, options),
    checkAlone: (sql) => guard.checkAlone(client, sql),
    async settle() {
      await client.query(`set search_path = ${destination.path.join(', ')}`)
    },
    advice: (error, statement) => toolAdvice(script, statement) ?? schemaAdvice(error, destination),
  }
}

function schemaAdvice(
  { message, code }: pg.DatabaseError,
  { sourceSchema }: Destination,
): string | undefined {
  if (
    sourceSchema === undefined &&
    message.includes('does not exist') &&
    /\bpublic\./.test(message)
  )
    return "If public stands for the test's schema, set sourceSchema: 'public' (--source-schema)."
  if (code === SQLSTATE.noSuchSchema)
    return `If the migrations need several schemas, ${USE_DATABASES}.`
  if (code === '42704' && /^(type|operator class) /.test(message))
    return 'If it comes from an extension that the migrations do not create, list that in extensions (--extensions).'
  if (code === '42P01' && JOURNAL_NAME.test(message))
    return `This looks like the journal of a migration tool, which only that tool makes.\n${useOwnTool()}`
  return undefined
}
