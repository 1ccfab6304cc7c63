import { setImmediate } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

/** Starts to collect the library's warnings. The result gives those so far. */
export function warnings() {
  const seen = []
  const listener = ({ name, message }) => name === 'SchemaJanitorWarning' && seen.push(message)
  process.on('warning', listener)
  onTestFinished(() => void process.off('warning', listener))
  return () => setImmediate().then(() => [...seen])
}
