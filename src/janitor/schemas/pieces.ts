// A schema with more objects than the lock table can take is emptied over several transactions.
import { rows, type Queryable } from '../../postgres/sql.ts'
import { DEPENDING_ON_W, FIXED_PLAN, IS_PART } from './footprint.ts'

export interface Piece {
  statement: string
  locks: number
}

/** The members that can be dropped on their own, newest first, so that users go before the used. */
export function readPieces(server: Queryable, schema: number): Promise<Piece[]> {
  return rows<Piece>(
    server,
    `${FIXED_PLAN}
     with recursive member as (
       select classid, objid from pg_depend m
       where refclassid = 'pg_namespace'::regclass and refobjid = ${schema} and deptype = 'n'
         and not exists (
           select from pg_depend where classid = m.classid and objid = m.objid and objsubid = 0
             and (deptype in ('i', 'e') and refobjid <> objid
               or deptype = 'a' and refobjsubid > 0) offset 0)
     ), walk(rootclass, root, classid, objid) as (
       select classid, objid, classid, objid from member
       union
       select rootclass, root, d.classid, d.objid from walk w, ${DEPENDING_ON_W} where ${IS_PART}
     )
     select format('drop %s if exists %s cascade', replace(replace(type, 'composite ', ''), ' object', ''), identity) as statement, locks
     from (select rootclass, root, count(*)::int as locks from walk group by 1, 2) sizes,
       pg_identify_object(rootclass, root, 0)
     where identity is not null
     -- A partitioned table counts its partitions, and goes after them.
     order by exists (select from pg_partitioned_table where partrelid = root offset 0), root desc`,
  )
}

/** How many pieces from the front fit in one transaction: always at least one. */
export function piecesThatFit(pieces: readonly Piece[], budget: number): number {
  let locks = 0
  const over = pieces.findIndex((piece) => (locks += piece.locks) > budget)
  return over < 0 ? pieces.length : Math.max(1, over)
}

export function dropPieces(pieces: readonly Piece[]): string {
  return pieces.map((piece) => piece.statement).join(';')
}
