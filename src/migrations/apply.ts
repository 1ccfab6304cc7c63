// Runs SQL files: fitted to a schema, or as written in a database of their own. `files/` finds,
// reads and splits them, and `rewrite/` fits them.
import type pg from 'pg'
import { lineAt } from './files/read-text.ts'
import { errorAt, type Script } from './files/script.ts'
import { adapt } from './rewrite/adapt.ts'
import type { Destination } from './rewrite/destination.ts'
import { findOutsideWrite, outsideMessage } from './rewrite/outside.ts'
import { ScriptRun, type Rules } from './script-run.ts'
import { checkPsqlCommand, toolAdvice } from './tool-syntax.ts'

const LOCK_TIMEOUT = `set lock_timeout = '1min'`

/**
 * Runs the scripts in a database that is theirs alone. Each starts with the connection's own
 * settings and role. After an error the connection may be in a transaction.
 */
export async function applyAsWritten(
  client: pg.ClientBase,
  scripts: readonly Script[],
): Promise<void> {
  for (const script of scripts) {
    await client.query(LOCK_TIMEOUT)
    await new ScriptRun(client, script, {
      edits(statement) {
        // pg_dump 17 writes a setting that older servers lack.
        const skipped =
          checkPsqlCommand(script, statement) ||
          /^set transaction_timeout = 0$/i.test(statement.sql)
        return skipped ? [{ start: 0, end: statement.sql.length, text: '' }] : []
      },
      advice: (_, statement) => toolAdvice(statement),
    }).run()
    await client.query('reset session authorization; reset role; reset all')
  }
}

/** Runs the scripts into the destination. After an error the connection may be in a transaction. */
export async function applyScripts(
  client: pg.ClientBase,
  scripts: readonly Script[],
  destination: Destination,
  schemaOid: number,
): Promise<void> {
  await client.query(LOCK_TIMEOUT)
  for (const script of scripts)
    await new ScriptRun(client, script, schemaRules(client, script, destination, schemaOid)).run()
}

function schemaRules(
  client: pg.ClientBase,
  script: Script,
  destination: Destination,
  oid: number,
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
      for (const at of catalogReads)
        destination.catalogReads.push(`${script.file}:${lineAt(script.text, start + at)}`)
      return edits
    },
    async check() {
      const write = await findOutsideWrite(client, { oid, name: destination.schema })
      if (!write) return
      const advice = (destination.sourceSchema === undefined && write.schema) || undefined
      throw new Error(outsideMessage(`${write.what}, which is changed from here on,`, advice))
    },
    async afterCode() {
      await client.query(`set search_path = ${destination.path.join(', ')}`)
    },
    advice: (error, statement) =>
      /\bpublic\..* does not exist/.test(error.message)
        ? "If public stands for the test's schema, set sourceSchema: 'public' (--source-schema)."
        : toolAdvice(statement),
  }
}
