import { expect, test } from 'vitest'
import { database, open, ownServer, range } from '../support/database.ts'
import { column, isolation, oidOf } from '../support/isolation.ts'
import { folder, node } from '../support/process.ts'
import { warnings } from '../support/warnings.ts'

const sql = 'create table t (id serial primary key, a text unique)'

test('a write through a name learnt from an error does not survive', async () => {
  const db = await database()
  const instance = isolation(db, { sql })
  await instance.warm(1)
  await instance.withSchema(async ({ query }) => {
    const { schema } = await query(`insert into t (a) values ('x'), ('x')`).catch((error) => error)
    await db.sql(`insert into ${schema}.t (a) values ('outside')`)
  })
  expect(await instance.withSchema((schema) => column(schema, 'table t'))).toEqual([])
})

test.each([
  ['an update', `insert into t values (repeat('x', 100)); update t set v = v || 'y'`],
  [
    'an update and a delete',
    `insert into t values (repeat('x', 900)); update t set v = v || 'y'; delete from t`,
  ],
  [
    'a rollback',
    `begin; insert into t values (repeat('x', 1500)); update t set v = v || 'y'; rollback`,
  ],
])('rows come out in order, as from a new table, between tests with %s', async (_, other) => {
  await using schema = await isolation(await database(), {
    sql: 'create table t (v text)',
  }).acquire()
  const orders = new Set()
  for (let round = 0; round < 40; round++) {
    await schema.query(other)
    await schema.reset()
    for (const letter of 'abc') await schema.query(`insert into t values ('${letter}'); table t`)
    orders.add((await column(schema, 'table t')).join(''))
    await schema.reset()
  }
  expect([...orders]).toEqual(['abc'])
})

test('the tables that refer to a full one are left alone', async () => {
  const referrers = range(30).map((i) => `create table r${i} (t int references t)`)
  await using schema = await isolation(await database(), {
    sql: [sql, ...referrers].join(';'),
  }).acquire()
  const files = `select relfilenode from pg_class where relname ~ '^r\\d+$' order by 1`
  const before = await column(schema, files)
  await schema.query('insert into t (a) select generate_series(1, 300)')
  await schema.reset()
  expect(await column(schema, files)).toEqual(before)
  expect(await column(schema, `select pg_relation_size('t')::int`)).toEqual([0])
  await expect(schema.query('insert into r0 values (1)')).rejects.toThrow('foreign key')
  await schema.query('insert into t default values; insert into r0 values (1)')
  await expect(schema.query('delete from t')).rejects.toThrow('foreign key')
})

test('values that a connection has set aside from a sequence do not outlive a reset', async () => {
  await using schema = await isolation(await database(), {
    sql: 'create sequence s cache 10',
  }).acquire()
  const outsider = await open(schema.url)
  for (let round = 0; round < 2; round++) {
    expect(await column(outsider, `select nextval('s')::int`)).toEqual([1])
    await schema.reset()
  }
})

test("seed rows come back the same under any of the role's settings", async () => {
  const db = await database()
  const role = await db.role()
  await db.sql(`alter role ${role.name} set datestyle = 'sql, dmy'; alter role ${role.name} set extra_float_digits = -3;
    alter role ${role.name} set default_transaction_isolation = serializable; alter role ${role.name} set timezone = 'Asia/Kolkata'`)
  await using schema = await isolation(role, {
    sql: `create function ok(int) returns bool language plpgsql immutable as 'begin return helper($1); end';
      create function helper(int) returns bool language sql immutable as 'select $1 > 0';
      create table t (n int check (ok(n)), d timestamptz, f float8, x xml, b bytea, r regclass);
      insert into t values (1, '2020-03-04 05:06:07.891', 0.1234567890123456, 'a<b/>', '\\x00ff', 't');
      alter table t enable row level security, force row level security; create policy every on t using (true)`,
  }).acquire()
  const look = () =>
    column(schema, `select concat(extract(epoch from d), float8send(f), x, b, r) from t`)
  const before = await look()
  await schema.query('delete from t')
  await schema.reset()
  expect([before.length, await look()]).toEqual([1, before])
})

test('an unlogged seed table is full again after the server recovers from a crash', async () => {
  const db = await ownServer()
  const instance = isolation(db, {
    sql: 'create unlogged table t as select 1 as a',
    prefix: 'test_run_',
  })
  const oid = await instance.withSchema(oidOf)
  await db.sql('checkpoint')
  process.kill(await db.value('select pg_backend_pid()'), 'SIGKILL')
  await expect
    .poll(() =>
      open(db.url).then(
        (client) =>
          column(
            client,
            `select count(*)::int from pg_stat_activity where application_name ~ 'janitor'`,
          ),
        () => 'down',
      ),
    )
    .toEqual([0])
  expect(
    await instance.withSchema(async (schema) => [
      await column(schema, 'table t'),
      await oidOf(schema),
    ]),
  ).toEqual([[1], oid])
})

test('a transaction that stays open elsewhere is named in a warning', async () => {
  const [db, warned] = [await ownServer(), warnings()]
  const holder = await db.hold('set transaction isolation level repeatable read; select')
  await using schema = await isolation(db, { sql }).acquire()
  for (let round = 0; round < 105; round++) await schema.reset()
  expect((await warned()).join()).toContain(`PID ${holder.processID} (application "holder"`)
})

