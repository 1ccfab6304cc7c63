import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { realEnv } from '../support/environment.ts'
import { usageError } from '../support/errors.ts'
import { hideDatabase } from './host/decoys.ts'
import { checkIsolateOptions, givenUrl, type IsolateOptions } from './host/options.ts'
import { setUp, tearDown, type Isolated, type JestConfig } from './jest/global-hooks.ts'
import { jestHooks, PROJECT_GLOBAL } from './jest/hooks.ts'

export type { IsolateOptions }

const isolated: Isolated[] = []

/**
 * Returns the Jest configuration with a pristine database for each test file, named by
 * DATABASE_URL before the file or its set-up files import anything.
 */
export function isolate<Config extends object>(
  options: IsolateOptions = {},
  config?: Config,
): Config {
  checkIsolateOptions(options)
  if (typeof config === 'function' || config instanceof Promise) {
    throw usageError(
      "isolate() takes Jest's configuration as an object: async () => isolate(options, await config()).",
    )
  }
  const { projects, ...given }: JestConfig = config ?? {}
  // Our hooks would take themselves for the user's, and call themselves without end.
  const hooks = [given.globalSetup, given.globalTeardown, given.testRunner]
  if (
    ['global-setup', 'global-teardown', 'runner'].some((name) =>
      hooks.includes(fileOf(`jest-${name}`)),
    )
  ) {
    throw usageError(
      'This configuration builds on one that calls isolate() already. Remove one of the two calls.',
    )
  }
  Object.assign(jestHooks(), {
    setUp: (globalConfig: unknown, project: unknown) => setUp(isolated, globalConfig, project),
    tearDown,
  })
  hideDatabase(options.variables)
  const index = indexOf({ options, given: config ?? {} })
  return {
    ...(projects
      ? { ...given, projects: projects.map((each) => isolateProject(each, index)) }
      : forFiles(given, index)),
    globalSetup: fileOf('jest-global-setup'),
    globalTeardown: fileOf('jest-global-teardown'),
  } as Config
}

/** Jest calls a configuration that is a function more than once. */
function indexOf(call: Isolated): number {
  const describe = ({ options, given }: Isolated): string =>
    inspect([{ ...options, url: givenUrl(options) ?? realEnv().DATABASE_URL }, given], { depth: 8 })
  const same = isolated.findIndex(
    (other) => describe(other) === describe(call) && sourceOf(other) === sourceOf(call),
  )
  return same >= 0 ? same : isolated.push(call) - 1
}

const sourceOf = ({ options }: Isolated): string =>
  [options.migrations, options.seed].map(String).join()

function isolateProject(project: string | JestConfig, index: number): JestConfig {
  if (typeof project === 'object' && !project.globalSetup && !project.testRunner)
    return forFiles(project, index)
  throw usageError(
    'For a project that is a path, or has a globalSetup or testRunner of its own, call isolate() in the configuration of that project.',
  )
}

function forFiles(config: JestConfig, index: number): JestConfig {
  return {
    ...config,
    testRunner: fileOf('jest-runner'),
    setupFiles: [fileOf('jest-setup'), ...(config.setupFiles ?? [])],
    globals: { ...config.globals, [PROJECT_GLOBAL]: index },
  }
}

function fileOf(name: string): string {
  return createRequire(import.meta.url).resolve(`#${name}`)
}
