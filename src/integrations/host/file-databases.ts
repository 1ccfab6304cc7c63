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
  /** In watch mode: of the files that the template was last made from. */
  stamps: Stamps = new Map()

  /** In watch mode the template is dropped when it is replaced, so it must not be shared. */
  constructor(
    given: IsolateOptions,
    private readonly runner: { watch: boolean; cwd?: string },
  ) {
    const { migrate, migrations, seed, extensions, variables, cache, keep } = given
    const recipe = { migrate, migrations, seed, extensions, variables, cache }
    const options = { ...recipe, keep, url: givenUrl(given), maxConnections: MOST_CONNECTIONS }
    const settings = isolationSettings({ ...options, isolate: 'database' }, runner.cwd)
    this.settings = { ...settings, heldIsLeak: false, isPrivate: runner.watch }
    this.variables = { ...urlAliases(settings.cwd, 'in use'), ...settings.variables }
    this.runUrl = urlFor(this.settings.target, { asTyped: true })
  }

  /** Makes the template, or makes it again if the migrations may have changed. Returns it if it is new. */
  async prepare(): Promise<Template | undefined> {
    const previous = this.current
    const before = this.stamps
    if (this.runner.watch) this.stamps = await stampSetup(this.settings)
    if (previous && this.knowsItsFiles && !firstChange(before, this.stamps)) {
      if (await previous.catch(() => undefined)) return undefined
    }
    this.current = (async () => {
      await this.close(previous)
      const made = new Instance(this.settings)
      await made
        .warm(1)
        .catch((error: unknown) => made.close().then(() => Promise.reject(error as Error)))
      return made
    })()
    return (await this.current).template()
  }

  async acquire(): Promise<{ sandbox: Sandbox; env: Record<string, string> }> {
    if (!this.current) throw usageError('The template has not been built.')
    const sandbox = await (await this.current).acquire()
    const env = environmentFor({ ...this.settings.target, dbname: sandbox.name }, this.variables)
    return { sandbox, env: { ...env, SCHEMA_JANITOR_URL: this.runUrl } }
  }

  async sessionsSay(): Promise<'used' | 'unused' | undefined> {
    const { target, prefix } = this.settings
    const own = await this.current?.then(
      (instance) => instance.ownSessions(),
      () => undefined,
    )
    return own === undefined ? undefined : sessionsSay(target, `^${prefix}sd1[iw]_`, own)
  }

  async close(instance = this.current): Promise<void> {
    await (await instance?.catch(() => undefined))?.close()
  }

  /** Without `cache`, a command or a function may read any file. */
  private get knowsItsFiles(): boolean {
    const { migrate, steps, cache } = this.settings
    return !!cache || (migrate === undefined && steps.every((step) => typeof step === 'string'))
  }
}
