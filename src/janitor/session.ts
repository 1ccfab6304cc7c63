import { setTimeout as sleep } from 'node:timers/promises'
import type pg from 'pg'
import {
  bounded,
  connect,
  disconnect,
  isConnectionLoss,
  NoAnswerError,
} from '../postgres/connect.ts'
import { BEGIN, type Queryable } from '../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../postgres/sqlstate.ts'
import type { Target } from '../postgres/target.ts'

/** How janitors know each other in pg_stat_activity. */
export const JANITOR_APPLICATION = 'schema-janitor sweep'
export const MAX_ATTEMPTS = 5
const ANSWER_TIMEOUT = 60_000
const RECONNECT_WINDOW = 15_000

/** What dropping needs of a connection. */
export interface DropConnection extends Queryable {
  query(sql: string, timeout?: number): Promise<pg.QueryResult | pg.QueryResult[]>
  rollback(): Promise<void>
  /** Makes it usable again after it was lost, or throws. */
  open(): Promise<unknown>
}

/** One of the janitor's connections. It is opened on use, and again if the server restarts. */
export class Session implements DropConnection, AsyncDisposable {
  client: pg.Client | undefined
  connectedAt = 0
  /** Set once reconnecting has failed, so that the window is waited out only once. */
  private lost: Error | undefined
  private queue: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly target: Target,
    private readonly signal?: AbortSignal,
  ) {}

  /** Never retried: the caller knows what a lost connection means for its transaction. */
  async query(sql: string, timeout = ANSWER_TIMEOUT): Promise<pg.QueryResult | pg.QueryResult[]> {
    const client = await this.open()
    try {
      return await bounded(client, timeout).query(sql)
    } catch (error) {
      if (isConnectionLoss(error)) await this.close()
      // A silent server gets no second minute.
      if (error instanceof NoAnswerError) this.lost = error
      throw error
    }
  }

  async rollback(): Promise<void> {
    if (this.client) await this.query('rollback').catch(() => {})
  }

  /** Runs each query in its own transaction, in turn, and again if it is cut off. */
  readonly retrying: Queryable = {
    query: (sql) => {
      const result = this.queue.then(() => this.retry(sql))
      this.queue = result.catch(() => {})
      return result
    },
  }

  private async retry(sql: string): Promise<pg.QueryResult | pg.QueryResult[]> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.query(`${BEGIN} set local statement_timeout = '50s'; ${sql}; commit`)
      } catch (error) {
        await this.rollback()
        const passing = isConnectionLoss(error) || sqlState(error) === SQLSTATE.catalogRace
        if (!passing || !this.connectedAt || attempt === MAX_ATTEMPTS) throw error
      }
    }
  }

  async open(): Promise<pg.Client> {
    const deadline = this.connectedAt ? Date.now() + RECONNECT_WINDOW : 0
    while (!this.client) {
      if (this.lost) throw this.lost
      try {
        this.client = await connect(this.target, JANITOR_APPLICATION)
        this.connectedAt = Date.now()
      } catch (error) {
        if (Date.now() > deadline || this.signal?.aborted) this.lost = error as Error
        else await sleep(200)
      }
    }
    return this.client
  }

  async close(): Promise<void> {
    const { client } = this
    this.client = undefined
    if (client) await disconnect(client)
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

/** Has each job take items from the end of the queue, until it is empty or the signal aborts. */
export async function shareOut<Item>(
  jobs: readonly Session[],
  queue: Item[],
  signal: AbortSignal | undefined,
  work: (session: Session, item: Item) => Promise<void>,
): Promise<void> {
  const openFirst = jobs.toSorted((a, b) => Number(!a.client) - Number(!b.client))
  let failure: { error: unknown } | undefined
  const results = await Promise.allSettled(
    openFirst.slice(0, queue.length).map(async (session) => {
      try {
        await session.open()
      } catch (error) {
        // A server with no connection to spare leaves the work to the other jobs.
        failure = { error }
        return
      }
      while (queue.length > 0 && !signal?.aborted) await work(session, queue.pop()!)
    }),
  )
  for (const result of results) if (result.status === 'rejected') throw result.reason
  if (failure && queue.length > 0 && !signal?.aborted) throw failure.error
}

/** A failure that says nothing about what was being dropped, so that another try may succeed. */
export function isAccident(error: unknown): boolean {
  const state = sqlState(error)
  return isConnectionLoss(error) || state === SQLSTATE.deadlock || state === SQLSTATE.catalogRace
}
