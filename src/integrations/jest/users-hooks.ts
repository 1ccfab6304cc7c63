// Runs the user's global hooks as Jest does: through the project's transforms, exactly once, so that
// they may be TypeScript or ES modules.
import { createRequire } from 'node:module'
import { setImmediate } from 'node:timers/promises'
import { fromJest } from './from-jest.ts'

type Hook = (globalConfig: unknown, config: object) => unknown
export type RunHook = (path: string | undefined, ...args: Parameters<Hook>) => Promise<void>

interface Transform {
  createScriptTransformer: (config: object) => Promise<{
    requireAndTranspileModule(path: string, use: (hook: Hook) => unknown): Promise<unknown>
  }>
}

/**
 * Call it before the first `await` of our own hook. Jest has put the transforms on `require` for that
 * hook: newer ones leave them there until it ends, and older ones take them off at that `await`.
 */
export async function usersHookRunner(): Promise<RunHook> {
  const { extensions } = createRequire(import.meta.url)
  const withTransforms = extensions['.js']
  await setImmediate()
  const areStillOn = extensions['.js'] === withTransforms

  return async (path, globalConfig, config) => {
    if (!path) return
    const transformer = await fromJest<Transform>('@jest/transform').createScriptTransformer(
      areStillOn ? { ...config, transform: [] } : config,
    )
    await transformer.requireAndTranspileModule(path, (hook) => hook(globalConfig, config))
  }
}
