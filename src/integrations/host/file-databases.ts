// The databases of one runner's test files.
import { urlFor } from '../../postgres/target.ts'
import type { Sandbox } from '../../sandbox/handle.ts'
import { Instance } from '../../sandbox/instance.ts'
import { isolationSettings, type IsolationSettings } from '../../sandbox/options.ts'
import { usageError } from '../../support/errors.ts'
import { firstChange, type Stamps } from '../../template/cache-files.ts'
import { urlAliases } from '../../template/env-files.ts'
import type { Template } from '../../template/template.ts'
import { sessionsSay } from '../../template/unused.ts'
import { environmentFor, type Variables } from '../../template/variables.ts'
import { givenUrl, type IsolateOptions } from './options.ts'
import { stampSetup } from './watch-files.ts'

/** Connections are opened on demand, about one for each file that is running. */
export const MOST_CONNECTIONS = 1000

export class FileDatabases {
  readonly settings: IsolationSettings
  /** The URL of the run, for library instances inside the tests. */
  private readonly runUrl: string
  private readonly variables: Variables
  private current: Promise<Instance> | undefined
  /** Being made ready for the files that ask next. */
  private readonly ahead: Promise<Sandbox>[] = []
  /** In watch mode: of the files that the template was last made from. */
  stamps: Stamps = new Map()

  /** In watch mode the template is dropped when it is replaced, so it must not be shared. */
  constructor(
    given: IsolateOptions,
    private readonly runner: { watch: boolean; cwd?: string },
    ownsServer: boolean,
  ) {
    const { migrate, migrations, seed, extensions, variables, cache, keep } = given
    const recipe = { migrate, migrations, seed, extensions, variables, cache }
    const options = { ...recipe, keep, url: givenUrl(given), maxConnections: MOST_CONNECTIONS }
    const settings = isolationSettings({ ...options, isolate: 'database' }, runner.cwd)
    this.settings = {
      ...settings,
      heldIsLeak: false,
      isPrivate: runner.watch,
      takesKept: ownsServer && !runner.watch,
    }
    this.variables = { ...urlAliases(settings.cwd, 'in use'), ...settings.variables }
    this.runUrl = urlFor(this.settings.target, { asTyped: true })
  }

  /**
   * Makes the template, or makes it again if the migrations may have changed, and returns it if it is new.
   * The first file's database is then made while the runner starts that file's process.
   */
  async prepare(): Promise<Template | undefined> {
    const before = this.stamps
    if (this.runner.watch) this.stamps = await stampSetup(this.settings)
    const isSame = this.knowsItsFiles && !firstChange(before, this.stamps)
    const isCurrent = isSame && (await this.current?.catch(() => undefined))
    if (!isCurrent) this.current = this.close().then(() => this.open())
    const instance = await this.current!
    if (this.ahead.length === 0) this.makeAhead()
    return isCurrent ? undefined : instance.template()
  }

  /** Begins on a database for a file that has not asked yet. If that fails, that file gets the error. */
  makeAhead(): void {
    const sandbox = this.current!.then((instance) => instance.acquire())
    sandbox.catch(() => {})
    this.ahead.push(sandbox)
  }

  private async open(): Promise<Instance> {
    const instance = new Instance(this.settings)
    try {
      await instance.template()
      return instance
    } catch (error) {
      await instance.close()
      throw error
    }
  }

  async acquire(): Promise<{ sandbox: Sandbox; env: Record<string, string> }> {
    if (!this.current) throw usageError('The template has not been built.')
    const instance = await this.current
    const sandbox = await (this.ahead.shift() ?? instance.acquire())
    const env = environmentFor({ ...this.settings.target, dbname: sandbox.name }, this.variables)
    return { sandbox, env: { ...env, SCHEMA_JANITOR_URL: this.runUrl } }
  }

  async sessionsSay(): Promise<'used' | 'unused' | undefined> {
    const { target, prefix } = this.settings
    // The server counts a session when it ends.
    await this.releaseAhead()
    const own = await this.current?.then(
      (instance) => instance.ownSessions(),
      () => undefined,
    )
    return own === undefined ? undefined : sessionsSay(target, `^${prefix}sd1[iw]_`, own)
  }

  async close(): Promise<void> {
    const instance = this.current
    await this.releaseAhead()
    await (await instance?.catch(() => undefined))?.close()
  }

  private async releaseAhead(): Promise<void> {
    await Promise.allSettled(this.ahead.splice(0).map(async (each) => (await each).release()))
  }

  /** Without `cache`, a command or a function may read any file. */
  private get knowsItsFiles(): boolean {
    const { migrate, steps, cache } = this.settings
    return !!cache || (migrate === undefined && steps.every((step) => typeof step === 'string'))
  }
}
