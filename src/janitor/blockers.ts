// Naming whoever is in the way of a drop.
import { describeBackends, type Backend } from '../postgres/backends.ts'
import type { SweepSettings } from './options.ts'
import { JANITOR_APPLICATION } from './session.ts'

export function isJanitor(backend: Backend): boolean {
  return backend.application === JANITOR_APPLICATION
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
