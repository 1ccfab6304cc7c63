// The projects of one test runner share a run and a connection log, and are torn down in no
// particular order. The last to leave judges the log, and ends the run.
import * as connections from '../../run/connection-log.ts'
import { describeOrigin } from '../../run/database.ts'
import { joinOrBeginRun, type LocalRun } from '../../run/local.ts'
import { setupOf } from '../../sandbox/options.ts'
import { templateRecipeOf } from '../../sandbox/template-recipe.ts'
import { changeEnv, type Env } from '../../support/environment.ts'
import { sendWarningsTo } from '../../support/warn.ts'
import type { Template } from '../../template/template.ts'
import { UNUSED_WARNING } from '../../template/unused.ts'
import { hideDatabase } from './decoys.ts'
import { MOST_CONNECTIONS } from './file-databases.ts'
import { givenUrl, type IsolateOptions } from './options.ts'
import { checkAtEnd, reporter } from './verdict.ts'

let shared: SharedRun | undefined

/** Joins the run that this process is in, or else begins one. */
export async function enterRun(
  options: IsolateOptions,
  cwd: string | undefined,
): Promise<SharedRun> {
  sendWarningsTo(reporter)
  if (!shared) {
    const setup = { ...setupOf(options, cwd), maxConnections: MOST_CONNECTIONS }
    const laterRecipe = setup.cache && (await templateRecipeOf(setup))
    const wanted = {
      url: givenUrl(options),
      server: options.server,
      laterRecipe,
      preload: options.extensions,
    }
    shared = new SharedRun(await joinOrBeginRun(wanted, reporter))
  }
  shared.users++
  return shared
}

export class SharedRun {
  readonly log = connections.createConnectionLog()
  users = 0
  /** What the server's count of sessions says of each project's databases, where it can tell. */
  readonly sessions: ('used' | 'unused')[] = []
  /** It tells of a native driver or a child process too, whose connections are not seen. */
  replacedVariable: string | undefined
  private readonly warned = new Set<string>()
  private readonly unhide: Env = hideDatabase()
  private readonly judge = checkAtEnd(() => this.judgeConnections())

  constructor(private readonly ownRun: LocalRun | undefined) {
    const outer = process.env.SCHEMA_JANITOR_CONNECTIONS
    if (outer) connections.logSighting(outer, { saw: 'watcher' })
  }

  /** Shown once for each `cause`, however many files or projects report it. */
  warnOnce(cause: string, message: string): void {
    if (!this.warned.has(cause)) reporter.warn(message)
    this.warned.add(cause)
  }

  get ownsServer(): boolean {
    return this.ownRun?.ownsServer ?? false
  }

  tellOrigin(template: Template): void {
    if (this.ownRun) this.ownRun.tellOrigin(template)
    else reporter.info(describeOrigin(template.migrated))
  }

  sawOwnDatabaseUsed(): boolean {
    return connections.readConnectionLog(this.log).usedOwn
  }

  warnOfConnections(): connections.Connections {
    const seen = connections.readConnectionLog(this.log)
    for (const warning of seen.warnings) this.warnOnce(warning, warning)
    return seen
  }

  async leave(): Promise<void> {
    if (--this.users > 0) return
    shared = undefined
    changeEnv(this.unhide)
    await this.ownRun?.end()
    this.judge()
  }

  private judgeConnections(): string | undefined {
    const { warnings, usedOwn } = this.warnOfConnections()
    connections.removeConnectionLog(this.log)
    if (this.replacedVariable && warnings.length === 0) {
      reporter.warn(
        `A set-up file or a test file replaced ${this.replacedVariable}, so the app may be using a database that is not isolated. Set it only if it is missing, and load .env files without overriding.`,
      )
    }
    if (usedOwn || this.sessions.includes('used')) return undefined
    if (warnings.length > 0) return connections.NOT_ISOLATED
    if (this.sessions.includes('unused')) reporter.warn(UNUSED_WARNING)
    return undefined
  }
}
