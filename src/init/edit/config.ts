// Puts `isolate` into the configuration of Vitest or Jest.
import type { Node, ObjectExpression } from '@babel/types'
import { optionsCode, type Options } from '../options.ts'
import { CannotEdit, propertyOf, type Source, type FileChange } from './source.ts'

export function editVitest(source: Source, options: Options): FileChange {
  const call = `isolate(${optionsCode(options, source.quote, source.tab)})`
  const config = objectIn(source, exportOf(source).value)
  const plugins = propertyOf(config, 'plugins')
  if (plugins?.value.type === 'ArrayExpression') {
    source.prepend(plugins.value, plugins.value.elements[0], call)
  } else if (plugins) {
    // Vite flattens lists of plugins.
    source.insert(plugins.value.start!, `${plugins.shorthand ? 'plugins: ' : ''}[${call}, `)
    source.insert(plugins.value.end!, ']')
  } else if (config.properties.some(({ type }) => type === 'SpreadElement')) {
    throw new CannotEdit(`${source.file} may get its plugins from an object that it spreads`)
  } else {
    source.prepend(config, config.properties[0], `plugins: [${call}]`)
  }
  return withImport(source, 'vitest')
}

export function editJest(source: Source, options: Options): FileChange {
  const call = `isolate(${optionsCode(options, source.quote, source.tab)}, `
  const { value } = exportOf(source)
  const made = resolved(source, value)
  if (made.type === 'FunctionDeclaration' && made === value)
    throw new CannotEdit(`${source.file} exports a function declaration`)
  // The function that next/jest returns makes another function.
  const isFunction = /Function/.test(made.type) || /["']next\/jest/.test(source.text)
  source.insert(value.start!, isFunction ? `async () => ${call}await (` : call)
  source.insert(value.end!, isFunction ? ')())' : ')')
  return withImport(source, 'jest')
}

function exportOf({ body, file }: Source): { value: Node; isCommonJs: boolean } {
  for (const statement of body.toReversed()) {
    if (statement.type === 'ExportDefaultDeclaration')
      return { value: statement.declaration, isCommonJs: false }
    if (statement.type === 'TSExportAssignment')
      return { value: statement.expression, isCommonJs: false }
    if (statement.type !== 'ExpressionStatement') continue
    const { expression } = statement
    if (expression.type === 'AssignmentExpression' && isModuleExports(expression.left))
      return { value: expression.right, isCommonJs: true }
  }
  throw new CannotEdit(`${file} has no default export`)
}

const isModuleExports = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  [node.object, node.property].map((each) => 'name' in each && each.name).join() ===
    'module,exports'

/** Looks through type annotations, and through a name to what the file gives it. */
function resolved(source: Source, node: Node): Node {
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
    return resolved(source, node.expression)
  if (node.type !== 'Identifier') return node
  for (const each of source.body) {
    const statement = each.type === 'ExportNamedDeclaration' ? each.declaration : each
    if (statement?.type === 'FunctionDeclaration' && statement.id?.name === node.name)
      return statement
    if (statement?.type !== 'VariableDeclaration' || statement.end! > node.start!) continue
    const found = statement.declarations.find(({ id }) => 'name' in id && id.name === node.name)
    if (found?.init) return resolved(source, found.init)
  }
  return node
}

/** The object in `defineConfig({})`, `mergeConfig(base, {})`, `() => ({})` and their like. */
function objectIn(source: Source, outer: Node): ObjectExpression {
  const node = resolved(source, outer)
  if (node.type === 'ObjectExpression') return node
  let inner: Node | null | undefined
  if (node.type === 'CallExpression') inner = node.arguments.at(-1)
  else if (/Function/.test(node.type) && 'body' in node) inner = node.body as Node
  else if (node.type === 'BlockStatement' && source.textOf(node).match(/\breturn\b/g)?.length === 1)
    inner = node.body.find((each) => each.type === 'ReturnStatement')?.argument
  if (inner && inner.start! !== outer.start) return objectIn(source, inner)
  throw new CannotEdit(`${source.file} does not spell out the object that it exports`)
}

function withImport(source: Source, entry: string): FileChange {
  const { body, quote, text } = source
  if (/\b(const|let|var|function|import)\s[^=;('"]*\bisolate\b/.test(text))
    throw new CannotEdit(`${source.file} has something else that is called isolate`)
  const from = `${quote}schema-janitor/${entry}${quote}`
  const last = body.findLast(({ type }) => type === 'ImportDeclaration')
  const end = body.some((statement) => source.textOf(statement).endsWith(';')) ? ';' : ''
  const line = exportOf(source).isCommonJs
    ? `const { isolate } = require(${from})${end}`
    : `import { isolate } from ${from}${end}`
  if (last) {
    const rest = /^[ \t]*\/\/[^\r\n]*/.exec(text.slice(last.end!))?.[0] ?? ''
    source.insert(last.end! + rest.length, `\n${line}`)
  } else {
    // A comment that gives a type stays with its statement. One such as @ts-check stays on top.
    const first = body[0]!
    const typed = first.leadingComments?.find(({ value }) => value.includes('@type'))
    source.insert((typed ?? first).start!, `${line}\n\n`)
  }
  return source.change()
}
