// A template's name is not known when the migrations are written, so a statement that names a
// database means another one: often the developer's own, which `pg_dump --clean --create` drops.
// What a statement says outright is refused before it runs, and what it does is checked before it commits.
import { rows, type Queryable } from '../postgres/sql.ts'
import { headOf, outline, tokenize } from '../sql-text/lexer.ts'
import type { Statement } from '../sql-text/statements.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { listSome } from '../support/text.ts'
import { errorAt, type Script } from './files/script.ts'

const CREATES_OR_DROPS = /^(?:create|drop) database\b/
/** A table may be called "database". */
const CHANGES =
  /^(?:alter|alter (?:role|user) \S+ in|comment on|(?:grant|revoke) [a-z, ]+ on) database (?!(?:to|from|,|\.) )/
const CHANGES_SERVER = /^(?:alter system|drop tablespace)\b/
const MAY_REACH_OTHERS = /\b(?:(?:alter|in|on)\s+database|(?:drop|reassign)\s+owned)\b/i

const USE_CURRENT_DATABASE =
  "Have the server fill in the name, as in: do $$ begin execute format('alter database %I set timezone = ''UTC''', current_database()); end $$"

export function refuseOtherDatabase(script: Script, { sql, start }: Statement): void {
  const head = headOf(sql)
  const refuse = (message: string): never => {
    throw errorAt(script, start, message)
  }
  if (CREATES_OR_DROPS.test(head)) {
    refuse(
      "This creates or drops another database than the tests' own.\nRemove it, or dump one database, without --create.",
    )
  }
  if (CHANGES.test(/^(?:grant|revoke)\b/.test(head) ? outline(tokenize(sql)) : head)) {
    refuse(
      `This changes another database than the tests' own, whose name differs from run to run.\n${USE_CURRENT_DATABASE}`,
    )
  }
  if (CHANGES_SERVER.test(head)) {
    refuse(
      "This changes the whole server, and would outlast the tests.\nRemove it. A started server takes its settings from `settings`, and the tests' database from ALTER DATABASE … SET.",
    )
  }
}

/** Outside a transaction nothing can be undone, so here the text has to be judged. */
export function refuseReachingCode(code: string): void {
  if (!MAY_REACH_OTHERS.test(code)) return
  throw new SchemaJanitorError(
    'migration',
    "This commits by itself, and may change another database than the tests' own, so it was not run.\nMove what concerns a database into a statement that does not commit.",
  )
}

/** All that one database's SQL can change of the others, and of the tablespaces. */
const STATE = `
  select d.oid, 'the database ' || pg_catalog.quote_ident(datname) as name, pg_catalog.concat_ws('|',
      datname, datdba, datacl, datconnlimit, datallowconn, datistemplate, pg_catalog.shobj_description(d.oid, 'pg_database'),
      array(select row(setrole, setconfig) from pg_catalog.pg_db_role_setting where setdatabase = d.oid order by setrole)) as state
  from pg_catalog.pg_database d
  union all
  select oid, 'the tablespace ' || pg_catalog.quote_ident(spcname), t::text from pg_catalog.pg_tablespace t`

interface Shared {
  oid: number
  name: string
  state: string
}

/**
 * Returns a check that throws if the transaction open on `inside` has changed another database.
 * `outside` is a second connection: a change that it sees too is somebody else's.
 */
export async function watchOtherDatabases(
  inside: Queryable,
  outside: Queryable,
): Promise<() => Promise<void>> {
  const read = async (client: Queryable): Promise<Map<number, Shared>> =>
    new Map((await rows<Shared>(client, STATE)).map((row) => [row.oid, row]))
  const [own] = await rows<{ oid: number }>(
    inside,
    'select oid from pg_catalog.pg_database where datname = pg_catalog.current_database()',
  )
  let known = await read(outside)
  return async () => {
    const seen = await read(inside)
    const differing = [...known.values()].filter(
      ({ oid, state }) => oid !== own!.oid && (seen.get(oid)?.state ?? state) !== state,
    )
    if (differing.length === 0 && [...seen.keys()].every((oid) => known.has(oid))) return
    known = await read(outside)
    const changed = differing.filter(({ oid, state }) => known.get(oid)?.state === state)
    if (changed.length === 0) return
    throw new SchemaJanitorError(
      'migration',
      `This changes ${listSome(changed.map(({ name }) => name))}, which is not the tests' own, so it was not committed.\n${USE_CURRENT_DATABASE}`,
    )
  }
}
