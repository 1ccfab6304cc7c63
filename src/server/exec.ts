import type { SpawnOptions } from 'node:child_process'
import { basename } from 'node:path'
import spawn from 'cross-spawn'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'

export const PROGRAM_TIMEOUT = 180_000

/** Runs a program to its end, and fails if it does. */
export type RunProgram = (
  program: string,
  args: string[],
  options?: { cwd: string },
) => Promise<unknown>

export class ProgramError extends SchemaJanitorError {
  constructor(
    program: string,
    /** The end of what it printed. */
    readonly output: string,
  ) {
    super('server', `${basename(program)} failed: ${output}`)
  }
}

/** The user's own port, locale or settings kept a server from starting, so the cache is not to blame. */
export class SettingsError extends SchemaJanitorError {}

/** Runs a program to its end and returns its stdout. A failure carries what it printed. */
export function exec(
  program: string,
  args: string[],
  { input, ...options }: SpawnOptions & { input?: string } = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    const fail = (reason: string, cause?: unknown): void =>
      reject(new SchemaJanitorError('server', `${basename(program)} ${reason}`, { cause }))
    const child = spawn(program, args, {
      windowsHide: true,
      ...options,
    })
    child.stdin?.on('error', () => {}).end(input)
    const timer = setTimeout(() => {
      child.kill('SIGKILL')
      fail('did not finish in 3 minutes.')
    }, PROGRAM_TIMEOUT)
    let stdout = ''
    let stderr = ''
    child.stdout?.on('data', (data: Buffer) => (stdout += data.toString()))
    child.stderr?.on('data', (data: Buffer) => (stderr += data.toString()))
    child.on('error', (error) => {
      clearTimeout(timer)
      fail(`could not be run: ${messageOf(error)}`, error)
    })
    child.on('close', (code, signal) => {
      clearTimeout(timer)
      if (code === 0) resolve(stdout)
      else
        reject(
          new ProgramError(
            program,
            (stderr || stdout).trim().slice(-2000) || String(signal ?? code),
          ),
        )
    })
  })
}

/** The environment for PostgreSQL's programs, without the variables that would steer them. */
export function serverEnv(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/^(PG|LC_|LANG)/i.test(name))
  return { ...Object.fromEntries(kept), LC_ALL: 'C' }
}
