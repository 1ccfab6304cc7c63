// The first set-up file of each test file.
import { beforeEach, inject, type RunnerTask, type RunnerTestSuite } from 'vitest'
import { openFileDatabase } from './client.ts'
import { KEPT_NOTE, TestCycle } from './test-cycle.ts'

/** The host bounds its own waits, and says what it waited for. */
const HOOK_TIMEOUT = 300_000

const cycle = new TestCycle(
  await openFileDatabase(inject('schemaJanitorHost' as never)),
  process.env,
)
let previousSuite: RunnerTestSuite | undefined

// This hook is the first before a test. What it registers runs after the afterEach hooks and the
// fixtures' clean-up, for each retry.
beforeEach(async ({ task, skip, onTestFinished }) => {
  if (cycle.isKept) skip(KEPT_NOTE)
  const suite = task.suite ?? task.file
  if (!previousSuite) await checkOrder(task.file)
  if (suite !== previousSuite || suite.tasks.some(isSuite)) cycle.noteHooks()
  previousSuite = suite

  onTestFinished(() => {
    const { state, retryCount = 0 } = task.result ?? {}
    const retries = typeof task.retry === 'object' ? task.retry.count : task.retry
    const failed = state === 'fail' && !task.fails && retryCount >= (retries ?? 0)
    return cycle.afterTest({ name: task.name, failed })
  }, HOOK_TIMEOUT)
  await cycle.beforeTest()
}, HOOK_TIMEOUT)

async function checkOrder(file: RunnerTestSuite): Promise<void> {
  if (inject('schemaJanitorParallelHooks' as never)) {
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
