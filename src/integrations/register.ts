// node --import schema-janitor/register: gives this process a database of its own, for runners such
// as node:test and Mocha. It is a clone of the run's template.
import { currentRunPrefix, runCloneNames } from '../postgres/names.ts'
import { urlFor } from '../postgres/target.ts'
import { Instance } from '../sandbox/instance.ts'
import { isolationSettings } from '../sandbox/options.ts'
import { changeEnv } from '../support/environment.ts'
import { messageOf, usageError } from '../support/errors.ts'
import { sendWarningsTo } from '../support/warn.ts'
import { urlAliases } from '../template/env-files.ts'
import { environmentFor } from '../template/variables.ts'
import { watchAppSockets } from './host/app-sockets.ts'
import { strictness } from './host/options.ts'
import { reporter } from './host/verdict.ts'
import { watchConnections } from './host/watch-connections.ts'

if (!process.env.TEST_DATABASE_TEMPLATE || !currentRunPrefix()) {
  throw usageError(
    "schema-janitor/register needs a run with a template. Start the tests with: schema-janitor run --migrate '<command>' -- <tests>",
  )
}

sendWarningsTo(reporter)

// The process may well end with process.exit(), and leave its database for the run's sweep.
const settings = { ...isolationSettings({ isolate: 'database' }), heldIsLeak: false }
const { target, prefix, variables } = settings
const instance = new Instance(settings)
const sandbox = await instance.acquire()
const given = environmentFor(
  { ...target, dbname: sandbox.name },
  { ...urlAliases('.', 'in use'), ...variables },
)
changeEnv({ ...given, SCHEMA_JANITOR_URL: urlFor(target, { asTyped: true }) })
watchConnections(
  {
    ...strictness({}),
    prefix,
    shared: runCloneNames(prefix),
    log: process.env.SCHEMA_JANITOR_CONNECTIONS ?? '',
  },
  { path: process.argv[1] ?? 'A test process', env: process.env },
  given,
)
Reflect.set(process, Symbol.for('schema-janitor.registered'), sandbox)
const closeAppSockets = watchAppSockets(Number(target.port))

/** Runners have their own work for `beforeExit`, such as `after` hooks, so this waits for the next. */
function releaseLast(): void {
  setImmediate(() => process.once('beforeExit', release))
}

function release(): void {
  closeAppSockets()
  sandbox
    .release({ failed: Boolean(process.exitCode) })
    .then((whereKept) => whereKept && console.error(whereKept))
    .finally(() => instance.close())
    .catch((error: unknown) => reporter.warn(messageOf(error)))
}
process.once('beforeExit', releaseLast)

export { reset, snapshot } from './register-hooks.ts'
