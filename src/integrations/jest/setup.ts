// The first of each test file's setupFiles. Jest waits for the function that it exports.
import { jestHooks, PROJECT_GLOBAL } from './hooks.ts'

export default async function setUpFile(): Promise<void> {
  const { openFile } = jestHooks()
  if (!openFile) {
    throw new Error(
      'Tests are not isolated: pass testRunner to isolate() instead of replacing its own.',
    )
  }
  Object.assign(
    process.env,
    await openFile(Reflect.get(globalThis, PROJECT_GLOBAL) as number, process.env),
  )
}
