import { rows, textArray, type Queryable } from '../../../postgres/sql.ts'

const NAME = String.raw`(?:\w{1,63}|"\w{1,63}")`
const SETVAL = new RegExp(
  String.raw`\bsetval\s{0,9}\(\s{0,99}(?:pg_get_serial_sequence\s{0,9}\(\s{0,99})?'(${NAME}(?:\.${NAME})?)'`,
  'gi',
)

/** No rollback undoes setval(), so this looks beforehand at what the statements would set. */
export async function findOutsideSetval(
  client: Queryable,
  statements: readonly string[],
  schema: string,
): Promise<{ schema: string; name: string } | undefined> {
  const code = statements.filter((sql) => /^(select|do|with)\b/i.test(sql)).join(';')
  const all = [...code.matchAll(SETVAL)].map(([, name]) => name!)
  // A bare name may be about to be made.
  const creates = all.length > 0 && statements.some((sql) => /\bcreate\b/i.test(sql))
  const named = all.filter((name) => name.includes('.') || !creates)
  if (named.length === 0) return undefined
  const [found] = await rows<{ schema: string; name: string }>(
    client,
    `select nspname as schema, relname as name from unnest(${textArray(named)}) given
     join pg_class c on c.oid = to_regclass(given)
     join pg_namespace n on n.oid = relnamespace where nspname <> '${schema}' and relpersistence <> 't' limit 1`,
  )
  return found
}