test('a table that a test added is not dropped if that would take something outside along', async () => {
  const db = await database('create table archive (k int); insert into archive values (1)')
  const schema = await isolation(db, { sql, prefix: 'test_run_' }).acquire()
  await schema.query(
    'create table ev (k int) partition by list (k); alter table ev attach partition public.archive default',
  )
  await expect(schema.reset()).rejects.toMatchObject({ code: 'reset' })
  await expect(schema.snapshot()).rejects.toThrow('table public.archive, which is outside it')
  await schema.release()
  expect(await db.column('table archive')).toEqual([1])
})

test("an open transaction fails a reset by name, and a connection's temporary objects do not", async () => {
  const db = await database()
  await using schema = await isolation(db, { sql }).acquire()
  const outsider = await open(schema.url, { application_name: 'app' })
  await outsider.query(
    'create temp table copy (like t including all); create temp view v as table t',
  )
  await schema.reset()
  await outsider.query('begin; insert into t default values')
  await expect(schema.reset()).rejects.toThrow(`PID ${outsider.processID} (application "app"`)
  const waiting = schema.reset()
  await outsider.query('select pg_sleep(0.1); commit')
  await waiting
  expect(await column(outsider, 'table t')).toEqual([])
})

test("a worker's schema is reset by any process, and a released handle resets nothing", async () => {
  const [db, prefix] = [await database(), 'test_run_']
  const first = await isolation(db, { sql, prefix }).forWorker(1)
  await first.query(`insert into t (a) values ('dirt')`)
  await isolation(db, { sql, prefix })
    .forWorker(1)
    .then(({ reset }) => reset())
  expect(await column(first, 'table t')).toEqual([])
  await isolation(db, { sql, prefix }).forWorker(1, { fresh: true })
  await first.query(`insert into t (a) values ('dirt')`).then(first.reset)
  expect(await column(first, 'table t')).toEqual([])
  await first.release()
  await expect(first.reset()).rejects.toMatchObject({ code: 'released' })
})

test("it leaves nothing outside the run's prefix, and no snapshot of a schema that has gone", async () => {
  const db = await database()
  const objects = () =>
    db.column(`select distinct relnamespace::regnamespace::text from pg_class where oid >= 16384 and relnamespace <> 99
    union select pronamespace::regnamespace::text from pg_proc where oid >= 16384 union select evtname from pg_event_trigger`)
  const instance = isolation(db, { sql, prefix: 'test_run_' })
  await instance.withSchema(async ({ query, snapshot }) =>
    query('alter table t add b int').then(snapshot),
  )
  expect(await objects()).toEqual([expect.stringMatching(/^test_run_sj1x_reset1_/)])
  expect(await db.column(`select matviewname from pg_matviews`)).toEqual([])
})

test('schemas that were built side by side do not take each other for their own', async () => {
  let arrived = 0
  const migrations = async ({ query }) => {
    await query(`create table a (); comment on table a is 'first'`)
    arrived++
    await expect.poll(() => arrived).toBeGreaterThan(1)
    await query(`create table b (); comment on table b is 'second'`)
  }
  const instance = isolation(await database(), { migrations })
  const schemas = await Promise.all([instance.acquire(), instance.acquire()])
  for (const [i, { query, reset }] of schemas.entries()) {
    await query(`comment on table a is 'changed'; comment on table b is 'changed'`)
    await schemas[1 - i].reset()
    await expect(reset()).rejects.toThrow('table a was changed')
    await query(`comment on table a is 'first'; comment on table b is 'second'`)
  }
})

test('connections that must be replaced are told of once, with the remedy', async () => {
  const { url } = await database()
  const { stderr } = await node(
    `import { createIsolation } from 'schema-janitor'
    const db = createIsolation({ migrations: '${folder({ '1.sql': sql })}' })
    for (let i = 0; i < 8; i++) await db.withSchema((s) => s.query("set app.user_id = 7"))`,
    // The server takes a second over each new connection.
    { env: { DATABASE_URL: `${url}?options=-c%20post_auth_delay%3D1` } },
  )
  expect(stderr.match(/Warning: .*/g)).toEqual([
    expect.stringMatching(/\d replaced connections took about \d+% .*custom setting.*call reset/),
  ])
})

test('slow paths are told of once, and NODE_DEBUG tells what each reset did', async () => {
  const { url } = await database()
  const { stderr } = await node(
    `import { createIsolation } from 'schema-janitor'
    const db = createIsolation({ migrations: '${folder({ '1.sql': `${sql}; select pg_sleep(0.1)` })}' })
    await db.withSchema((s) => s.query('insert into t default values'))
    for (let i = 0; i < 8; i++) await db.withSchema((s) => s.query('alter table t drop a'))`,
    { env: { DATABASE_URL: url, NODE_DEBUG: 'schema-janitor' } },
  )
  expect(stderr).toMatch(/reset \w+ in [\d.]+ ms: deleted rows from \w+\.t\n/)
  expect(stderr.match(/Warning: .*/g)).toEqual([
    expect.stringMatching(
      /\d schema rebuilds took about \d+% .*column a of table t was dropped.*Undo that in the test/,
    ),
  ])
})
