// Fits one statement to the schema being built. Names change; data never does.
import { noteRoles, roleStatements } from '../../../migrations/roles.ts'
import { EXTENSIONS_SCHEMA } from '../../../postgres/names.ts'
import { ident } from '../../../postgres/sql.ts'
import { mergeEdits, type Edit } from '../../../sql-text/edits.ts'
import { contentOf, isName, outline, tokenize, type Token } from '../../../sql-text/lexer.ts'
import { printable } from '../../../support/text.ts'
import { warnOnce } from '../../../support/warn.ts'
import { outsideMessage, USE_DATABASES } from '../guard/messages.ts'
import { narrowed, withoutSiblings } from './catalog-views.ts'
import type { Destination, ExtensionRequest } from './destination.ts'
import {
  AFTER_OBJECT_NAME,
  BEFORE,
  BEFORE_STRING,
  IN_SCHEMA,
  NOT_AN_ALIAS,
  onlyChangesOwner,
} from './grammar.ts'
import { comparedVariables, findName, meaningOf, SCHEMA_COLUMN } from './schema-strings.ts'

/** Each level of code in a string is read again, and each narrowed catalog repeats a list of names. */
const MOST_DEPTH = 16
const MOST_ADDED_CHARACTERS = 2 ** 22

export interface Adapted {
  /** In order, and never overlapping. */
  edits: Edit[]
  extensions: ExtensionRequest[]
  /** Offsets of catalog reads that could not be narrowed. */
  catalogReads: number[]
  /** The first reason why the statement must not run. */
  refusal?: { at: number; message: string }
  /** The first thing outside the schema that it says outright that it changes. */
  outside?: string
}

/** A run of SQL: the statement, or code in a string inside it. */
interface Scope {
  text: string
  tokens: Token[]
  outer: (at: number) => number
  /** Whether it runs now, rather than being stored in a function or a view. */
  runs: boolean
  /** How many strings it is inside. */
  depth: number
}

export function adapt(sql: string, destination: Destination): Adapted {
  const adapted = new Adapter(sql, destination).result
  if (adapted.refusal) return adapted
  const roles = roleStatements(sql)
  noteRoles(roles, destination.roles)
  if (roles.some(({ action }) => action === 'grant on database')) warnOfDatabaseGrant()
  return {
    ...adapted,
    edits: mergeEdits(
      adapted.edits,
      roles.flatMap(({ edits }) => edits),
    ),
  }
}

/** For SQL that is run as written: what it says outright that it changes outside the schema. */
export function namedOutside(sql: string, destination: Destination): string | undefined {
  return new Adapter(sql, destination, { warns: false }).result.outside
}

class Adapter {
  readonly result: Adapted = { edits: [], extensions: [], catalogReads: [] }
  /** Users have columns called tenant_schema too, and those hold data. */
  private readonly aboutCatalog: boolean
  private readonly variables: Set<string>
  private readonly passesSchemaNames: boolean
  private visible: string[] | undefined
  private added = 0

  constructor(
    private readonly sql: string,
    private readonly destination: Destination,
    private readonly options = { warns: true },
  ) {
    const tokens = tokenize(sql)
    const head = outline(tokens[0]?.value === 'alter' ? tokens : tokens.slice(0, 12))
    this.aboutCatalog =
      /\bpg_|information_schema|regnamespace|current_schema|has_schema_priv/i.test(sql)
    this.variables = this.aboutCatalog ? comparedVariables(sql) : new Set()
    this.passesSchemaNames = /has_schema_privilege/i.test(sql)
    const setsPath =
      /^select (pg_catalog \. )?set_config \( ' , ' , \w+ \)$/.test(head) &&
      /'search_path'/i.test(sql)
    if (IN_SCHEMA.skipped.test(head) || setsPath || onlyChangesOwner(head)) {
      this.result.edits.push({ start: 0, end: sql.length, text: '' })
    } else if (IN_SCHEMA.databaseWide.test(head)) {
      this.refuseOutside(0, 'What this statement changes', undefined)
    } else {
      const stored = /^create (or replace )?(\w+ )?(function|procedure|view|rule)\b/.test(head)
      this.visit({ text: sql, tokens, outer: (at) => at, runs: true, depth: 0 }, stored)
      const name = tokens[tokens.findIndex(({ value }) => value === '(') - 1]
      if (stored && name && this.variables.size > 0 && this.takesSchemaFirst(tokens, name))
        destination.lookups.add(name.value)
    }
  }

