import { findTarget, type Target } from '../postgres/target.ts'
import { checkOptionNames } from '../support/options.ts'
import { bornAt } from './age.ts'
import { contentsReader } from './databases/contents.ts'
import { checkOwnership } from './databases/ownership.ts'
import { readDatabaseSizes } from './databases/sizes.ts'
import type { Entry } from './entry.ts'
import { DEFAULT_JOBS, scopeOf, type Scope, type Selection } from './options.ts'
import { readSchemaSizes } from './schemas/sizes.ts'
import { Session } from './session.ts'
import { surveyError, surveyServer } from './survey.ts'
import { triage } from './triage.ts'

interface Listed {
  name: string
  /** Null when neither its name nor a stamp tells. */
  ageSeconds: number | null
  /** `live`: its run holds a lease. `not-owner`: an orphan that this role cannot drop. */
  state: 'live' | 'orphaned' | 'not-owner'
}

export interface ListedSchema extends Listed {
  tables: number
  bytes: number
}

export interface ListedDatabase extends Listed {
  kind: 'database'
  /** Null when this role may not connect to it, or measuring took too long. */
  bytes: number | null
}

/** Lists the schemas under the prefixes, and with `databases` the databases after them. Writes nothing. */
export function listSchemas(options?: Selection & { databases?: false }): Promise<ListedSchema[]>
export function listSchemas(options: Selection): Promise<(ListedSchema | ListedDatabase)[]>
export async function listSchemas(
  options: Selection = {},
): Promise<(ListedSchema | ListedDatabase)[]> {
  checkOptionNames(options, ['url', 'prefix', 'databases'])
  const scope = scopeOf(options)
  const { schemas, databases } = await listTarget(findTarget(options.url), scope)
  return scope.allDatabases ? [...schemas, ...databases] : schemas
}

export async function listTarget(
  target: Target,
  scope: Scope,
): Promise<{ schemas: ListedSchema[]; databases: ListedDatabase[] }> {
  await using session = new Session(target)
  const oids = (entries: Entry[]): number[] => entries.map(({ oid }) => oid)
  try {
    const survey = await surveyServer(target, session, scope)
    const schemaSizes = await readSchemaSizes(session.retrying, oids(survey.schemas))
    // With no prefix counted as a run's own, every live run shows as live.
    const judge = triage(
      { prefixes: [], exclude: [], olderThan: undefined, allDatabases: true, final: false },
      survey,
    )
    const read = contentsReader(
      target,
      { jobs: DEFAULT_JOBS, signal: undefined, terminate: 'none' },
      survey,
    )
    const doubtful = survey.databases.filter(
      (each) => !scope.allDatabases && judge(each)?.reason !== 'live',
    )
    const { unproven } = await checkOwnership(doubtful, survey.runs, read)
    const databases = survey.databases.filter((database) => !unproven.includes(database))
    const databaseSizes = await readDatabaseSizes(session.retrying, oids(databases))
    const listed = (entry: Entry): Listed => {
      const age = survey.facts.now - (bornAt(entry) ?? NaN)
      return {
        name: entry.name,
        ageSeconds: Number.isNaN(age) ? null : Math.max(0, Math.floor(age / 1000)),
        state: (judge(entry)?.reason ?? 'orphaned') as Listed['state'],
      }
    }
    return {
      schemas: survey.schemas.map((schema) => {
        const { tables = 0, bytes = 0 } = schemaSizes.get(schema.oid) ?? {}
        return { ...listed(schema), tables, bytes }
      }),
      databases: databases.map((database) => ({
        kind: 'database',
        ...listed(database),
        bytes: databaseSizes.get(database.oid) ?? null,
      })),
    }
  } catch (error) {
    throw surveyError(target, error)
  }
}
