// Under `cache`, a copy of the template outlives its run. A later run copies it in turn, so no run depends
// on it once it has begun, and anyone may drop it at any time.
//
// It is closed to connections from its first moment, and its comment holds a seal. To write to it, one
// must open it, which gives its row in pg_database a new version. Files that go missing change its size.
import { dropDatabase } from '../janitor/databases/drop.ts'
import { lastUseOf, LAST_USE } from '../janitor/age.ts'
import { readNote, withNote } from '../postgres/comments.ts'
import { findDatabase, listDatabases } from '../postgres/databases.ts'
import { databaseName, KEY_LENGTH } from '../postgres/names.ts'
import { ident, literal, oneRow, type Queryable } from '../postgres/sql.ts'
import { sqlState } from '../postgres/sqlstate.ts'
import { messageOf } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'
import { createDatabase } from './databases.ts'

/** For each project. Enough to change between a few branches. */
export const MOST_KEPT = 5

const SEAL = 'template1'
/** Another role could have made a database of that name, with functions that ours would then run. */
const IS_OURS = 'pg_catalog.pg_get_userbyid(datdba) = current_user'
const BRIEFLY = `set local synchronous_commit = off; set local lock_timeout = '5s';`

interface Seal {
  key: string
  state: string
  /** Of the template, which the migrations may have given away. */
  owner: string
}

export class KeptTemplate {
  readonly name: string

  constructor(
    private readonly server: Queryable,
    private readonly prefix: string,
    project: string,
    private readonly key: string,
  ) {
    this.name = databaseName.kept(prefix, project, key)
  }

  /** Makes `draft` a copy of it. False if it is missing, or not as we left it. */
  async copyTo(draft: string): Promise<boolean> {
    try {
      const seal = await this.intactSeal()
      if (!seal) return false
      await createDatabase(this.server, draft, closedCopy(this.name, ident(seal.owner)))
      if (await this.intactSeal()) {
        // If another run is doing the same, its time will do.
        await this.writeComment(seal).catch(ignoreRefusal)
        return true
      }
    } catch (error) {
      // It is damaged, or was dropped just now. Any other cause will stop the build too.
      ignoreRefusal((error as Error).cause ?? error)
    }
    await dropDatabase(this.server, draft)
    return false
  }

  /** The same as `copyTo`, for a server on which no later run could use it. */
  async moveTo(draft: string): Promise<boolean> {
    const seal = await this.intactSeal()
    if (!seal) return false
    await this.server.query(`${BRIEFLY} alter database ${this.name} rename to ${draft};
      alter database ${draft} owner to ${ident(seal.owner)}; comment on database ${draft} is null`)
    return true
  }

  /** Replaces it with a copy of a complete template. A failure costs the next run its time, and no more. */
  async replaceWith(template: string): Promise<boolean> {
    const { server, name } = this
    const draft = databaseName.building(this.prefix)
    try {
      const { owner } = (await findDatabase(server, template))!
      await createDatabase(server, draft, closedCopy(template, 'default'))
      const [former] = await listDatabases(server, `datname = '${name}' and ${IS_OURS}`)
      if (former) await dropDatabase(server, name)
      await server.query(`begin; ${BRIEFLY} alter database ${draft} rename to ${name}`)
      await this.writeComment({ key: this.key, state: await this.readState(), owner })
      await server.query('commit')
      await this.dropOldest()
      return true
    } catch (error) {
      await server.query('rollback').catch(() => {})
      // A run that is connected to another database does not share our lock, and may have been quicker.
      if (await this.intactSeal().catch(() => undefined)) return true
      warnOnce(name, `The template could not be kept as ${name}: ${printable(messageOf(error))}.`)
      return false
    } finally {
      await dropDatabase(server, draft).catch(() => {})
    }
  }

  private async intactSeal(): Promise<Seal | undefined> {
    const [found] = await listDatabases(this.server, `datname = '${this.name}' and ${IS_OURS}`)
    const seal = found && (readNote(found.comment, SEAL) as Seal | undefined)
    return seal?.key === this.key && seal.state === (await this.readState()) ? seal : undefined
  }

  private async readState(): Promise<string> {
    // A copy on PostgreSQL 14 takes along a file that the next restart deletes, so its size tells nothing.
    const { state } = await oneRow<{ state: string }>(
      this.server,
      `select (select concat_ws(' ', oid, xmin, case when current_setting('server_version_num')::int >= 150000
           then pg_catalog.pg_database_size(oid) end)
         from pg_catalog.pg_database where datname = '${this.name}' and not datallowconn) as state`,
    )
    return state
  }

  private async writeComment(seal: Seal): Promise<void> {
    const clock = `select date_part('epoch', now()) * 1000 as now`
    const { now } = await oneRow<{ now: number }>(this.server, clock)
    const comment = withNote(withNote(null, SEAL, seal), LAST_USE, new Date(now).toISOString())
    await this.server.query(`${BRIEFLY} comment on database ${this.name} is ${literal(comment)}`)
  }

  private async dropOldest(): Promise<void> {
    const pattern = `^${this.name.slice(0, -KEY_LENGTH)}[0-9a-f]{${KEY_LENGTH}}$`
    const all = await listDatabases(this.server, `datname ~ '${pattern}' and ${IS_OURS}`)
    all.sort((a, b) => (lastUseOf(b) ?? 0) - (lastUseOf(a) ?? 0))
    for (const { name } of all.slice(MOST_KEPT)) await dropDatabase(this.server, name)
  }
}

function closedCopy(template: string, owner: string): string {
  return `template ${template} owner ${owner} allow_connections false`
}

function ignoreRefusal(error: unknown): void {
  if (!sqlState(error)) throw error
}
