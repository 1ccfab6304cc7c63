// From the call of `isolate` on, a process that nobody gives a database inherits none. So when a hook
// into the runner fails, for whatever reason, the tests fail, and the user's database is left alone.
import { DECOY, hideBehind, type Env } from '../../support/environment.ts'
import { urlAliases } from '../../template/env-files.ts'
import {
  checkVariables,
  fillVariables,
  inheritedVariables,
  type Variables,
} from '../../template/variables.ts'

/** A socket's folder that does not exist: no name is looked up, and no server is asked. */
const NOWHERE = { host: `/${DECOY}`, port: '5432', user: 'nobody', dbname: DECOY }

/** Returns the change that undoes it. */
export function hideDatabase(variables: Variables = {}): Env {
  const all = {
    DATABASE_URL: '{url}',
    PGDATABASE: '{database}',
    ...urlAliases('.', 'in use'),
    ...inheritedVariables(),
    ...checkVariables(variables),
  }
  const naming = Object.entries(all).filter(([, value]) => /\{(url|database)\}/.test(value))
  return hideBehind(fillVariables(Object.fromEntries(naming), NOWHERE))
}
