// The one editor. A parser says where things are, and text is put in at those places, so that all
// else in the file stays as it was saved.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parse, parseExpression, type ParserOptions } from '@babel/parser'
import type { Node, ObjectExpression, ObjectProperty, Statement } from '@babel/types'
import { messageOf } from '../../support/errors.ts'
import type { Project } from '../project.ts'

/** `before` is missing for a new file, and `after` for one that goes. */
export interface FileChange {
  file: string
  before?: string
  after?: string
}

/** Its message says why. The user is then shown what to add. */
export class CannotEdit extends Error {}

export class Source {
  readonly body: Statement[]
  private readonly edits: { start: number; end: number; text: string }[] = []

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.body = parseFile(file, text)
  }

  static open(project: Project, file: string): Source {
    if (![...project.files, project.manifestFile].includes(file))
      throw new CannotEdit(`${file} is not in this project`)
    // This refuses what is too large, or is not text.
    project.read(file)
    const text = readFileSync(resolve(project.folder, file), 'utf8')
    if (text.includes('\0')) throw new CannotEdit(`${file} is not saved as UTF-8`)
    return new Source(file, text)
  }

  /** The object that a JSON file holds. */
  get json(): ObjectExpression {
    const [first] = this.body
    if (first?.type === 'ExpressionStatement' && first.expression.type === 'ObjectExpression')
      return first.expression
    throw new CannotEdit(`${this.file} does not hold an object`)
  }

  /** One level of the file's indentation. */
  get tab(): string {
    return /^(\t| {2,4})(?=[^\s*])/m.exec(this.text)?.[1] ?? '  '
  }

  get quote(): string {
    return /(?:from |require\(|: )(["'])/.exec(this.text)?.[1] ?? "'"
  }

  textOf(node: Node): string {
    return this.text.slice(node.start!, node.end!)
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1))![0]
  }

  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text })
  }

  /** Later lines of the text are indented like the line that it goes into. */
  insert(offset: number, text: string): void {
    this.replace(offset, offset, text.replaceAll('\n', `\n${this.indentAt(offset)}`))
  }

  /** Makes the text the first item of an object or an array. */
  prepend(list: Node, first: Node | null | undefined, text: string): void {
    const start = list.start! + 1
    if (!first && list.type === 'ObjectExpression')
      return this.insert(start, `\n${text},`.replaceAll('\n', `\n${this.tab}`) + '\n')
    const onOwnLine = first && this.text.slice(start, first.start!).includes('\n')
    if (!onOwnLine) return this.insert(first?.start ?? start, first ? `${text}, ` : text)
    const indent = this.indentAt(first.start!)
    this.replace(start, start, `\n${text},`.replaceAll('\n', `\n${indent}`))
  }

  /** Takes properties out of a JSON object, with their commas. */
  remove(object: ObjectExpression, gone: Node[]): void {
    const all: Node[] = object.properties
    const lastKept = all.findLastIndex((each) => !gone.includes(each))
    for (const [index, each] of all.entries()) {
      if (!gone.includes(each)) continue
      if (index < lastKept) this.replace(each.start!, all[index + 1]!.start!, '')
      else this.replace(all[index - 1]?.end ?? each.start!, each.end!, '')
    }
  }

  /** The result is parsed again, so that a file that does not load is never proposed. */
  change(): FileChange {
    const newline = this.text.includes('\r\n') ? '\r\n' : '\n'
    let after = this.text
    for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start).reverse())
      after = after.slice(0, start) + text.replaceAll('\n', newline) + after.slice(end)
    parseFile(this.file, after)
    return { file: this.file, before: this.text, after }
  }
}

export function propertyOf(object: ObjectExpression, name: string): ObjectProperty | undefined {
  return object.properties.findLast(
    (each): each is ObjectProperty =>
      each.type === 'ObjectProperty' &&
      ((each.key.type === 'Identifier' && each.key.name === name) ||
        (each.key.type === 'StringLiteral' && each.key.value === name)),
  )
}

function parseFile(file: string, text: string): Statement[] {
  const options: ParserOptions = {
    sourceType: 'unambiguous',
    allowAwaitOutsideFunction: true,
    plugins: ['typescript', ['importAttributes', { deprecatedAssertSyntax: true }]],
  }
  try {
    if (!file.endsWith('.json')) return parse(text, options).program.body
    return [{ type: 'ExpressionStatement', expression: parseExpression(text, options) }]
  } catch (error) {
    throw new CannotEdit(`${file} would not parse: ${messageOf(error)}`)
  }
}
