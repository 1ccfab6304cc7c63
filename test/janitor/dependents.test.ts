import { expect, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { sweepSettings } from '../../src/janitor/options.ts'
import { sweepTarget } from '../../src/janitor/sweep.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { database, makeSchemas, range } from '../support/database.ts'

const BASE = `create schema test_a; create schema test_free create table t ();
  create table test_a.t (id int primary key);
  create type test_a.mood as enum ('ok');
  create function test_a.f(int) returns int immutable language sql as 'select 1';
  create function test_a.trg() returns trigger language plpgsql as 'begin return new; end';`

test.each([
  [
    'public.c.email',
    'create extension citext schema test_a; create table public.c (email test_a.citext)',
  ],
  ['View public.v', 'create view public.v as table test_a.t'],
  ['public.m', 'create materialized view public.m as table test_a.t'],
  ['c_id_fkey on public.c', 'create table public.c (id int references test_a.t)'],
  [
    'public.part',
    'create table test_a.p (a int) partition by list (a); create table public.part partition of test_a.p default',
  ],
  [
    'public.p',
    'create table public.p (a int) partition by list (a); create table test_a.part partition of public.p default',
  ],
  ['public.child', 'create table public.child () inherits (test_a.t)'],
  ['public.c.moods', 'create table public.c (moods test_a.mood[])'],
  ['public.c.r', 'create table public.c (r test_a.t)'],
  [
    'public.c.a',
    'create sequence test_a.s; create table public.c (a int default nextval($$test_a.s$$))',
  ],
  ['public.c.b', 'create table public.c (a int, b int generated always as (test_a.f(a)) stored)'],
  ['public.i', 'create table public.c (a int); create index i on public.c (test_a.f(a))'],
  [
    'g on public.c',
    'create table public.c (); create trigger g before insert on public.c execute function test_a.trg()',
  ],
  [
    'p on public.c',
    'create table public.c (a int); create policy p on public.c using (a in (table test_a.t))',
  ],
  ['public.d', 'create domain public.d as int check (test_a.f(value) > 0)'],
  ['public.g', `create function public.g(test_a.mood) returns int language sql as 'select 1'`],
  [
    'public.c.a',
    'create collation test_a.k from "C"; create table public.c (a text collate test_a.k)',
  ],
  ['pub', 'create publication pub for table test_a.t'],
  ['extension citext', 'create extension citext; alter extension citext add function test_a.f'],
  [
    'Cast',
    `create function test_a.c(int) returns date language sql as 'select current_date'; create cast (int as date) with function test_a.c`,
  ],
  [
    'Event trigger e',
    `create function test_a.e() returns event_trigger language plpgsql as 'begin end'; create event trigger e on sql_drop execute function test_a.e()`,
  ],
])('leaves a schema that %s rests on', async (named, setup) => {
  const db = await database(BASE + setup)
  const inventory = () =>
    db.column(`select (classid, objid, objsubid)::text from pg_depend
    where classid not in ('pg_class'::regclass, 'pg_type'::regclass) or pg_describe_object(classid, objid, 0) !~ 'test_free' order by 1`)
  const before = await inventory()
  const report = await sweep({ url: db.url })
  expect(report.failed).toEqual([
    { schema: 'test_a', reason: 'depended-on', detail: expect.stringContaining(named) },
  ])
  expect(await db.schemas()).toEqual(['test_a'])
  expect(await inventory()).toEqual(before)
})

test('inward references, and objects of every kind inside, are no obstacle', async () => {
  const db = await database(`${BASE}
    create extension citext; create type public.kind as enum ('a');
    create table public.users (id serial primary key); insert into public.users default values;
    create table public.parts (id int primary key) partition by list (id);
    create table public.part partition of public.parts default;
    set search_path = test_a, public;
    create table orders (id int generated always as identity primary key, u int references users,
      p int references parts, e citext, k kind, n int default nextval('users_id_seq'), m mood check (f(1) > 0));
    create table log (u int references users, a int primary key) partition by list (a);
    create table log1 partition of log default;
    create view v as table users; create materialized view mv as table orders;
    create trigger g before insert on orders for each row execute function trg();
    create policy p on orders using (true); create statistics s on u, p from orders;
    create cast (varchar as mood) with inout; create type r as range (subtype = int);
    create extension hstore schema test_a; create extension btree_gist schema test_a;
    alter default privileges in schema test_a grant select on tables to public`)
  expect(await sweep({ url: db.url })).toMatchObject({ dropped: 2, failed: [] })
  expect(await db.column('table public.users')).toEqual([1])
})

const CHAIN = `create schema test_a create table t (a int); create schema test_b create view v as table test_a.t;
  create schema test_c create view v as table test_b.v;`

test.each([1, 50])(
  'schemas that rest on each other all go, at batch size %i',
  async (batchSize) => {
    const db = await database(`${CHAIN} create view test_a.back as table test_c.v`)
    expect(await sweep({ url: db.url, batchSize })).toMatchObject({
      dropped: 3,
      transactions: batchSize === 1 ? 3 : 1,
      verified: true,
    })
    expect(await db.schemas()).toEqual([])
  },
)

test('a long chain goes in order across jobs and batches', async () => {
  const db = await database()
  const names = await makeSchemas(db, 30)
  await db.sql(
    range(29)
      .map((i) => `create view ${names[i + 1]}.v as table ${names[i]}.t`)
      .join(';'),
  )
  expect(await sweep({ url: db.url, batchSize: 4, jobs: 3 })).toMatchObject({
    dropped: 30,
    verified: true,
  })
  expect(await db.schemas()).toEqual([])
})

test.each([
  ['is spared', '', { exclude: 'test_c' }],
  ['is spared, even with cascadeOutside', '', { exclude: 'test_c', cascadeOutside: true }],
  ['is held from outside', 'create view public.v as table test_c.v', {}],
])('a chain stays when its last schema %s', async (_, setup, options) => {
  const db = await database(CHAIN + setup)
  const { failed } = await sweep({ url: db.url, ...options })
  expect(failed.slice(0, 2)).toMatchObject([{ reason: 'depended-on' }, { reason: 'depended-on' }])
  expect(await db.schemas()).toEqual(['test_a', 'test_b', 'test_c'])
  expect(await db.column('table test_c.v')).toEqual([])
})

test('a chain stays when its last schema turns out to be locked', async () => {
  const db = await database(`${CHAIN} create table test_c.own ()`)
  await db.hold('table test_c.own')
  const { failed } = await sweep({ url: db.url, lockTimeout: '100ms' })
  expect(failed.map(({ reason }) => reason)).toEqual(['depended-on', 'depended-on', 'locked'])
  expect(await db.column('table test_c.v')).toEqual([])
})

test.each([
  ['a new view', 'create view public.v as table test_a.t'],
  ['a view moved out of it', 'alter view test_a.v set schema public'],
])('notices %s that is committed while the drop waits', async (_, change) => {
  const db = await database(`${BASE} create view test_a.v as table test_a.t`)
  const holder = await db.hold('table test_a.v')
  const sweeping = sweep({ url: db.url, lockTimeout: '1m' })
  await expect.poll(async () => (await db.schemas()).length === 1 && (await db.waiting())).toBe(1)
  await holder.query(`${change}; commit`)
  expect((await sweeping).failed).toMatchObject([{ reason: 'depended-on' }])
  expect(await db.column('table public.v')).toEqual([])
})

test('notices a dependent made between the survey and the drop', async () => {
  const db = await database(BASE)
  const confirm = () => db.sql(`create table public.c (m test_a.mood); insert into c values ('ok')`)
  const { report } = await sweepTarget(parseTarget(db.url, {}), { ...sweepSettings({}), confirm })
  expect(report).toMatchObject({
    dropped: 1,
    failed: [{ schema: 'test_a', reason: 'depended-on' }],
  })
  expect(await db.column('select m from public.c')).toEqual(['ok'])
})

test('cascadeOutside drops it all the same, and says what that took', async () => {
  const db = await database(`${BASE} create view public.v as table test_a.t`)
  const notes = []
  await sweep({ url: db.url, cascadeOutside: true, onNote: (note) => notes.push(note) })
  expect(notes).toEqual([expect.stringContaining('View public.v')])
  expect(await db.schemas()).toEqual([])
})
