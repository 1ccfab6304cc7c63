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
