// A template's name is not known when the migrations are written, so a statement that names a
// database means another one: often the developer's own, which `pg_dump --clean --create` drops.
import { headOf, outline, tokenize } from './files/lexer.ts'
import { errorAt, type Script } from './files/script.ts'
import type { Statement } from './files/statements.ts'

const CREATES_OR_DROPS = /^(?:create|drop) database\b/
/** A table may be called "database". */
const CHANGES =
  /^(?:alter|alter (?:role|user) \S+ in|comment on|(?:grant|revoke) [a-z, ]+ on) database (?!(?:to|from|,|\.) )/

export function refuseOtherDatabase(script: Script, { sql, start }: Statement): void {
  const head = headOf(sql)
  if (CREATES_OR_DROPS.test(head)) {
    throw errorAt(
      script,
      start,
      "This creates or drops another database than the tests' own.\nRemove it, or dump one database, without --create.",
    )
  }
  if (CHANGES.test(/^(?:grant|revoke)\b/.test(head) ? outline(tokenize(sql)) : head)) {
    throw errorAt(
      script,
      start,
      "This changes another database than the tests' own, whose name differs from run to run.\nHave the server fill in the name, as in: do $$ begin execute format('alter database %I set timezone = ''UTC''', current_database()); end $$",
    )
  }
}
