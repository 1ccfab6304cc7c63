import { jestHooks } from './jest-hooks.ts'

export default (globalConfig: unknown, projectConfig: unknown): Promise<void> =>
  jestHooks().setUp!(globalConfig, projectConfig)