  private refuse(at: number, message: string): void {
    this.result.refusal ??= { at, message }
  }

  private refuseOutside(at: number, what: string, schema: string | undefined): void {
    this.result.outside ??= what
    this.refuse(
      at,
      outsideMessage(what, this.destination.sourceSchema === undefined ? schema : undefined),
    )
  }

  /** Whether a function compares its first parameter with a schema's name. */
  private takesSchemaFirst(tokens: Token[], name: Token): boolean {
    const at = tokens.indexOf(name) + 2
    const parameter = tokens[tokens[at]?.value === 'in' ? at + 1 : at]
    return this.variables.has('$1') || this.variables.has(parameter?.value ?? '')
  }

  private replace({ outer }: Scope, first: Token, last: Token, text: string): void {
    this.result.edits.push({ start: outer(first.start), end: outer(last.end), text })
  }

  private visit(scope: Scope, stored = !scope.runs): void {
    const { tokens } = scope
    let statementStart = 0
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i]!
      if (token.kind === 'symbol') {
        if (token.value === ';') statementStart = i + 1
        continue
      }
      if (tokens[i - 1]?.value === '.') continue
      let text: string | undefined
      const before = (): string =>
        (text ??= outline(tokens.slice(Math.max(statementStart, i - 24), i)))
      if (token.kind === 'string') {
        this.string(scope, i, before)
      } else if (token.value === 'create' && tokens[i + 1]?.value === 'extension' && scope.runs) {
        i = this.extension(scope, i)
      } else if (token.value === 'concurrently' && tokens[i - 1]?.value === 'index' && scope.runs) {
        // The index is the same, and building it concurrently would wait on every other test.
        this.replace(scope, token, token, '')
      } else if (token.value === 'search_path' && tokens[i - 1]?.value === 'set') {
        i = this.searchPath(scope, i)
      } else if (/^(pg_|information_schema$)/.test(token.value)) {
        i = this.catalog(scope, i, before(), stored)
      } else if (tokens[i + 1]?.value === '.') {
        this.qualified(scope, i, before())
      } else if (
        tokens[i - 1]?.kind === 'word' &&
        token.value !== 'if' &&
        tokens[i - 1]?.value !== 'if' &&
        token.value !== 'exists'
      ) {
        if (BEFORE.created.test(before())) this.destination.created.add(token.value)
        else if (BEFORE.schema.test(before())) this.schemaName(scope, i, before())
      }
    }
  }

  /** `a.b`, where `a` may be a schema. */
  private qualified(scope: Scope, i: number, before: string): void {
    const { schema, sourceSchema, created } = this.destination
    const qualifier = scope.tokens[i]!
    const name = nameAfterDot(scope.tokens, i + 2)
    // In COMMENT ON COLUMN a.b, a is a table.
    if (before.endsWith('on column') && scope.tokens[i + 3]?.value !== '.') return
    const isOurs = qualifier.value === schema || qualifier.value === sourceSchema
    if (isOurs && BEFORE.created.test(before)) created.add(name)
    if (qualifier.value === sourceSchema) {
      this.replace(scope, qualifier, qualifier, this.destination.homeOf(name))
    } else if (!isOurs) {
      const isPublic = qualifier.value === 'public'
      // With a table of that name in both, `references public.users` would pick the wrong one.
      if (
        (isPublic && created.has(name)) ||
        ((scope.runs || isPublic) && BEFORE.written.test(before))
      ) {
        this.refuseOutside(
          scope.outer(qualifier.start),
          `${qualifier.value}.${name}`,
          qualifier.value,
        )
      }
    }
  }

  /** The name after the word SCHEMA. */
  private schemaName(scope: Scope, i: number, before: string): void {
    const { schema, sourceSchema } = this.destination
    const name = scope.tokens[i]!
    const creates = /create schema( if not exists)?$/.test(before)
    if (creates && [schema, sourceSchema, 'public', EXTENSIONS_SCHEMA].includes(name.value)) {
      this.replace(
        scope,
        name,
        name,
        `${before.endsWith('exists') ? '' : 'if not exists '}${schema}`,
      )
    } else if (name.value === sourceSchema) {
      this.replace(scope, name, name, schema)
    } else if (creates && before.endsWith('exists')) {
      // If the schema is there this does nothing, and if it is not the guard refuses it.
      if (scope.runs) this.result.outside ??= `The schema ${name.value}`
    } else if (name.value !== schema && scope.runs) {
      this.refuseOutside(scope.outer(name.start), `The schema ${name.value}`, name.value)
    }
  }

  /** The extension is installed beforehand, in the shared schema, so the statement finds it there. */
  private extension(scope: Scope, i: number): number {
    const { tokens } = scope
    const name = tokens[i + (tokens[i + 2]?.value === 'if' ? 5 : 2)]
    if (!isName(name)) return i
    let last = i
    while (last + 1 < tokens.length && tokens[last + 1]!.value !== ';') last++
    this.result.extensions.push({ name: name.value, optional: scope.depth > 0 })
    this.replace(
      scope,
      tokens[i]!,
      tokens[last]!,
      `create extension if not exists ${ident(name.value)} schema ${EXTENSIONS_SCHEMA}`,
    )
    return last
  }

  /** A function's own SET search_path: `public` there means the schema that it was written for. */
  private searchPath(scope: Scope, i: number): number {
    const { sourceSchema = 'public', path } = this.destination
    if (!['=', 'to'].includes(scope.tokens[i + 1]?.value ?? '')) return i
    for (let at = i + 2; ; at += 2) {
      const entry = scope.tokens[at]
      const name = entry?.kind === 'string' ? contentOf(entry).text : entry?.value
      if (entry && name === sourceSchema) this.replace(scope, entry, entry, path.join(', '))
      if (scope.tokens[at + 1]?.value !== ',') return at
    }
  }

  private catalog(scope: Scope, i: number, before: string, stored: boolean): number {
    const { tokens } = scope
    const first = tokens[i]!
    const qualified =
      ['pg_catalog', 'information_schema'].includes(first.value) && tokens[i + 1]?.value === '.'
    const last = qualified ? i + 2 : i
    const name = tokens[last]?.value ?? ''
    const next = tokens[last + 1]
    const catalog = first.value === 'information_schema' ? `information_schema.${name}` : name
    const subquery = this.standIn(catalog)
    if ((narrowed(catalog, []) || qualified) && scope.runs && BEFORE.written.test(before)) {
      this.refuseOutside(scope.outer(first.start), `The catalog ${catalog}`, undefined)
    }
    if (!BEFORE.table.test(before) || next?.value === '.' || next?.value === '(') return last
    if (!subquery || stored) {
      this.result.catalogReads.push(scope.outer(first.start))
    } else {
      const aliased =
        next?.kind === 'quoted' || (next?.kind === 'word' && !NOT_AN_ALIAS.test(next.value))
      this.replace(scope, first, tokens[last]!, aliased ? subquery : `${subquery} ${name}`)
    }
    return last
  }

  private standIn(catalog: string): string | undefined {
    if (this.added > MOST_ADDED_CHARACTERS) return undefined
    if (catalog === 'pg_namespace' && this.passesSchemaNames)
      return withoutSiblings(this.destination.schema)
    const subquery =
      narrowed(catalog, []) && narrowed(catalog, (this.visible ??= this.visibleSchemas()))
    this.added += subquery?.length ?? 0
    return subquery
  }

  /** Its own, the shared ones, and any other that the statement asks about by name. */
  private visibleSchemas(): string[] {
    const { sql } = this
    const { schema, sourceSchema = 'public' } = this.destination
    const named = [...sql.matchAll(/(?<=')\w{1,63}(?=['.])|(?<='\{)[\w, ]{1,999}(?=\}')/g)].flatMap(
      ([names]) => names.match(/\w+/g) ?? [],
    )
    // 'public' is a common word in data, and what lies in that schema must not sway a migration.
    const meansPublic = SCHEMA_COLUMN.test(sql)
    const others = named.filter(
      (name) => name !== sourceSchema && (name !== 'public' || meansPublic),
    )
    return [...new Set([schema, 'pg_catalog', EXTENSIONS_SCHEMA, ...others])]
  }

  private string(scope: Scope, i: number, before: () => string): void {
    const token = scope.tokens[i]!
    const after = (): string => outline(scope.tokens.slice(i + 1, i + 8))
    const previous = scope.tokens[i - 1]?.value
    const visit = (runs: boolean): void => {
      if (scope.depth >= MOST_DEPTH)
        return this.refuse(
          scope.outer(token.start),
          `Code is nested in more than ${MOST_DEPTH} strings here.`,
        )
      const { text, outer } = contentOf(token)
      this.visit({
        text,
        tokens: tokenize(text),
        outer: (at) => scope.outer(outer(at)),
        runs,
        depth: scope.depth + 1,
      })
    }
    // Most strings of a seed are values in a list.
    if (previous === ',' && scope.tokens[i + 1]?.value !== '::') {
      this.schemaString(scope, i, () => false)
    } else if (BEFORE_STRING.storedCode.test(before())) {
      visit(false)
    } else if (
      BEFORE_STRING.runCode.test(before()) ||
      (scope.depth > 0 && BEFORE_STRING.dynamicSql.test(before()))
    ) {
      visit(scope.runs)
    } else if (/^:: (pg_catalog \. )?regnamespace/.test(after())) {
      this.schemaString(scope, i, () => true)
    } else if (/\bto_regnamespace \($/.test(before())) {
      this.schemaString(scope, i, () => false, 'schema')
    } else if (BEFORE_STRING.objectName.test(before()) || AFTER_OBJECT_NAME.test(after())) {
      visit(scope.runs)
    } else {
      this.schemaString(scope, i, () => BEFORE_STRING.schemaName.test(before()))
    }
  }

  /** A string that may hold the name of the migrations' schema, as in `table_schema = 'public'`. */
  private schemaString(scope: Scope, i: number, isPlain: () => boolean, known?: 'schema'): void {
    const { schema, sourceSchema, lookups } = this.destination
    const token = scope.tokens[i]!
    const source = sourceSchema ?? 'public'
    if (!(this.aboutCatalog || lookups.size > 0) || token.value.length > 1000) return
    const { text, outer } = contentOf(token)
    const place = findName(text, source)
    if (!place) return
    const plain = this.aboutCatalog && place.whole && isPlain()
    const meaning = plain
      ? 'schema'
      : (known ??
        meaningOf(scope.tokens, i, { text: scope.text, variables: this.variables, lookups }))
    if (meaning === 'data') return
    const at = scope.outer(outer(place.start))
    if (sourceSchema === undefined) {
      const message = outsideMessage('The schema public, which this looks in,', 'public')
      if (plain) this.refuse(at, message)
      else if (meaning === 'schema' && this.options.warns) {
        const excerptStart = scope.tokens.find(({ start }) => start >= token.start - 60)?.start
        warnOnce(
          'looks-in-public',
          `The migrations look for objects in the schema public, and so do not find their own: ${printable(scope.text.slice(excerptStart, token.end))}. If they are written for public, set sourceSchema: 'public' (--source-schema).`,
        )
      }
    } else if (meaning === 'schema') {
      this.result.edits.push({
        start: at,
        end: scope.outer(outer(place.start + source.length)),
        text: schema,
      })
    } else {
      this.refuse(
        at,
        `It is not clear whether '${source}' is the schema's name here, or data.\nIf it is the name, write current_schema(). Or ${USE_DATABASES}.`,
      )
    }
  }
}

/** In `OPERATOR(public.<->)` the name is several symbols. */
function nameAfterDot(tokens: readonly Token[], at: number): string {
  let name = tokens[at]?.value ?? ''
  if (tokens[at - 4]?.value !== 'operator') return name
  for (let i = at + 1; tokens[i]?.kind === 'symbol' && tokens[i]!.value !== ')'; i++)
    name += tokens[i]!.value
  return name
}

function warnOfDatabaseGrant(): void {
  warnOnce(
    'database-grant',
    "A GRANT or REVOKE on the database was skipped, since it would outlast the tests. If they depend on it, run it once beforehand, or set isolate: 'database' (--isolate database) and have a DO block grant on current_database().",
  )
}
