import { expect, test } from 'vitest'
import { listSchemas, sweep } from '../../src/index.ts'
import { newRunPrefix } from '../../src/postgres/names.ts'
import { beforeEachDrop, database, makeSchemas } from '../support/database.ts'
import { liveRun } from './support.ts'

test.each(['test_', 'test_%', 'test_*'])('the prefix %s is literal', async (prefix) => {
  const db = await database(
    'create schema test_1; create schema testing; create schema testimonials',
  )
  await sweep({ url: db.url, prefix })
  expect(await db.schemas()).toEqual(['testimonials', 'testing'])
})

test('never drops the protected schemas', async () => {
  const db = await database('create schema extensions; create schema pub')
  expect(await sweep({ url: db.url, prefix: ['p', 'e', 'i'], cascadeOutside: true })).toMatchObject(
    { found: 1, dropped: 1 },
  )
  expect(await db.column(`select nspname from pg_namespace order by 1`)).toEqual([
    'extensions',
    'information_schema',
    'pg_catalog',
    'pg_toast',
    'public',
  ])
})

test('points out a prefix in the wrong case', async () => {
  const db = await database('create schema test_1')
  const notes = []
  await sweep({ url: db.url, prefix: 'TEST_', onNote: (note) => notes.push(note) })
  expect(notes).toEqual([expect.stringContaining('did you mean test_?')])
  expect(await db.schemas()).toEqual(['test_1'])
})

test('refuses a misspelt option', async () => {
  const db = await database('create schema test_1')
  await expect(sweep({ url: db.url, dryrun: true })).rejects.toMatchObject({ code: 'usage' })
  expect(await db.schemas()).toEqual(['test_1'])
})

test('spares what --exclude matches', async () => {
  const db = await database(
    'create schema test_keep_1; create schema "test_a.b"; create schema test_axb',
  )
  const { spared } = await sweep({ url: db.url, exclude: ['*keep_?', 'test_a.b'] })
  expect(spared.map(({ reason }) => reason)).toEqual(['excluded', 'excluded'])
  expect(await db.schemas()).toEqual(['test_a.b', 'test_keep_1'])
})

test('reads the age from a name, and stamps a name that tells none', async () => {
  const fresh = `${newRunPrefix('test_')}a`
  const db = await database(`create schema test_200101000000_abc123_a; create schema ${fresh};
    create schema test_plain; comment on schema test_plain is 'mine';
    create schema test_seen; comment on schema test_seen is 'schema-janitor:v1 first-seen="2020-01-01T00:00:00.000Z"'`)
  const comment = () =>
    db.value(`select obj_description('test_plain'::regnamespace, 'pg_namespace')`)
  const options = { url: db.url, olderThan: '6h' }

  expect(await sweep({ ...options, dryRun: true })).toMatchObject({
    dropped: 0,
    wouldDrop: ['test_200101000000_abc123_a', 'test_seen'],
  })
  expect(await comment()).toBe('mine')
  expect(await db.schemas()).toHaveLength(4)

  await sweep(options)
  expect(await db.schemas()).toEqual([fresh, 'test_plain'])
  const stamped = await comment()
  expect(stamped).toMatch(/^mine\nschema-janitor:v1 first-seen="[^"]+"$/)
  await sweep(options)
  expect(await comment()).toBe(stamped)
  await sweep({ ...options, olderThan: '1ms' })
  expect(await db.schemas()).toEqual([])
})

test('spares a live run, unless the prefix given is its own', async () => {
  const db = await database()
  const prefix = await liveRun(db)
  const names = await makeSchemas(db, 2, prefix)
  for (const wider of ['test_', prefix.slice(0, -1), ['test_', newRunPrefix('test_')]]) {
    expect(await sweep({ url: db.url, prefix: wider, olderThan: '1ms' })).toMatchObject({
      leaked: 0,
      verified: true,
      spared: [{ reason: 'live' }, { reason: 'live' }],
    })
  }
  expect(await listSchemas({ url: db.url })).toMatchObject(
    names.map((name) => ({ name, state: 'live' })),
  )
  await sweep({ url: db.url, prefix })
  expect(await db.schemas()).toEqual([])
})

test('a lease counts in whichever database it is held', async () => {
  const [db, other] = [await database(), await database()]
  const names = await makeSchemas(db, 1, await liveRun(other))
  expect(await sweep({ url: db.url })).toMatchObject({ spared: [{ reason: 'live' }] })
  expect(await db.schemas()).toEqual(names)
})

test('a lease comes back after its connection is cut', async () => {
  const db = await database()
  const names = await makeSchemas(db, 1, await liveRun(db))
  for (let round = 0; round < 3; round++) {
    expect(
      await db.column(`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and application_name = 'schema-janitor lease'`),
    ).toEqual([true])
    await sweep({ url: db.url })
    expect(await db.schemas()).toEqual(names)
  }
})

test('spares a run whose lease appears after the survey', async () => {
  const db = await database('create schema test_dead')
  const prefix = newRunPrefix('test_')
  const names = await makeSchemas(db, 1, prefix)
  await beforeEachDrop(db, `set local lock_timeout = 0; perform pg_advisory_xact_lock(1)`)
  const gate = await db.hold('select pg_advisory_xact_lock(1)')
  const sweeping = sweep({ url: db.url })
  await expect.poll(db.waiting).toBe(1)
  await liveRun(db, prefix)
  await gate.query('commit')
  expect(await sweeping).toMatchObject({ dropped: 1, spared: [{ reason: 'live' }], verified: true })
  expect(await db.schemas()).toEqual(names)
})

test("another role's schema is not-owner, and the rest of its batch goes", async () => {
  const db = await database('create schema test_b')
  const role = await db.role()
  await db.sql(
    `create schema test_a authorization ${role.name}; create schema test_c authorization ${role.name} create table t ()`,
  )
  expect(await sweep({ url: role.url })).toMatchObject({
    dropped: 2,
    transactions: 1,
    verified: false,
    failed: [{ schema: 'test_b', reason: 'not-owner' }],
  })
  expect(await db.schemas()).toEqual(['test_b'])
})
