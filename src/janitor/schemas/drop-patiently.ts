// The patient pass: one unit at a time, waiting for locks, naming blockers, and retrying.
import { setTimeout as sleep } from 'node:timers/promises'
import { isConnectionLoss } from '../../postgres/connect.ts'
import { SQLSTATE, sqlState } from '../../postgres/sqlstate.ts'
import { messageOf } from '../../support/errors.ts'
import { isJanitor } from '../blockers.ts'
import {
  describeBlockers,
  findBlockers,
  mayTerminate,
  terminate,
  type Blocker,
} from './blockers.ts'
import { dropPieces, piecesThatFit, readPieces } from './pieces.ts'
import { dependedOn, unitOf, type Unit } from './plan.ts'
import { MAX_ATTEMPTS, type DropConnection } from '../session.ts'
import {
  begin,
  commitIfHarmless,
  dropStatement,
  recordDropped,
  type Context,
} from './transaction.ts'
import { findUncommitted, uncommittedStay } from './uncommitted.ts'

/** Once patience is spent, a blocked drop waits just long enough to see who blocks it. */
const GLANCE = 30
/** Autovacuum gives way after deadlock_timeout, which is a second by default. */
const AUTOVACUUM_WAIT = 1500
/** With `terminate`, time for a blocker to finish by itself, and then to die. */
const TERMINATE = { grace: 200, wait: 2000 }

export class PatientDropper {
  /** Spent by waits that end in nothing, so that many blocked schemas cost one timeout in all. */
  private patience: number
  private readonly startedAt = Date.now()
  private blockers: Blocker[] = []

  constructor(
    private readonly context: Context,
    private readonly session: DropConnection,
  ) {
    this.patience = context.settings.lockTimeout
  }

  async dropAll(units: readonly Unit[]): Promise<void> {
    const { ledger, settings } = this.context
    let left = this.unsettled(units)
    // A dependent made during the sweep can change the order, so go round while anything moves.
    for (let before = -1; before !== ledger.outcomes.size; left = this.unsettled(left)) {
      before = ledger.outcomes.size
      for (const unit of left) if (!settings.signal?.aborted) await this.drop(unit)
    }
    if (settings.signal?.aborted) return
    for (const schema of left.flatMap((unit) => unit.schemas)) {
      const held = ledger.obstacles(schema, unitOf([schema], new Set()), [])
      ledger.settle([schema], dependedOn(held, ledger.matched))
    }
  }

  private unsettled(units: readonly Unit[]): Unit[] {
    const { outcomes } = this.context.ledger
    return units
      .map((unit) =>
        unitOf(
          unit.schemas.filter(({ oid }) => !outcomes.has(oid)),
          unit.reach,
        ),
      )
      .filter((unit) => unit.schemas.length > 0)
  }

  private async drop(unit: Unit): Promise<void> {
    const { ledger, settings, facts } = this.context
    if (unit.schemas.some((schema) => ledger.obstacles(schema, unit, []).length > 0)) return
    let budget = facts.lockBudget
    let wait = Math.max(this.patience, GLANCE)
    for (let attempt = 1; !settings.signal?.aborted; attempt++) {
      try {
        const fits = unit.locks <= budget || (await this.empty(unit, budget, wait))
        if (fits && (await this.commit(unit, dropStatement(unit), wait))) {
          return recordDropped(this.context, [unit])
        }
        if (!(await this.outlastWriters(unit, attempt))) return
      } catch (error) {
        await this.session.rollback()
        if (settings.signal?.aborted) return
        if (isConnectionLoss(error)) await this.session.open()
        const state = sqlState(error)
        const timedOut = state === SQLSTATE.lockNotAvailable || state === SQLSTATE.queryCanceled
        const again = attempt < MAX_ATTEMPTS
        if (state === SQLSTATE.noSuchSchema) {
          if (unit.schemas.length === 1) return ledger.settle(unit.schemas, 'vanished')
          for (const schema of unit.schemas) await this.drop(unitOf([schema], unit.reach))
          return
        } else if (timedOut) {
          this.patience -= wait
          const longer = this.reasonToWait(attempt)
          if (again && longer) wait = longer
          else
            return ledger.settle(unit.schemas, {
              reason: 'locked',
              detail: describeBlockers(this.blockers, settings),
            })
        } else if (again && state === SQLSTATE.outOfSharedMemory) {
          budget = Math.min(budget, unit.locks) / 3
        } else if (
          again &&
          (isConnectionLoss(error) || state === SQLSTATE.deadlock || state === SQLSTATE.catalogRace)
        ) {
          await sleep(Math.random() * 50 * attempt)
        } else {
          const reason =
            state === SQLSTATE.insufficientPrivilege
              ? 'not-owner'
              : state === SQLSTATE.deadlock
                ? 'locked'
                : 'error'
          return ledger.settle(unit.schemas, { reason, detail: `${messageOf(error)}.` })
        }
      }
    }
  }

