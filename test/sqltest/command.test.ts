import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { database, range } from '../support/database.ts'
import { cli, folder } from '../support/process.ts'

async function run(files, flags = [], env = {}) {
  const db = await database()
  const cwd = folder(files)
  const result = await cli(['test', '.', ...flags], { cwd, env: { DATABASE_URL: db.url, ...env } })
  expect(await db.schemas()).toEqual([])
  return { ...result, cwd, last: result.output.trimEnd().split('\n').at(-1) }
}

const PASSING = String.raw`@database :memory:
@database :temp:
setup users {
  create table users (id int, name text); insert into users values (1, 'Ada');
}
setup more { insert into users values (2, null); }

@setup users
@setup more
test rows {
  # A comment, with an unmatched ' and }
  select id, name from users order by id; select 'é}', true, 1.50, '{1,2}'::int[], date '2020-01-02', '{"a":[1]}'::jsonb
  #> '{a}';
}
expect {
  1|Ada
  2|NULL
  é\}|t|1.50|{1,2}|2020-01-02|[1]
}
test pristine { select count(*) from pg_tables where schemaname = current_schema(); } expect { 0 }
test none { select 1 where false; } expect {}
test unordered { values (2), (1), (2); } expect unordered {
  1
  2
  2
}
test pattern { select random(); } expect pattern { ^0\.\d+ }
test any-error { select 1 / 0; } expect error {}
test text-error { select f(1); } expect error { function f(integer) does not }
test code-error { table nope; } expect error { 42P01 }
@skip "not yet"
test skipped { nonsense } expect { 1 }
`

test('passes what should pass, against each database, however the file was saved', async () => {
  const windows = `\ufeff${PASSING.replaceAll('\n', '\r\n')}`
  const { code, last, stdout } = await run({
    'a.sqltest': PASSING,
    'sub/b.sqltest': windows,
    'c.sqltest': Buffer.from(windows, 'utf16le'),
  })
  expect({ code, last }, stdout).toEqual({ code: 0, last: '48 passed, 0 failed, 6 skipped' })
  expect(stdout).toContain('skipped [:temp:]: not yet')
})

const FAILING = `@database :temp:
setup broken { create tabel t (); }
test differs { select 1 / 0; } expect error { nothing like it }
test rows { values (e'1'), (e'::error::%3'); } expect {
  1
  2
}
test duplicates { values (1), (1); } expect unordered { 1 }
test empty-row { select ''; select 1; } expect {}
test no-error { select 1; } expect error {}
test pattern { select 'a'; } expect pattern { ^b }
test raises {
  select nope;
} expect {}
@setup broken
test bad-setup { select 1 / 0; } expect error {}
test slow { select pg_sleep(600); } expect error {}
test dies { select pg_terminate_backend(pg_backend_pid()); } expect error {}
test fine { select 1; } expect { 1 }`

test('reports failures and errors, none of which stops the others', async () => {
  const files = { 'a.sqltest': FAILING, 'b.sqltest': '@database :temp:\ntest x {' }
  const { code, stdout, last, cwd } = await run(
    files,
    ['--timeout', '3s', '--junit', 'out/junit.xml'],
    { GITHUB_ACTIONS: 'true' },
  )
  expect({ code, last }).toEqual({ code: 1, last: '1 passed, 7 failed, 0 skipped, 4 errors' })
  expect(stdout).toContain(
    'FAIL a.sqltest:4 rows\n    The rows differ (- expected, + actual).\n      1\n    - 2\n    + ::error::%3\n',
  )
  expect(stdout).toContain('Line 13 raised an error: column "nope" does not exist')
  expect(stdout).toMatch(/ERROR a.sqltest:17 slow\n +It timed out after 3s/)
  expect(stdout).toMatch(/ERROR b.sqltest:2 .*\n +This block is never closed/)
  expect(stdout.match(/^\s*::/gm)).toHaveLength(11)
  expect(stdout).toMatch(/^::error file=a.sqltest,line=4,title=rows::.*%0A\+ ::error::%253$/m)
  const xml = readFileSync(join(cwd, 'out/junit.xml'), 'utf8')
  expect(xml).toContain('<testsuites tests="12" failures="7" errors="4" skipped="0">')
  expect(xml).toContain('column &#34;nope&#34;')
})

