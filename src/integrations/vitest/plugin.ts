import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import type { TestProject } from 'vitest/node'
import { startHost, type Host } from './host.ts'
import { checkIsolateOptions, type IsolateOptions } from './options.ts'

/** A Vite plugin, typed so that it fits whichever version of Vite the project has. */
export interface IsolatePlugin {
  name: string
  config(config: object): void
  api: unknown
}

interface TestConfig {
  globalSetup?: string | string[]
}

const fileOf = (name: string): string =>
  createRequire(import.meta.url)
    .resolve(`#${name}`)
    .replaceAll('\\', '/')

/** Gives each test file a pristine database, named by DATABASE_URL before the file imports anything. */
export function isolate(options: IsolateOptions = {}): IsolatePlugin {
  checkIsolateOptions(options)
  const ours = fileOf('vitest-global-setup')
  const theirs = new Set<string>()
  return {
    name: 'schema-janitor',
    // Vitest imports every global set-up before it runs the first. One that imports the app would
    // connect to the wrong database, so the user's are imported later, by us.
    config(config: { test?: TestConfig }) {
      const test = (config.test ??= {})
      for (const file of [test.globalSetup ?? []].flat()) if (file !== ours) theirs.add(file)
      test.globalSetup = [ours]
    },
    api: { setUp: (project: TestProject) => setUp(options, project, [...theirs]) },
  }
}

async function setUp(
  options: IsolateOptions,
  project: TestProject,
  globalSetups: string[],
): Promise<() => Promise<void>> {
  const { vitest } = project
  const hasOwnPlugin = ({ vite }: TestProject): boolean =>
    vite.config.plugins.some(({ name }) => name === 'schema-janitor')
  // Projects do not inherit the root's plugins, and would otherwise run without isolation.
  const covered = vitest.projects.filter(
    (other) =>
      !other.config.browser.enabled &&
      (other === project || (project.isRootProject() && !hasOwnPlugin(other))),
  )
  // In a workspace, a package's own configuration speaks of that package's files.
  const hasOwnFile = project.vite.config.configFile !== vitest.vite.config.configFile
  const cwd = hasOwnFile && project.vite.config.configFile ? project.config.root : process.cwd()
  const host = await startHost(options, {
    cwd,
    watch: vitest.config.watch,
    hasGlobalSetup: globalSetups.length > 0,
  })
  for (const each of covered) {
    configure(each, host)
    if (each === project || each.config.globalSetup.length === 0) continue
    host.warnOnce(
      'early global set-up',
      `Vitest runs the global set-up of the project "${each.name}" before the root's isolate(), so it is not isolated. Put isolate() in the plugins of that project.`,
    )
  }
  for (const path of [options.migrations, options.seed]) {
    if (typeof path !== 'string') continue
    const absolute = resolve(cwd, path).replaceAll('\\', '/')
    vitest.config.forceRerunTriggers.push(absolute, `${absolute}/**`)
  }
  project.onTestsRerun(() => host.refresh())

  const teardowns: unknown[] = []
  const tearDown = async (): Promise<void> => {
    try {
      for (const each of teardowns.reverse())
        if (typeof each === 'function') await (each as () => unknown)()
    } finally {
      warnIfFilesShared(covered, host)
      await host.stop()
    }
  }
  try {
    for (const file of globalSetups) teardowns.push(await runGlobalSetup(project, file))
  } catch (error) {
    await tearDown()
    throw error
  }
  return tearDown
}

/** The last line of defence, against a mode of Vitest that separateFiles does not know. */
function warnIfFilesShared(projects: TestProject[], host: Host): void {
  const ran = projects
    .flatMap(({ vitest, name }) =>
      vitest.state.getFiles().filter(({ projectName }) => (projectName ?? '') === name),
    )
    .filter(({ setupDuration, meta }) => setupDuration !== undefined && !('typecheck' in meta))
  if (ran.length <= host.filesOpened) return
  host.warnOnce(
    'files shared',
    `Tests were not isolated: ${ran.length} files ran, and ${host.filesOpened} asked for a database. Use Vitest's pool 'forks' or 'threads'.`,
  )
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

type PoolOptions = Record<
  string,
  { isolate?: boolean; singleFork?: boolean; singleThread?: boolean }
>

/** Files that share modules share the app's client, which would keep the first file's database. */
function separateFiles({ config, vitest }: TestProject, host: Host): void {
  const isVitest3 = parseInt(vitest.version) < 4
  if (config.pool.startsWith('vm')) {
    // Vitest 4 turns the option off for these pools, and a lone worker then has one context for
    // all files. By default it takes all cores but one, or half of them in watch mode.
    const workers = config.maxWorkers ?? vitest.config.maxWorkers ?? availableParallelism() / 2
    if (!isVitest3 && workers < 2) config.isolate = true
    return
  }
  // Vitest 3 also has options for each pool, and takes some from the root configuration.
  const configs = isVitest3 ? [config, vitest.config] : [config]
  const pools = configs.flatMap(
    (each) => (each as { poolOptions?: PoolOptions }).poolOptions?.[config.pool] ?? [],
  )
  const warn = (setting: string): void =>
    host.warnOnce(
      'module cache',
      `With Vitest's ${setting}, the app's client would keep the first file's database. Each file is run with modules of its own instead.`,
    )
  for (const each of [...configs, ...pools]) {
    if (each.isolate !== false) continue
    each.isolate = true
    warn('isolate: false')
  }
  for (const pool of isVitest3 ? pools : []) {
    if (!pool.singleFork && !pool.singleThread) continue
    warn(pool.singleFork ? 'singleFork' : 'singleThread')
    // The files still run one at a time.
    const one = { minForks: 1, maxForks: 1, minThreads: 1, maxThreads: 1 }
    Object.assign(pool, { singleFork: false, singleThread: false }, one)
    Object.assign(vitest.config, { minWorkers: 1, maxWorkers: 1 })
  }
}
