// A run is one job or one command: a server, a prefix for what its tests create, a lease that tells
// janitors it is alive, and perhaps a template. This file begins one, and end.ts sweeps up after it.
import { writeFileSync } from 'node:fs'
import { bounded, connect, disconnect } from '../postgres/connect.ts'
import { passwordLine } from '../postgres/credentials.ts'
import { installExtensions } from '../postgres/extensions.ts'
import { EXTENSIONS_SCHEMA, MAX_NAME_BYTES, newRunPrefix } from '../postgres/names.ts'
import { ident } from '../postgres/sql.ts'
import { describeTarget, parseTarget, type Target } from '../postgres/target.ts'
import type { ServerFiles } from '../server/stop.ts'
import { realEnv, type Env } from '../support/environment.ts'
import { ensureTemplate, type Template } from '../template/template.ts'
import { createConnectionLog } from './connection-log.ts'
import { builderFor, createRunClone, describeOrigin, templateRecipe } from './database.ts'
import { exportsOf, programsFor, type Exports } from './environment.ts'
import { finalSweep } from './final-sweep.ts'
import type { RunHooks } from './hooks.ts'
import type { RunOptions } from './inputs.ts'
import { passwordFile } from './kept.ts'
import type { Lease } from './lease.ts'
import { startOwnServer } from './own-server.ts'
import type { RunState } from './state.ts'

const UUID_DIGITS = 32

export interface Run {
  state: RunState & { target: Target }
  lease: Lease
  version: number
  /** Under `cache`: says whether the template was migrated, in the run's first line if that is still to come. */
  tellOrigin: (template: Template) => void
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
  const recipe = await templateRecipe(options)

  const onFiles = (files: ServerFiles): void => {
    state.server = files
    hooks.save?.(state)
  }
  const server =
    url === undefined ? await startOwnServer(options, prefix, recipe, hooks, onFiles) : undefined
  let migrated = server?.migrated ?? false
  let held: { lease: Lease; target: Target } | undefined
  try {
    const target = server?.target ?? parseTarget(url!, realEnv())
    // With a template, they go into that, and the database that the user named is left alone.
    if (!recipe && options.extensions.length > 0)
      await addExtensions(target, options.extensions, !!server)
    const lease = await hooks.holdLease(target, prefix)
    const { version } = lease
    held = { lease, target }
    const begun: Run['state'] = { ...state, target }
    hooks.save?.(begun)
    if (keep && server)
      writeFileSync(passwordFile(server.files), passwordLine(target), { mode: 0o600, flag: 'wx' })
    const where = `${server ? 'Started' : 'Using'} PostgreSQL ${version} at ${describeTarget(target)}`
    const firstLine = `${where}; the schema prefix is ${prefix}`
    // Under a test runner, the one line waits until it can say whether the run migrated.
    const waitsForTemplate = brief && (recipe ?? options.laterRecipe)?.cache
    if (!waitsForTemplate) hooks.info(firstLine)
    let opening = waitsForTemplate ? `${firstLine}. ` : ''
    const tellOrigin: Run['tellOrigin'] = (template) => {
      hooks.info(opening + describeOrigin(migrated || template.migrated))
      opening = ''
      migrated = false
    }
    if (lease.pooled) {
      hooks.warn(
        'The server is behind a pooler. The run holds its lease in an open transaction, which takes one pooled connection, and which the pooler may cut.',
      )
    }
    const { clientTools, env: forPrograms } = programsFor(version, server)
    const builder = builderFor(hooks, forPrograms, brief)
    const template =
      recipe && (await ensureTemplate(target, prefix, { ...recipe, takesKept: !!server }, builder))
    if (template) {
      begun.clone = await createRunClone(target, prefix, template.name)
      begun.connectionLog = createConnectionLog()
      begun.strict = options.strict
      hooks.save?.(begun)
      const how =
        migrated || template.migrated ? 'Built' : 'Did not migrate: copied the kept one to'
      if (waitsForTemplate) tellOrigin(template)
      else if (!brief)
        hooks.info(
          `${how} the template ${template.name}; DATABASE_URL names its clone ${begun.clone}`,
        )
    }
    return {
      state: begun,
      lease,
      version,
      tellOrigin,
      env: exportsOf(begun, options, template?.name),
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

async function addExtensions(target: Target, extensions: string[], own: boolean): Promise<void> {
  const client = await connect(target, 'schema-janitor')
  const server = bounded(client, 60_000)
  try {
    const homes = await installExtensions(server, extensions, target)
    if (own) {
      await server.query(
        `alter database ${ident(target.dbname)} set search_path = "$user", ${['public', EXTENSIONS_SCHEMA, ...homes.map(ident)].join(', ')}`,
      )
    }
  } finally {
    await disconnect(client)
  }
}
