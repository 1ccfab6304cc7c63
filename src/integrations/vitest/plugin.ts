import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type { TestProject, Vitest } from 'vitest/node'
import { hideDatabase } from '../host/decoys.ts'
import { startHost, type Host } from '../host/host.ts'
import { checkIsolateOptions, type IsolateOptions } from '../host/options.ts'
import { checkAtEnd } from '../host/verdict.ts'
import { findUnisolatedFiles } from './check-files.ts'
import { PLUGIN_NAME } from './names.ts'
import { separateFiles } from './separate-files.ts'

/** A Vite plugin, typed so that it fits whichever version of Vite the project has. */
export interface IsolatePlugin {
  name: string
  config(config: object): void
  configureVitest(context: object): void
  api: unknown
}

interface Api {
  options: IsolateOptions
  setUp: typeof setUp
  /** The user's own global set-up files. */
  globalSetups: Set<string>
}

const fileOf = (name: string): string =>
  createRequire(import.meta.url)
    .resolve(`#${name}`)
    .replaceAll('\\', '/')

/** Gives each test file a pristine database, named by DATABASE_URL before the file imports anything. */
export function isolate(options: IsolateOptions = {}): IsolatePlugin {
  checkIsolateOptions(options)
  // The same configuration may serve `vite dev`.
  if (process.env.VITEST) hideDatabase(options.variables)
  const api: Api = { options, setUp, globalSetups: new Set() }
  return {
    name: PLUGIN_NAME,
    api,
    config: (config: { test?: object }) => takeOverGlobalSetup((config.test ??= {}), api),
    configureVitest({ vitest, project }: { vitest: Vitest; project: TestProject }) {
      checkFilesAtEnd(vitest)
      // In Vitest 5, a project can have the plugin without the configuration that it changed.
      const hasOwnOptions = pluginsOf(project).length > inheritedPlugins(project)
      if (hasOwnOptions && !hasOwnHost(project)) takeOverGlobalSetup(project.config, api)
    },
  }
}

/**
 * Vitest imports every global set-up before it runs the first. One that imports the app would
 * connect to the wrong database, so the user's are imported later, by us.
 */
function takeOverGlobalSetup(test: { globalSetup?: string | string[] }, api: Api): void {
  const ours = fileOf('vitest-global-setup')
  for (const file of [test.globalSetup ?? []].flat()) if (file !== ours) api.globalSetups.add(file)
  test.globalSetup = [ours]
}

const pluginsOf = ({ vite }: Pick<TestProject, 'vite'>): Api[] =>
  vite.config.plugins.filter(({ name }) => name === PLUGIN_NAME).map(({ api }) => api as Api)

const hasOwnHost = ({ config }: TestProject): boolean =>
  config.globalSetup.includes(fileOf('vitest-global-setup'))

/** How many of a project's plugins may be the root's, which come first. */
function inheritedPlugins({ vitest, vite }: TestProject): number {
  return vite.config.configFile === vitest.vite.config.configFile ? pluginsOf(vitest).length : 0
}

const fileChecks = new WeakMap<Vitest, () => void>()

/** Returns a function that checks now instead. */
function checkFilesAtEnd(vitest: Vitest): () => void {
  const isMeant = (project: TestProject): boolean =>
    [project, vitest].some((each) => pluginsOf(each).length > 0)
  const check = fileChecks.get(vitest) ?? checkAtEnd(() => findUnisolatedFiles(vitest, isMeant))
  fileChecks.set(vitest, check)
  return check
}

async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const { vitest } = project
  const checkFiles = checkFilesAtEnd(vitest)
  const plugins = pluginsOf(project)
  const own = project.isRootProject() ? plugins : plugins.slice(inheritedPlugins(project))
  const { options } = own[0] ?? plugins[0]!
  const globalSetups = [...new Set(plugins.flatMap((plugin) => [...plugin.globalSetups]))]
  if (!process.env.VITEST) hideDatabase(options.variables)
  // The root also serves each project that does not run this set-up itself.
  const covered = vitest.projects.filter(
    (other) =>
      !other.config.browser.enabled &&
      (other === project || (project.isRootProject() && !hasOwnHost(other))),
  )
  // In a workspace, a package's own configuration speaks of that package's files.
  const hasOwnFile = project.vite.config.configFile !== vitest.vite.config.configFile
  const cwd = hasOwnFile && project.vite.config.configFile ? project.config.root : process.cwd()
  const host = await startHost(options, { cwd, watch: vitest.config.watch })
  if (own.length > 1) {
    host.warnOnce(
      'second plugin',
      'isolate() is among the plugins more than once, and only the first counts. A project has one template and one database for each file: merge the options, or make two projects.',
    )
  }
  for (const each of covered) {
    configure(each, host)
    if (each === project || each.config.globalSetup.length === 0) continue
    host.warnOnce(
      'early global set-up',
      `Vitest runs the global set-up of the project "${each.name}" before the root's isolate(), so it is not isolated. Put isolate() in the plugins of that project.`,
    )
  }
  const watching = new AbortController()
  if (vitest.config.watch) host.watchFiles((path) => rerunAll(vitest, path), watching.signal)
  project.onTestsRerun(() => host.refresh())

  const teardowns: unknown[] = []
  const tearDown = async (): Promise<void> => {
    watching.abort()
    try {
      for (const each of teardowns.reverse())
        if (typeof each === 'function') await (each as () => unknown)()
    } finally {
      await host.stop().finally(() => {
        checkFiles()
        fileChecks.delete(vitest)
      })
    }
  }
  try {
    if (globalSetups.length > 0) {
      await host.runGlobalSetup(async () => {
        for (const file of globalSetups) teardowns.push(await runGlobalSetup(project, file))
      })
    }
  } catch (error) {
    await tearDown()
    throw error
  }
  return tearDown
}

/** As if Vitest had seen the change itself, so that it waits its turn and keeps the user's filters. */
function rerunAll({ config, vite }: Vitest, changed: string): void {
  // Vitest would ignore the path itself once it has seen that file deleted.
  const path = `${changed.replaceAll('\\', '/')} (template)`
  if (!config.forceRerunTriggers.includes(path)) config.forceRerunTriggers.push(path)
  vite.watcher.emit('change', path)
}

/** As Vitest does. Returns its teardown, if it has one. */
async function runGlobalSetup(project: TestProject, file: string): Promise<unknown> {
  type Hook = (project: TestProject) => unknown
  const path = resolve(project.config.root, file)
  const module = await project.import<{ default?: Hook; setup?: Hook; teardown?: Hook }>(
    file.startsWith('.') || existsSync(path) ? path : file,
  )
  if (module.default) return module.default(project)
  const returned = await module.setup?.(project)
  return module.teardown ?? returned
}

function configure(project: TestProject, host: Host): void {
  const { config } = project
  project.provide('schemaJanitorHost' as never, host.address as never)
  project.provide(
    'schemaJanitorParallelHooks' as never,
    (config.sequence.hooks === 'parallel') as never,
  )
  config.setupFiles = [...new Set([fileOf('vitest-setup'), ...config.setupFiles])]
  // By default the user's set-up files would start before ours has set the variables.
  config.sequence.setupFiles = 'list'
  separateFiles(project, host)
}
