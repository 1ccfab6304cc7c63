// `'public'` is a schema's name in `table_schema in ('app', 'public')`, and data in `visibility =
// 'public'`. This tells which, in a statement that reads the catalog.
import { isName, outline, type Token } from '../../../sql-text/lexer.ts'

export type Meaning = 'schema' | 'data' | 'unclear'

const COLUMN = String.raw`(?:nspname|schemaname|schema_name|(?!information_schema)[a-z_]{1,40}_schema|[a-z]{1,20}namespace)`
export const SCHEMA_COLUMN = new RegExp(String.raw`\b${COLUMN}\b`, 'i')
const CAST = String.raw`(?: :: (?:\w+ \. )?\w+(?: \[ \])?)`
const COMPARE = String.raw`(?:=|! =|< >|(?:not )?(?:in|i?like)|is(?: not)? distinct from|(?:not )?similar to|(?:! )?~(?: ~)?(?: \*)?)`
/** Patterns over the outline of what comes before the string's list, or after the string. */
const COLUMN_BEFORE = new RegExp(
  String.raw`\b${COLUMN}(?: \( \))?(?:${CAST}| \))* (?:${COMPARE}|when)$`,
)
const COLUMN_AFTER = new RegExp(
  String.raw`^${CAST}* ${COMPARE} (?:any |all )?(?:\( |select |lower )*(?:\S+ \. )?(?:${COLUMN}|current_schemas)\b`,
)
const OTHER_BEFORE = new RegExp(String.raw`[\w")] ${COMPARE}$|\benum$`)
const VARIABLE_BEFORE =
  /(?:^|(?:;|\bdeclare|\bbegin|\bthen|\belse|\bloop) )(\w+)(?: constant)?(?: (?:text|name|varchar)(?: \( \d+ \))?(?: \[ \])?)? (?:(?:: )?=|default)$|\bforeach (\w+) in$/
const IN_LIST = /^(?:,|\(|\[|\]|::|array|any|all|values|text|name|varchar)$/
const FARTHEST = 400

export interface Surroundings {
  /** The source of the run of SQL that the tokens come from. */
  text: string
  /** The names that the whole statement compares with a schema's name. */
  variables: ReadonlySet<string>
  /** Functions of the migrations that look up a schema by a name that they are given. */
  lookups: ReadonlySet<string>
}

/** Where a string holds the name: alone, in an array, in a pattern, or before a table's name. */
export function findName(
  text: string,
  name: string,
): { start: number; whole: boolean } | undefined {
  const lower = text.toLowerCase()
  const isList = /^(\{.*\}|\^?\(.*\)\$?)$/.test(text)
  for (
    let start = lower.indexOf(name.toLowerCase());
    start >= 0;
    start = lower.indexOf(name.toLowerCase(), start + 1)
  ) {
    const [before, after] = [text.slice(0, start), text.slice(start + name.length)]
    if (/^"?$/.test(before) && before === after) return { start, whole: true }
    const found = isList
      ? /[{(,|" ]$/.test(before) && /^[}),|" ]/.test(after)
      : /^\^?$/.test(before) && /^(\$|%|\.[\w%]*)?$/.test(after)
    if (found) return { start, whole: false }
  }
  return undefined
}

export function meaningOf(tokens: readonly Token[], i: number, around: Surroundings): Meaning {
  let start = i
  const inList = ({ kind, value }: Token): boolean => kind === 'string' || IN_LIST.test(value)
  while (start > 0 && i - start < FARTHEST && inList(tokens[start - 1]!)) start--
  const before = outline(tokens.slice(Math.max(0, start - 12), start))
  const after = ` ${outline(tokens.slice(i + 1, i + 14))}`
  const callee = tokens[start]!.value === '(' ? tokens[start - 1] : undefined
  // In `a = 'x', 'public'` the comma ends the comparison.
  const opensList = start === i || tokens[start]!.kind !== 'string'

  if ((opensList && COLUMN_BEFORE.test(before)) || COLUMN_AFTER.test(after)) return 'schema'
  // The schema is the last argument but one; a 'public' before it is the role.
  if (calleeOf(tokens, i) === 'has_schema_privilege')
    return /^(?: :: \w+)? , \S+ \)/.test(after) ? 'schema' : 'data'
  if (isName(callee) && around.lookups.has(callee.value))
    return start + 1 === i ? 'schema' : 'unclear'
  const variable = VARIABLE_BEFORE.exec(before)
  if (variable) {
    if (around.variables.has(variable[1] ?? variable[2]!)) return 'schema'
    return before.includes('[ ]') && around.variables.size > 0 ? 'unclear' : 'data'
  }
  // What is compared is a plain column, and not a row or an expression that might hold the name.
  if (opensList && OTHER_BEFORE.test(before) && !/\) \S+$|\|\| \S+( \. \S+)? \S+$/.test(before))
    return 'data'
  return SCHEMA_COLUMN.test(clauseOf(tokens, i, around.text)) ? 'unclear' : 'data'
}

/** `s`, from `table_schema = s` or `nspname = any(s)`. */
export function comparedVariables(sql: string): Set<string> {
  const compared = new RegExp(
    String.raw`\b${COLUMN}(?:::\w{1,20})?\s{0,9}=\s{0,9}(?:any\s?\(\s?)?([a-z_$]\w{0,62})\b(?![.(])`,
    'gi',
  )
  const names = [...sql.matchAll(compared)].map(([, name]) => name!.toLowerCase())
  return new Set(names.filter((name) => !/^(current_schema|any)$/.test(name)))
}

function calleeOf(tokens: readonly Token[], i: number): string | undefined {
  const near = tokens.slice(Math.max(0, i - 8), i)
  return near[near.findLastIndex(({ value }) => value === '(') - 1]?.value
}

/** The source of the statement or the condition that the token is in. */
function clauseOf(tokens: readonly Token[], i: number, text: string): string {
  const edge = (step: number): Token => {
    let at = i
    const goesOn = (next: Token | undefined): boolean =>
      next !== undefined && !/^(;|then|loop)$/.test(next.value)
    while (Math.abs(at - i) < FARTHEST && goesOn(tokens[at + step])) at += step
    return tokens[at]!
  }
  const { start } = tokens[i]!
  return text.slice(Math.max(edge(-1).start, start - 2000), Math.min(edge(1).end, start + 2000))
}
