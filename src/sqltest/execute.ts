import pg from 'pg'
import { send } from '../migrations/script-run.ts'
import { lineAt } from '../migrations/files/read-text.ts'
import { splitStatements } from '../migrations/files/statements.ts'
import { isConnectionLoss } from '../postgres/connect.ts'
import type { Output } from './compare.ts'
import type { Block } from './scanner.ts'

const AS_TEXT = { getTypeParser: () => (value: string) => value } as pg.CustomTypesConfig

/** Runs a block's statements up to the first that fails, and collects the rows of them all. */
export async function execute(
  client: pg.ClientBase,
  block: Block,
  readonly: boolean,
): Promise<Output> {
  const output: Output = { rows: [] }
  for (const { sql, start, copyData } of splitStatements(block.text)) {
    // Once a transaction has taken a snapshot, nothing can make it writable.
    if (readonly) await client.query('begin read only; select')
    try {
      if (copyData === undefined) {
        const { rows } = await client.query<(string | null)[]>({
          text: sql,
          rowMode: 'array',
          types: AS_TEXT,
        })
        for (const row of rows) output.rows.push(row.map((value) => value ?? 'NULL').join('|'))
      } else {
        await send(client, sql, copyData)
      }
    } catch (error) {
      if (!(error instanceof pg.DatabaseError) || isConnectionLoss(error)) throw error
      const line = block.line - 1 + lineAt(block.text, start + Number(error.position ?? 1) - 1)
      return { ...output, error: { message: error.message, code: error.code, line } }
    } finally {
      if (readonly) await client.query('commit')
    }
  }
  return output
}
