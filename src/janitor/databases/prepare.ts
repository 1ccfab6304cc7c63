import { databaseState, runsOf } from '../../postgres/names.ts'
import { showName } from '../../support/text.ts'
import { isKept, type Kept } from '../kept.ts'
import type { Groundwork, KindPlan } from '../kind.ts'
import { Ledger } from '../ledger.ts'
import { isSpared, type Outcome } from '../report.ts'
import { readContents } from './contents.ts'
import { dropAll } from './drop-all.ts'
import { findDatabases, type Database } from './find.ts'

/** Decides which databases go, and which of them are leaks. Writes nothing. */
export async function planDatabases(ground: Groundwork): Promise<KindPlan & { kept: Kept[] }> {
  const { target, settings, inspector, survey, judge } = ground
  const found = survey.databases
  const known = new Map<number, Outcome>()
  for (const database of found) {
    const stay = judge(database)
    if (stay) known.set(database.oid, stay)
  }

  // A pooler would keep our connection open, and with it the database in use.
  const mayEnter = !survey.pooled || settings.terminate !== 'none'
  const mayBeClone = ({ name }: Database): boolean =>
    databaseState(name) === undefined && runsOf(name).length > 0
  const clones = new Set<number>()
  const kept: Kept[] = []
  const queue = found.filter(
    (database) =>
      database.allowsConnections &&
      !isSpared(known.get(database.oid)) &&
      (settings.final || (settings.countsLeaks && mayBeClone(database))),
  )
  const lookInside = async (): Promise<void> => {
    for (let next = queue.pop(); next; next = queue.pop()) {
      if (settings.signal?.aborted) return
      const { oid, name } = next
      const contents = mayEnter ? await readContents(target, name) : undefined
      if (contents === undefined) {
        if (survey.pooled && hasTemplate(name, found)) clones.add(oid)
      } else if (contents === 'gone' || contents.isClone) {
        clones.add(oid)
      }
      const schemas = settings.final && typeof contents === 'object' ? contents.keptSchemas : []
      kept.push(...schemas.map((schema) => ({ database: name, schema })))
      if (schemas[0] !== undefined) {
        known.set(oid, { reason: 'kept', detail: `It holds the schema ${showName(schemas[0])}.` })
      }
    }
  }
  await Promise.all(Array.from({ length: settings.jobs }, lookInside))

  const ledger = new Ledger(new Set(found.map(({ oid }) => oid)), known)
  const going = found.filter(({ oid }) => !known.has(oid))
  return {
    kind: 'database',
    found,
    ledger,
    kept,
    isLeak: (database) =>
      databaseState(database.name) !== 'expected' && !clones.has(database.oid) && !isKept(database),
    drop: () => dropAll({ ...ground, ledger }, going),
    findAgain: () => findDatabases(inspector.retrying, settings),
  }
}

function hasTemplate(name: string, found: readonly Database[]): boolean {
  return runsOf(name).some(({ prefix }) =>
    found.some((other) => other.name.startsWith(`${prefix}sd1t_`)),
  )
}
