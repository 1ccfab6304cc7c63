import { dirname } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { stopServer } from '../../src/server/stop.ts'
import { database, makeSchemas } from '../support/database.ts'
import { column, isolation, observe } from '../support/isolation.ts'
import { CLI, cli, folder, ROOT, script, start } from '../support/process.ts'

test.each([
  ['y\n', 0],
  ['\n', 2],
  ['\x03', 2],
  ['\x04', 2],
])('on a terminal, answering %j gives exit %i', async (answer, code) => {
  const db = await database()
  const names = await makeSchemas(db, 3)
  const session = start('script', ['-qec', `exec ${process.execPath} ${CLI}`, '/dev/null'], {
    stdio: 'pipe',
    env: { DATABASE_URL: db.url },
  })
  await expect.poll(session.output).toContain('Drop them? [y/N]')
  session.child.stdin.write(answer)
  const result = await session
  expect([result.code, /Sweeping \[=+\] 3\/3/.test(result.output)]).toEqual([code, code === 0])
  expect(await db.schemas()).toEqual(code === 0 ? [] : names)
})

test('psql takes the exported URL, whatever the password, and the exported variables', async () => {
  const command = 'psql "$DATABASE_URL" -Atc "select 1" && psql -Atc "select 2"'
  expect(
    (await cli(['run', '--password', "p@ss/w#rd% '", '--export-pg-env', '--', 'sh', '-c', command]))
      .stdout,
  ).toBe('1\n2\n')
})

test('the printed commands open a kept schema, and stop its server', async () => {
  const suite = script(`import { createIsolation } from 'schema-janitor'
    await createIsolation({ migrations: '${ROOT}/examples/migrations' }).withSchema(async ({ query }) => {
      await query("insert into users (name) values ('left here')")
      throw new Error('failed')
    })`)
  const { output } = await cli(
    ['run', '--keep-schemas', '--password', 'hunter2-hunter2', '--', 'node', ...suite],
    { env: { CI: 'true' } },
  )
  const [, stop, pidFile] = /Stop the server: +(.*?'(.*?)'.*)/.exec(output)
  onTestFinished(() => stopServer({ bin: '', folder: dirname(dirname(pidFile)) }))
  expect(output).not.toContain('hunter2')
  const look = () =>
    start('sh', ['-c', `${/Open it with: (.*)/.exec(output)[1]} -Atc 'select name from users'`])
  expect((await look()).output).toBe('left here\n')
  await start('sh', ['-c', stop])
  expect((await look()).output).toContain('connection to server')
})

test("a real pg_dump of a database comes back as that database's twin", async () => {
  const sql = `create extension citext; create type mood as enum ('ok');
    create table users (id serial primary key, email citext unique, m mood, bio text);
    create table posts (id int generated always as identity, author int references users);
    create view names as select email from users where email = 'a';
    create function n() returns bigint language sql as 'select count(*) from users';
    create function t() returns trigger language plpgsql as $$ begin return new; end $$;
    create trigger t before insert on posts for each row execute function t();
    comment on table users is 'see public.users';
    insert into users (email, m, bio) values ('A', 'ok', e'tab\\there; public.users\\n\\\\.'); insert into posts (author) values (1)`
  // pg_dump refuses servers newer than itself, so this one is whatever is installed.
  const dump = await cli([
    'run',
    '--',
    'sh',
    '-c',
    'psql -q "$DATABASE_URL" -c "$0" && pg_dump "$DATABASE_URL"',
    sql,
  ])
  expect(dump.stdout).toContain('COPY public.users')
  const db = await database()
  await using plain = await isolation(db, { sql }).acquire()
  await using restored = await isolation(db, {
    migrations: folder({ 'dump.sql': dump.stdout }),
    sourceSchema: 'public',
  }).acquire()
  expect(await observe(restored)).toEqual(await observe(plain))
  expect(await column(restored, 'table names')).toEqual(['A'])
})
