// Vitest is imported for its types alone: a global set-up runs where its test API does not.
import type { TestContext } from 'vitest'
import { joinOrBeginRun } from '../run/local.ts'
import type { Schema } from '../sandbox/handle.ts'
import type { IsolationOptions } from '../sandbox/options.ts'
import { reporter } from './host/verdict.ts'
import { createIsolation, type Isolation } from './library.ts'

export type { IsolateOptions } from './host/options.ts'
export { isolate } from './vitest/plugin.ts'

/** Begins a run, and starts PostgreSQL if there is no DATABASE_URL. Inside a run it does nothing. */
export async function setup(): Promise<(() => Promise<void>) | undefined> {
  const run = await joinOrBeginRun({}, reporter)
  return run && (async () => void (await run.end()))
}

interface Values {
  db: Isolation
  /** A pristine sandbox for this test. */
  schema: Schema
  /** One sandbox for all the tests of this file. */
  fileSchema: Schema
}

/** Declared without their scopes: this is the form from which `test.extend` infers the values. */
type SchemaFixtures = {
  [Name in keyof Values]: (
    context: object,
    use: (value: Values[Name]) => Promise<void>,
  ) => Promise<void>
}

type Fixture = (
  context: Values & TestContext,
  use: (value?: unknown) => Promise<void>,
) => Promise<void>

/** For `test.extend`. Each file reads the migrations anew, so watch mode sees their changes. */
export function schemaFixtures(options: IsolationOptions = {}): SchemaFixtures {
  let failed = false
  const fixtures: Record<string, Fixture | [Fixture, object]> = {
    db: [
      // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
      async ({}, use) => {
        const db = createIsolation(options)
        await use(db)
        await db.close()
      },
      { scope: 'file' },
    ],
    schema: async ({ db, task }, use) => {
      const schema = await db.acquire()
      await use(schema)
      await release(schema, task.result?.state === 'fail')
    },
    fileSchema: [
      async ({ db }, use) => {
        failed = false
        const schema = await db.acquire()
        await use(schema)
        await release(schema, failed)
      },
      { scope: 'file' },
    ],
    // Lets a file's schema be kept when one of its tests fails.
    noteFailure: [
      async ({ task }, use) => {
        await use()
        failed ||= task.result?.state === 'fail'
      },
      { auto: true },
    ],
  }
  return fixtures as unknown as SchemaFixtures
}

async function release(schema: Schema, failed: boolean): Promise<void> {
  const whereKept = await schema.release({ failed })
  if (whereKept) console.error(whereKept)
}
