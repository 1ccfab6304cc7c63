// Roles belong to the whole server, so each build after the first finds them made, or being made.
// A statement about roles is wrapped in PL/pgSQL that copes with that, and is otherwise unchanged.
import type { Edit } from '../sql-text/edits.ts'
import { contentOf, isName, outline, tokenize, type Token } from '../sql-text/lexer.ts'
import { showName } from '../support/text.ts'
import { warnOnce } from '../support/warn.ts'

type Action = 'create' | 'alter' | 'drop' | 'grant' | 'grant on database'

export interface RoleStatement {
  action: Action
  /** Missing if the name is put together at run time. */
  role: string | undefined
  /** Whether it could lock out somebody who logs in as the role. */
  changesLogin?: boolean
  /** Insertions only, so they never overlap other edits. */
  edits: Edit[]
}

/** A loser of a race sees a duplicate key, or "tuple concurrently updated", once the winner commits. */
const retrying = (handler: string): [string, string] => [
  'declare janitor_tries int := 0; begin loop begin ',
  `; exit; exception ${handler} when unique_violation or internal_error then janitor_tries := janitor_tries + 1;` +
    ' if janitor_tries > 100 then raise; end if; end; end loop; end',
]

const SKIPPING: [string, string] = ['if false then ', '; end if']

const WRAPPERS: Record<Action, [before: string, after: string]> = {
  create: retrying('when duplicate_object then exit;'),
  alter: retrying(''),
  grant: retrying(''),
  // The role may be somebody else's, and other sandboxes may be using it.
  drop: SKIPPING,
  'grant on database': SKIPPING,
}

/** The statement itself if it is about roles, or those in it that are, if it is a DO block. */
export function roleStatements(sql: string): RoleStatement[] {
  if (!/^(create|alter|drop|grant|revoke|do)\b/i.test(sql)) return []
  if (!/\b(role|user|group|grant|revoke)\b/i.test(sql)) return []
  const tokens = tokenize(sql)
  if (tokens[0]!.value === 'do') return inDoBlock(tokens)
  const found = classify(tokens)
  if (!found) return []
  const [before, after] = WRAPPERS[found.action]
  const edits = [
    insertion(0, `do $janitor_role$ begin ${before}`),
    insertion(sql.length, `${after}; end $janitor_role$`),
  ]
  return [{ ...found, edits }]
}

function inDoBlock(tokens: Token[]): RoleStatement[] {
  const languageAt = tokens.findIndex(({ value }) => value === 'language')
  const language = languageAt < 0 ? undefined : tokens[languageAt + 1]
  const body = tokens.find((token) => token.kind === 'string' && token !== language)
  if (!body || (language && !/plpgsql/i.test(language.value))) return []
  const { text, outer } = contentOf(body)
  const code = tokenize(text)
  const statements: RoleStatement[] = []
  for (let i = 1; i < code.length; i++) {
    if (!/^(;|begin|then|else|loop)$/.test(code[i - 1]!.value)) continue
    if (!/^(create|alter|drop|grant|revoke|execute)$/.test(code[i]!.value)) continue
    const start = i
    while (i < code.length && !isSemicolon(code[i]!)) i++
    const statement = code.slice(start, i)
    const found = statement[0]!.value === 'execute' ? executed(statement) : classify(statement)
    if (!found) continue
    const [before, after] = WRAPPERS[found.action]
    const edits = [
      insertion(outer(statement[0]!.start), before),
      insertion(outer(statement.at(-1)!.end), after),
    ]
    statements.push({ ...found, edits })
  }
  return statements
}

/** `EXECUTE 'create role ' || name`, or the same with format(). */
function executed(tokens: Token[]): Omit<RoleStatement, 'edits'> | undefined {
  const sql = tokens[tokens[1]?.value === 'format' ? 3 : 1]
  if (sql?.kind !== 'string') return undefined
  const inner = tokenize(contentOf(sql).text)
  return inner.slice(0, -1).some(isSemicolon) ? undefined : classify(inner)
}

function classify(tokens: Token[]): Omit<RoleStatement, 'edits'> | undefined {
  const head = outline(tokens.slice(0, 5))
  const action = /^(create|alter|drop) (?:role|group|user(?! mapping (?:for|if)\b))\b/.exec(head)
  if (action) {
    const name = tokens[head.includes(' if exists') ? 4 : 2]
    const changesLogin = tokens.some(({ value }) => /^(password|nologin|rename)$/.test(value))
    return {
      changesLogin,
      action: action[1] as Action,
      role: isName(name) ? name.value : undefined,
    }
  }
  if (!/^(grant|revoke)\b/.test(head)) return undefined
  const on = tokens.findIndex(({ value }) => value === 'on')
  if (on < 0) return { action: 'grant', role: undefined }
  // A table may be called "database".
  const onDatabase =
    tokens[on + 1]?.value === 'database' && !/^(to|from|,|\.)$/.test(tokens[on + 2]?.value ?? '')
  return onDatabase ? { action: 'grant on database', role: undefined } : undefined
}

const isSemicolon = ({ kind, value }: Token): boolean => kind === 'symbol' && value === ';'

/** For SQL that has a database to itself, or that is a test's own. */
export function editsForRoles(sql: string): Edit[] {
  return roleStatements(sql).flatMap(({ action, edits }) =>
    action === 'grant on database' ? [] : edits,
  )
}

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text })

/** Warns before the migrations change a role that may be somebody else's. */
export function noteRoles(statements: readonly RoleStatement[], created: Set<string>): void {
  for (const { action, role, changesLogin } of statements) {
    if (action === 'create') created.add(role ?? '')
    if (action !== 'alter' || (created.has(role ?? '') && !changesLogin)) continue
    warnOnce(
      `alter-role:${role}`,
      `The migrations alter ${role ? `the role ${showName(role)}` : 'a role'}. Roles belong to the whole server, so the change outlasts the tests and reaches whoever else uses that role. To avoid that, give the tests a server of their own.`,
    )
  }
}
