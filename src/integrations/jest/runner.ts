// Wraps Jest's test runner, not its environment, which a file can replace with a comment. This runs
// outside the test's sandbox, so fake timers and module mocks do not reach it.
import { createRequire } from 'node:module'
import type { Env } from '../../support/environment.ts'
import { openFileDatabase, type FileDatabase } from '../host/client.ts'
import { KEPT_NOTE, keptError, TestCycle } from '../host/test-cycle.ts'
import {
  isOurSetupFile,
  jestHooks,
  PROJECT_GLOBAL,
  PROJECTS_VARIABLE,
  type JestProject,
} from './hooks.ts'

// What is used of jest-circus's types.
interface Test {
  name: string
  mode?: string
  errors: unknown[]
  invocations: number
  parent?: Block
}
interface Block {
  parent?: Block
}
interface State {
  currentlyRunningTest?: Test
  /** From Jest 30.5, a whole `describe` can be retried. */
  describeRetryOptions?: WeakMap<Block, { numRetries: number }>
}
interface Event {
  name: string
  test?: Test
  hook?: { type: string }
  concurrent?: boolean
  describeBlock?: Block
}
type Handler = (event: Event, state: State) => unknown
interface Environment {
  global: { process: { env: Record<string, string> } } & Record<symbol, unknown>
  handleTestEvent?: Handler
}
type Runner = (
  ...args: [
    unknown,
    { globals: Record<string, number>; setupFiles: string[] },
    Environment,
    unknown,
    string,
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

/** What is known of the file that is starting or running. Its path comes only with the runner. */
const file = { path: '', env: {} as Env }

jestHooks().openFile = async (index, env) => {
  if (running) return running.env
  Object.assign(file, { path: 'A set-up file', env })
  openedEarly = await openFileDatabase(projectOf(index).host, file)
  return openedEarly.env
}

const runFile: Runner = async (...args) => {
  const [, { globals, setupFiles }, environment, , path] = args
  Object.assign(file, { path, env: environment.global.process.env })
  if (!setupFiles.some(isOurSetupFile)) {
    throw new Error(
      'Tests are not isolated: pass setupFiles to isolate() instead of replacing its own.',
    )
  }
  const { host, testRunner } = projectOf(globals[PROJECT_GLOBAL]!)
  const loaded = createRequire(testRunner)(testRunner) as Runner & { default?: Runner }
  const database = (running = openedEarly ?? (await openFileDatabase(host, file)))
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
  const failedTests = new Set<Test>()
  const blockRetries = new Map<Block, number>()
  let hasConcurrent = false
  const begin = async (test: Test | undefined): Promise<void> => {
    if (!test || begun.has(test)) return
    begun.add(test)
    await cycle.beforeTest().catch((error: unknown) => test.errors.push(error))
  }

  const willBeRetried = (test: Test, { describeRetryOptions }: State): boolean => {
    const allowed = blocksAround(test).flatMap((block) => {
      const options = describeRetryOptions?.get(block)
      return options ? [options.numRetries > (blockRetries.get(block) ?? 0)] : []
    })
    if (allowed.length > 0) return allowed.includes(true)
    return test.invocations <= Number(global[Symbol.for('RETRY_TIMES')] ?? 0)
  }

  return async ({ name, test, hook, concurrent, describeBlock }, state) => {
    if (name === 'describe_retry') {
      blockRetries.set(describeBlock!, (blockRetries.get(describeBlock!) ?? 0) + 1)
      // Each block inside it starts its own count again.
      for (const block of blockRetries.keys()) {
        if (blocksAround(block).includes(describeBlock!)) blockRetries.delete(block)
      }
    }
    if (name === 'add_test') hasConcurrent ||= concurrent === true
    if (name === 'run_start' && hasConcurrent) {
      await cycle.resetOnlyAfterFile(
        'concurrent',
        'Jest runs test.concurrent beside other tests and hooks.',
      )
    }
    if (name === 'test_start' && cycle.isKept && failedTests.has(test!)) {
      test!.errors.push(keptError())
    } else if (name === 'test_start' && cycle.isKept) {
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
      if (test!.errors.length > 0) failedTests.add(test!)
      else failedTests.delete(test!)
      const failed = failedTests.has(test!) && !willBeRetried(test!, state)
      await cycle.afterTest({ name: test!.name, failed })
    }
  }
}

function blocksAround({ parent }: Block): Block[] {
  return parent ? [parent, ...blocksAround(parent)] : []
}
