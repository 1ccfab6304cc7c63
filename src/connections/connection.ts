import type pg from 'pg'
import { bounded, connect, disconnect } from '../postgres/connect.ts'
import {
  announcedPid,
  forgetPreparedStatements,
  isBroken,
  isBusy,
  onAnswer,
  onCommand,
  onNotice,
  socketOf,
} from '../postgres/pg-internals.ts'
import { oneRow, type Queryable } from '../postgres/sql.ts'
import { describeTarget, withSearchPath, type Target } from '../postgres/target.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'

const APPLICATION = 'schema-janitor isolation'

/** The SQLSTATE of the reset's warning that a test left an advisory lock held. */
const LOCK_LEFT_HELD = '01J01'

const HOUSEKEEPING_TIMEOUT = 120_000

/** The path that a connection starts with, and that RESET returns to. No such schema exists. */
const NOWHERE = 'schema_janitor_unassigned'

/** DISCARD ALL, spelt out so that it can share a round trip. */
const CLEAN = `close all; set session authorization default; reset all; deallocate all; unlisten *;
  select pg_advisory_unlock_all(); discard temp; discard sequences;`

/**
 * Leaves a mark that no reset removes: once a custom setting has been set, it reads as an empty
 * string where a new connection gives NULL.
 */
export const NEEDS_NEW_CONNECTION = String.raw`set_config\s*\(|set\s+(local\s+|session\s+)?"?\w+"?\.|setseed|prepare\s+transaction|^\s*load\s`

/** One connection to the server, which serves one sandbox after another. */
export class Connection {
  /** Must be closed rather than serve another sandbox. */
  mustClose = false
  /** The search path that it is known to have. */
  path: string | undefined
  inTransaction = false
  /** When it last finished a query. */
  answeredAt = 0
  /** Counts the times it has changed hands. */
  cleanings = 0
  private used = false

  private constructor(
    readonly client: pg.Client,
    /** A condition on pg_stat_activity. Its PID alone could come to be somebody else's. */
    readonly identity: string,
    /** Undefined for the database that the user named. */
    readonly database: string | undefined,
  ) {
    onAnswer(client, (inTransaction) => {
      this.inTransaction = inTransaction
      this.answeredAt = Date.now()
    })
    onNotice(client, ({ code, message }) => {
      if (code === LOCK_LEFT_HELD) warnOnce('advisory lock', printable(message))
    })
    onCommand(client, (tag) => {
      if (tag === 'RESET' || tag === 'DISCARD ALL') this.path = undefined
    })
  }

  /** Opens it the way that a sandbox's `url` is opened, which proves that the URL works too. */
  static opener(target: Target): (database?: string) => Promise<Connection> {
    const marked = withSearchPath(target, [NOWHERE])
    const pooler = (cause?: unknown): Error =>
      new SchemaJanitorError(
        'connection',
        `Each test needs connections of its own, with their own search_path, but a pooler such as PgBouncer stands between us and ${describeTarget(target)}. Connect to PostgreSQL directly.`,
        { cause },
      )
    return async (database) => {
      const wanted = database === undefined ? marked : { ...target, dbname: database }
      const client = await connect(wanted, APPLICATION).catch((error: unknown) => {
        throw /unsupported (startup parameter|options)/i.test(messageOf((error as Error).cause))
          ? pooler(error)
          : error
      })
      try {
        const { path, pid, now, neon } = await oneRow<{
          path: string
          pid: number
          now: number
          neon: boolean
        }>(
          bounded(client, 30_000),
          `select current_setting('search_path') as path, pg_backend_pid() as pid,
            date_part('epoch', now()) as now,
            current_setting('neon.tenant_id', true) is not null as neon`,
        )
        // A pooler announces a process id of its own making. So does the proxy in front of every
        // Neon server, which pools only under a host name that says so.
        const direct = pid === announcedPid(client) || (neon && !target.host.includes('-pooler'))
        if ((wanted === marked && path !== NOWHERE) || !direct) throw pooler()
        return new Connection(
          client,
          `pid = ${pid} and backend_start <= to_timestamp(${now})`,
          database,
        )
      } catch (error) {
        await disconnect(client)
        throw error
      }
    }
  }

  /** For our own SQL, which is bounded in time. */
  readonly housekeeping: Queryable = {
    query: (sql) => bounded(this.client, HOUSEKEEPING_TIMEOUT).query(sql),
  }

  get isBusy(): boolean {
    return isBusy(this.client)
  }

  get isBroken(): boolean {
    return isBroken(this.client)
  }

  /** Resolves when no query is under way. After an error, pg reports before the server is ready. */
  async settled(): Promise<void> {
    if (!this.isBusy || this.isBroken) return
    await new Promise<void>((resolve) => {
      const done = (): void => {
        this.client.off('drain', done)
        socketOf(this.client).off('close', done)
        resolve()
      }
      this.client.on('drain', done)
      socketOf(this.client).on('close', done)
    })
  }

  async serve(path: string): Promise<void> {
    this.used = true
    // In a transaction the setting might be rolled back, or refused.
    if (!path || this.path === path || this.inTransaction) return
    await this.housekeeping.query(`set search_path = ${path}`)
    this.path = path
  }

  /** Makes it like a new connection, on the server and in this process. */
  async clean(): Promise<void> {
    if (!this.used) return
    this.cleanings++
    this.client.removeAllListeners().on('error', () => {})
    forgetPreparedStatements(this.client)
    await this.housekeeping.query(`${this.inTransaction ? 'rollback;' : ''} ${CLEAN}`)
    this.path = undefined
    this.used = false
  }

  /** An idle connection must not keep the process alive. */
  keepProcessAlive(keep: boolean): void {
    socketOf(this.client)[keep ? 'ref' : 'unref']()
  }

  close(): Promise<void> {
    this.keepProcessAlive(true)
    return disconnect(this.client)
  }
}
