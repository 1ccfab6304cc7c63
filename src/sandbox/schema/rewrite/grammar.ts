// Patterns over the outline of tokens (see lexer.ts): what a statement is, and what a name is to it.

const KIND =
  '(?:table|view|index|sequence|type|domain|function|procedure|routine|aggregate|collation|statistics|configuration|dictionary|operator(?: class| family)?)'
const MODIFIERS = '(?: (?:or replace|unique|unlogged|materialized|recursive|foreign|text search))*'
const CONDITION = '(?: concurrently)?(?: if(?: not)? exists)?'
const ON_TABLE =
  '(?:create(?: unique)? index|(?:create(?: or replace)?(?: constraint)?|alter|drop) (?:trigger|policy)|comment on (?:constraint|trigger|policy)|grant|revoke)'

/** What comes before a name. */
export const BEFORE = {
  created: new RegExp(`\\bcreate${MODIFIERS} ${KIND}${CONDITION}$|\\brename to$`),
  written: new RegExp(
    `\\b(?:(?:insert|merge) into|delete from|update|truncate(?: table)?|partition of|attach partition` +
      `|(?:create|alter|drop|refresh|comment on)${MODIFIERS} ${KIND}${CONDITION}|comment on column` +
      `|${ON_TABLE}(?: (?!on\\b)\\S+)* on(?: ${KIND})?)(?: only)?$|^copy$`,
  ),
  schema:
    /(?:\b(?:create|on|in|set)|(?:^|\b(?:begin|then|else) )(?:alter|drop)) schema(?: if(?: not)? exists)?$/,
  table: /(?:\bfrom|\bjoin|,)$/,
}

/** What comes before a string. */
export const BEFORE_STRING = {
  runCode: /\bdo(?: language \S+)?$/,
  storedCode: /\bas$/,
  dynamicSql: /\bexecute(?:(?: format \()|(?: \S+)*? \|\|)?$/,
  objectName:
    /\b(?:nextval|currval|setval|pg_get_serial_sequence|to_reg[a-z]+|pg_[a-z_]*(?:relation|table|indexes)_size|has_(?:table|sequence|function)_privilege) \($/,
  /** The plainest ways to compare a schema's name. schema-strings.ts knows the others. */
  schemaName: /\b(?:nspname|schemaname|[a-z]+_schema)(?: :: \w+)? (?:=|in \(|! =|< >|like)$/,
}

export const AFTER_OBJECT_NAME =
  /^(?::: text )?(?:::|as) (?:pg_catalog \. )?reg(?:class|type|proc|procedure|config|dictionary|collation|namespace)\b/

/** Words that can follow a table in FROM without being its alias. */
export const NOT_AN_ALIAS =
  /^(?:where|join|inner|left|right|full|cross|natural|on|using|group|order|having|limit|offset|fetch|union|except|intersect|window|for|into|loop|then|returning)$/

export const IN_SCHEMA = {
  /** Settings or comments for things that the schema does not have to itself. */
  skipped:
    /^(?:comment on (?:extension|schema)|drop extension|set transaction_timeout|(?:set(?: local| session)?|reset) (?:search_path|schema)\b)/,
  databaseWide:
    /^(?:alter (?:system|extension)|(?:create|alter|drop) (?:database|tablespace|event trigger|publication|subscription)|alter (?:role|user) \S+(?: in database \S+)? (?:re)?set|(?:drop|reassign) owned|alter default privileges(?!.* in schema))\b/,
}

/** `ALTER … OWNER TO x` and nothing else. Commas may only part a function's arguments. */
export function onlyChangesOwner(outline: string): boolean {
  const at = outline.lastIndexOf(' owner to ')
  if (!outline.startsWith('alter ') || at < 0 || outline.includes(' ', at + 10)) return false
  const object = outline.slice(0, at)
  if (/^(?:rename|column|constraint|attribute)$/.test(object.slice(object.lastIndexOf(' ') + 1)))
    return false
  const comma = object.indexOf(',')
  return comma < 0 || (object.endsWith(')') && object.lastIndexOf('(', comma) >= 0)
}
