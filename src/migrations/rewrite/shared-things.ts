// Roles, and rights on the database, are shared by every test and by whoever else uses the server.
import { showName } from '../../support/text.ts'
import { warnOnce } from '../../support/warn.ts'
import type { RoleStatement } from '../roles.ts'

/** Warns before the migrations change a role that may be somebody else's. */
export function noteRoles(statements: readonly RoleStatement[], created: Set<string>): void {
  for (const { action, role, changesLogin } of statements) {
    if (action === 'create') created.add(role ?? '')
    if (action !== 'alter' || (created.has(role ?? '') && !changesLogin)) continue
    warnOnce(
      `alter-role:${role}`,
      `The migrations alter ${role ? `the role ${showName(role)}` : 'a role'}. Roles belong to the whole server, so the change outlasts the tests and reaches whoever else uses that role. To avoid that, give the tests a server of their own.`,
    )
  }
}

export function warnOfDatabaseGrant(): void {
  warnOnce(
    'database-grant',
    "A GRANT or REVOKE on the database was skipped, since it would outlast the tests. If they depend on it, run it once beforehand, or set isolate: 'database' (--isolate database) and have a DO block grant on current_database().",
  )
}
