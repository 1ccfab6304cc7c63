// Jest takes one globalSetup and one globalTeardown. Ours start and stop the hosts, and run the user's.
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import type { Host } from './host.ts'
import { PROJECTS_VARIABLE, type JestProject } from './jest-hooks.ts'
import type { IsolateOptions } from './options.ts'

/** One call of `isolate`, with the parts of the user's configuration that ours replaced. */
export interface Isolated {
  options: IsolateOptions
  globalSetup: string | undefined
  globalTeardown: string | undefined
  testRunner: string | undefined
}

interface ProjectConfig {
  rootDir: string
}

const hosts: Host[] = []

export async function setUp(
  all: Isolated[],
  globalConfig: unknown,
  config: unknown,
): Promise<void> {
  const { rootDir } = config as ProjectConfig
  const { startHost } = (await import(HOST_MODULE)) as typeof import('./host.ts')
  try {
    const projects: JestProject[] = []
    for (const { options, globalSetup, testRunner } of all) {
      // In watch mode Jest runs this again before each rerun.
      hosts.push(await startHost(options, { watch: false, hasGlobalSetup: !!globalSetup }))
      const runner = testRunner && !/^jest-circus\b/.test(testRunner)
      projects.push({
        host: hosts.at(-1)!.address,
        testRunner: runner
          ? locate(testRunner, rootDir)
          : fromJest('jest-config').resolve('jest-circus/runner'),
      })
      await runUsersHook(globalSetup, globalConfig, config as ProjectConfig)
    }
    process.env[PROJECTS_VARIABLE] = JSON.stringify(projects)
  } catch (error) {
    // Jest runs no teardown after a set-up that failed.
    await stopHosts()
    throw error
  }
}

export async function tearDown(
  all: Isolated[],
  globalConfig: unknown,
  config: unknown,
): Promise<void> {
  try {
    for (const { globalTeardown } of all) {
      await runUsersHook(globalTeardown, globalConfig, config as ProjectConfig)
    }
  } finally {
    await stopHosts()
  }
}

/** An ES module, which a variable keeps the bundler from copying in. */
const HOST_MODULE = '#isolate-host'

async function stopHosts(): Promise<void> {
  for (const host of hosts.splice(0).reverse()) await host.stop()
}

/** As Jest does it: through the project's transforms, so that it may be TypeScript or an ES module. */
async function runUsersHook(
  path: string | undefined,
  globalConfig: unknown,
  config: ProjectConfig,
): Promise<void> {
  if (!path) return
  type Hook = (globalConfig: unknown, config: unknown) => unknown
  const { createScriptTransformer } = fromJest('@jest/core')('@jest/transform') as {
    createScriptTransformer: (config: unknown) => Promise<{
      requireAndTranspileModule(path: string, use: (hook: Hook) => unknown): Promise<unknown>
    }>
  }
  const transformer = await createScriptTransformer(config)
  await transformer.requireAndTranspileModule(locate(path, config.rootDir), (hook) =>
    hook(globalConfig, config),
  )
}

function locate(path: string, rootDir: string): string {
  const file = resolve(rootDir, path.replace('<rootDir>', '.'))
  const typed = ['.ts', '.mts', '.cts', '.mjs', '.cjs'].map((end) => file + end).find(existsSync)
  const isFile = /^(<rootDir>|\.)/.test(path) || existsSync(file)
  return typed ?? createRequire(join(rootDir, 'package.json')).resolve(isFile ? file : path)
}

/** Requires as a package of the running Jest does, which finds its parts under any package manager. */
function fromJest(name: string): NodeJS.Require {
  const inside = join('node_modules', name, 'build')
  const loaded = Object.keys(createRequire(import.meta.url).cache).find((file) =>
    file.includes(inside),
  )
  return createRequire(loaded ?? join(process.cwd(), 'package.json'))
}
