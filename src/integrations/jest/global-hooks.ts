// Jest takes one globalSetup and one globalTeardown. Ours start and stop the hosts, and run the user's.
import { isAbsolute } from 'node:path'
import { usageError } from '../../support/errors.ts'
import type { Host } from '../host/host.ts'
import type { IsolateOptions } from '../host/options.ts'
import { checkAtEnd } from '../host/verdict.ts'
import { fromJest } from './from-jest.ts'
import { isOurSetupFile, PROJECTS_VARIABLE, type JestProject } from './hooks.ts'
import { usersHookRunner, type RunHook } from './users-hooks.ts'

/** What is read of Jest's configuration. */
export interface JestConfig {
  globalSetup?: string
  globalTeardown?: string
  testRunner?: string
  preset?: string
  rootDir?: string
  setupFiles?: string[]
  globals?: object
  projects?: (string | JestConfig)[]
}

/** One call of `isolate`, with the user's configuration as it was given. */
export interface Isolated {
  options: IsolateOptions
  given: JestConfig
}

/** The configuration of the first project that has tests to run. */
interface ProjectConfig {
  rootDir: string
  resolver?: string
  testEnvironment: string
  setupFiles: string[]
}

interface GlobalConfig {
  watch: boolean
  watchAll: boolean
  onlyChanged: boolean
}

/** An ES module, which a variable keeps the bundler from copying in. */
const HOST_MODULE = '#isolate-host'

const started: { host: Host; usersTeardown: (run: RunHook) => Promise<void> }[] = []

let checkFiles: (() => void) | undefined
/** Between two runs in watch mode. */
let watching: AbortController | undefined

const NO_FILE_ASKED =
  "The tests were not isolated: they ran without being given a database. Pass Jest's configuration to isolate(), and replace nothing in the result: its runner must be Jest's own."

export async function setUp(
  all: Isolated[],
  globalConfig: unknown,
  project: unknown,
): Promise<void> {
  const runUsersHook = await usersHookRunner()
  const config = (project as ProjectConfig | undefined) ?? (await configOfJest27(all, globalConfig))
  // Jest puts a preset's set-up files before the project's.
  config.setupFiles.sort((a, b) => Number(isOurSetupFile(b)) - Number(isOurSetupFile(a)))
  watching?.abort()
  const { startHost } = (await import(HOST_MODULE)) as typeof import('../host/host.ts')
  try {
    const projects: JestProject[] = []
    for (const { options, given } of all) {
      if (all.length > 1) requireOwnRoot(given)
      const { globalSetup, globalTeardown, testRunner } = await findReplaced(given, config)
      // In watch mode Jest runs this again before each rerun.
      const host = await startHost(options, { watch: isWatching(globalConfig) })
      started.push({ host, usersTeardown: (run) => run(globalTeardown, globalConfig, config) })
      projects.push({ host: host.address, testRunner: testRunner! })
      if (globalSetup)
        await host.runGlobalSetup(() => runUsersHook(globalSetup, globalConfig, config))
    }
    process.env[PROJECTS_VARIABLE] = JSON.stringify(projects)
    // Jest runs a global set-up only if it has a test file to run.
    const hosts = started.map(({ host }) => host)
    checkFiles = checkAtEnd(() =>
      hosts.some((host) => host.filesOpened > 0) ? undefined : NO_FILE_ASKED,
    )
  } catch (error) {
    // Jest runs no teardown after a set-up that failed.
    await stopHosts(globalConfig)
    throw error
  }
}

export async function tearDown(globalConfig: unknown): Promise<void> {
  try {
    const runUsersHook = await usersHookRunner()
    for (const { usersTeardown } of started) await usersTeardown(runUsersHook)
  } finally {
    await stopHosts(globalConfig).finally(checkFiles)
  }
}

async function stopHosts(globalConfig: unknown): Promise<void> {
  const hosts = started.splice(0).map(({ host }) => host)
  for (const host of hosts.toReversed()) await host.stop()
  if (!isWatching(globalConfig)) return
  // Jest has no way to ask for a rerun but its keys: Enter, or `a` where it runs only what Git shows as changed.
  const key = (globalConfig as GlobalConfig).onlyChanged ? 'a' : '\r'
  watching = new AbortController()
  for (const host of hosts) host.watchFiles(() => process.stdin.emit('data', key), watching.signal)
}

function isWatching(globalConfig: unknown): boolean {
  const { watch, watchAll } = globalConfig as GlobalConfig
  return watch || watchAll
}

/** Jest 27 tells a global hook of no project, and does not wait for a set-up file. */
async function configOfJest27(all: Isolated[], globalConfig: unknown): Promise<ProjectConfig> {
  const { given } = all[0]!
  const config = await normalize({ ...given, rootDir: (globalConfig as ProjectConfig).rootDir })
  if (all.length === 1 && !given.projects && config.setupFiles.length === 0) return config
  throw usageError(
    'With setupFiles or projects, isolate() needs Jest 28 or newer. Upgrade, or move the files to setupFilesAfterEnv.',
  )
}

/** Jest tells us the folder of one project only, where another's './setup.js' would be the wrong file. */
function requireOwnRoot({
  rootDir,
  preset,
  globalSetup,
  globalTeardown,
  testRunner,
}: JestConfig): void {
  const paths = [preset, globalSetup, globalTeardown, testRunner]
  const relative = paths.find((path) => path && /^(<rootDir>|\.)/.test(path))
  if (!relative || (rootDir && isAbsolute(rootDir))) return
  throw usageError(
    `isolate() is called for several projects, and cannot tell whose "${relative}" is meant. Give that project an absolute rootDir, such as __dirname.`,
  )
}

/** Has Jest work out the files that ours replaced, a preset's and its own defaults included. */
function findReplaced(given: JestConfig, config: ProjectConfig): Promise<JestConfig> {
  const { preset, globalSetup, globalTeardown, testRunner } = given
  const { resolver, testEnvironment } = config
  const rootDir = given.rootDir && isAbsolute(given.rootDir) ? given.rootDir : config.rootDir
  const parts = {
    preset,
    globalSetup,
    globalTeardown,
    testRunner,
    rootDir,
    resolver,
    testEnvironment,
  }
  return normalize(Object.fromEntries(Object.entries(parts).filter(([, value]) => value)))
}

async function normalize(config: object): Promise<JestConfig & ProjectConfig> {
  type Normalize = (
    config: object,
    argv: object,
  ) => Promise<{ options: JestConfig & ProjectConfig }>
  return (await fromJest<{ normalize: Normalize }>('jest-config').normalize(config, {})).options
}
