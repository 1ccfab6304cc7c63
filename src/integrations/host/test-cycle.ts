// The rule of `reset: 'test'`, for any runner: a snapshot before a test if beforeAll or afterAll
// hooks may have run since the last one, and a reset after it.
import { messageOf, SchemaJanitorError } from '../../support/errors.ts'
import type { FileDatabase } from './client.ts'

export const KEPT_NOTE = "Skipped, so that the database stays as this file's failed test left it."

/** For a test that has failed, and that a runner repeats. Skipping it would hide the failure. */
export const keptError = (): Error =>
  new SchemaJanitorError(
    'reset',
    'This test has failed, and was not run again, so that the kept database stays as it is.',
  )

const BUILDS_ON_EARLIER_TESTS =
  "A test failed that is not the first of its file. If it needs rows that an earlier test made, those were undone: use reset: 'file'."

export class TestCycle {
  /** Set once a failed test's database is being kept. The file's other tests must then be skipped. */
  isKept = false
  private resetsEachTest: boolean
  private needsSnapshot = true
  private running = 0
  private readonly endedTests = new Set<string>()
  private underWay: Promise<void> = Promise.resolve()
  /** Why the database is not pristine. It fails the tests that follow, not the one that caused it. */
  private problem: string | undefined

  constructor(
    private readonly database: FileDatabase,
    /** The variables that the app sees. */
    private readonly env: Record<string, string | undefined>,
  ) {
    this.resetsEachTest = database.reset === 'test'
  }

  /** A beforeAll or afterAll hook has run, or may have. */
  noteHooks(): void {
    this.needsSnapshot = true
  }

  /** For a file in which there is no safe moment for a reset. */
  async resetOnlyAfterFile(cause: string, why: string): Promise<void> {
    if (!this.resetsEachTest) return
    this.resetsEachTest = false
    const message = `${why} In such a file the tests share one database, as with reset: 'file'.`
    await this.database.ask({ do: 'warn', cause, message })
  }

  /** Call `afterTest` even if this throws. */
  async beforeTest(): Promise<void> {
    const isAlone = this.running++ === 0
    if (isAlone && this.needsSnapshot) {
      this.needsSnapshot = false
      this.checkVariables()
      this.schedule('snapshot', 'The database could not be recorded after the beforeAll hooks.')
    } else if (!isAlone && this.resetsEachTest) {
      const message =
        "Tests that run concurrently share their file's database, and see each other's rows. It is reset when the last of them ends."
      await this.database.ask({ do: 'warn', cause: 'concurrent', message })
    }
    await this.underWay
    if (this.problem === undefined) return
    throw new SchemaJanitorError(
      'reset',
      `${this.problem}\nThis test would not start from a known state. The next file gets a pristine database all the same. For tests that build on each other, or rebuild the tables themselves, use reset: 'file'.`,
    )
  }

  /** `failed` is for a failure that will not be retried. */
  async afterTest({ name, failed }: { name: string; failed: boolean }): Promise<void> {
    const isLast = --this.running === 0
    // A retry of the first test is still the first.
    const isFirst = this.endedTests.add(name).size === 1
    if (failed && !isFirst && this.resetsEachTest && this.problem === undefined) {
      const message = BUILDS_ON_EARLIER_TESTS
      await this.database.ask({ do: 'warn', cause: 'earlier tests', message }).catch(() => {})
    }
    if (failed && this.database.keep && !this.isKept) {
      this.isKept = true
      // If it cannot be recorded, it is still kept, as the rest of the file leaves it.
      await this.database.ask({ do: 'keep', test: name }).catch(() => {})
    }
    if (isLast && !this.isKept) {
      this.schedule('reset', `The database could not be reset after the test "${name}".`)
    }
    await this.underWay
  }

  private schedule(action: 'snapshot' | 'reset', failure: string): void {
    this.underWay = this.underWay.then(async () => {
      if (!this.resetsEachTest || this.problem !== undefined) return
      await this.database.ask({ do: action }).catch((error: unknown) => {
        this.problem = `${failure} ${messageOf(error)}`
      })
    })
  }

  private checkVariables(): void {
    const { env: ours } = this.database
    // Only the database's name is looked for: a set-up file may well add a parameter to a URL.
    const namesOurs = (value: string | undefined): boolean => !!value?.includes(ours.PGDATABASE!)
    const variable = Object.keys(ours).find(
      (name) => namesOurs(ours[name]) && !namesOurs(this.env[name]),
    )
    if (variable) this.database.ask({ do: 'replaced', variable }).catch(() => {})
  }
}
