// On these minor releases nothing locks a type or a function: 14.23 and 15.18, among others.
import { expect, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { database } from '../support/database.ts'
import { DANGLING, MEMBERS, UNLOCKED } from './support.ts'

const SETUP = `create table public.p (a int); create schema test_free;
  create schema test_a; set search_path = test_a; ${MEMBERS} reset search_path`

test('leaves a schema while an uncommitted object depends on it, and names the transaction', async () => {
  const db = await database(SETUP)
  for (const change of UNLOCKED) {
    const holder = await db.hold(`set local search_path = test_a; ${change}`)
    const { failed } = await sweep({ url: db.url, lockTimeout: '150ms' })
    await holder.query('rollback')
    expect({ change, failed }).toEqual({
      change,
      failed: [
        {
          schema: 'test_a',
          reason: 'locked',
          detail: expect.stringContaining(`PID ${holder.processID} `),
        },
      ],
    })
  }
  expect(await db.schemas()).toEqual(['test_a'])
})

test.each([
  ['commit', ['test_a'], [{ reason: 'depended-on' }]],
  ['rollback', [], []],
])('waits for that transaction, and goes by its %s', async (end, left, failed) => {
  const db = await database(SETUP)
  const holder = await db.hold('alter table public.p add m test_a.mood')
  const sweeping = sweep({ url: db.url, lockTimeout: '1m' })
  await expect.poll(db.schemas).not.toContain('test_free')
  await holder.query(end)
  expect(await sweeping).toMatchObject({ failed })
  expect(await db.schemas()).toEqual(left)
  expect(await db.column(DANGLING)).toEqual([])
})

test('an open transaction that has nothing to do with the schema does not hold it up', async () => {
  const db = await database(SETUP)
  await (await db.hold('alter table public.p add m test_a.mood')).query('rollback')
  await db.hold('insert into public.p values (1); create table public.q ()')
  await db.sql('create table test_a.gone (id serial primary key); drop table test_a.gone')
  expect(await sweep({ url: db.url, lockTimeout: '2s' })).toMatchObject({ verified: true })
  expect(await db.schemas()).toEqual([])
})
