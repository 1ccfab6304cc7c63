import { truncateSync } from 'node:fs'
import { join, relative } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findFiles } from '../../src/migrations/files/find-files.ts'
import { loadScripts, parseScript } from '../../src/migrations/files/script.ts'
import { splitStatements } from '../../src/migrations/files/statements.ts'
import { folder } from '../support/process.ts'

const sqlOf = (script) => script.statements.map(({ sql }) => sql)

test.each([
  [
    ['1_a.sql', '1.1_a.sql', '2_scale_down.sql', '010_c.SQL'],
    ['README.md', 'embed.go', '.hidden.sql'],
  ],
  [
    ['2_a.up.sql', '10_b.up.sql', '11_c_up.sql'],
    ['2_a.down.sql', '10_b.down.sql', '11_c_down.sql'],
  ],
  [['2_a/up.sql', '10_b/up.sql'], ['2_a/down.sql']],
  [['0_init/migration.sql', '20240101000000_b/migration.sql'], ['migration_lock.toml']],
  [
    [
      'V2__a.sql',
      'z/V2.1__a.sql',
      'V2_9__a.sql',
      'V2.10__a.sql',
      'V10__a.sql',
      'R__A.sql',
      'R__B.sql',
      'afterMigrate.sql',
    ],
    ['U2__a.sql'],
  ],
  [
    [
      '20250101120000_a/migration.sql',
      '20250625_b/migration.sql',
      '20250626090000_c/migration.sql',
    ],
    ['20250625_b/check.sql'],
  ],
  [
    [
      '00000000000000_a/up.sql',
      '20170804200817_b/up.sql',
      '2017-08-31-230457_c/up.sql',
      '20171001000000_d/up.sql',
    ],
    ['backfill.sql'],
  ],
  [
    ['B2__all.sql', 'V3__c.sql'],
    ['V1__a.sql', 'V2__b.sql'],
  ],
])('runs %j in that order, and not %j', (order, ignored) => {
  const root = folder(Object.fromEntries([...order, ...ignored].map((name) => [name, ''])))
  expect(findFiles(root).map((file) => relative(root, file))).toEqual(order)
})

test("follows Drizzle's journal, not the listing", () => {
  const root = folder({
    'meta/_journal.json': '\ufeff{"entries":[{"tag":"1_b"},{"tag":"0_a"}]}',
    '0_a.sql': 'a',
    '1_b.sql': 'b',
    '2_stray.sql': 'c',
  })
  expect(loadScripts(root).flatMap(sqlOf)).toEqual(['b', 'a'])
})

test.each([
  '-- migrate:up transaction:false\nup;\n-- migrate:down\ndown;',
  '-- migrate:down\ndown;\n-- migrate:up TRANSACTION:FALSE\nup;',
  '-- +goose no transaction\n-- +goose Up\n-- +goose StatementBegin\nup;\n-- +goose StatementEnd\n-- +goose DOWN\ndown;',
  '---- tern: disable-tx ----\nup;\n---- create above / drop below ----\ndown;',
  '-- +migrate Up notransaction\nup;\n-- +migrate Down\ndown;',
])('reads %j', (text) => {
  const script = parseScript('f', text)
  expect([sqlOf(script), script.transactional]).toEqual([['up'], false])
})

test('reads a file however it was saved', () => {
  const text = "select 'é\n✓';\nselect 2"
  const windows = text.replaceAll('\n', '\r\n')
  const utf16 = (source) => Buffer.from(source, 'utf16le')
  const forms = [
    `\ufeff${windows}`,
    text.replaceAll('\n', '\r'),
    utf16(`\ufeff${windows}`),
    utf16(`\ufeff${text}`).swap16(),
    utf16(text),
  ]
  const root = folder(Object.fromEntries(forms.map((form, i) => [`${i}.sql`, form])))
  expect(loadScripts(root).map(sqlOf)).toEqual(forms.map(() => ["select 'é\n✓'", 'select 2']))
})

test.each([
  [
    { '1.sql': Buffer.from("select 1;\nselect 'é'", 'latin1') },
    /1\.sql:2: this is not valid UTF-8/,
  ],
  [{ 'notes.txt': '' }, /holds no \.sql/],
  [{ '1_a.sql': '', '2_b.js': '' }, /2_b\.js is a migration in code/],
  [{ 'V1__a.sql': '', 'extra.sql': '' }, /extra\.sql/],
  [{ 'meta/_journal.json': '{"entries":[{"tag":"gone"}]}' }, /gone\.sql.*does not exist/],
])('refuses a folder that it cannot be sure of (%#)', (files, message) => {
  expect(() => loadScripts(folder(files))).toThrow(message)
})

test('COPY data is no SQL, and ends at its mark', () => {
  expect(splitStatements("copy t (a) from STDIN; -- x\nit's;\n\\.  \nselect 1")).toMatchObject([
    { copyData: "it's;\n" },
    { sql: 'select 1' },
  ])
})

test('refuses a file over the limit', () => {
  const file = join(folder({ '1.sql': '' }), '1.sql')
  truncateSync(file, 65 * 2 ** 20)
  expect(() => loadScripts(file)).toThrow('64 MB')
})

const noise = fc.string({ unit: fc.constantFrom(...`;'"$\\-/*()\n ab`) })
const piece = fc.oneof(
  noise.map((text) => `'${text.replaceAll("'", "''")}'`),
  noise.map((text) => `E'${text.replace(/['\\]/g, '\\$&')}'`),
  noise.map((text) => `"${text.replaceAll('"', '""')}"`),
  noise.map((text) => `$x$${text}$x$`),
  noise.map((text) => `-- ${text.replaceAll('\n', '')}\n1`),
  noise.map((text) => `/* /* ${text.replaceAll('*', '')} */ ; */ 1`),
  fc.constantFrom(
    'a$b$',
    '$1',
    '(a; b)',
    'begin atomic select case when a then 1 end; select 2; end',
  ),
)

test('splits at the semicolons between statements, and at no others', () => {
  const statement = fc.array(piece, { minLength: 1 }).map((pieces) => `select ${pieces.join(' ')}`)
  fc.assert(
    fc.property(
      fc.array(statement),
      fc.constantFrom(';', ';\n-- ;\n', ' ;; '),
      (statements, between) => {
        expect(splitStatements(statements.join(between)).map(({ sql }) => sql)).toEqual(statements)
      },
    ),
    { numRuns: 300 },
  )
})

test('any text splits into pieces of itself', () => {
  fc.assert(
    fc.property(noise, (text) => {
      const statements = splitStatements(text)
      expect(statements.map(({ sql, start }) => text.substr(start, sql.length))).toEqual(
        statements.map(({ sql }) => sql),
      )
    }),
    { numRuns: 500 },
  )
})
