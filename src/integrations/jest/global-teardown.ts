import { jestHooks } from './jest-hooks.ts'

export default (): Promise<void> => jestHooks().tearDown!()