  /** If an uncommitted object may depend on the unit, waits to know. True if it is worth another try. */
  private async outlastWriters(unit: Unit, attempt: number): Promise<boolean> {
    const { ledger, settings, inspector } = this.context
    const oids = unit.schemas.filter(({ isUnsure }) => isUnsure).map(({ oid }) => oid)
    if (oids.length === 0 || unit.schemas.some(({ oid }) => ledger.outcomes.has(oid))) return false
    const deadline = Date.now() + this.patience
    while (!settings.signal?.aborted) {
      const [writers] = (await findUncommitted(inspector.retrying, oids, 0)).values()
      if (!writers && attempt < MAX_ATTEMPTS) return true
      if (!writers || Date.now() >= deadline) {
        this.patience = Math.min(this.patience, deadline - Date.now())
        ledger.settle(unit.schemas, uncommittedStay(writers ?? []))
        break
      }
      await sleep(GLANCE)
    }
    return false
  }

  /** How long to wait once more, if the blockers are of a kind that will go away. */
  private reasonToWait(attempt: number): number | undefined {
    const { blockers } = this
    const { settings } = this.context
    if (blockers.length === 0) return attempt <= 2 ? GLANCE * 5 : undefined
    const isBusy = (blocker: Blocker): boolean => isJanitor(blocker) && blocker.state === 'active'
    if (blockers.every(isBusy)) return this.patience > -60_000 ? settings.lockTimeout : undefined
    if (attempt > 2 || this.patience < -60_000) return undefined
    if (blockers.every(({ role, pid }) => role === null && pid !== 0)) return AUTOVACUUM_WAIT
    const endable = blockers.every((blocker) => mayTerminate(blocker, settings) && !blocker.refusal)
    return endable ? TERMINATE.wait : undefined
  }

  /** Drops the members of a unit that is too big to go at once. False if that would do harm. */
  private async empty(unit: Unit, budget: number, wait: number): Promise<boolean> {
    for (const { oid } of unit.schemas) {
      const pieces = await readPieces(this.context.inspector.retrying, oid)
      while (pieces.length > 0) {
        const next = pieces.splice(0, piecesThatFit(pieces, budget))
        if (this.context.settings.signal?.aborted) return false
        if (!(await this.commit(unit, dropPieces(next), wait))) return false
      }
    }
    return true
  }

  private async commit(unit: Unit, sql: string, wait: number): Promise<boolean> {
    const transaction = await begin(this.context, this.session, wait)
    this.blockers = []
    const done = new AbortController()
    const watching = this.watch(transaction.pid, unit, done.signal).catch(() => {})
    try {
      await this.session.query(sql, wait + 60_000)
    } finally {
      done.abort()
      await watching
    }
    return commitIfHarmless(this.context, this.session, transaction, [unit])
  }

  /** While the drop runs: notes its blockers, ends those that may be ended, and obeys Ctrl-C. */
  private async watch(pid: number, unit: Unit, done: AbortSignal): Promise<void> {
    const { settings } = this.context
    const server = this.context.inspector.retrying
    const refusals = new Map<number, string | undefined>()
    for (let pause = 8; ; pause = Math.min(pause * 1.5, 100)) {
      await sleep(pause, undefined, { signal: done })
      if (settings.signal?.aborted) await server.query(`select pg_cancel_backend(${pid})`)
      const blockers = await findBlockers(server, pid, unit.reach)
      if (blockers.length > 0) this.blockers = blockers
      if (Date.now() - this.startedAt < TERMINATE.grace || settings.signal?.aborted) continue
      for (const blocker of blockers.filter((blocker) => mayTerminate(blocker, settings))) {
        if (!refusals.has(blocker.pid)) {
          refusals.set(blocker.pid, await terminate(server, pid, blocker, settings.onNote))
        }
        blocker.refusal = refusals.get(blocker.pid)
      }
    }
  }
}
