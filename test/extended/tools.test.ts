// Real migration tools as `migrate`, configured as their own manuals say.
import { symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { changeUrl, database } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'
import { folder, ROOT } from '../support/process.ts'

const TOOLS = [
  'test/extended/node_modules/.bin',
  'test/extended/node_modules/@dbmate/linux-x64/bin',
].map((path) => join(ROOT, path))
const USERS = 'create table users (id serial primary key)'

const alembic = (url) => ({
  command: 'alembic upgrade head',
  journal: 'alembic_version',
  files: {
    'alembic.ini': '[alembic]\nscript_location = .',
    'env.py': [
      'import os, sqlalchemy',
      'from alembic import context',
      `context.config.set_main_option("sqlalchemy.url", ${url})`,
      'with sqlalchemy.engine_from_config(context.config.get_section("alembic")).connect() as c:',
      '    context.configure(connection=c)',
      '    with context.begin_transaction(): context.run_migrations()',
    ].join('\n'),
    'versions/a.py': `from alembic import op\nrevision = "a"\ndown_revision = None\ndef upgrade(): op.execute("${USERS}")`,
  },
})

/** For a role that is no superuser, with a password that a URL must encode. */
async function migratedBy({ command, files }, scheme = 'postgresql:') {
  const db = await database()
  const role = await db.role('createdb')
  await db.sql(`alter role ${role.name} password 'Se cret@1'`)
  vi.stubEnv('PATH', [...TOOLS, process.env.PATH].join(delimiter))
  onTestFinished(() => void vi.unstubAllEnvs())
  const url = changeUrl(role.url, { protocol: scheme, password: 'Se%20cret%401' })
  const project = folder(files)
  symlinkSync(join(ROOT, 'test/extended/node_modules'), join(project, 'node_modules'))
  const migrate = `cd ${project} && ${command}`
  return { db, instance: isolation({ url }, { isolate: 'database', migrate }) }
}

test.each([
  {
    command: 'knex migrate:latest',
    journal: 'knex_migrations',
    files: {
      'knexfile.js': `module.exports = { client: 'pg', connection: process.env.DATABASE_URL }`,
      'migrations/1_users.js': `exports.up = (knex) => knex.raw('${USERS}'); exports.down = () => {}`,
    },
  },
  {
    command: 'dbmate --no-dump-schema up',
    journal: 'schema_migrations',
    files: { 'db/migrations/1_users.sql': `-- migrate:up\n${USERS};\n-- migrate:down\n` },
  },
  alembic('os.environ["DATABASE_URL"].replace("%", "%%")'),
])('$command, with two databases in use at once', async (tool) => {
  const { db, instance } = await migratedBy(tool)
  await using first = await instance.acquire()
  await using second = await instance.acquire()
  const journal = (sandbox) => column(sandbox, `select j::text from ${tool.journal} j`)
  const insert = (sandbox) => column(sandbox, 'insert into users default values returning id')
  const entries = await journal(first)
  expect(entries).toHaveLength(1)

  for (const sandbox of [first, second]) {
    expect(await insert(sandbox)).toEqual([1])
    await sandbox.query(`delete from ${tool.journal}; create table added ()`)
  }
  await first.reset()
  expect(await column(second, 'table users')).toEqual([1])
  await second.query('select schema_janitor.reset()')
  for (const sandbox of [first, second]) {
    expect(await journal(sandbox)).toEqual(entries)
    expect(await column(sandbox, `select to_regclass('added')`)).toEqual([null])
    expect(await insert(sandbox)).toEqual([1])
  }
  expect(await db.column('select oid from pg_class where oid >= 16384')).toEqual([])
})

test.each([
  ['a % in the URL', 'os.environ["DATABASE_URL"]', 'postgresql:', '.replace("%", "%%").'],
  [
    'postgres://',
    'os.environ["DATABASE_URL"].replace("%", "%%")',
    'postgres:',
    'Begin the database URL with postgresql://',
  ],
])(
  'when Alembic fails on %s, the error has the remedy and no password',
  async (_, url, scheme, remedy) => {
    const { instance } = await migratedBy(alembic(url), scheme)
    const { message } = await instance.acquire().catch((error) => error)
    expect(message.split('\n')[0]).toContain(remedy)
    expect(message).not.toContain('cret')
  },
)
