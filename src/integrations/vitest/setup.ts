// The first set-up file of each test file. It gets the database, and has TestCycle called around
// each try of a test.
import * as vitest from 'vitest'
import type { RunnerTask, RunnerTestCase, RunnerTestSuite, TestContext } from 'vitest'
import { openFileDatabase } from '../host/client.ts'
import { KEPT_NOTE, keptError, TestCycle } from '../host/test-cycle.ts'
import { ISOLATED_MARK } from './names.ts'

/** The host bounds its own waits, and says what it waited for. */
const HOOK_TIMEOUT = 300_000

/** Vitest 5 has no such module, and Vite fails on an import that it can read but not resolve. */
const SUITE_MODULE = 'vitest/suite'

const cycle = new TestCycle(
  await openFileDatabase(vitest.inject('schemaJanitorHost' as never), {
    path: vitest.expect.getState().testPath ?? 'A test file',
    env: process.env,
  }),
  process.env,
)
const failedTests = new Set<RunnerTask>()
const hooksAreParallel: boolean = vitest.inject('schemaJanitorParallelHooks' as never)
const hasAroundEach = 'aroundEach' in vitest
let previousSuite: RunnerTestSuite | undefined

// The hooks are added to the file directly. beforeEach() and aroundEach() would set up the test's
// automatic fixtures first, and the snapshot would then hold their rows.
const { getCurrentSuite } =
  vitest.TestRunner ?? ((await import(/* @vite-ignore */ SUITE_MODULE)) as typeof vitest.TestRunner)
const file = getCurrentSuite()

if (hasAroundEach) {
  // From Vitest 4.1. Only this kind of hook encloses the user's own of that kind.
  const around = async (runTest: () => Promise<void>, { task }: TestContext): Promise<void> => {
    if (cycle.isKept) return runTest()
    try {
      await beforeTest(task)
      await runTest()
    } finally {
      await afterTest(task)
    }
  }
  file.on(
    'aroundEach',
    Object.assign(around, { [Symbol.for('VITEST_AROUND_TIMEOUT')]: HOOK_TIMEOUT }),
  )
} else {
  file.on('beforeEach', async ({ task, onTestFinished }) => {
    if (cycle.isKept) return
    // This runs after the afterEach hooks and the fixtures' clean-up.
    onTestFinished(() => afterTest(task), HOOK_TIMEOUT)
    await beforeTest(task)
  })
}
file.on('beforeEach', ({ task, skip }) => {
  if (cycle.isKept && failedTests.has(task)) throw keptError()
  if (cycle.isKept) skip(KEPT_NOTE)
})

async function beforeTest(task: Readonly<RunnerTestCase>): Promise<void> {
  const suite = task.suite ?? task.file
  Object.assign(task.file.meta, { [ISOLATED_MARK]: true })
  if (!previousSuite) await checkOrder(task.file)
  if (suite !== previousSuite || suite.tasks.some(isSuite)) cycle.noteHooks()
  previousSuite = suite
  await cycle.beforeTest()
}

function afterTest(task: Readonly<RunnerTestCase>): Promise<void> {
  const { state, retryCount = 0 } = task.result ?? {}
  const retries = typeof task.retry === 'object' ? task.retry.count : task.retry
  // Vitest has not yet turned the result of a test.fails around.
  const failed = task.fails ? state === 'pass' : state === 'fail' && retryCount >= (retries ?? 0)
  if (failed) failedTests.add(task)
  return cycle.afterTest({ name: task.name, failed })
}

async function checkOrder(file: RunnerTestSuite): Promise<void> {
  if (!hasAroundEach && hooksAreParallel) {
    const why = "With sequence.hooks: 'parallel', no moment comes before all of a test's hooks."
    await cycle.resetOnlyAfterFile('parallel hooks', why)
  } else if (hooksOverlapTests(file)) {
    const why = 'A concurrent suite runs beside other tests, so a reset could land in its hooks.'
    await cycle.resetOnlyAfterFile('concurrent', why)
  }
}

function isSuite(task: RunnerTask): task is RunnerTestSuite {
  return task.type === 'suite'
}

function hooksOverlapTests({ tasks }: RunnerTestSuite): boolean {
  const concurrent = tasks.filter((task) => task.concurrent)
  return (
    (concurrent.length > 1 && concurrent.some(isSuite)) ||
    tasks.filter(isSuite).some(hooksOverlapTests)
  )
}
