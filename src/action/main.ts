// The Action's main step: reads the inputs, begins a run, and exports its variables. It saves the
// run's state, from which post.ts ends the run however the job went. Only this folder knows of GitHub.
import { dirname, join } from 'node:path'
import {
  addPath,
  group,
  exportVariable,
  getBooleanInput,
  getInput,
  info,
  saveState,
  setFailed,
  setOutput,
  warning,
} from '@actions/core'
import { getExecOutput } from '@actions/exec'
import { beginRun } from '../run/begin.ts'
import { PER_RUN_VARIABLES } from '../run/environment.ts'
import { readRunOptions } from '../run/inputs.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { printableLines } from '../support/text.ts'
import type { MigrateCommand } from '../template/migrate-command.ts'
import { installPackages } from './apt.ts'
import { holdLeaseDetached } from './detached-lease.ts'
import { maskPassword, maskUrl } from './mask.ts'
import { runLogged } from './run-logged.ts'

async function main(): Promise<void> {
  maskUrl(getInput('database-url'))
  const options = readRunOptions({
    text: (name) => getInput(name) || undefined,
    flag: (name) => getInput(name) !== '' && getBooleanInput(name),
  })
  const { state, env, version, clientTools, sslRootCert } = await beginRun(options, {
    lifetime: 'job',
    info,
    warn: warning,
    holdLease: holdLeaseDetached,
    runProgram: runLogged,
    runMigrate: runMigrateInGroup,
    onBinaries: (binaries) => installPackages(options.extensions, binaries),
    save(state) {
      if (state.target) maskPassword(state.target)
      saveState('run', JSON.stringify(state))
    },
  })
  // An earlier use of the Action in this job may have set these. A variable cannot be removed.
  for (const name of PER_RUN_VARIABLES)
    if (process.env[name] && !(name in env)) exportVariable(name, '')
  for (const [name, value] of Object.entries(env)) exportVariable(name, value)
  if (clientTools) addPath(clientTools)
  // Not unasked: later steps may reach other servers, which this authority does not vouch for.
  if (sslRootCert && options.exportPgEnv) exportVariable('PGSSLROOTCERT', sslRootCert)
  setOutput('database-url', env.DATABASE_URL)
  setOutput('schema-prefix', state.prefix)
  setOutput('postgres-version', version)
  setOutput('host', state.target.host)
  setOutput('port', state.target.port)
  setOutput('ssl-root-cert', sslRootCert ?? '')
}

/** Runs the command in a log group. The URL travels on standard input, never on a command line. */
async function runMigrateInGroup(command: MigrateCommand): Promise<void> {
  const script = join(dirname(process.argv[1]!), 'migrate.js')
  const { exitCode, stderr } = await group('Migrate the template database', () =>
    getExecOutput(`"${process.execPath}"`, [script], {
      input: Buffer.from(JSON.stringify(command, (_, value: unknown) => value ?? null)),
      ignoreReturnCode: true,
      silent: true,
      listeners: { stdout: (data) => process.stdout.write(data) },
    }),
  )
  if (exitCode !== 0) throw new SchemaJanitorError('migration', stderr.trim())
}

await main().catch((error: unknown) => setFailed(printableLines(messageOf(error))))
// A program that was given up on must not hold up the step.
setTimeout(() => process.exit(), 2000).unref()
