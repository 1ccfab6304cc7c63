import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseTestFile } from '../../src/sqltest/parser.ts'
import { runs } from '../support/properties.ts'

const HEAD = '@database :temp:\n'
const TEST = 'test a { select 1; }\nexpect { 1 }\n'

test.each([
  [TEST, '1: The file has no @database'],
  [`${HEAD}@database a.sql readonly\n${TEST}`, '2: A file cannot mix'],
  [
    '@database a.sql readonly\nsetup s {}',
    '2: A file with a read-only database cannot have setups',
  ],
  ['@database a.sql', '1: Unknown database a.sql'],
  [`${HEAD}\n@setup nope\n${TEST}`, '3: There is no setup named nope'],
  [HEAD + TEST + TEST, '4: There is already a test named a'],
  [`${HEAD}setup s {}\nsetup s {}`, '3: There is already a setup'],
  [`${HEAD}test a {\nselect 'x;\n}\nexpect {}`, '2: This block is never closed'],
  [`${HEAD}test a {}\ntest b {} expect {}`, '2: The test a has no expect block'],
  [`${HEAD + TEST}expect { 2 }`, '4: The test a has a second expect block'],
  [`${HEAD}test a {} expect sorted {}`, '2: Expected "{", but found "sorted"'],
  [`${HEAD}@skipp "x"\n${TEST}`, '2: Unknown directive @skipp'],
  [`${HEAD + TEST}@skip "x"`, '4: No test follows'],
  [`${HEAD}test 1st {}`, '2: Expected the name of the test'],
])('names the line and the cause in %j', (text, message) => {
  expect(() => parseTestFile('f', text)).toThrow(`f:${message}`)
})

test("skips what belongs to SQLite, and runs what is only skipped in Turso's modes", () => {
  const { tests } = parseTestFile(
    'f',
    `${HEAD} @backend cli\ntest a {} expect {}\n@requires strict "x"\ntest b {} expect {}\nsnapshot c {}\n@var v { 1 | 2 }\nmatrix d {}
     @skip-if mvcc "x"\n@requires trigger "x"\n@cross-check-integrity\ntest e {} expect { 1 } expect @js { 2 }`,
  )
  expect(tests.map(({ skip }) => skip !== undefined)).toEqual([true, true, true, true, false])
  expect(tests[4].expectation.text).toBe(' 1 ')
})

const noise = fc.string({ unit: fc.constantFrom(...`{}'"#@;\\\n ab`) })
const sql = fc
  .array(noise)
  .map(
    (texts) =>
      ` select ${texts.map((text, i) => (i % 2 ? `$$${text}$$` : `'${text.replaceAll("'", "''")}'`)).join()} /* } */; -- {\n`,
  )
const model = fc.array(
  fc.record({
    sql,
    output: noise,
    kind: fc.constantFrom('rows', 'error', 'pattern', 'unordered', 'raw'),
    skip: fc.boolean(),
    gap: fc.constantFrom('\n', '\n\n# test x { \n'),
  }),
)

test('reads back any file that was written from a list of tests', () => {
  fc.assert(
    fc.property(model, (tests) => {
      let text = HEAD
      const expected = tests.map(({ sql, output, kind, skip, gap }, i) => {
        text += skip ? '@skip "why # {"\n' : ''
        const line = text.split('\n').length
        text += `test t-${i} {${sql}}${gap}expect ${kind === 'rows' ? '' : kind} {${output.replace(/[{}\\]/g, '\\$&')}}${gap}`
        return {
          name: `t-${i}`,
          line,
          skip: skip ? 'why # {' : undefined,
          sql: { text: sql },
          expectation: { kind, text: output },
        }
      })
      expect(parseTestFile('f', text).tests).toMatchObject(expected)
    }),
    { numRuns: runs(300) },
  )
})

test('any other text parses, or is refused with a line that the file has', () => {
  const word = fc.constantFrom(
    HEAD,
    TEST,
    'test ',
    'setup ',
    'expect ',
    '@setup ',
    '@skip ',
    'a',
    '{',
    '}',
    "'",
    '"',
    '$$',
    '/*',
    '#',
    '\\',
    '\n',
  )
  fc.assert(
    fc.property(fc.array(word, { maxLength: 15 }), (words) => {
      const text = HEAD + words.join('')
      let line = 1
      try {
        parseTestFile('f', text)
      } catch (error) {
        line = Number(/^f:(\d+): /.exec(error.message)?.[1])
      }
      expect(line).toBeLessThanOrEqual(text.split('\n').length)
    }),
    { numRuns: runs(1000) },
  )
})