test('a read-only database is loaded once, and nothing can write to it', async () => {
  const attempts = [
    'delete from t',
    'commit; delete from t',
    'set transaction read write; delete from t',
    'set default_transaction_read_only = off; begin read write; delete from t',
  ]
  const file = `@database data.sql readonly
    ${attempts.map((sql, i) => `test write${i} { ${sql}; } expect error { read-only|read-write }`).join('\n')}
    test set { set timezone = 'Asia/Tokyo'; } expect {}
    test read { select a, current_setting('timezone') from t; } expect { 1|UTC }
    test who { select current_schema(); } expect { ? }`
  const { stdout, last } = await run(
    { 'a.sqltest': file, 'b.sqltest': file, 'data.sql': 'create table t as select 1 as a' },
    ['-j', '1'],
  )
  expect(last, stdout).toBe('12 passed, 2 failed, 0 skipped')
  expect(new Set(stdout.match(/\+ test_\w+/g)).size).toBe(1)
})

test('-j bounds the tests of all files together', async () => {
  const busy = `select count(*) <= 2 from pg_stat_activity where datname = current_database() and query ~ 'pg_sleep' and state = 'active'`
  const meet = (mine, theirs) => `test meet { select pg_advisory_lock(${mine}); do $$ begin
    while not exists (select from pg_locks where locktype = 'advisory' and objid = ${theirs} and objsubid = 1) loop perform pg_sleep(0.01); end loop; perform pg_sleep(0.3); end $$; } expect pattern {}`
  const rest = range(6)
    .map((i) => `test t${i} { ${busy} and pg_sleep(0.05) is not null; } expect { t }`)
    .join('\n')
  const files = {
    'a.sqltest': `@database :temp:\n${meet(71, 72)}`,
    'b.sqltest': `@database :temp:\n${meet(72, 71)}\n${rest}`,
  }
  expect((await run(files, ['-j', '2'])).last).toBe('8 passed, 0 failed, 0 skipped')
})

test('1,000 tests on migrations leave nothing behind', async () => {
  const tests = range(1000).map(
    (i) =>
      `test t${i} { ${i % 20 ? '' : 'create table own ();'} insert into t (a) values (${i}); table t; } expect { 1|${i} }`,
  )
  const files = {
    'a.sqltest': `@database :temp:\n${tests.join('\n')}`,
    'm/1.sql': 'create table t (id serial, a int)',
  }
  expect((await run(files, ['--migrations', 'm', '-j', '4'])).last).toBe(
    '1000 passed, 0 failed, 0 skipped',
  )
})

test('--filter picks tests by name, and no test found is an error', async () => {
  expect((await run({ 'a.sqltest': PASSING }, ['--filter', '*-error'])).last).toBe(
    '6 passed, 0 failed, 0 skipped',
  )
  expect(await run({ 'a.sqltest': PASSING }, ['--filter', 'nope'])).toMatchObject({
    code: 2,
    last: expect.stringContaining('No test matches nope'),
  })
  expect((await run({})).code).toBe(2)
})

test('a broken migration is one error, and an oversized file is refused', async () => {
  expect(
    await run({ 'a.sqltest': PASSING, 'm.sql': 'oops' }, ['--migrations', 'm.sql']),
  ).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('m.sql:1: syntax error') })
  expect((await run({ 'a.sqltest': Buffer.alloc(9 * 2 ** 20, '#') })).stdout).toContain(
    'limit of 8 MB',
  )
})

test('starts its own server when there is no DATABASE_URL', async () => {
  const TMPDIR = folder()
  expect(await run({ 'a.sqltest': PASSING }, [], { DATABASE_URL: '', TMPDIR })).toMatchObject({
    code: 0,
    last: '16 passed, 0 failed, 2 skipped',
  })
  expect(readdirSync(TMPDIR)).toEqual([])
})
