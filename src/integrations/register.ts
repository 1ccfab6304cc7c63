// node --import schema-janitor/register: gives this process a database of its own, for runners such
// as node:test and Mocha. It is a clone of the run's template.
import { urlFor } from '../postgres/target.ts'
import { Instance } from '../sandbox/instance.ts'
import { isolationSettings } from '../sandbox/options.ts'
import { changeEnv } from '../support/environment.ts'
import { messageOf, usageError } from '../support/errors.ts'
import { environmentFor } from '../template/variables.ts'
import { watchAppSockets } from './isolate/app-sockets.ts'

if (!process.env.TEST_DATABASE_TEMPLATE || !process.env.TEST_SCHEMA_PREFIX) {
  throw usageError(
    "schema-janitor/register needs a run with a template. Start the tests with: schema-janitor run --migrate '<command>' -- <tests>",
  )
}

// The process may well end with process.exit(), and leave its database for the run's sweep.
const settings = { ...isolationSettings({ isolate: 'database' }), heldIsLeak: false }
const { target, variables } = settings
const instance = new Instance(settings)
const sandbox = await instance.acquire()
changeEnv({
  ...environmentFor({ ...target, dbname: sandbox.name }, variables),
  SCHEMA_JANITOR_URL: urlFor(target, { asTyped: true }),
})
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
    .catch((error: unknown) => process.emitWarning(messageOf(error)))
}
process.once('beforeExit', releaseLast)

export { reset, snapshot } from './register-hooks.ts'
