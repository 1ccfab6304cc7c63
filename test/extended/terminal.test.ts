import { chmodSync, mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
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

test('one Ctrl-C at a terminal reaches the command of a run once', async () => {
  const db = await database()
  const cwd = folder({
    'count.cjs': `let n = 0; console.log('ready'); setInterval(() => {}, 1000)
      process.on('SIGINT', () => (n++, setTimeout(() => (console.log('total', n), process.exit()), 300)))`,
  })
  // The second leaves the terminal's process group, as `timeout` does.
  for (const command of ['node count.cjs', `perl -e 'setpgrp; exec qw(node count.cjs)'`]) {
    const line = `exec ${process.execPath} ${CLI} run -- ${command}`
    const session = start('script', ['-qec', line, '/dev/null'], {
      cwd,
      stdio: 'pipe',
      env: { DATABASE_URL: db.url },
    })
    await expect.poll(session.output).toContain('ready')
    session.child.stdin.write('\x03')
    expect((await session).output).toMatch(/total 1\b[^]*Verified/)
  }
})

test("SQLAlchemy takes the exported URL, and a schema's", async () => {
  const python = `import os, sqlalchemy
for name in 'DATABASE_URL', 'SCHEMA_URL':
  print(sqlalchemy.create_engine(os.environ[name]).connect().exec_driver_sql('select current_schema()').scalar())`
  const command = `SCHEMA_URL=$("$1" "$2" create) /usr/bin/python3 -c "$0"`
  const { stdout, output } = await cli([
    'run',
    '--',
    'sh',
    '-c',
    command,
    python,
    process.execPath,
    CLI,
  ])
  expect(stdout, output).toMatch(/^public\ntest_\w+\n$/)
})

test("with --ssl, psql verifies the server in full, and is the server's own", async () => {
  const other = folder({ psql: '#!/bin/sh\nexit 1' })
  chmodSync(join(other, 'psql'), 0o755)
  const command = `command -v psql pg_dump; for host in 127.0.0.1 localhost; do
    psql "$DATABASE_URL?sslmode=verify-full&host=$host" -Atc 'select ssl from pg_stat_ssl where pid = pg_backend_pid()'
  done`
  const { stdout, stderr } = await cli(['run', '--ssl', '--', 'bash', '-c', command], {
    env: { PATH: `${other}:${process.env.PATH}` },
  })
  const bin = `/usr/lib/postgresql/${/Started PostgreSQL (\d+)/.exec(stderr)[1]}/bin`
  expect(stdout, stderr).toBe(`${bin}/psql\n${bin}/pg_dump\nt\nt\n`)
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
  const TMPDIR = join(folder(), `it's "$here"`)
  mkdirSync(TMPDIR)
  const { output } = await cli(
    ['run', '--keep-schemas', '--password', 'hunter2-hunter2', '--', 'node', ...suite],
    { env: { CI: 'true', TMPDIR } },
  )
  const [, stop] = /Stop the server: +(.*)/.exec(output)
  onTestFinished(async () => {
    for (const name of readdirSync(TMPDIR))
      await stopServer({ bin: '', folder: join(TMPDIR, name) })
  })
  expect(output).not.toContain('hunter2')
  const look = () =>
    start('sh', ['-c', `${/Open it with: (.*)/.exec(output)[1]} -Atc 'select name from users'`])
  expect((await look()).output).toBe('left here\n')
  await start('sh', ['-c', stop])
  expect((await look()).output).toContain('connection to server')
  expect(readdirSync(TMPDIR)).toEqual([])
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
