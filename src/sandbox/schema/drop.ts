import { readFootprints } from '../../janitor/footprint.ts'
import { dropPieces, piecesThatFit, readPieces } from '../../janitor/pieces.ts'
import { readServerFacts } from '../../janitor/survey.ts'
import { libraryName } from '../../postgres/names.ts'
import { BEGIN, oneRow, rows, textArray, type Queryable } from '../../postgres/sql.ts'
import { sqlState } from '../../postgres/sqlstate.ts'
import { inUseSql } from '../../reset/in-use.ts'

/** Every server's lock table has room for this many. */
const FEW_LOCKS = 500

/**
 * Drops one of the library's schemas, known by any of `names`. If it is locked, or something
 * outside rests on it, it is left under a spent name for the run's final sweep, which says why.
 */
export async function dropSchema(
  server: Queryable,
  prefix: string,
  names: string[],
): Promise<void> {
  const begin = `${BEGIN} set local lock_timeout = '200ms'; set local synchronous_commit = off;`
  const [schema] = await rows<{ oid: number; name: string }>(
    server,
    `select oid, nspname as name from pg_namespace where nspname = any(${textArray(names)})`,
  )
  if (!schema) return
  // Nobody knows the new name, so once no earlier transaction is at work in it, nothing can come
  // to rest on it between our look and the drop.
  const spent = libraryName.spent(prefix)
  await server.query(
    `${begin} set local lock_timeout = '5s'; alter schema ${schema.name} rename to ${spent}; commit; ${begin}`,
  )
  try {
    const { busy } = await oneRow<{ busy: boolean }>(
      server,
      `select ${inUseSql(schema.oid)} as busy`,
    )
    const footprint = busy
      ? undefined
      : (await readFootprints(server, [schema.oid])).get(schema.oid)
    if (footprint?.dependents.length !== 0) return void (await server.query('rollback'))
    // Several tests may be dropping at once.
    const budget =
      footprint.locks > FEW_LOCKS ? (await readServerFacts(server)).lockBudget / 2 : FEW_LOCKS
    const pieces = footprint.locks > budget ? await readPieces(server, schema.oid) : []
    while (pieces.length > 0) {
      await server.query(
        `${dropPieces(pieces.splice(0, piecesThatFit(pieces, budget)))}; commit; ${begin}`,
      )
    }
    await server.query(`drop schema ${spent} cascade; commit`)
  } catch (error) {
    if (!sqlState(error)) throw error
    await server.query('rollback')
  }
}
