import type { Reporter } from '../run/state.ts'

export function print(line: string): void {
  process.stdout.write(`${line}\n`)
}

/** For remarks and progress, which must not mix with a command's own output. */
export function remark(line: string): void {
  process.stderr.write(`${line}\n`)
}

export const reporter: Reporter = {
  info: (line) => remark(`schema-janitor: ${line}`),
  warn: (line) => remark(`schema-janitor: warning: ${line}`),
}

/** The first Ctrl-C or SIGTERM aborts the signal; a second one ends the process as usual. */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP']
  const abort = (): void => {
    controller.abort()
    // npx passes on a Ctrl-C that the terminal has already sent us, so one press can come twice.
    setTimeout(() => signals.forEach((name) => process.off(name, abort)), 500).unref()
  }
  for (const name of signals) process.on(name, abort)
  return controller.signal
}

/** The same JSON to a parser, but with no `##[` for the GitHub runner to obey. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value).replaceAll('##[', '##\\u005b'))
}
