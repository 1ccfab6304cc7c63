import { jestHooks } from './hooks.ts'

export default (globalConfig: unknown, projectConfig: unknown): Promise<void> =>
  jestHooks().setUp!(globalConfig, projectConfig)
