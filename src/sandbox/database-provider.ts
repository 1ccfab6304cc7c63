// A sandbox that is a database of its own, cloned from a template. It holds any app unchanged.
//
// An idle one is closed to connections, and is reset by whoever claims it. The reset needs a
// connection, and that way the test gets to use the same one.
import { dropDatabase } from '../janitor/databases/drop.ts'
import { wasKept } from '../janitor/kept.ts'
import { findDatabase, listDatabases } from '../postgres/databases.ts'
import { databaseName, digest, formerDatabaseName, randomId } from '../postgres/names.ts'
import { oneRow, type Queryable } from '../postgres/sql.ts'
import { isResetError, reset, takeSnapshot, WHOLE_DATABASE } from '../reset/reset.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { publishClone, type UseConnection } from '../template/clone.ts'
import {
  cloneDatabase,
  closeDatabase,
  MONITOR_ADVICE,
  renameDatabase,
} from '../template/databases.ts'
import { ensureTemplate, type Template } from '../template/template.ts'
import type { SandboxInfo } from './handle.ts'
import { OldTransactions } from './old-transactions.ts'
import { ID_LENGTH, type ProviderContext, type SandboxProvider } from './provider.ts'
import { canShare } from './recipe.ts'
import { templateRecipeOf } from './template-recipe.ts'
import { warnOfMove } from './workers.ts'

export class DatabaseProvider implements SandboxProvider {
  readonly noun = 'database'
  private readonly oldTransactions = new OldTransactions()
  private template: Promise<Template> | undefined
  private readonly use: UseConnection = (work, database) => this.context.budget.use(work, database)

  constructor(private readonly context: ProviderContext) {}

  async create(id: string): Promise<SandboxInfo> {
    const name = this.heldName(id)
    const { name: template } = await this.getTemplate()
    await this.use((server) => cloneDatabase(server, template, name))
    return this.makeReady(name)
  }

  async listIdle(): Promise<string[]> {
    const pattern = await this.idleName(`[a-z0-9]{${ID_LENGTH}}`)
    const idle = await this.use((server) => listDatabases(server, `datname ~ '^${pattern}$'`))
    // Processes that look at once should not all try the same one first.
    const first = Math.floor(Math.random() * idle.length)
    return [...idle.slice(first), ...idle.slice(0, first)].map(({ name }) => name.slice(-ID_LENGTH))
  }

  async claim(id: string): Promise<SandboxInfo | undefined> {
    const [idle, name] = [await this.idleName(id), this.heldName(id)]
    if (!(await this.use((server) => renameDatabase(server, idle, name, { open: true })))) return
    return this.makeReady(name).catch((error: unknown) => {
      // The last test may even have made it impossible to connect.
      if (isResetError(error) || !(error instanceof SchemaJanitorError)) throw error
      throw new SchemaJanitorError('reset', error.message, { cause: error })
    })
  }

  async markIdle(held: SandboxInfo, id: string): Promise<SandboxInfo> {
    const idle = await this.idleName(id)
    await this.context.budget.closeConnectionsTo(held.name)
    return this.use(async (server) => {
      const gone = new SchemaJanitorError('reset', 'The test dropped or renamed its database.')
      if (!(await findDatabase(server, held.name))) throw gone
      const stayed = await closeDatabase(server, held.name)
      if (stayed) {
        throw new SchemaJanitorError(
          'reset',
          `${stayed} stayed connected, and this role may not end it. Close it in the test, or grant that role to this one. ${MONITOR_ADVICE}`,
        )
      }
      if (!(await renameDatabase(server, held.name, idle, { open: false }))) throw gone
      return held
    })
  }

  async drop({ name }: SandboxInfo): Promise<void> {
    await this.context.budget.closeConnectionsTo(name)
    await this.use((server) => dropDatabase(server, name))
  }

  async dropIdle(id: string): Promise<void> {
    await this.drop(this.infoOf(await this.idleName(id)))
  }

  async forWorker(id: string, fresh: boolean): Promise<SandboxInfo> {
    const { prefix } = this.context.settings
    const former = formerDatabaseName.worker(prefix, id)
    const hasFormer = await this.use((server) => findDatabase(server, former))
    const info = this.infoOf(hasFormer ? former : databaseName.worker(prefix, id))
    const { name: template } = await this.getTemplate()
    if (fresh && !(await this.moveIfKept(info.name))) await this.drop(info)
    if (!(await this.use((server) => findDatabase(server, info.name)))) {
      await publishClone(this.use, template, { prefix, name: info.name })
    }
    return info
  }

  async reset({ name }: SandboxInfo): Promise<void> {
    await this.use(async (inside) => {
      await reset(inside, WHOLE_DATABASE, { label: name })
      await this.oldTransactions.watch(inside)
    }, name)
  }

  snapshot({ name }: SandboxInfo): Promise<void> {
    return this.use((inside) => takeSnapshot(inside, WHOLE_DATABASE), name)
  }

  getTemplate(): Promise<Template> {
    const { settings, recipe } = this.context
    const { target, prefix, runTemplate, takesKept } = settings
    if (runTemplate) return Promise.resolve({ name: runTemplate, migrated: false })
    return (this.template ??= templateRecipeOf(settings, recipe.steps)
      .then((read) =>
        ensureTemplate(target, prefix, { ...read, takesKept, isPrivate: !canShare(settings) }),
      )
      .catch((error: unknown) => {
        this.template = undefined
        throw error
      }))
  }

  async close(): Promise<void> {
    if (canShare(this.context.settings)) return
    const template = await this.template?.catch(() => undefined)
    if (template) await this.use((server) => dropDatabase(server, template.name))
  }

  private async moveIfKept(name: string): Promise<boolean> {
    if (!(await this.use((server) => wasKept(server, 'database', name)))) return false
    const newName = this.heldName(randomId(ID_LENGTH))
    await this.context.budget.closeConnectionsTo(name)
    await this.use(async (server) => {
      await closeDatabase(server, name)
      if (await renameDatabase(server, name, newName, { open: true })) warnOfMove(name, newName)
    })
    return true
  }

  /** Resets it, or drops it. A new clone needs that too, for the template's settings and grants. */
  private async makeReady(name: string): Promise<SandboxInfo> {
    const info = this.infoOf(name)
    try {
      const hadSettings = await this.use(async (inside) => {
        const before = await readSettings(inside)
        await reset(inside, WHOLE_DATABASE, { label: name, forNextTest: true })
        return before === (await readSettings(inside))
      }, name)
      // A connection keeps the settings that it began with.
      if (!hadSettings) await this.context.budget.closeConnectionsTo(name)
      return info
    } catch (error) {
      await this.drop(info)
      throw error
    }
  }

  private infoOf(name: string): SandboxInfo {
    return { name, target: { ...this.context.settings.target, dbname: name }, path: [] }
  }

  private heldName(id: string): string {
    const { prefix, heldIsLeak } = this.context.settings
    return (heldIsLeak ? databaseName.held : databaseName.worker)(prefix, id)
  }

  private async idleName(id: string): Promise<string> {
    const { prefix, target } = this.context.settings
    return databaseName.idle(prefix, digest((await this.getTemplate()).name + target.user, 10), id)
  }
}

async function readSettings(inside: Queryable): Promise<string> {
  const sql = `select array(
    select row(setrole, setconfig) from pg_catalog.pg_db_role_setting join pg_catalog.pg_database d on d.oid = setdatabase
    where datname = pg_catalog.current_database() order by setrole)::text as settings`
  return (await oneRow<{ settings: string }>(inside, sql)).settings
}
