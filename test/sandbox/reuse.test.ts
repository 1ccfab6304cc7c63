import { expect, test } from 'vitest'
import { database, range } from '../support/database.ts'
import { column, isolation, oidOf } from '../support/isolation.ts'

test('sees a write from another connection that learnt the name through a query', async () => {
  const db = await database()
  const instance = isolation(db, { sql: 'create table t (a int)' })
  await instance.warm(1)
  await instance.withSchema(async (schema) =>
    db.sql(`insert into ${await column(schema, 'select current_schema()')}.t values (1)`),
  )
  expect(await instance.withSchema((schema) => column(schema, 'table t'))).toEqual([])
})

test('rows come out in the order they went in, however long a schema has been in use', async () => {
  const instance = isolation(await database(), { sql: 'create table t (id serial, body text)' })
  for (const round of range(50)) {
    await instance.withSchema(async (schema) => {
      for (const size of [900, 10, (round * 37) % 1500])
        await schema.query(`insert into t (body) values (repeat('x', ${size}))`)
      expect(await column(schema, 'select id from t')).toEqual([1, 2, 3])
    })
  }
})

test('a large seed is trimmed after an insert and patched after an update', async () => {
  const instance = isolation(await database(), {
    sql: 'create table t (id serial primary key, a int); insert into t (a) select generate_series(1, 5000)',
  })
  const look = (schema) =>
    column(
      schema,
      `select md5(string_agg(t::text, '' order by id)) || nextval('t_id_seq') || tableoid from t group by tableoid`,
    )
  const pristine = await instance.withSchema(look)
  for (const sql of [
    'insert into t (a) values (0)',
    'update t set a = 0 where id = 7',
    'insert into t (a) values (0)',
  ]) {
    await instance.withSchema((schema) => schema.query(sql))
    expect(await instance.withSchema(look)).toEqual(pristine)
  }
})

test.each([
  [
    'a function',
    `create function f() returns text language sql set search_path = '' as $$ select relnamespace::regnamespace::text from pg_class where oid = 'public.t'::regclass $$; create view v as select f()`,
    true,
  ],
  ['a seed row', `create table v as select current_schema()::text`, true],
  [
    'a view',
    `do $$ begin execute format('create view v as select %L::text', current_schema()); end $$`,
    false,
  ],
])("a schema's name stays right in %s", async (_, sql, reused) => {
  const instance = isolation(await database(), {
    sql: `create table t (); ${sql}`,
    sourceSchema: 'public',
  })
  const oids = new Set()
  for (let round = 0; round < 3; round++) {
    await instance.withSchema(async (schema) => {
      expect(await column(schema, 'table v')).toEqual([schema.name])
      oids.add(await oidOf(schema))
    })
  }
  expect(oids.size).toBe(reused ? 1 : 3)
})

test('rows that row-level security hides from their owner do not survive', async () => {
  const role = await (await database()).role()
  const instance = isolation(role, {
    sql: `create table t (a int primary key); alter table t enable row level security, force row level security;
    create policy add on t for insert with check (true)`,
  })
  for (let round = 0; round < 3; round++) {
    expect(
      (await instance.withSchema((schema) => schema.query('insert into t values (1)'))).rowCount,
    ).toBe(1)
  }
})

test('a custom setting made inside a function does not reach the next test', async () => {
  const instance = isolation(await database(), {
    sql: `create function login() returns text language sql as $$ select set_config('app.user', '1', true) $$`,
  })
  await instance.withSchema((schema) => schema.query('select login()'))
  expect(
    await instance.withSchema((schema) =>
      column(schema, `select current_setting('app.user', true)`),
    ),
  ).toEqual([null])
})

test('never drops or empties an outside table that a test tied to its schema', async () => {
  const db = await database()
  const instance = isolation(db, {
    sql: 'create table t (id int primary key)',
    prefix: 'test_run_',
  })
  await instance.withSchema((schema) =>
    schema.query(`insert into t values (1);
    create table public.mine (id int references t on delete cascade); insert into public.mine values (1)`),
  )
  expect(await instance.withSchema((schema) => column(schema, 'table t'))).toEqual([])
  expect(
    await db.column(`select id from public.mine, pg_constraint where conname = 'mine_id_fkey'`),
  ).toEqual([1])
})

test.each([true, false])(
  'never drops an outside view that is committed during a release (reuse: %s)',
  async (reuse) => {
    const db = await database()
    const schema = await isolation(db, {
      sql: 'create table t (a int)',
      prefix: 'test_run_',
      reuse,
    }).acquire()
    const outside = await db.hold(`create view public.mine as table ${schema.name}.t`)
    let released = false
    const releasing = schema.release().finally(() => (released = true))
    await expect.poll(async () => released || (await db.waiting()) > 0, { interval: 2 }).toBe(true)
    await outside.query('commit')
    await releasing
    expect(await db.value(`select to_regclass('public.mine')::text`)).toBe('mine')
  },
)

test('reuse: false builds and drops every time', async () => {
  const db = await database()
  const instance = isolation(db, { reuse: false })
  expect(await instance.withSchema(oidOf)).not.toBe(await instance.withSchema(oidOf))
  expect(await db.schemas()).toEqual([])
})
