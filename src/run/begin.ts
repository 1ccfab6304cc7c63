// A run is one job or one command: a server, a prefix for what its tests create, a lease that tells
// janitors it is alive, and perhaps a template. This file begins one, and end.ts sweeps up after it.
import { writeFileSync } from 'node:fs'
import { bounded, connect, disconnect } from '../postgres/connect.ts'
import { passwordLine } from '../postgres/credentials.ts'
import { installExtensions } from '../postgres/extensions.ts'
import { EXTENSIONS_SCHEMA, MAX_NAME_BYTES, newRunPrefix } from '../postgres/names.ts'
import { ident, majorVersion } from '../postgres/sql.ts'
import { describeTarget, parseTarget, type Target } from '../postgres/target.ts'
import { findClientTools } from '../server/binaries.ts'
import { startServer, type ServerHooks } from '../server/start.ts'
import { realEnv, type Env } from '../support/environment.ts'
import { runMigrateCommand } from '../template/migrate-command.ts'
import type { RunCommand } from '../template/template.ts'
import { createConnectionLog } from './connection-log.ts'
import { createRunDatabase, templateRecipe } from './database.ts'
import { exportsOf, programEnv, type Exports } from './environment.ts'
import { finalSweep } from './final-sweep.ts'
import type { RunOptions } from './inputs.ts'
import { passwordFile } from './kept.ts'
import type { Lease } from './lease.ts'
import type { Reporter, RunState } from './state.ts'

const UUID_DIGITS = 32

export interface RunHooks extends Reporter, Pick<ServerHooks, 'runProgram' | 'onBinaries'> {
  /** Whether this process ends the run, or a later step of the job does. */
  lifetime: 'process' | 'job'
  holdLease(target: Target, prefix: string): Promise<Lease>
  /** Runs the `migrate` command. By default its output is shown through `info`. */
  runMigrate?: RunCommand
  /** Interrupts that command, and the SQL files. */
  signal?: AbortSignal
  /** Called whenever there is more to clean up. */
  save?(state: RunState): void
}

export interface Run {
  state: RunState & { target: Target }
  lease: Lease
  version: number
  /** What the run's tests need in their environment. */
  env: Exports
  /** What they need too if this process starts them. Undefined removes a variable. */
  programEnv: Env
  /** The folder to put first on their PATH, which has the server's version of psql and pg_dump. */
  clientTools: string | undefined
  sslRootCert: string | undefined
  /** Stops a server that the run started. Ending the run does so too. */
  stopServer?: () => Promise<void>
  leaveServer?: () => void
}

export async function beginRun(options: RunOptions, hooks: RunHooks): Promise<Run> {
  const { base, batchSize, keep, failOnLeak, url, brief } = options
  const prefix = newRunPrefix(base)
  const state: RunState = { format: 1, base, prefix, batchSize, keep, failOnLeak, brief }
  for (const warning of warningsFor(options, prefix)) hooks.warn(warning)
  const recipe = templateRecipe(options)

  const server =
    url === undefined
      ? await startServer(options.server, {
          lifetime: keep ? 'kept' : hooks.lifetime,
          log: (line) => hooks.info(line),
          runProgram: hooks.runProgram,
          onBinaries: hooks.onBinaries,
          onFiles(files) {
            state.server = files
            hooks.save?.(state)
          },
        })
      : undefined
  let held: { lease: Lease; target: Target } | undefined
  try {
    const target = server?.target ?? parseTarget(url!, realEnv())
    // With a template, they go into that, and the database that the user named is left alone.
    const extensions = recipe ? [] : options.extensions
    const isReady = server && extensions.length === 0
    const version = isReady ? server.version : await prepare(target, extensions, !!server)
    const lease = await hooks.holdLease(target, prefix)
    held = { lease, target }
    const begun: Run['state'] = { ...state, target }
    hooks.save?.(begun)
    if (keep && server)
      writeFileSync(passwordFile(server.files), passwordLine(target), { mode: 0o600, flag: 'wx' })
    const where = `${server ? 'Started' : 'Using'} PostgreSQL ${version} at ${describeTarget(target)}`
    hooks.info(`${where}; the schema prefix is ${prefix}`)
    if (lease.pooled) {
      hooks.warn(
        'The server is behind a pooler. The run holds its lease in an open transaction, which takes one pooled connection, and which the pooler may cut.',
      )
    }
    const clientTools = findClientTools(version, server?.files.bin)
    const forPrograms = programEnv({
      isOurs: !!server,
      sslRootCert: server?.sslRootCert,
      clientTools,
    })
    const builder = { runCommand: migrateRunner(hooks, forPrograms, brief), signal: hooks.signal }
    const made = recipe && (await createRunDatabase(target, prefix, recipe, builder))
    if (made) {
      begun.clone = made.clone
      begun.connectionLog = createConnectionLog()
      begun.strict = options.strict
      hooks.save?.(begun)
      if (!brief)
        hooks.info(
          `Built the template ${made.template}; DATABASE_URL names its clone ${made.clone}`,
        )
    }
    return {
      state: begun,
      lease,
      version,
      env: exportsOf(begun, options, made?.template),
      programEnv: forPrograms,
      clientTools,
      sslRootCert: server?.sslRootCert,
      stopServer: server?.stop,
      leaveServer: server?.leave,
    }
  } catch (error) {
    // The first error is the one to report.
    if (held && !server) await finalSweep(held.target, { prefix }).catch(() => {})
    await held?.lease.release()
    await server?.stop()
    if (held) hooks.save?.(state)
    throw error
  }
}

function migrateRunner(hooks: RunHooks, env: Env, brief = false): RunCommand {
  const { signal, runMigrate = (command) => runMigrateCommand({ ...command, signal, onLine }) } =
    hooks
  const onLine = brief ? undefined : (line: string): void => hooks.info(`migrate: ${line}`)
  return (command) => runMigrate({ ...command, env: { ...env, ...command.env } })
}

function warningsFor({ url, server }: RunOptions, prefix: string): string[] {
  const warnings = []
  const room = MAX_NAME_BYTES - prefix.length
  if (room < UUID_DIGITS) {
    warnings.push(
      `The prefix leaves ${room} bytes for the rest of a schema's name, too few for a ${UUID_DIGITS}-digit UUID. PostgreSQL cuts longer names short; choose a shorter schema-prefix.`,
    )
  }
  const unused = Object.entries(server).filter(([, value]) => value !== undefined)
  if (url !== undefined && unused.length > 0) {
    warnings.push(
      `Ignored, because the run uses a given server: ${unused.map(([name]) => name).join(', ')}.`,
    )
  }
  return warnings
}

/** Installs the extensions and returns the server's major version. */
async function prepare(target: Target, extensions: string[], own: boolean): Promise<number> {
  const client = await connect(target, 'schema-janitor')
  const server = bounded(client, 60_000)
  try {
    await installExtensions(server, extensions)
    if (own) {
      await server.query(
        `alter database ${ident(target.dbname)} set search_path = "$user", public, ${EXTENSIONS_SCHEMA}`,
      )
    }
    return await majorVersion(server)
  } finally {
    await disconnect(client)
  }
}
