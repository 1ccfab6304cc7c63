// Runs SQL files in a schema: `rewrite/` fits them to it, and `guard/` keeps their effects inside it.
import type pg from 'pg'
import { JOURNAL_NAME, useOwnTool } from '../../migrations/files/own-tool.ts'
import { errorAt, type Script } from '../../migrations/files/script.ts'
import { LOCK_TIMEOUT, ScriptRun, type Rules } from '../../migrations/script-run.ts'
import { checkPsqlCommand, toolAdvice } from '../../migrations/tool-syntax.ts'
import { SQLSTATE } from '../../postgres/sqlstate.ts'
import { lineAt } from '../../support/read-text.ts'
import { OutsideGuard } from './guard/guard.ts'
import { USE_DATABASES } from './guard/messages.ts'
import { adapt } from './rewrite/adapt.ts'
import { Destination } from './rewrite/destination.ts'

/** Each costs a count of lines, and a message shows only a few. */
const MOST_PLACES = 20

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
