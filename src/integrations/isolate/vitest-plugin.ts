import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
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
  const host = await startHost(options, {
    watch: vitest.config.watch,
    hasGlobalSetup: globalSetups.length > 0,
  })
  for (const each of covered) configure(each, host)
  for (const path of [options.migrations, options.seed]) {
    if (typeof path !== 'string') continue
    const absolute = resolve(path).replaceAll('\\', '/')
    vitest.config.forceRerunTriggers.push(absolute, `${absolute}/**`)
  }
  project.onTestsRerun(() => host.refresh())

  const teardowns: unknown[] = []
  const tearDown = async (): Promise<void> => {
    try {
      for (const each of teardowns.reverse())
        if (typeof each === 'function') await (each as () => unknown)()
    } finally {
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

  // Vitest 3 has the option for each pool too. The vm pools give each file new modules in any case.
  const { poolOptions = {} } = config as { poolOptions?: Record<string, { isolate?: boolean }> }
  const switches = [config, ...Object.values(poolOptions)].filter((each) => each.isolate === false)
  if (switches.length === 0 || config.pool.startsWith('vm')) return
  for (const each of switches) each.isolate = true
  host.warnOnce(
    'module cache',
    "With Vitest's isolate: false, the app's client would keep the first file's database. Each file is run with modules of its own instead.",
  )
}
