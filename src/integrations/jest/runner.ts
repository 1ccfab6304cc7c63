// Wraps Jest's test runner, not its environment, which a file can replace with a comment. This runs
// outside the test's sandbox, so fake timers and module mocks do not reach it.
import { createRequire } from 'node:module'
import { openFileDatabase, type FileDatabase } from './client.ts'
import {
  isOurSetupFile,
  jestHooks,
  PROJECT_GLOBAL,
  PROJECTS_VARIABLE,
  type JestProject,
} from './jest-hooks.ts'
import { KEPT_NOTE, TestCycle } from './test-cycle.ts'

// What is used of jest-circus's types.
interface Test {
  name: string
  mode?: string
  errors: unknown[]
  invocations: number
}
interface Event {
  name: string
  test?: Test
  hook?: { type: string }
  concurrent?: boolean
}
type Handler = (event: Event, state: { currentlyRunningTest?: Test }) => unknown
interface Environment {
  global: { process: { env: Record<string, string> } } & Record<symbol, unknown>
  handleTestEvent?: Handler
}
type Runner = (
  ...args: [
    unknown,
    { globals: Record<string, number>; setupFiles: string[] },
    Environment,
    ...unknown[],
  ]
) => Promise<unknown>

/** Jest 28 and 29 run the setupFiles before the runner, so ours has to get the database. */
let openedEarly: FileDatabase | undefined
/** The database of the file that is in the runner. Jest 30 runs the setupFiles from there. */
let running: FileDatabase | undefined

function projectOf(index: number): JestProject {
  const project = (JSON.parse(process.env[PROJECTS_VARIABLE] ?? '[]') as JestProject[])[index]
  if (project) return project
  throw new Error(
    'Tests are not isolated: pass globalSetup to isolate() instead of replacing its own.',
  )
}

jestHooks().openFile = async (index) => {
  if (running) return running.env
  openedEarly = await openFileDatabase(projectOf(index).host)
  return openedEarly.env
}

const runFile: Runner = async (...args) => {
  const [, { globals, setupFiles }, environment] = args
  if (!setupFiles.some(isOurSetupFile)) {
    throw new Error(
      'Tests are not isolated: pass setupFiles to isolate() instead of replacing its own.',
    )
  }
  const { host, testRunner } = projectOf(globals[PROJECT_GLOBAL]!)
  const loaded = createRequire(testRunner)(testRunner) as Runner & { default?: Runner }
  const database = (running = openedEarly ?? (await openFileDatabase(host)))
  try {
    if (!openedEarly) Object.assign(environment.global.process.env, database.env)
    else if (!isOurSetupFile(setupFiles[0]!)) await database.ask(PRESET_FIRST)
    const theirs = environment.handleTestEvent?.bind(environment)
    const ours = eventHandler(database, environment)
    let hasEvents = false
    environment.handleTestEvent = async (event, state) => {
      hasEvents = true
      // The user's handler is called at once, since Jest does not wait for every event. What it does
      // at the end of a test is therefore undone with the test.
      await theirs?.(event, state)
      await ours(event, state)
    }
    const result = await (loaded.default ?? loaded)(...args)
    if (!hasEvents && database.reset === 'test') await database.ask(NO_EVENTS)
    return result
  } finally {
    database.close()
    running = openedEarly = undefined
  }
}
export default runFile

const PRESET_FIRST = {
  do: 'warn',
  cause: 'preset first',
  message:
    "A preset's setupFiles ran before the test file had its database. If they load the app, it is not isolated: list them in the project's own setupFiles, or use Jest 30.",
} as const

const NO_EVENTS = {
  do: 'warn',
  cause: 'no events',
  message:
    "Only jest-circus says when a test ends. With this testRunner the tests of a file share one database, as with reset: 'file'.",
} as const

function eventHandler(database: FileDatabase, { global }: Environment): Handler {
  const cycle = new TestCycle(database, global.process.env)
  const begun = new Set<Test>()
  let hasConcurrent = false
  const begin = async (test: Test | undefined): Promise<void> => {
    if (!test || begun.has(test)) return
    begun.add(test)
    await cycle.beforeTest().catch((error: unknown) => test.errors.push(error))
  }

  return async ({ name, test, hook, concurrent }, state) => {
    if (name === 'add_test') hasConcurrent ||= concurrent === true
    if (name === 'run_start' && hasConcurrent) {
      await cycle.resetOnlyAfterFile(
        'concurrent',
        'Jest runs test.concurrent beside other tests and hooks.',
      )
    }
    if (name === 'test_start' && cycle.isKept) {
      test!.mode = 'skip'
      await database.ask({
        do: 'warn',
        cause: 'kept',
        message: `Some tests did not run. ${KEPT_NOTE}`,
      })
    }
    if (name === 'hook_start' && hook!.type.endsWith('All')) cycle.noteHooks()
    if (name === 'hook_start' && hook!.type === 'beforeEach')
      await begin(state.currentlyRunningTest)
    if (name === 'test_fn_start') await begin(test)
    if (name === 'test_done' && begun.delete(test!)) {
      const retries = Number(global[Symbol.for('RETRY_TIMES')] ?? 0)
      const failed = test!.errors.length > 0 && test!.invocations > retries
      await cycle.afterTest({ name: test!.name, failed })
    }
  }
}
