import { databaseState, markedRun, runsOf } from '../../postgres/names.ts'
import { showName } from '../../support/text.ts'
import type { DropPlan, SweepContext } from '../context.ts'
import type { Database, Entry } from '../entry.ts'
import { isKept, type Kept } from '../kept.ts'
import { Ledger } from '../ledger.ts'
import { isSpared, type Outcome } from '../report.ts'
import { contentsReader } from './contents.ts'
import { dropAll } from './drop-all.ts'
import { findDatabases } from './find.ts'
import { checkOwnership, runOf, unprovenReason } from './ownership.ts'

export interface DatabasePlan extends DropPlan {
  kept: Kept[]
  /** Drops those that a later sweep would know only by something else of their run. */
  dropDependents(): Promise<void>
}

/** Decides which databases go, and which of them are leaks. Writes nothing. */
export async function planDatabases(context: SweepContext): Promise<DatabasePlan> {
  const { target, settings, inspector, survey, judge } = context
  const { databases: found, runs } = survey
  const known = new Map<number, Outcome>()
  for (const database of found) {
    const stay = judge(database)
    if (stay) known.set(database.oid, stay)
  }
  const unspared = (): Database[] => found.filter(({ oid }) => !isSpared(known.get(oid)))

  const read = contentsReader(target, settings, survey)
  const needsProof = !settings.final && !settings.allDatabases
  const { clones, unproven } = await checkOwnership(needsProof ? unspared() : [], runs, read)
  for (const database of unproven) known.set(database.oid, unprovenReason(database))

  const mayBeClone = ({ name }: { name: string }): boolean =>
    databaseState(name) === undefined && runsOf(name).length > 0 && !isDerived(name, runs)
  const contents = await read(
    unspared().filter((each) => settings.final || (settings.countsLeaks && mayBeClone(each))),
  )
  const kept: Kept[] = []
  for (const { oid, name } of settings.final ? found : []) {
    const schemas = contents.get(oid)?.keptSchemas ?? []
    kept.push(...schemas.map((schema) => ({ database: name, schema })))
    if (schemas[0] === undefined) continue
    known.set(oid, { reason: 'kept', detail: `It holds the schema ${showName(schemas[0])}.` })
  }

  const passesForClone = ({ oid, name }: Entry): boolean => {
    const inside = contents.get(oid)
    if (inside) return inside.isClone || inside.isGone === true
    return survey.pooled && mayBeClone({ name }) && hasTemplate(name, found)
  }
  const isProof = ({ oid, name }: Entry): boolean =>
    (markedRun(name) !== undefined && !isDerived(name, runs)) ||
    clones.some((clone) => clone.oid === oid)
  const ledger = new Ledger(new Set(found.map(({ oid }) => oid)), known)
  const drop = (databases: Database[]): Promise<void> =>
    dropAll(
      { ...context, ledger },
      databases.filter(({ oid }) => !ledger.outcomes.has(oid)),
    )
  return {
    kind: 'database',
    found,
    ledger,
    kept,
    isProof,
    isLeak: (database) =>
      databaseState(database.name) !== 'expected' &&
      !passesForClone(database) &&
      !isDerived(database.name, runs) &&
      !isKept(database),
    dropDependents: () => drop(found.filter((database) => !isProof(database))),
    drop: () => drop(found),
    findAgain: async () =>
      (await findDatabases(inspector.retrying, settings, [...survey.schemas, ...found])).databases,
  }
}

/** Whether a framework made the name from one of a run's, by putting something before or after it. */
function isDerived(name: string, runs: readonly string[]): boolean {
  return (
    runs.some((run) => name.indexOf(run) > 0) ||
    (markedRun(name) !== undefined && databaseState(name) === undefined)
  )
}

function hasTemplate(name: string, found: readonly Database[]): boolean {
  return runsOf(name).some(({ prefix }) =>
    found.some((other) => other.name.startsWith(`${prefix}sd1t_`)),
  )
}

/** While a run's database could not be dropped, one thing that proves the run stays for the next sweep. */
export function keepProof(databases: DropPlan, plans: readonly DropPlan[]): void {
  const proofs = plans.flatMap(({ found, ledger, isProof }) =>
    found
      .filter((entry) => isProof(entry) && !ledger.outcomes.has(entry.oid))
      .map((entry) => ({ entry, ledger })),
  )
  const stays = ({ oid }: Entry): boolean => {
    const outcome = databases.ledger.outcomes.get(oid)
    return typeof outcome === 'object' && ['locked', 'error'].includes(outcome.reason)
  }
  for (const { name } of databases.found.filter(stays)) {
    const proof = proofs.findLast(({ entry }) => name.includes(runOf(entry.name)))
    proof?.ledger.settle([proof.entry], {
      reason: 'depended-on',
      detail: `It proves that a test run made the database ${showName(name)}, and can go once that has gone.`,
    })
  }
}
