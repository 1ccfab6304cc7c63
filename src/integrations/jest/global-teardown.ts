import { jestHooks } from './hooks.ts'

export default (globalConfig: unknown): Promise<void> => jestHooks().tearDown!(globalConfig)
