// Times each framework's example beside its usual way for tests that commit, on one running server.
// Both times take in the migrations, or Rails' loading of schema.rb, and neither takes in compiling.
//
//   scripts/install-extended.sh && node scripts/frameworks.js [Django|Rails|Go|JDBC]
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { startPostgres } from '../dist/index.js'
import { copyExample, documentedCommand, writeFiles } from './framework-examples.js'

const ROUNDS = 3
/** The example's own size, and a small app's. The tests are in two groups, and each adds a user. */
const SIZES = [
  { moreTables: 0, tests: 4 },
  { moreTables: 60, tests: 200 },
]

const range = (n) => Array.from({ length: n }, (_, i) => i)
const tableSql = (i) =>
  `create table more${i} (id serial primary key, user_id int references users, name text unique);`
const truncateSql = (n) =>
  `truncate ${['users', ...range(n).map((i) => `more${i}`)]} restart identity`

/**
 * `grow` gives the files that bring the example to a size. `usual` has the command without us, and
 * the edits that take our set-up out, as [file, pattern, replacement].
 */
const FRAMEWORKS = {
  Django: {
    grow: ({ moreTables, tests }, read) => ({
      ...Object.fromEntries(
        range(moreTables).map((i) => [
          `users/migrations/more${i}.py`,
          `from django.db import migrations, models
class Migration(migrations.Migration):
    dependencies = [("users", "${i ? `more${i - 1}` : '0001_initial'}")]
    operations = [migrations.CreateModel("More${i}", [
        ("id", models.BigAutoField(primary_key=True)),
        ("user", models.ForeignKey("User", models.CASCADE)), ("name", models.TextField(unique=True))])]`,
        ]),
      ),
      'users/models.py': [
        read('users/models.py'),
        ...range(moreTables).map(
          (i) => `class More${i}(models.Model):
    user = models.ForeignKey(User, models.CASCADE)
    name = models.TextField(unique=True)`,
        ),
      ].join('\n'),
      'users/tests.py': `from .committing import CommittingTestCase
from .models import User
def check(self):
    User.objects.create(name="Ada")
    self.assertEqual(User.objects.count(), 1)
class First(CommittingTestCase): pass
class Second(CommittingTestCase): pass
for i in range(${tests}): setattr([First, Second][i % 2], f"test_{i}", check)`,
    }),
    usual: () => ({
      what: 'migrate, two workers, flush',
      command: 'python3 manage.py test --parallel 2',
      edits: [['users/committing.py', /def _fixture_teardown[^]*/, 'pass']],
    }),
  },
  Rails: {
    grow: ({ moreTables, tests }, read) => ({
      ...Object.fromEntries(
        range(moreTables).map((i) => [
          `db/migrate/${20260102000000 + i}_more${i}.rb`,
          `class More${i} < ActiveRecord::Migration[6.1]
            def change = create_table(:more${i}) { |t| t.references :user, foreign_key: true; t.text :name, index: { unique: true } }
          end`,
        ]),
      ),
      'test/user_test.rb': read('test/user_test.rb')
        .replace(/%w\[.*?\]/, `(1..${tests}).map(&:to_s)`)
        .replace(/assert_equal .*/, 'assert_equal 1, User.count'),
    }),
    usual: () => ({
      what: 'schema.rb for each of two workers, truncate',
      // A project has its schema.rb already.
      once: 'RAILS_ENV=test bin/rails db:migrate',
      command: 'RAILS_ENV=test bin/rails test',
      edits: [
        ['config/application.rb', /.*maintain_test_schema.*/, ''],
        ['test/test_helper.rb', /^(def \(| {2}setup ).*/gm, ''],
        ['test/test_helper.rb', /execute\(.*?"\)/, 'then { |c| c.truncate_tables(*c.tables) }'],
      ],
    }),
  },
  Go: {
    flags: '-count=1',
    grow: ({ moreTables, tests }, read) => ({
      'migrations/2_more.sql': ['-- +migrate Up', ...range(moreTables).map(tableSql)].join('\n'),
      ...Object.fromEntries(
        ['users/users_test.go', 'reports/reports_test.go'].map((file) => [
          file,
          read(file).replace(/\[\]string\{.*?\}/, `make([]string, ${tests / 2})`),
        ]),
      ),
    }),
    usual: ({ moreTables }) => ({
      what: 'one package at a time, truncate',
      command: 'export PGSSLMODE=disable; sql-migrate up && go test -p 1 ./...',
      edits: [['dbtest/dbtest.go', 'select schema_janitor.reset()', truncateSql(moreTables)]],
    }),
  },
  JDBC: {
    grow: ({ moreTables, tests }, read) => ({
      'src/main/resources/db/migration/V2__more.sql': `select; ${range(moreTables).map(tableSql).join('\n')}`,
      ...Object.fromEntries(
        ['src/test/java/AddTest.java', 'src/test/java/CountTest.java'].map((file) => [
          file,
          read(file).replace('RepeatedTest(2)', `RepeatedTest(${tests / 2})`),
        ]),
      ),
    }),
    usual: ({ moreTables }) => ({
      what: 'one class at a time, truncate',
      command: 'cat src/main/resources/db/migration/* | psql -Xq && mvn test',
      edits: [
        ['src/test/resources/junit-platform.properties', 'true', 'false'],
        [
          'src/test/java/DatabaseCase.java',
          /var name[^]*?"\?"\)\);/,
          'db = DriverManager.getConnection(getenv("JDBC_URL"));',
        ],
        [
          'src/test/java/DatabaseCase.java',
          'select schema_janitor.reset()',
          truncateSql(moreTables),
        ],
      ],
    }),
  },
}

const server = await startPostgres()
const admin = await new pg.Client(server.url).connect()
const scratch = fs.mkdtempSync(join(tmpdir(), 'frameworks-'))

function project(name, size, edits = []) {
  const { cwd, env } = copyExample(name, fs.mkdtempSync(join(scratch, name)))
  const read = (file) => fs.readFileSync(join(cwd, file), 'utf8')
  writeFiles(cwd, FRAMEWORKS[name].grow(size, read))
  for (const [file, from, to] of edits) {
    if (read(file) === read(file).replace(from, to)) throw new Error(`${file} has no ${from}`)
    writeFiles(cwd, { [file]: read(file).replace(from, to) })
  }
  return { cwd, env }
}

/** Seconds for a command that is given an empty database. It throws unless the tests pass. */
async function time({ cwd, env }, command) {
  const made = await admin.query(`select datname from pg_database where datname ~ 'timed'`)
  for (const { datname } of made.rows) await admin.query(`drop database "${datname}"`)
  await admin.query('create database timed')
  const url = Object.assign(new URL(server.url), { pathname: 'timed' })
  const variables = {
    DATABASE_URL: url.href,
    JDBC_URL: `jdbc:postgresql://${url.host}/timed?user=${url.username}&password=${url.password}`,
    PGHOST: url.hostname,
    PGPORT: url.port,
    PGUSER: url.username,
    PGPASSWORD: url.password,
    PGDATABASE: 'timed',
  }
  const startedAt = performance.now()
  execFileSync('sh', ['-c', command], {
    cwd,
    env: { ...process.env, ...env, ...variables },
    stdio: 'pipe',
    encoding: 'utf8',
  })
  return (performance.now() - startedAt) / 1000
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

async function compare(name, size) {
  const { flags = '', usual } = FRAMEWORKS[name]
  const { what, once, command, edits } = usual(size)
  const ways = [
    { where: project(name, size, edits), command, times: [] },
    { where: project(name, size), command: documentedCommand(name), times: [] },
  ]
  if (once) await time(ways[0].where, once)
  for (let round = 0; round <= ROUNDS; round++) {
    for (const way of ways) way.times.push(await time(way.where, `${way.command} ${flags}`))
  }
  // The first round compiles.
  const [theirs, ours] = ways.map(({ times }) => median(times.slice(1)))
  const figures = [`${theirs.toFixed(1)} s`, `${ours.toFixed(1)} s`, (theirs / ours).toFixed(2)]
  console.log(`| ${[name, size.moreTables, size.tests, what, ...figures].join(' | ')} |`)
}

try {
  console.log(`PostgreSQL ${server.version}; the median of ${ROUNDS} rounds, taken in turn.\n`)
  console.log('| Example | More tables | Tests | The usual way | Usual | Ours | Usual / ours |')
  console.log('| --- | --- | --- | --- | --- | --- | --- |')
  for (const name of Object.keys(FRAMEWORKS)) {
    if (name !== (process.argv[2] ?? name)) continue
    for (const size of SIZES) await compare(name, size)
  }
} finally {
  await admin.end()
  await server.stop()
  fs.rmSync(scratch, { recursive: true, force: true })
}
