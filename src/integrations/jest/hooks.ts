// Jest loads each of our files by itself, and some inside a test's sandbox, whose `process` is a
// copy of the real one. So they find each other there.

export interface JestHooks {
  /** In the main process, set by `isolate`. */
  setUp?: (globalConfig: unknown, projectConfig: unknown) => Promise<void>
  tearDown?: (globalConfig: unknown) => Promise<void>
  /** In a worker, set by the test runner. Returns the variables for the file. */
  openFile?: (
    project: number,
    env: Record<string, string | undefined>,
  ) => Promise<Record<string, string>>
}

const KEY = Symbol.for('schema-janitor.jest')

export function jestHooks(): JestHooks {
  return ((process as { [KEY]?: JestHooks })[KEY] ??= {})
}

export const isOurSetupFile = (path: string): boolean => /runners.jest-setup\.cjs$/.test(path)

/** Set by the global set-up for the workers: JSON with a `JestProject` for each call of `isolate`. */
export const PROJECTS_VARIABLE = 'SCHEMA_JANITOR_JEST'

/** Among the configuration's `globals`, it says which of them a test file belongs to. */
export const PROJECT_GLOBAL = '__schemaJanitorProject'

export interface JestProject {
  host: { port: number; token: string }
  /** The path of the test runner that Jest would have used. */
  testRunner: string
}
