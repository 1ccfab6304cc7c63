import { jestHooks } from './hooks.ts'

export default (): Promise<void> => jestHooks().tearDown!()
