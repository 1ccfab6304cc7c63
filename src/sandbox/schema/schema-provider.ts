// A sandbox that is one schema of a shared database. It needs no special right.
import { NEEDS_NEW_CONNECTION } from '../../connections/connection.ts'
import { ConnectionGroup } from '../../connections/group.ts'
import { digest, libraryName } from '../../postgres/names.ts'
import { literal, oneRow, rows, type Queryable } from '../../postgres/sql.ts'
import { SQLSTATE, sqlState } from '../../postgres/sqlstate.ts'
import { codeVersion } from '../../reset/install.ts'
import { SchemaJanitorError } from '../../support/errors.ts'
import type { SandboxInfo } from '../handle.ts'
import { OldTransactions } from '../old-transactions.ts'
import { ID_LENGTH, type ProviderContext, type SandboxProvider } from '../provider.ts'
import { build, findBuilt, type Built } from './build.ts'
import { dropSchema } from './drop.ts'
import { searchPath } from './rewrite/destination.ts'
import { ensureWorkerSchema } from './worker.ts'
import * as resets from '../../reset/reset.ts'

interface SchemaInfo extends SandboxInfo {
  /** Missing for a worker's schema, which another process may rebuild under the same name. */
  oid?: number
  /** A crash of the server empties an unlogged table, even in an idle schema. */
  hasUnloggedTables?: boolean
  /** Why it has no snapshot, if it has none. */
  snapshotError?: SchemaJanitorError
}

/** How a rename fails when another process has claimed the schema first. */
const LOST_RACE: string[] = [
  SQLSTATE.noSuchSchema,
  SQLSTATE.catalogRace,
  SQLSTATE.uniqueViolation,
  SQLSTATE.duplicateSchema,
  SQLSTATE.lockNotAvailable,
]

const BOUND_TO_NAME =
  "A view, default or constraint spells out the schema's name, which changes for every test. Use current_schema() there, or isolate: 'database'."

const rename = (from: string, to: string): string =>
  `set local synchronous_commit = off; set local lock_timeout = '1s'; alter schema ${from} rename to ${to}`

export class SchemaProvider implements SandboxProvider<SchemaInfo> {
  readonly noun = 'schema'
  /** The run's schema for the reset's functions and snapshots. */
  private readonly home: string
  private readonly oldTransactions = new OldTransactions()

  constructor(private readonly context: ProviderContext) {
    const { prefix, target } = context.settings
    this.home = libraryName.reset(prefix, digest(codeVersion() + target.user, 8))
  }

  async create(id: string): Promise<SchemaInfo> {
    const { budget, settings, recipe } = this.context
    const name = libraryName.held(settings.prefix, id)
    const group = new ConnectionGroup(budget, searchPath(name, []))
    try {
      const built = await build(name, group, settings, recipe).finally(() => group.end())
      const info = await budget.use(async (server) => ({
        ...(await this.describe(server, built)),
        ...(await this.takeFirstSnapshot(server, built)),
      }))
      return built.boundToName ? { ...info, noReuse: BOUND_TO_NAME } : info
    } catch (error) {
      // The migrations' own error is the one to report.
      await budget.use((server) => dropSchema(server, settings, [name])).catch(() => {})
      throw error
    }
  }

  async listIdle(): Promise<string[]> {
    const idle = await this.context.budget.use((server) =>
      rows<{ id: string }>(
        server,
        `select right(nspname, ${ID_LENGTH}) as id from pg_namespace
         where nspname ~ '^${this.idleName(`[a-z0-9]{${ID_LENGTH}}`)}$' order by random()`,
      ),
    )
    return idle.map(({ id }) => id)
  }

  claim(id: string, known?: SchemaInfo): Promise<SchemaInfo | undefined> {
    const name = libraryName.held(this.context.settings.prefix, id)
    return this.context.budget.use(async (server) => {
      try {
        await server.query(rename(this.idleName(id), name))
      } catch (error) {
        if (LOST_RACE.includes(sqlState(error) ?? '')) return undefined
        throw error
      }
      if (known && !known.hasUnloggedTables) return known

      const built = (await findBuilt(server, name))?.built
      if (!built) return void (await dropSchema(server, this.context.settings, [name]))
      const info = known ?? (await this.describe(server, built))
      // Release 1.0 stored no snapshots, but it too left its idle schemas pristine.
      if (!(await resets.hasSnapshot(server, this.scope(built.oid)))) {
        return { ...info, ...(await this.takeFirstSnapshot(server, built)) }
      }
      await this.resetOrDrop(server, info, [name])
      return info
    })
  }

