// Naming whoever is in the way of a drop.
import type { SweepSettings } from './options.ts'
import { JANITOR_APPLICATION } from './session.ts'

const MOST_NAMED = 10

export interface Backend {
  /** 0 for a prepared transaction. */
  pid: number
  application: string | null
  /** Null for autovacuum. */
  role: string | null
  state: string | null
  ownRole: boolean
}

export function isJanitor(backend: Backend): boolean {
  return backend.application === JANITOR_APPLICATION
}

function describeBackend({ pid, application, role, state }: Backend): string {
  if (pid === 0) return 'a prepared transaction (see pg_prepared_xacts)'
  const facts = [
    application && `application "${application}"`,
    role ? `role ${role}` : 'a server process',
    state,
  ]
  return `PID ${pid} (${facts.filter(Boolean).join(', ')})`
}

export function describeBackends(backends: readonly Backend[]): string {
  const more = backends.length - MOST_NAMED
  const named = backends.slice(0, MOST_NAMED).map(describeBackend).join(', ')
  return more > 0 ? `${named} and ${more} more` : named
}

/** @param refusal Why the server would not end one of them. */
export function describeBlocked(
  blockers: readonly Backend[],
  { terminate }: SweepSettings,
  refusal?: string,
): string {
  if (blockers.length === 0) return 'A lock on it was not granted in time.'
  let advice = terminate === 'none' ? 'End it, or pass --terminate.' : 'Sweep again later.'
  if (refusal) advice = `It could not be terminated: ${refusal}.`
  return `Blocked by ${describeBackends(blockers)}. ${advice}`
}
