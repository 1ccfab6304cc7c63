import type { Fixtures, PlaywrightTestOptions, TestInfo } from '@playwright/test'
import type { Schema } from '../sandbox/handle.ts'
import { isolationSettings, type IsolationOptions } from '../sandbox/options.ts'
import { usageError } from '../support/errors.ts'
import { createIsolation } from './library.ts'
import { WORKER_HEADER } from './routing.ts'

interface WorkerSchemaFixtures {
  /** This worker's sandbox. It is rebuilt when the worker restarts, as it does after a failure. */
  schema: Schema
  /** The header that routes a request to it. `page` and `request` send it by themselves. */
  workerHeaders: Record<string, string>
}

interface PlaywrightOptions extends IsolationOptions {
  /** `'test'` undoes what each test did. Default: `'worker'`, under which a worker's tests share their rows. */
  reset?: 'test' | 'worker'
}

type TestFixture = (
  fixtures: WorkerSchemaFixtures,
  use: () => Promise<void>,
  test: TestInfo,
) => Promise<void>

/** Automatic, so it begins before the test's hooks and ends after its page has closed. */
const resetAfterTest: TestFixture = async ({ schema }, use, test) => {
  // What beforeAll hooks did is to stay.
  await schema.snapshot()
  await use()
  // After a failure the worker restarts, and its sandbox is rebuilt or kept.
  if (test.status === test.expectedStatus) await schema.reset()
}

/** For `test.extend`. */
export function schemaFixtures({ reset = 'worker', ...options }: PlaywrightOptions = {}): Fixtures<
  object,
  WorkerSchemaFixtures,
  PlaywrightTestOptions
> {
  if (reset !== 'test' && reset !== 'worker') throw usageError("reset must be 'test' or 'worker'.")
  let failed = false
  return {
    ...(reset === 'test' && { resetAfterTest: [resetAfterTest, { auto: true }] }),
    workerHeaders: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
      ({}, use, { parallelIndex, workerIndex }) => {
        const { ownsRun, keep } = isolationSettings(options)
        if (ownsRun) {
          throw usageError(
            'Playwright and the app under test must share a run. Start it with: schema-janitor run -- playwright test',
          )
        }
        // A restarted worker keeps its parallel index, and would wipe the schema that was to be kept.
        return use({ [WORKER_HEADER]: String(keep ? workerIndex : parallelIndex) })
      },
      { scope: 'worker' },
    ],
    schema: [
      async ({ workerHeaders }, use) => {
        await using db = createIsolation(options)
        const schema = await db.forWorker(workerHeaders[WORKER_HEADER]!, { fresh: true })
        await use(schema)
        const whereKept = await schema.release({ failed })
        if (whereKept) console.error(whereKept)
      },
      { scope: 'worker', auto: true },
    ],
    extraHTTPHeaders: async ({ extraHTTPHeaders, workerHeaders }, use, test) => {
      await use({ ...extraHTTPHeaders, ...workerHeaders })
      failed ||= test.status !== test.expectedStatus
    },
  }
}
