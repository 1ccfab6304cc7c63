// Runs a recipe in an empty database, checks that it reached that database, and takes the snapshot.
import { setTimeout as sleep } from 'node:timers/promises'
import { TLSSocket } from 'node:tls'
import { applyAsWritten } from '../migrations/apply.ts'
import type { Script } from '../migrations/files/script.ts'
import { advanceSequences } from '../migrations/sequences.ts'
import { describeBackends, findBackends } from '../postgres/backends.ts'
import { missingExtensionAdvice } from '../postgres/missing-extension.ts'
import { socketOf } from '../postgres/pg-internals.ts'
import { ident, majorVersion, oneRow, rows, type Queryable } from '../postgres/sql.ts'
import type { Target } from '../postgres/target.ts'
import { takeSnapshot, WHOLE_DATABASE } from '../reset/reset.ts'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import { printable, showName } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'
import { withConnection } from './connection.ts'
import { describeOtherDatabases, urlAliases } from './env-files.ts'
import type { Builder, TemplateRecipe } from './recipe.ts'
import { environmentFor, type Variables } from './variables.ts'

const STRAGGLER_WAIT = 5000

export async function fill(
  server: Queryable,
  draft: Target,
  { extensions, migrate, steps, variables, cwd, cache }: TemplateRecipe,
  { runCommand, signal }: Builder,
): Promise<void> {
  const { emptySize, hasTls } = await withConnection(draft, async (inside, client) => {
    for (const name of extensions) await createExtension(inside, name)
    return { emptySize: await countObjects(inside), hasTls: socketOf(client) instanceof TLSSocket }
  })
  const isEmpty = async (): Promise<boolean> =>
    (await withConnection(draft, countObjects)) === emptySize

  if (migrate !== undefined) {
    // Go's lib/pq, under dbmate and golang-migrate, insists on TLS unless it is told that there is none.
    const tls: Variables = hasTls ? {} : { PGSSLMODE: 'disable' }
    // Python would write beside the migrations, which would look like an edit during the build.
    const still: Variables = cache ? { PYTHONDONTWRITEBYTECODE: '1' } : {}
    const env = environmentFor(draft, { ...tls, ...still, ...urlAliases(cwd, 'all'), ...variables })
    try {
      await runCommand({ command: migrate, cwd, env, serverVersion: await majorVersion(server) })
      await awaitStragglers(server, draft.dbname)
      if (await isEmpty()) throw new SchemaJanitorError('migration', COMMAND_MADE_NOTHING)
    } catch (cause) {
      // If nothing reached the template, a file may even have overridden what the command was given.
      const heeded = (await isEmpty().catch(() => true)) ? [] : Object.keys(env)
      const elsewhere = describeOtherDatabases(cwd, heeded)
      if (!elsewhere || !(cause instanceof SchemaJanitorError)) throw cause
      throw new SchemaJanitorError(cause.code, `${cause.message}\n${elsewhere}`, { cause })
    }
  }
  for (const step of steps) {
    if (Array.isArray(step)) await applyFiles(server, draft, step, signal)
    else await step(draft)
  }
  if (steps.length > 0) {
    await awaitStragglers(server, draft.dbname)
    if (await isEmpty()) warnOnce('empty template', STEPS_MADE_NOTHING)
  }

  await withConnection(draft, async (inside) => {
    // The migrations may have made that the database's default.
    await inside.query('set default_transaction_read_only = off')
    const schemas = `select oid from pg_namespace where nspname !~ '^(pg_|information_schema$)'`
    for (const { oid } of steps.length > 0 ? await rows<{ oid: number }>(inside, schemas) : []) {
      await advanceSequences(inside, oid)
    }
    await takeSnapshot(inside, WHOLE_DATABASE)
  })
}

function applyFiles(
  server: Queryable,
  draft: Target,
  scripts: Script[],
  signal?: AbortSignal,
): Promise<void> {
  return withConnection(draft, async (_, client) => {
    signal?.throwIfAborted()
    // The statement itself ends when the draft is dropped.
    const cut = (): void => void socketOf(client).destroy()
    signal?.addEventListener('abort', cut)
    await applyAsWritten(client, scripts, server).finally(() =>
      signal?.removeEventListener('abort', cut),
    )
  })
}

const COMMAND_MADE_NOTHING =
  'The migrate command succeeded, but the template database is empty. Either it found no migrations, or it ran them in another database: check that one. It must connect to DATABASE_URL or the PG* variables as it is given them, so look for a .env file or a configuration that overrides them. If it reads other variables, list them in `variables`.'

const STEPS_MADE_NOTHING =
  "The migrations and the seed made nothing: the template database is empty. A function must use the connection or the URL that it is given, not the app's own."

async function createExtension(server: Queryable, name: string): Promise<void> {
  try {
    await server.query(`create extension if not exists ${ident(name)} cascade`)
  } catch (cause) {
    const message = `Could not install the extension ${showName(name)}: ${printable(messageOf(cause))}.`
    const advice = missingExtensionAdvice(messageOf(cause), await majorVersion(server))
    throw new SchemaJanitorError('migration', advice ? `${message} ${advice}` : message, { cause })
  }
}

async function countObjects(server: Queryable): Promise<number> {
  const counts = ['pg_namespace', 'pg_class', 'pg_type', 'pg_proc', 'pg_extension'].map(
    (catalog) => `(select count(*)::int from pg_catalog.${catalog} where oid >= 16384)`,
  )
  return (await oneRow<{ total: number }>(server, `select ${counts.join(' + ')} as total`)).total
}

/** An idle connection that was left open does no harm. One that is still at work means half a build. */
async function awaitStragglers(server: Queryable, name: string): Promise<void> {
  const deadline = performance.now() + STRAGGLER_WAIT
  for (;;) {
    const busy = await findBackends(
      server,
      `datname = '${name}' and coalesce(nullif(state, 'disabled') <> 'idle', backend_xid is not null or backend_xmin is not null)`,
    )
    if (busy.length === 0) return
    if (performance.now() > deadline) {
      throw new SchemaJanitorError(
        'migration',
        `The migrations have ended, but ${describeBackends(busy)} still has a transaction open in the template database. They must finish their work, and commit it, before they end.`,
      )
    }
    await sleep(10)
  }
}
