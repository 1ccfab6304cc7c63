// The waiting pass: one unit at a time, waiting for locks, naming blockers, and retrying.
import { setTimeout as sleep } from 'node:timers/promises'
import { isConnectionLoss } from '../../postgres/connect.ts'
import { SQLSTATE, sqlState } from '../../postgres/sqlstate.ts'
import { messageOf } from '../../support/errors.ts'
import { isAccident, MAX_ATTEMPTS, type DropConnection } from '../session.ts'
import { GLANCE, LockWaits } from './lock-waits.ts'
import { dropPieces, piecesThatFit, readPieces } from './pieces.ts'
import { dependedOn, unitOf, type Unit } from './plan.ts'
import {
  begin,
  commitIfHarmless,
  dropStatement,
  recordDropped,
  type DropContext,
} from './transaction.ts'
import { findUncommitted, uncommittedReason } from './uncommitted.ts'

interface Attempt {
  number: number
  lockBudget: number
  /** How long it may wait for a lock. */
  wait: number
}

/** What to change for the next attempt, if there is to be one. */
type Retry = Partial<Attempt> | undefined

const REASONS: Record<string, 'not-owner' | 'locked'> = {
  [SQLSTATE.insufficientPrivilege]: 'not-owner',
  [SQLSTATE.deadlock]: 'locked',
}

export class WaitingDropper {
  private readonly waits: LockWaits

  constructor(
    private readonly context: DropContext,
    private readonly session: DropConnection,
  ) {
    this.waits = new LockWaits(context)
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
    let next: Attempt | undefined = {
      number: 1,
      lockBudget: facts.lockBudget,
      wait: this.waits.first(),
    }
    while (next && !settings.signal?.aborted) {
      const attempt: Attempt = next
      const changes = await this.tryToDrop(unit, attempt).catch((error: unknown) =>
        this.recover(unit, attempt, error),
      )
      next = changes && { ...attempt, ...changes, number: attempt.number + 1 }
    }
  }

  private async tryToDrop(unit: Unit, { number, lockBudget, wait }: Attempt): Promise<Retry> {
    const fits = unit.locks <= lockBudget || (await this.empty(unit, lockBudget, wait))
    if (fits && (await this.commit(unit, dropStatement(unit), wait))) {
      return void recordDropped(this.context, [unit])
    }
    return (await this.outlastWriters(unit, number)) ? {} : undefined
  }

  /** Decides what an error means for the unit, and settles it unless it is worth another try. */
  private async recover(unit: Unit, attempt: Attempt, error: unknown): Promise<Retry> {
    const { ledger, settings } = this.context
    await this.session.rollback()
    if (settings.signal?.aborted) return undefined
    if (isConnectionLoss(error)) await this.session.open()
    const state = sqlState(error)
    const mayRetry = attempt.number < MAX_ATTEMPTS
    if (state === SQLSTATE.noSuchSchema) return void (await this.dropSurvivors(unit))
    if (state === SQLSTATE.lockNotAvailable || state === SQLSTATE.queryCanceled) {
      const wait = this.waits.afterTimeout(attempt.wait, attempt.number)
      if (mayRetry && wait) return { wait }
      return void ledger.settle(unit.schemas, {
        reason: 'locked',
        detail: this.waits.describeBlockers(),
      })
    }
    if (mayRetry && state === SQLSTATE.outOfSharedMemory) {
      return { lockBudget: Math.min(attempt.lockBudget, unit.locks) / 3 }
    }
    if (mayRetry && isAccident(error)) return sleep(Math.random() * 50 * attempt.number, {})
    const reason = REASONS[state ?? ''] ?? 'error'
    return void ledger.settle(unit.schemas, { reason, detail: `${messageOf(error)}.` })
  }

  /** Somebody else has dropped one of the unit's schemas. */
  private async dropSurvivors({ schemas, reach }: Unit): Promise<void> {
    if (schemas.length === 1) return this.context.ledger.settle(schemas, 'vanished')
    for (const schema of schemas) await this.drop(unitOf([schema], reach))
  }

  /** If an uncommitted object may depend on the unit, waits to know. True if it is worth another try. */
  private async outlastWriters(unit: Unit, attempt: number): Promise<boolean> {
    const { ledger, settings, inspector } = this.context
    const oids = unit.schemas.filter(({ isUnsure }) => isUnsure).map(({ oid }) => oid)
    if (oids.length === 0 || unit.schemas.some(({ oid }) => ledger.outcomes.has(oid))) return false
    const deadline = Date.now() + this.waits.patience
    while (!settings.signal?.aborted) {
      const [writers] = (await findUncommitted(inspector.retrying, oids, 0)).values()
      if (!writers && attempt < MAX_ATTEMPTS) return true
      if (!writers || Date.now() >= deadline) {
        this.waits.patience = Math.min(this.waits.patience, deadline - Date.now())
        ledger.settle(unit.schemas, uncommittedReason(writers ?? []))
        break
      }
      await sleep(GLANCE)
    }
    return false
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
    const transaction = await begin(this.session, wait)
    await this.waits.watching(transaction.pid, unit, () => this.session.query(sql, wait + 60_000))
    return commitIfHarmless(this.context, this.session, transaction, [unit])
  }
}
