const given = new Set<string>()

/** Warns through Node's own channel, once in a process for each `cause`. */
export function warnOnce(cause: string, message: string): void {
  if (given.has(cause)) return
  given.add(cause)
  process.emitWarning(message, 'SchemaJanitorWarning')
}
