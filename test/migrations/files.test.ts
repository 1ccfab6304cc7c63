import { truncateSync } from 'node:fs'
import { join, relative } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findFiles } from '../../src/migrations/files/find-files.ts'
import { loadScripts, parseScript } from '../../src/migrations/files/script.ts'
import { splitStatements } from '../../src/sql-text/statements.ts'
import { folder } from '../support/process.ts'
import { warnings } from '../support/warnings.ts'
import { runs } from '../support/properties.ts'

const sqlOf = (script) => script.statements.map(({ sql }) => sql)
const changelog = (...files) =>
  `<databaseChangeLog>${files.map((file) => `<include file="db/${file}"/>`).join('')}</databaseChangeLog>`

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
  [['0_init/migration.sql'], ['20240102000000_scratch.sql', 'old/1_a/migration.sql', '2_b/up.sql']],
  [['init/migration.sql'], ['1_scratch.sql', 'migration_lock.toml']],
  [['1_a/up.sql'], ['2_scratch.sql']],
  [['1_a.sql', 'tools/up.sql'], ['notes.sql']],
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
  [['000001_a.up.sql'], ['000001_a.down.sql', 'drop_all.sql', 'archive/000000_old.up.sql']],
  [
    ['001.do.a.sql', '002.do.sql'],
    ['001.undo.a.sql', '002.undo.sql', 'teardown.sql'],
  ],
  [
    ['0001.a.sql', '0002.revert_prices.sql'],
    ['0001.a.rollback.sql', '0001.a.verify.sql', '0002_rollback.sql'],
  ],
  [
    ['1_up_a.sql', '2_create_b_up.sql'],
    ['1_down_a.sql', '2_drop_b_down.sql'],
  ],
  [
    ['1_a.sql'],
    ['down/1_a.sql', 'Rollback/1_a.sql', 'revert/1_a.sql', 'verify/1_a.sql', 'rollback_1_a.sql'],
  ],
  [['1_a/upgrade.sql'], ['1_a/downgrade.sql']],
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

test.each([
  '-- !Ups\nup;\n-- !Downs\ndown;',
  '# Users schema\n\n# --- !Ups\nup;\n# --- !Downs\ndown;',
  '-- // first\nup;\n-- //@UNDO\ndown;',
  'up;\n--//@UNDO\ndown;\n--//',
  '-- Migration: a\n-- ====  UP  ====\nup;\n-- ==== DOWN ====\ndown;',
  '-- Up\nup;\n-- Down\ndown;',
  '-- Up Migration: users\nup;\n-- Down Migration: users\ndown;',
  '-- +micrate Up\nup;\n-- +micrate Down\ndown;',
  '--liquibase formatted sql\n--changeset a:1 dbms:h2,postgresql\nup;\n--rollback down;\n/* liquibase rollback\ndown;\n*/',
])('leaves out the undo SQL of %j', (text) => {
  expect(sqlOf(parseScript('f', text))).toEqual(['up'])
})

test('a mere comment removes nothing, but undo SQL that may be marked gets a warning', async () => {
  const seen = warnings()
  expect(sqlOf(parseScript('f', 'a;\n-- up\nb;\n-- down\nc'))).toEqual(['a', 'b', 'c'])
  expect(sqlOf(parseScript('g', 'a;\n-- Rollback\ndrop table t'))).toHaveLength(2)
  parseScript('V1__a.sql', "insert into t values ('${name}')")
  expect((await seen()).slice(-2)).toEqual([
    expect.stringMatching(/^g:2: .*undo SQL/),
    expect.stringMatching(/^V1__a.sql:1: \$\{name\}.*\n.*flyway migrate/),
  ])
})

test("follows Sqitch's plan, yoyo's dependencies, and a changelog that only names files", () => {
  const sqitch = folder({
    'sqitch.plan':
      '%project=p\n\nz 2020-01-01T00:00:00Z A <a@b> # z\nf/a [z] 2020\n@v1 2020\nz [z@v1] 2021',
    'deploy/z@v1.sql': 'z1',
    'deploy/z.sql': 'z2',
    'deploy/f/a.sql': 'a',
    'deploy/unplanned.sql': 'no',
    'revert/z.sql': 'no',
    'verify/z.sql': 'no',
  })
  const run = (path) => loadScripts(path).flatMap(sqlOf)
  expect(run(sqitch)).toEqual(['z1', 'a', 'z2'])
  expect(run(join(sqitch, 'deploy'))).toEqual(['z1', 'a', 'z2'])
  expect(run(folder({ '1.a.sql': '-- depends: 2.b\na', '2.b.sql': 'b' }))).toEqual(['b', 'a'])
  expect(run(folder({ 'a.sql': 'a', 'b.sql': 'b', 'm.xml': changelog('a.sql', 'b.sql') }))).toEqual(
    ['a', 'b'],
  )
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
  [{ 'V1__a.sql': '', 'sub/V1.0__b.sql': '' }, /V1.*and.*V1.*same version/],
  [{ '000001_a.up.sql': '', '000001_b.up.sql': '' }, /000001_a.*000001_b.*same version/],
  [{ '1_a.sql': '-- +goose Up', '01_b.sql': '-- +goose Up' }, /same version/],
  [
    { 'main.xml': '<databaseChangeLog/>' },
    /main\.xml is a Liquibase.*\n.*migrate: 'LIQUIBASE_COMMAND_URL=.* liquibase update'/,
  ],
  [
    { 'a.sql': '', 'main.yaml': 'databaseChangeLog:\n- changeSet:\n    createTable:' },
    /main\.yaml.*not in SQL files/,
  ],
  [{ 'a.sql': '', 'b.sql': '', 'main.xml': changelog('b.sql', 'a.sql') }, /gives a\.sql a place/],
  [{ 'a.sql': '', 'b.sql': '', 'main.xml': changelog('a.sql') }, /leaves out b\.sql/],
  [
    { '1.sql': '--liquibase formatted sql\n--changeset a:1 dbms:oracle\n' },
    /1\.sql:2: .*Liquibase/,
  ],
  [{ '1.sql': '--! include functions.sql' }, /1\.sql:1: .*Graphile/],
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
    { numRuns: runs(300) },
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
    { numRuns: runs(500) },
  )
})
