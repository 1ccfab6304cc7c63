const given = new Set<string>()

interface Listener {
  warn(message: string): void
}

let listener: Listener = { warn: (message) => process.emitWarning(message, 'SchemaJanitorWarning') }

/** Under a test runner, warnings look like our other lines. Elsewhere they go through Node's own channel. */
export function sendWarningsTo(other: Listener): void {
  listener = other
}

/** Warns once in a process for each `cause`. */
export function warnOnce(cause: string, message: string): void {
  if (given.has(cause)) return
  given.add(cause)
  listener.warn(message)
}
