// At these sizes, work that grows with the square of the input would take minutes or hours.
import { expect, test } from 'vitest'
import { loadScripts } from '../../src/migrations/files/script.ts'
import { adapt } from '../../src/sandbox/schema/rewrite/adapt.ts'
import { Destination } from '../../src/sandbox/schema/rewrite/destination.ts'
import { parseTestFile } from '../../src/sqltest/parser.ts'
import { folder } from '../support/process.ts'

const numbered = (n, text) => Array.from({ length: n }, (_, i) => text(i)).join('')

test.each([
  ['unclosed comments', '/* '.repeat(200_000)],
  ['unclosed comments in a body', `do $$ ${'/* '.repeat(200_000)} $$`],
  ['carriage returns', `${'\r'.repeat(400_000)}select`],
  ['parentheses after ALTER', `alter table t ${'() '.repeat(60_000)}`],
  ['markers', `select 1\n${'-- Down migration\n'.repeat(60_000)}`],
  ['catalogs and names', `select ${numbered(15_000, (i) => `(select 'n${i}' from pg_class),`)} 1`],
  ['schema names', `select ${"table_schema = 'public' or ".repeat(15_000)} true from pg_class`],
  ['nested code', numbered(8000, (i) => `do $a${i}$ `) + numbered(8000, (i) => `$a${7999 - i}$ `)],
])('reads and fits a long run of %s', (_, text) => {
  const [{ statements }] = loadScripts(folder({ '1.sql': text }))
  expect(statements).toHaveLength(1)
  const { edits } = adapt(statements[0].sql, new Destination('test_a', 'public'))
  expect(edits.reduce((sum, edit) => sum + edit.text.length, 0)).toBeLessThan(2 ** 23)
})

test('reads a long line of a .sqltest, and gives up on endless unclosed comments', () => {
  const file = (sql) => `@database :temp:\ntest a { select ${sql} } expect {}`
  expect(parseTestFile('f', file('1 # '.repeat(200_000))).tests).toHaveLength(1)
  expect(parseTestFile('f', file('/* ')).tests).toHaveLength(1)
  expect(() => parseTestFile('f', file('/* '.repeat(100_000)))).toThrow('never closed')
})
