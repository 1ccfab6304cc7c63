// A clone of the run's template for another program, which learns of it through variables alone.
import { TLSSocket } from 'node:tls'
import { socketOf } from '../postgres/pg-internals.ts'
import { literal, oneRow } from '../postgres/sql.ts'
import { urlFor, type Target } from '../postgres/target.ts'
import { logSighting } from '../run/connection-log.ts'
import { withConnection } from '../template/connection.ts'
import { urlAliases } from '../template/env-files.ts'
import { sessionsSay } from '../template/unused.ts'
import { environmentFor } from '../template/variables.ts'
import { Instance } from './instance.ts'
import { isolationSettings } from './options.ts'

export interface LentDatabase extends AsyncDisposable {
  env: Record<string, string>
  /** If it is kept, the result says how to open it. */
  giveBack(outcome: { failed: boolean }): Promise<string | undefined>
}

export async function lendDatabase(): Promise<LentDatabase> {
  // A runner may kill the program, and us with it, through no fault of a test.
  const settings = { ...isolationSettings({ isolate: 'database' }), heldIsLeak: false }
  const { target, cwd, variables } = settings
  const instance = new Instance(settings)
  try {
    const sandbox = await instance.acquire()
    // The connection that reset it would keep the program from copying or dropping it.
    ;(await sandbox.pool.connect()).release(true)
    const { hasTls, sessions } = await lookAt(target, sandbox.name)
    return {
      env: {
        // Go's lib/pq insists on TLS unless it is told that there is none.
        ...(!hasTls && { PGSSLMODE: 'disable' }),
        ...environmentFor(
          { ...target, dbname: sandbox.name },
          { ...urlAliases(cwd, 'in use'), ...variables },
        ),
        SCHEMA_JANITOR_URL: urlFor(target, { asTyped: true }),
      },
      async giveBack(outcome) {
        const log = process.env.SCHEMA_JANITOR_CONNECTIONS
        if (log) {
          const unused = (await sessionsSay(target, `^${sandbox.name}$`, sessions)) === 'unused'
          logSighting(log, { saw: 'command', unused })
        }
        return sandbox.release(outcome)
      },
      [Symbol.asyncDispose]: () => instance.close(),
    }
  } catch (error) {
    await instance.close()
    throw error
  }
}

/** Whether the server speaks TLS, and how many sessions the database has had so far. */
function lookAt(target: Target, name: string): Promise<{ hasTls: boolean; sessions: number }> {
  return withConnection(target, async (server, client) => ({
    hasTls: socketOf(client) instanceof TLSSocket,
    ...(await oneRow<{ sessions: number }>(
      server,
      `select sessions::int from pg_catalog.pg_stat_database where datname = ${literal(name)}`,
    )),
  }))
}
