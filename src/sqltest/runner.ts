// Runs .sqltest files: collect.ts finds and parses them, this file runs each test in a sandbox,
// compare.ts judges its output, and reporters.ts puts the results into words.
import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type pg from 'pg'
import { applyAsWritten } from '../migrations/apply.ts'
import { loadScripts } from '../migrations/files/script.ts'
import type { Schema } from '../sandbox/handle.ts'
import { Instance } from '../sandbox/instance.ts'
import { isolationSettings, type IsolationOptions } from '../sandbox/options.ts'
import { applyScripts } from '../sandbox/schema/apply.ts'
import { showDuration } from '../support/durations.ts'
import { messageOf } from '../support/errors.ts'
import type { Case, Result } from './collect.ts'
import { compare } from './compare.ts'
import { execute } from './execute.ts'
import { currentSchema, noFence, readOnlyFence, schemaFence, type Fence } from './fence.ts'

export interface RunnerOptions {
  isolation: IsolationOptions
  jobs: number
  timeout: number
  signal: AbortSignal
  /** Called in the order of the cases, whatever order they finish in. */
  onResult(result: Result): void
}

/** For building and resetting schemas while every job holds a connection. */
const SPARE_CONNECTIONS = 3

export async function runCases(cases: readonly Case[], options: RunnerOptions): Promise<void> {
  const runner = new Runner(options)
  const results: (Result | undefined)[] = []
  let [next, reported] = [0, 0]
  const work = async (): Promise<void> => {
    for (let i = next++; i < cases.length; i = next++) {
      results[i] = await runner.run(cases[i]!)
      while (results[reported]) options.onResult(results[reported++]!)
    }
  }
  try {
    // A server that is down or a migration that fails is one error, not one for each test.
    if (cases.some((item) => !skipReason(item))) await runner.db.warm(1)
    await Promise.all(Array.from({ length: options.jobs }, work))
  } finally {
    await runner.close()
  }
}

function skipReason({ test, database }: Case): string | undefined {
  return test.skip ?? database.skip
}

class Runner {
  readonly db: Instance
  private readonly shared = new Map<string, Promise<Schema>>()

  constructor(private readonly options: RunnerOptions) {
    this.db = new Instance(
      isolationSettings({
        ...options.isolation,
        maxConnections: options.jobs + SPARE_CONNECTIONS,
      }),
    )
  }

  async run(item: Case): Promise<Result> {
    const { file, name, test, database } = item
    const startedAt = performance.now()
    const result = (status: Result['status'], message?: string): Result => ({
      file,
      line: test.line,
      name,
      status,
      message,
      seconds: (performance.now() - startedAt) / 1000,
    })
    const skip = this.options.signal.aborted ? 'the run was interrupted' : skipReason(item)
    if (skip !== undefined) return result('skipped', skip)
    try {
      const check = (schema: Schema): Promise<string | undefined> => this.check(schema, item)
      const difference = database.file
        ? await check(await this.sharedSchema(file, database.file))
        : await this.inOwnSchema(check)
      return difference === undefined ? result('passed') : result('failed', difference)
    } catch (error) {
      return result('errored', messageOf(error))
    }
  }

  async close(): Promise<void> {
    const loaded = await Promise.allSettled(this.shared.values())
    for (const schema of loaded) if (schema.status === 'fulfilled') await schema.value.release()
    await this.db.close()
  }

  private async inOwnSchema(
    check: (schema: Schema) => Promise<string | undefined>,
  ): Promise<string | undefined> {
    return this.db.withSandbox(async (schema) => {
      const difference = await check(schema)
      const whereKept = difference && (await schema.release({ failed: true }))
      return whereKept ? `${difference}\n${whereKept}` : difference
    })
  }

  /** Returns how the test failed, if it did. Throws if it could not be judged. */
  private async check(schema: Schema, { test, database }: Case): Promise<string | undefined> {
    const client = await schema.pool.connect()
    const run = async (): Promise<string | undefined> => {
      const fence = await this.fence(client, database.readonly)
      for (const setup of test.setups) {
        const { error } = await execute(client, setup, { fence, isSetup: true })
        if (error)
          throw new Error(`Its setup raised an error on line ${error.line}: ${error.message}`)
      }
      const output = await execute(client, test.sql, { fence })
      // The next test of a shared schema may get this very connection.
      if (database.readonly) await client.query('discard all')
      return compare(test.expectation!, output)
    }
    try {
      const difference = await this.inTime(run())
      client.release()
      return difference
    } catch (error) {
      client.release(true)
      throw error
    }
  }

  private get ownsDatabase(): boolean {
    return this.options.isolation.isolate === 'database'
  }

  private async fence(client: pg.ClientBase, readonly: boolean): Promise<Fence> {
    if (readonly) return readOnlyFence(client)
    return this.ownsDatabase ? noFence : schemaFence(client)
  }

  private inTime<Value>(work: Promise<Value>): Promise<Value> {
    const { timeout, signal } = this.options
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`It timed out after ${showDuration(timeout)}.`)),
        timeout,
      )
      const interrupt = (): void => reject(new Error('The run was interrupted.'))
      signal.addEventListener('abort', interrupt)
      void work.then(resolve, reject).finally(() => {
        clearTimeout(timer)
        signal.removeEventListener('abort', interrupt)
      })
    })
  }

  private sharedSchema(testFile: string, sqlFile: string): Promise<Schema> {
    const beside = resolve(dirname(testFile), sqlFile)
    const path = existsSync(beside) || !existsSync(sqlFile) ? beside : resolve(sqlFile)
    if (!this.shared.has(path)) this.shared.set(path, this.load(path))
    return this.shared.get(path)!
  }

  private async load(path: string): Promise<Schema> {
    const scripts = loadScripts(path)
    const schema = await this.db.acquire()
    let client: pg.PoolClient | undefined
    try {
      client = await schema.pool.connect()
      if (this.ownsDatabase) {
        await applyAsWritten(client, scripts, schema)
      } else {
        const { destination, guard } = await currentSchema(
          client,
          this.options.isolation.sourceSchema,
        )
        await applyScripts(client, scripts, destination, guard)
      }
      client.release(true)
      return schema
    } catch (error) {
      await schema.release()
      throw error
    }
  }
}