  /** The reset runs under the next test's name, since functions and rows may spell it. */
  markIdle(held: SchemaInfo, id: string): Promise<SchemaInfo> {
    const name = libraryName.held(this.context.settings.prefix, id)
    return this.context.budget.use(async (server) => {
      await this.resetOrDrop(server, held, [held.name, name], {
        before: rename(held.name, name),
        after: rename(name, this.idleName(id)),
      })
      await this.oldTransactions.watch(server)
      return { ...held, name, path: [name, ...held.path.slice(1)] }
    })
  }

  drop(info: SchemaInfo): Promise<void> {
    return this.context.budget.use((server) => this.dropAs(server, info, [info.name]))
  }

  async dropIdle(id: string, info: SchemaInfo): Promise<void> {
    await this.drop({ ...info, name: this.idleName(id) })
  }

  async forWorker(id: string, fresh: boolean): Promise<SchemaInfo> {
    const { name, path } = await ensureWorkerSchema(id, fresh, this.context, {
      beforeDrop: (server, { oid }) => resets.dropSnapshots(server, this.scope(oid)),
      afterBuild: (server, built) => this.takeFirstSnapshot(server, built),
    })
    return { name, path, target: this.context.settings.target }
  }

  reset(info: SchemaInfo, poolPids: number[]): Promise<void> {
    if (info.snapshotError) return Promise.reject(info.snapshotError)
    return this.context.budget.use(async (server) => {
      await resets.reset(
        server,
        { ...(await this.scopeOf(server, info)), poolPids },
        { label: info.name },
      )
      await this.oldTransactions.watch(server)
    })
  }

  snapshot(info: SchemaInfo, poolPids: number[]): Promise<void> {
    if (info.snapshotError) return Promise.reject(info.snapshotError)
    return this.context.budget.use(async (server) =>
      resets.takeSnapshot(server, { ...(await this.scopeOf(server, info)), poolPids }),
    )
  }

  private idleName(id: string): string {
    return libraryName.idle(this.context.settings.prefix, this.context.recipe.key, id)
  }

  private scope(oid: number): resets.Scope {
    return resets.schemaScope(this.home, oid)
  }

  private async scopeOf(server: Queryable, { oid, name }: SchemaInfo): Promise<resets.Scope> {
    if (oid !== undefined) return this.scope(oid)
    const [found] = await rows<{ oid: number }>(
      server,
      `select oid from pg_catalog.pg_namespace where nspname = '${name}'`,
    )
    if (found) return this.scope(found.oid)
    throw new SchemaJanitorError('reset', `The schema ${name} has been dropped.`)
  }

  private async describe(server: Queryable, { oid, name, path }: Built): Promise<SchemaInfo> {
    const traits = await oneRow<{ hasUnloggedTables: boolean; spoilsConnections: boolean }>(
      server,
      `select
         exists (select from pg_class where relnamespace = ${oid} and relpersistence = 'u') as "hasUnloggedTables",
         exists (select from pg_proc where pronamespace = ${oid}
           and concat(prosrc, ' set ', array_to_string(proconfig, ' set '), pg_get_function_sqlbody(oid))
             ~* ${literal(NEEDS_NEW_CONNECTION)}) as "spoilsConnections"`,
    )
    return { oid, name, path, target: this.context.settings.target, ...traits }
  }

  /** A schema that cannot be snapshotted still serves one test. */
  private async takeFirstSnapshot(server: Queryable, built: Built): Promise<Partial<SchemaInfo>> {
    try {
      await resets.takeSnapshot(server, this.scope(built.oid))
      return {}
    } catch (error) {
      if (!resets.isResetError(error)) throw error
      return { snapshotError: error, noReuse: error.message }
    }
  }

  private async resetOrDrop(
    server: Queryable,
    info: SchemaInfo,
    names: string[],
    renames: { before?: string; after?: string } = {},
  ): Promise<void> {
    const options = { label: info.name, forNextTest: true, ...renames }
    try {
      await resets.reset(server, this.scope(info.oid!), options)
    } catch (error) {
      if (resets.isResetError(error)) await this.dropAs(server, info, names)
      throw error
    }
  }

  private async dropAs(server: Queryable, info: SchemaInfo, names: string[]): Promise<void> {
    await dropSchema(server, this.context.settings, names)
    await resets.dropSnapshots(server, this.scope(info.oid!))
  }
}
