// Fits one statement to the schema being built. Names change; data never does.
import { EXTENSIONS_SCHEMA } from '../../postgres/names.ts'
import { ident } from '../../postgres/sql.ts'
import { contentOf, isName, outline, tokenize, type Token } from '../files/lexer.ts'
import { narrowed } from './catalog-views.ts'
import type { Destination, ExtensionRequest } from './destination.ts'
import type { Edit } from './edits.ts'
import { AFTER_OBJECT_NAME, BEFORE, BEFORE_STRING, NOT_AN_ALIAS, STATEMENT } from './grammar.ts'
import { outsideMessage } from './outside.ts'

export interface Adapted {
  outline: string
  /** In order, and never overlapping. */
  edits: Edit[]
  extensions: ExtensionRequest[]
  /** Offsets of catalog reads that could not be narrowed. */
  catalogReads: number[]
  /** The first reason why the statement must not run. */
  refusal?: { at: number; message: string }
}

/** A run of SQL: the statement, or code in a string inside it. */
interface Scope {
  tokens: Token[]
  outer: (at: number) => number
  /** Whether it runs now, rather than being stored in a function or a view. */
  runs: boolean
  nested: boolean
}

export function adapt(sql: string, destination: Destination): Adapted {
  return new Adapter(sql, destination).result
}

class Adapter {
  readonly result: Adapted

  constructor(
    private readonly sql: string,
    private readonly destination: Destination,
  ) {
    const tokens = tokenize(sql)
    const head = outline(tokens[0]?.value === 'alter' ? tokens : tokens.slice(0, 12))
    this.result = { outline: head, edits: [], extensions: [], catalogReads: [] }
    const setsPath =
      /^select (pg_catalog \. )?set_config \( ' , ' , \w+ \)$/.test(head) &&
      /'search_path'/i.test(sql)
    if (STATEMENT.skipped.test(head) || setsPath) {
      this.result.edits.push({ start: 0, end: sql.length, text: '' })
    } else if (head.startsWith('\\')) {
      this.refuse(
        0,
        'This psql command is not supported.\nDump one database, without --create, as plain SQL.',
      )
    } else if (STATEMENT.databaseWide.test(head)) {
      this.refuse(0, outsideMessage('What this statement changes', undefined))
    } else {
      const stored = /^create (or replace )?(\w+ )?(function|procedure|view|rule)\b/.test(head)
      this.visit({ tokens, outer: (at) => at, runs: true, nested: false }, stored)
    }
  }

  private refuse(at: number, message: string): void {
    this.result.refusal ??= { at, message }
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
        const advice = sourceSchema === undefined ? qualifier.value : undefined
        this.refuse(
          scope.outer(qualifier.start),
          outsideMessage(`${qualifier.value}.${name}`, advice),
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
    } else if (name.value !== schema && scope.runs) {
      const advice = sourceSchema === undefined ? name.value : undefined
      this.refuse(scope.outer(name.start), outsideMessage(`The schema ${name.value}`, advice))
    }
  }

  /** The extension is installed beforehand, in the shared schema, so the statement finds it there. */
  private extension(scope: Scope, i: number): number {
    const { tokens } = scope
    const name = tokens[i + (tokens[i + 2]?.value === 'if' ? 5 : 2)]
    if (!isName(name)) return i
    let last = i
    while (last + 1 < tokens.length && tokens[last + 1]!.value !== ';') last++
    this.result.extensions.push({ name: name.value, optional: scope.nested })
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
    const subquery = narrowed(catalog, this.visibleSchemas())
    if ((subquery || qualified) && scope.runs && BEFORE.written.test(before)) {
      this.refuse(scope.outer(first.start), outsideMessage(`The catalog ${catalog}`, undefined))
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

  /** Its own, the shared ones, and any other that the statement asks about by name. */
  private visibleSchemas(): string[] {
    const { schema, sourceSchema } = this.destination
    const named = [...this.sql.matchAll(/(?<=')\w{1,63}(?=['.])/g)].map(([name]) => name)
    const others = named.filter((name) => name !== 'public' && name !== sourceSchema)
    return [...new Set([schema, 'pg_catalog', EXTENSIONS_SCHEMA, ...others])]
  }

  private string(scope: Scope, i: number, before: () => string): void {
    const token = scope.tokens[i]!
    const after = (): string => outline(scope.tokens.slice(i + 1, i + 8))
    const previous = scope.tokens[i - 1]?.value
    // Most strings of a seed are values in a list.
    if (previous === ',' && scope.tokens[i + 1]?.value !== '::') return
    const inner = (runs: boolean): Scope => {
      const { text, outer } = contentOf(token)
      return { tokens: tokenize(text), outer: (at) => scope.outer(outer(at)), runs, nested: true }
    }
    if (BEFORE_STRING.storedCode.test(before())) {
      this.visit(inner(false))
    } else if (
      BEFORE_STRING.runCode.test(before()) ||
      (scope.nested && BEFORE_STRING.dynamicSql.test(before()))
    ) {
      this.visit(inner(scope.runs))
    } else if (
      BEFORE_STRING.schemaName.test(before()) ||
      /^:: (pg_catalog \. )?regnamespace/.test(after())
    ) {
      this.schemaString(inner(scope.runs))
    } else if (BEFORE_STRING.objectName.test(before()) || AFTER_OBJECT_NAME.test(after())) {
      this.visit(inner(scope.runs))
    }
  }

  /** A schema's name compared with a catalog's column, as in `table_schema = 'public'`. */
  private schemaString(scope: Scope): void {
    const { schema, sourceSchema } = this.destination
    const [name, ...more] = scope.tokens
    // Users have columns called tenant_schema too, and those hold data.
    const aboutCatalog = /\bpg_|information_schema|regnamespace/i.test(this.sql)
    if (!name || more.length > 0 || !aboutCatalog) return
    if (name.value === sourceSchema) this.replace(scope, name, name, schema)
    else if (name.value === 'public' && sourceSchema === undefined) {
      this.refuse(
        scope.outer(name.start),
        outsideMessage('The schema public, which this looks in,', 'public'),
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
