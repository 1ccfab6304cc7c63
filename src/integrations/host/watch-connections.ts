// Sees which database each PostgreSQL client of this process asks for, whatever the driver, the server
// or the encryption. Child processes and native drivers do not write through Node's sockets.
import { Socket } from 'node:net'
import { logSighting } from '../../run/connection-log.ts'
import type { Env } from '../../support/environment.ts'
import { SchemaJanitorError } from '../../support/errors.ts'
import { warnOnce } from '../../support/warn.ts'
import { describeOutside, describeWrongPort } from './describe-outside.ts'
import { readStartupMessage } from './startup-message.ts'

/** The mark of a sandbox that the library handed out, which may be under a prefix of the user's own. */
const HANDED_OUT = /s[dj]1[hw]_\w{8}/
const USUAL_PORT = 5432

export interface WatchRules {
  /** The run's. */
  prefix: string
  /** The run's databases that other test files may be using too. */
  shared: string[]
  allow: string[]
  strict: boolean
  /** The path of the connection log. */
  log: string
}

export interface WatchedFile {
  path: string
  /** The variables that its app sees. */
  env: Env
}

/** `given` are the variables that the file got from us. Returns a function that stops it. */
export function watchConnections(rules: WatchRules, file: WatchedFile, given: Env): () => void {
  const noted = new Set<string>()
  const warn = (database: string, message: string): void => {
    if (noted.has(database)) return
    noted.add(database)
    if (!logSighting(rules.log, { saw: 'outside', database, message }))
      warnOnce(`outside:${database}`, message)
  }
  /** Returns the reason to refuse the connection, if there is one. */
  const judge = (parameters: Map<string, string>, port?: number): string | undefined => {
    const database = parameters.get('database') || parameters.get('user')!
    const place = placeOf(database, parameters, rules, given)
    if (place === 'permitted') return undefined
    if (place === 'outside') {
      const message = describeOutside(database, file.path, given, file.env)
      warn(database, message)
      return rules.strict ? message : undefined
    }
    if (!noted.has(database)) logSighting(rules.log, { saw: 'own' })
    noted.add(database)
    // It is not refused, since a pooler there may lead to the run's server.
    if (port === USUAL_PORT && port !== Number(given.PGPORT ?? USUAL_PORT))
      warn(`on port ${port}`, describeWrongPort(file.path, port))
    return undefined
  }

  const past = new WeakSet<Socket>()
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is applied to a socket below.
  const write = Socket.prototype.write as (...args: unknown[]) => boolean
  Socket.prototype.write = function (this: Socket, ...args: unknown[]): boolean {
    const message = past.has(this) ? 'not yet' : readStartupMessage(args[0])
    if (message === 'not yet') return write.apply(this, args)
    past.add(this)
    const refusal = message && judge(message, this.remotePort)
    if (!refusal) return write.apply(this, args)
    this.destroy(new SchemaJanitorError('connection', refusal))
    return false
  }
  logSighting(rules.log, { saw: 'watcher' })
  return () => void (Socket.prototype.write = write)
}

function placeOf(
  database: string,
  parameters: Map<string, string>,
  { prefix, shared, allow }: WatchRules,
  given: Env,
): 'own' | 'permitted' | 'outside' {
  const isLibrary = parameters.get('application_name')?.startsWith('schema-janitor')
  if (isLibrary) return 'permitted'
  if (database === given.PGDATABASE) return 'own'
  const isRuns = (text = ''): boolean => text.includes(prefix) || HANDED_OUT.test(text)
  // A schema's URL names the run's database, and has the schema on its search path.
  const inSchema = isRuns(parameters.get('options')) || isRuns(parameters.get('search_path'))
  const inRun = isRuns(database) && !shared.includes(database)
  return inSchema || inRun || allow.includes(database) ? 'permitted' : 'outside'
}
