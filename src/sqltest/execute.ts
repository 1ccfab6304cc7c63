import pg from 'pg'
import { editsForRoles } from '../migrations/roles.ts'
import { send } from '../migrations/script-run.ts'
import { isConnectionLoss } from '../postgres/connect.ts'
import { applyEdits, originalOffset } from '../sql-text/edits.ts'
import { splitStatements } from '../sql-text/statements.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { lineAt } from '../support/read-text.ts'
import type { Output } from './compare.ts'
import type { Fence } from './fence.ts'
import type { Block } from './scanner.ts'

const AS_TEXT = { getTypeParser: () => (value: string) => value } as pg.CustomTypesConfig

/** Runs a block's statements up to the first that fails, and collects the rows of them all. */
export async function execute(
  client: pg.ClientBase,
  block: Block,
  { fence, isSetup = false }: { fence: Fence; isSetup?: boolean },
): Promise<Output> {
  const output: Output = { rows: [] }
  for (const { sql, start, copyData } of splitStatements(block.text)) {
    // Every test that has this setup makes its roles again.
    const edits = isSetup ? editsForRoles(sql) : []
    const lineOf = (offset: number): number => block.line - 1 + lineAt(block.text, start + offset)
    try {
      const rows = await fence(sql, async () => {
        if (copyData !== undefined) return send(client, sql, copyData).then(() => [])
        const query = { text: applyEdits(sql, edits), rowMode: 'array' as const, types: AS_TEXT }
        return (await client.query<(string | null)[]>(query)).rows
      })
      for (const row of rows) output.rows.push(row.map((value) => value ?? 'NULL').join('|'))
    } catch (error) {
      if (error instanceof SchemaJanitorError && error.code === 'migration')
        throw new Error(`Line ${lineOf(0)}: ${error.message}`, { cause: error })
      if (!(error instanceof pg.DatabaseError) || isConnectionLoss(error)) throw error
      const line = lineOf(originalOffset(Number(error.position ?? 1) - 1, edits))
      return { ...output, error: { message: error.message, code: error.code, line } }
    }
  }
  return output
}
