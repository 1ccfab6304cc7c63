// What `schema-janitor/register` exports, to `import` and to `require` alike.
import type { Sandbox } from '../sandbox/handle.ts'
import { usageError } from '../support/errors.ts'

const REGISTERED = Symbol.for('schema-janitor.registered')

export function registered(): Sandbox {
  const sandbox = Reflect.get(process, REGISTERED) as Sandbox | undefined
  if (sandbox) return sandbox
  throw usageError(
    'This process has no database of its own. Start Node with --import schema-janitor/register, or Mocha with --require schema-janitor/register.',
  )
}

/** Returns this process's database to its last snapshot, or else to the template's state. */
export async function reset(): Promise<void> {
  await registered().reset()
}

/** Makes the present state the one that `reset` returns to. */
export async function snapshot(): Promise<void> {
  await registered().snapshot()
}
