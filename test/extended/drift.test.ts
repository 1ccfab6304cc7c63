// Tools that read a clone's whole structure must find the app's, and nothing of ours.
import { expect, test } from 'vitest'
import { startPostgres } from '../../src/index.ts'
import { changeUrl, database, inspect } from '../support/database.ts'
import { read } from '../support/docs.ts'
import { column, isolation } from '../support/isolation.ts'
import { start } from '../support/process.ts'

const PAGE = 'docs/other-languages.md'
const USERS = 'create table users (id integer primary key)'

async function printed(program, args, options) {
  const { code, stdout, output } = await start(program, args, options)
  expect(code, output).toBe(0)
  return stdout
}

test("pg_dump -N schema_janitor gives the app's own schema, and it loads", async () => {
  // pg_dump reads no server that is newer than itself.
  await using server = await startPostgres()
  const db = await inspect(server.url)
  const sql = `alter default privileges revoke execute on functions from public; ${USERS};
    create function note() returns event_trigger language plpgsql as 'begin end';
    create event trigger mine on sql_drop execute function note()`
  const dump = async (url, ...flags) =>
    (await printed('pg_dump', [url, ...flags])).replace(/^\\(un)?restrict .*/gm, '')
  const instance = isolation(db, { isolate: 'database', sql })
  const dumped = await instance.withSandbox(async (clone) => {
    await clone.query('insert into users values (1)')
    await clone.snapshot()
    return dump(clone.url, '-N', 'schema_janitor', '--schema-only')
  })
  await instance.close()

  await db.sql(sql)
  expect(dumped).toBe(await dump(db.url, '--schema-only'))
  await db.sql('create database loaded')
  const loaded = changeUrl(db.url, { pathname: 'loaded' })
  await printed('psql', [loaded, '-Xq', '-c', dumped])
  expect(await (await inspect(loaded)).column('select evtname from pg_event_trigger')).toEqual([
    'mine',
  ])
})

test.each(['drop schema schema_janitor cascade', 'drop owned by current_user cascade'])(
  'after %s, PL/pgSQL and DDL still work',
  async (sql) => {
    const db = await database()
    const instance = isolation(await db.role('superuser'), { isolate: 'database', sql: USERS })
    await using clone = await instance.acquire()
    await clone.query(sql)
    await clone.query('do $$ begin create table later (); end $$')
    expect(await column(clone, 'select count(*)::int from later')).toEqual([0])
  },
)

const ALEMBIC = (settings) => `import os, sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
model = sa.MetaData()
sa.Table("users", model, sa.Column("id", sa.Integer, primary_key=True))
with sa.create_engine(os.environ["DATABASE_URL"]).connect() as connection:
    print(compare_metadata(MigrationContext.configure(connection, opts=dict(${settings})), model))`

test('Alembic finds no drift, and with include_schemas needs the one setting of the docs', async () => {
  const instance = isolation(await database(), { isolate: 'database', sql: USERS })
  await using clone = await instance.acquire()
  const drift = (settings) =>
    printed(process.env.PYTHON ?? '/usr/bin/python3', ['-c', ALEMBIC(settings)], {
      env: { DATABASE_URL: clone.url },
    })
  expect(await drift('')).toBe('[]\n')
  expect(await drift('include_schemas=True')).toContain('schema_janitor')
  const [setting] = /include_name=[^`]*/.exec(read(PAGE))
  expect(await drift(`include_schemas=True, ${setting}`)).toBe('[]\n')
})

/** DoctrineBundle turns its `schema_filter` into this callback. */
const DOCTRINE = `require 'Doctrine/DBAL/autoload.php';
  $connection = Doctrine\\DBAL\\DriverManager::getConnection(['url' => getenv('DATABASE_URL')]);
  $connection->getConfiguration()->setSchemaAssetsFilter(fn ($name) => (bool) preg_match($argv[1], is_string($name) ? $name : $name->getName()));
  $manager = $connection->createSchemaManager();
  $model = new Doctrine\\DBAL\\Schema\\Schema([], [], $manager->createSchemaConfig());
  $users = $model->createTable('users');
  $users->addColumn('id', 'integer');
  $users->setPrimaryKey(['id']);
  $changes = $manager->createComparator()->compareSchemas($manager->introspectSchema(), $model);
  echo json_encode($connection->getDatabasePlatform()->getAlterSchemaSQL($changes));`

test('Doctrine finds no drift with the one setting of the docs', async () => {
  const instance = isolation(await database(), { isolate: 'database', sql: USERS })
  await using clone = await instance.acquire()
  const drift = (filter) =>
    printed('php', ['-r', DOCTRINE, filter], { env: { DATABASE_URL: clone.url } })
  await expect(drift('~~')).rejects.toThrow('Unknown database type xid')
  expect(await drift(/schema_filter: '(.*?)'/.exec(read(PAGE))[1])).toBe('[]')
})
