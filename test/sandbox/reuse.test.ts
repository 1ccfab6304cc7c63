import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { database, open, range } from '../support/database.ts'
import { column, isolation, observe, oidOf } from '../support/isolation.ts'

const SQL = `
  create type mood as enum ('ok');
  create domain short as text check (length(value) < 9);
  create table users (id serial primary key, name short, m mood, tags text[], f float8, loud text generated always as (upper(name)) stored);
  create table posts (id int generated always as identity primary key, author int references users on delete cascade, body text);
  create table notes (id serial, post int references posts deferrable initially deferred, body text);
  create table audit (r text);
  create table parts (k int primary key, u int references users on delete restrict) partition by range (k);
  create table low partition of parts for values from (0) to (100);
  create table high partition of parts default;
  create table base (a int); create table child () inherits (base);
  create table line (a int); create table "Odd ""name" ();
  create table kept (a int); create rule keep as on delete to kept do instead nothing;
  create sequence tickets cache 5;
  create function log() returns trigger language plpgsql as $$ begin insert into audit values (tg_op); return null; end $$;
  create trigger log after insert or update or delete or truncate on posts execute function log();
  create trigger always after delete on notes for each row execute function log();
  alter table notes enable always trigger always;
  create function ddl() returns void language sql as 'alter table audit add if not exists extra int';
  insert into users (id, name, m, tags, f) values (1, 'Ada', 'ok', '{"a,b",NULL}', 0.1), (2, e'"\\\\''\\n', null, '{}', 'NaN'), (3, '', null, null, 1e-300);
  insert into posts (author, body) values (1, 'hello');
  insert into parts values (1, 1); insert into child values (1); insert into public.line values (1); insert into "Odd ""name" default values;
  create materialized view totals as select count(*) as n from users; create unique index on totals (n);
  create view names as select name from users;`

const WRITES = [
  `insert into users (name) values ('Bob')`,
  `insert into users (name) select 'n' || i from generate_series(1, 400) i`,
  `update users set name = 'Eve' where id = 1`,
  `delete from users where id = 3`,
  `delete from parts; delete from users`,
  `with u as (insert into users default values returning id) insert into posts (author) select id from u`,
  `insert into notes (post, body) select min(id), repeat(md5(random()::text), 500) from posts`,
  `insert into parts values (500, 2)`,
  `update parts set k = k + 100`,
  `insert into base values (2); update base set a = 7`,
  `insert into kept values (1)`,
  `delete from "Odd ""name"`,
  `select nextval('tickets')`,
  `select setval('notes_id_seq', 50, false)`,
  `insert into users (id) values (1)`,
  `select from users for update`,
]
const SESSION = [
  `set timezone = 'Asia/Tokyo'`,
  `set search_path = pg_catalog`,
  `select set_config('app.user', '1', false)`,
  `create temp table scratch (a int)`,
  `prepare p as select 1`,
  `listen news`,
  `select pg_advisory_lock(1)`,
  `begin; insert into audit values ('open')`,
  `begin; select 1 / 0`,
  `discard all`,
]
const DDL = [
  `alter table users add age int`,
  `alter table audit rename r to s`,
  `alter table audit alter r set not null`,
  `alter table audit alter r set storage plain`,
  `alter table notes alter body set default 'x'`,
  `alter table audit set (fillfactor = 50)`,
  `alter table audit enable row level security`,
  `alter table posts disable trigger log`,
  `alter table kept disable rule keep`,
  `alter table notes drop constraint notes_post_fkey`,
  `alter table notes alter constraint notes_post_fkey not deferrable`,
  `alter table child no inherit base`,
  `alter table parts detach partition high`,
  `alter type mood add value 'sad'`,
  `alter type mood rename value 'ok' to 'fine'`,
  `alter domain short drop constraint short_check`,
  `alter sequence tickets increment 3`,
  `alter sequence users_id_seq restart`,
  `create table extra ()`,
  `create index on notes (body)`,
  `create policy p on audit using (false)`,
  `create or replace view names as select name from users where false`,
  `create or replace function ddl() returns void language sql as ''`,
  `drop view names`,
  `grant select (name) on users to public`,
  `grant insert on audit to public`,
  `revoke all on function ddl from public`,
  `do $$ begin execute format('grant usage on schema %I to public', current_schema()); end $$`,
  `do $$ begin execute format('alter default privileges in schema %I grant select on tables to public', current_schema()); end $$`,
  `comment on column users.name is 'x'`,
  `comment on constraint users_pkey on users is 'x'`,
  `truncate parts`,
  `insert into users default values; refresh materialized view totals`,
  `insert into users default values; refresh materialized view concurrently totals`,
  `select ddl()`,
]

