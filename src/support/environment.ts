export type Env = Record<string, string | undefined>

/** Sets variables of this process, removing those that are undefined. Returns the change that undoes it. */
export function changeEnv(change: Env): Env {
  const before = Object.fromEntries(Object.keys(change).map((name) => [name, process.env[name]]))
  for (const [name, value] of Object.entries(change)) {
    if (value === undefined) delete process.env[name]
    else process.env[name] = value
  }
  return before
}

// A test runner's processes inherit its variables. So `isolate` replaces those that name the user's
// database with a decoy, which leads nowhere and says why in the client's error.
export const DECOY = 'schema_janitor_gave_this_process_no_database'

/** JSON with what each decoy replaced, or null. */
const HIDDEN = 'SCHEMA_JANITOR_HIDDEN'

const hiddenValues = (): Record<string, string | null> =>
  JSON.parse(process.env[HIDDEN] || '{}') as Record<string, string | null>

/** Returns the change that undoes it. */
export function hideBehind(decoys: Record<string, string>): Env {
  const real = realEnv()
  const replaced = Object.fromEntries(Object.keys(decoys).map((name) => [name, real[name] ?? null]))
  return changeEnv({ ...decoys, [HIDDEN]: JSON.stringify({ ...hiddenValues(), ...replaced }) })
}

/** The variables of this process without the decoys, for our own use. */
export function realEnv(): Env {
  const hidden = Object.entries(hiddenValues()).filter(([name]) =>
    process.env[name]?.includes(DECOY),
  )
  if (hidden.length === 0) return process.env
  return {
    ...process.env,
    ...Object.fromEntries(hidden.map(([name, was]) => [name, was ?? undefined])),
  }
}
