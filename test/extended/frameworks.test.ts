// The examples of docs/other-languages.md, run by that page's commands. The server's log is the witness.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample, documentedCommand, writeFiles } from '../../scripts/framework-examples.js'
import { ownServer } from '../support/database.ts'
import { folder, serverProcess, start } from '../support/process.ts'

/** In each `dependent`, a second test wants the row of the first, which has run in the same process. */
const FRAMEWORKS = [
  {
    name: 'Django',
    passed: /Ran 4 tests[^]*^OK/m,
    worker: /^test_test_\w+_[12]$/,
    only: 'users.test_dependent',
    dependent: {
      'users/test_dependent.py': `from .committing import CommittingTestCase
from .models import User
wrote = []
class Dependent(CommittingTestCase):
    def test_1(self): wrote.append(User.objects.create(name="a"))
    def test_2(self): assert User.objects.count(), f"wrote {len(wrote)}, found {User.objects.count()}"`,
    },
  },
  {
    name: 'Rails',
    passed: /4 runs, 4 assertions, 0 failures, 0 errors/,
    worker: /_test-[01]$/,
    only: 'test/dependent_test.rb',
    env: { PARALLEL_WORKERS: '1' },
    dependent: {
      'test/dependent_test.rb': `require "test_helper"
        class DependentTest < ActiveSupport::TestCase
          def self.test_order = :sorted
          WROTE = []
          test("1") { WROTE << User.create!(name: "a") }
          test("2") { assert User.any?, "wrote #{WROTE.size}, found #{User.count}" }
        end`,
    },
  },
  {
    name: 'Go',
    passed: /^ok\s+example\/reports[^]*^ok\s+example\/users/m,
    worker: /_sd1w_/,
    only: '-run Dependent',
    dependent: {
      'reports/dependent_test.go': `package reports
        import ("example/dbtest"; "example/users"; "testing")
        var wrote int
        func TestDependent1(t *testing.T) { wrote, _ = users.Add(dbtest.Open(t), "a") }
        func TestDependent2(t *testing.T) {
          if n, _ := CountUsers(dbtest.Open(t)); n == 0 { t.Fatalf("wrote %d, found %d", wrote, n) }
        }`,
    },
  },
  {
    name: 'JDBC',
    passed: /Tests run: 4, Failures: 0, Errors: 0/,
    worker: /_[0-9a-f]{12}$/,
    only: '-Dtest=DependentTest',
    dependent: {
      'src/test/java/DependentTest.java': `import org.junit.jupiter.api.*;
        @TestMethodOrder(MethodOrderer.MethodName.class)
        class DependentTest extends DatabaseCase {
          int wrote;
          @Test void first() throws Exception { wrote = Users.add(db, "a"); }
          @Test void second() throws Exception {
            Assertions.assertEquals(1, Users.count(db), "wrote " + wrote + ", found " + Users.count(db));
          }
        }`,
    },
  },
]

test.each(FRAMEWORKS)(
  "$name migrates once, writes only to its workers' clones, and fails a test that needs another's rows",
  async ({ name, passed, worker, only, env: moreEnv, dependent }) => {
    const db = await ownServer({ log_statement: 'mod', log_line_prefix: '<%d> ' })
    const { cwd, env } = copyExample(name, folder())
    const command = documentedCommand(name).replace(' run ', ' run --fail-on-leak ')
    const run = (line, more) =>
      start('sh', ['-c', line], { cwd, env: { ...env, DATABASE_URL: db.url, ...more } })
    const databases = () => db.column('select datname from pg_database order by 1')
    const before = await databases()

    const { code, output } = await run(command)
    expect([code, output]).toEqual([0, expect.stringMatching(passed)])
    expect(output).not.toMatch(/schema-janitor: warning/)
    const log = readFileSync(join((await serverProcess(db)).folder, 'server.log'), 'utf8')
    const where = (statement) =>
      log
        .split(/^(?=<)/m)
        .filter((entry) =>
          new RegExp(`^\\S+ LOG: [^]*${statement} "?users(_user)?\\b`, 'i').test(entry),
        )
        .map((entry) => /<(.*?)>/.exec(entry)[1])
    expect(where('create table')).toEqual([expect.stringContaining('_sd1b_')])
    expect(where('insert into')).toEqual(Array(4).fill(expect.stringMatching(worker)))
    // Django and Rails may give all the tests to whichever worker is ready first.
    const clones = log.matchAll(/create database "?([\w-]+)"? [^\n]*template/gi)
    const workers = [...[...clones].map((match) => match[1]), ...where('insert into')]
    expect(new Set(workers.filter((each) => worker.test(each))).size).toBeGreaterThan(1)

    writeFiles(cwd, dependent)
    const second = await run(`${command} ${only}`, moreEnv)
    expect([second.code, second.output]).toEqual([1, expect.stringContaining('wrote 1, found 0')])
    expect(await databases()).toEqual(before)
    expect(await db.column('select relname from pg_class where oid >= 16384')).toEqual([])
  },
  240_000,
)
