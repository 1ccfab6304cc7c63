import { exec } from '@actions/exec'
import { PROGRAM_TIMEOUT } from '../server/exec.ts'
import { showDuration } from '../support/durations.ts'

/**
 * Runs a program to its end, with its command line and its output in the log. One that overruns
 * is given up on, and the runner ends it with the job.
 */
export async function runLogged(
  program: string,
  args: string[],
  { timeout = PROGRAM_TIMEOUT, cwd }: { timeout?: number; cwd?: string } = {},
): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  const overrun = new Promise<never>((_, reject) => {
    const error = new Error(`${program} did not finish in ${showDuration(timeout)}.`)
    timer = setTimeout(reject, timeout, error)
  })
  try {
    // The first argument is read as a command line.
    await Promise.race([exec(`"${program}"`, args, { cwd }), overrun])
  } finally {
    clearTimeout(timer)
  }
}
