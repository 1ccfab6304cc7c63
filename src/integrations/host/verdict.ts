// Fails a test runner whose tests all passed. No runner offers a way that works in every version and
// survives a process.exit(0), so this goes by the process itself. Our listeners come first, because
// Vitest 3 has one that ends the process there and then.
import type { Reporter } from '../../run/state.ts'
import { messageOf } from '../../support/errors.ts'

export const reporter: Reporter = {
  info: (line) => console.error(`schema-janitor: ${line}`),
  warn: (line) => console.error(`schema-janitor: warning: ${line}`),
}

const said = new Set<string>()

export function failRun(reason: string): void {
  if (said.has(reason)) return
  const fail = (): void => void (Number(process.exitCode) || (process.exitCode = 1))
  if (said.size === 0) process.prependOnceListener('exit', fail)
  said.add(reason)
  fail()
  reporter.info(`error: ${reason}`)
}

/**
 * Runs `check` once: when the returned function is called, or else as the process exits. The run
 * fails for the reason that it returns, and if it throws.
 */
export function checkAtEnd(check: () => string | undefined): () => void {
  let isDone = false
  const run = (): void => {
    if (isDone) return
    isDone = true
    process.off('exit', run)
    try {
      const reason = check()
      if (reason) failRun(reason)
    } catch (error) {
      failRun(`Could not tell whether the tests were isolated: ${messageOf(error)}`)
    }
  }
  process.prependOnceListener('exit', run)
  return run
}
