// The databases of one runner's test files.
import { resolve } from 'node:path'
import { urlFor } from '../../postgres/target.ts'
import type { Sandbox } from '../../sandbox/handle.ts'
import { Instance } from '../../sandbox/instance.ts'
import { isolationSettings, type IsolationSettings } from '../../sandbox/options.ts'
import { loadRecipe } from '../../sandbox/recipe.ts'
import { usageError } from '../../support/errors.ts'
import { urlAliases } from '../../template/env-files.ts'
import { sessionsSay } from '../../template/unused.ts'
import { environmentFor, type Variables } from '../../template/variables.ts'
import { givenUrl, type IsolateOptions } from './options.ts'

/** Connections are opened on demand, about one for each file that is running. */
const MOST_CONNECTIONS = 1000

export class FileDatabases {
  readonly settings: IsolationSettings
  /** The URL of the run, for library instances inside the tests. */
  private readonly runUrl: string
  private readonly variables: Variables
  private current: { instance: Promise<Instance>; key: string | undefined } | undefined

  /** In watch mode the template is dropped when it is replaced, so it must not be shared. */
  constructor(
    given: IsolateOptions,
    { watch, cwd = process.cwd() }: { watch: boolean; cwd?: string },
  ) {
    const { migrate, migrations, seed, extensions, variables, keep } = given
    const recipe = { migrate, migrations, seed, extensions, variables }
    const options = { ...recipe, keep, url: givenUrl(given), maxConnections: MOST_CONNECTIONS }
    const settings = isolationSettings({ ...options, isolate: 'database' })
    this.settings = {
      ...settings,
      cwd,
      steps: settings.steps.map((step) =>
        typeof step === 'string' && cwd !== process.cwd() ? resolve(cwd, step) : step,
      ),
      heldIsLeak: false,
      isPrivate: watch,
    }
    this.variables = { ...urlAliases(cwd, 'in use'), ...settings.variables }
    this.runUrl = urlFor(this.settings.target, { asTyped: true })
  }

  /** Builds the template, or builds it again if the migrations may have changed. */
  async prepare(): Promise<void> {
    const previous = this.current
    const key = this.recipeKey()
    if (previous && key !== undefined && key === previous.key) {
      if (await previous.instance.catch(() => undefined)) return
    }
    const instance = (async () => {
      await this.close(previous)
      const made = new Instance(this.settings)
      await made
        .warm(1)
        .catch((error: unknown) => made.close().then(() => Promise.reject(error as Error)))
      return made
    })()
    this.current = { instance, key }
    await instance
  }

  async acquire(): Promise<{ sandbox: Sandbox; env: Record<string, string> }> {
    if (!this.current) throw usageError('The template has not been built.')
    const sandbox = await (await this.current.instance).acquire()
    const env = environmentFor({ ...this.settings.target, dbname: sandbox.name }, this.variables)
    return { sandbox, env: { ...env, SCHEMA_JANITOR_URL: this.runUrl } }
  }

  async sessionsSay(): Promise<'used' | 'unused' | undefined> {
    const { target, prefix } = this.settings
    const own = await this.current?.instance.then(
      (instance) => instance.ownSessions(),
      () => undefined,
    )
    return own === undefined ? undefined : sessionsSay(target, `^${prefix}sd1[iw]_`, own)
  }

  async close(generation = this.current): Promise<void> {
    await (await generation?.instance.catch(() => undefined))?.close()
  }

  /** Undefined if nothing tells: a command or a function may read any file. */
  private recipeKey(): string | undefined {
    const { migrate, steps } = this.settings
    if (migrate !== undefined || steps.some((step) => typeof step === 'function')) return undefined
    try {
      return loadRecipe({ ...this.settings, isPrivate: false }).key
    } catch {
      // Building reports it.
      return undefined
    }
  }
}
