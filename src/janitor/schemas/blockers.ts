// Who is in the way of a drop that is waiting for a lock, asked while it waits.
import { BACKEND_COLUMNS, describeBackends, type Backend } from '../../postgres/backends.ts'
import { oidArray, rows, type Queryable } from '../../postgres/sql.ts'
import { sqlState } from '../../postgres/sqlstate.ts'
import { messageOf } from '../../support/errors.ts'
import { describeBlocked, isJanitor } from '../blockers.ts'
import type { SweepSettings } from '../options.ts'

export interface Blocker extends Backend {
  /** The table outside the schema that it holds, if it holds nothing inside. */
  outsideTable: string | null
  /** Why the server would not end it. */
  refusal?: string
}

export function findBlockers(
  server: Queryable,
  waiter: number,
  schemas: Iterable<number>,
): Promise<Blocker[]> {
  return rows<Blocker>(
    server,
    `with locks as materialized (
       select pid, granted, relation, relnamespace = any(${oidArray(schemas)}) as inside
       from pg_locks join pg_class c on c.oid = relation
       where database = (select oid from pg_database where datname = current_database())
         and relnamespace <> 'pg_toast'::regnamespace)
     select distinct ${BACKEND_COLUMNS},
       (select relation::regclass::text from locks
        where pid = ${waiter} and not granted and not inside
          and not exists (select from locks where pid = b.pid and inside)) as "outsideTable"
     from unnest(pg_blocking_pids(${waiter})) b(pid) left join pg_stat_activity using (pid)`,
  )
}

/** Someone who only uses an outside table, which a foreign key makes us lock, is not ours to end. */
export function mayTerminate(blocker: Blocker, { terminate }: SweepSettings): boolean {
  if (blocker.role === null || blocker.outsideTable !== null || isJanitor(blocker)) return false
  return terminate === 'all' || (terminate === 'own-role' && blocker.ownRole)
}

/** Ends the blocker if it still blocks the waiter. Returns the server's reason if it refuses. */
export async function terminate(
  server: Queryable,
  waiter: number,
  blocker: Blocker,
  note: (text: string) => void,
): Promise<string | undefined> {
  try {
    const [row] = await rows<{ ended: boolean }>(
      server,
      `select pg_terminate_backend(${blocker.pid}) as ended
       where ${blocker.pid} = any(pg_blocking_pids(${waiter}))`,
    )
    if (row?.ended) note(`Terminated ${describeBackends([blocker])}, which blocked a drop.`)
    return undefined
  } catch (error) {
    if (!sqlState(error)) throw error
    return messageOf(error)
  }
}

export function describeBlockers(blockers: readonly Blocker[], settings: SweepSettings): string {
  const outside = blockers.find((blocker) => blocker.outsideTable)?.outsideTable
  return outside
    ? `Blocked by ${describeBackends(blockers)}. The lock is on ${outside}, outside the schema, so its holder is left alone.`
    : describeBlocked(blockers, settings, blockers.find((blocker) => blocker.refusal)?.refusal)
}