describe.each(['a superuser', 'an ordinary role'])('as %s', (who) => {
  async function start() {
    const db = await database()
    const instance = isolation(who === 'a superuser' ? db : await db.role(), {
      sql: SQL,
      sourceSchema: 'public',
    })
    const [pristine, oid] = await instance.withSchema(async (schema) => [
      await observe(schema),
      await oidOf(schema),
    ])

    /** Runs a test, then returns the OID of the next schema, having checked that it is pristine. */
    async function after(statements, { outside = false } = {}) {
      await instance.withSchema(async (schema) => {
        const client = outside ? await open(schema.url) : schema
        for (const sql of statements) {
          const mayFail = statements.length > 1 || /values \(1\)$|1 \/ 0/.test(sql)
          await client.query(sql).catch((error) => mayFail || Promise.reject(error))
        }
        if (outside) await client.end()
      })
      return instance.withSchema(async (schema) => {
        expect(await observe(schema), statements.join('\n')).toEqual(pristine)
        return oidOf(schema)
      })
    }
    return { db, after, oid }
  }

  test('any write or session change is undone without a rebuild', async () => {
    const { after, oid } = await start()
    for (const sql of [...WRITES, ...SESSION]) expect(await after([sql]), sql).toBe(oid)
    for (const sql of WRITES) expect(await after([sql], { outside: true }), sql).toBe(oid)
  })

  test('any change of structure means a rebuild, and the old schema goes', async () => {
    const { db, after, oid } = await start()
    let previous = oid
    for (const [i, sql] of DDL.entries()) {
      const next = await after([sql], { outside: (i + Number(who === 'a superuser')) % 2 === 0 })
      expect(next, sql).not.toBe(previous)
      previous = next
    }
    expect(await db.schemas()).toHaveLength(1)
  })

  test('after any sequence of writes and DDL, the next schema equals a new one', async () => {
    const { after } = await start()
    const statement = fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...WRITES) },
      { weight: 3, arbitrary: fc.constantFrom(...SESSION) },
      { weight: 1, arbitrary: fc.constantFrom(...DDL) },
    )
    await fc.assert(
      fc.asyncProperty(
        fc.array(statement, { maxLength: 6 }),
        fc.boolean(),
        async (statements, outside) => void (await after(statements, { outside })),
      ),
      { numRuns: 50 },
    )
  })
})

test('sees what a test did before its connection reported its statistics', async () => {
  const instance = isolation(await database(), { sql: 'create table t (a int)' })
  await instance.warm(1)
  for (const sql of ['insert into t values (1)', 'alter table t add b int']) {
    await instance.withSchema(async (schema) => {
      await schema.query(sql)
      await schema.query('select pg_sleep(1.1)')
    })
    expect(await instance.withSchema((schema) => schema.query('table t'))).toMatchObject({
      rows: [],
      fields: [{ name: 'a' }],
    })
  }
})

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
  for (const round of range(150)) {
    await instance.withSchema(async (schema) => {
      for (const size of [900, 10, (round * 37) % 1500])
        await schema.query(`insert into t (body) values (repeat('x', ${size}))`)
      expect(await column(schema, 'select id from t')).toEqual([1, 2, 3])
    })
  }
})

test('a large seed is trimmed after an insert and reloaded after an update', async () => {
  const instance = isolation(await database(), {
    sql: 'create table t (id serial primary key, a int); insert into t (a) select generate_series(1, 5000)',
  })
  const look = (schema) =>
    column(
      schema,
      `select md5(string_agg(t::text, '')) || nextval('t_id_seq') || tableoid from t group by tableoid`,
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

test('a schema too big for one transaction is still dropped', async () => {
  const db = await database()
  const tables = range(150).map((i) => `create table t${i} (id serial primary key, body text);`)
  await isolation(db, { sql: tables.join(''), reuse: false }).withSchema(() => {})
  expect(await db.schemas()).toEqual([])
})
