import { expect, test } from 'vitest'
import { sweepSettings } from '../../src/janitor/options.ts'
import { sweepTarget } from '../../src/janitor/sweep.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { database } from '../support/database.ts'

test('a dependent is noticed whenever it comes, and the rest of its batch goes', async () => {
  const db = await database('create table public.p ()')
  const target = parseTarget(db.url, {})
  const ADD = 'alter table public.p add m test_a.mood'
  let holder
  const cases = {
    'committed after the survey': { after: () => db.sql(ADD), reason: 'depended-on' },
    'begun after the survey': {
      after: async () => (holder = await db.hold(ADD)),
      reason: 'locked',
    },
    'begun before the survey, and committed after it': {
      before: async () => (holder = await db.hold(ADD)),
      after: () => holder.query('commit'),
      reason: 'depended-on',
    },
    'a reader in the middle of the batch': {
      before: async () => (holder = await db.hold('table test_a.v')),
      reason: 'locked',
    },
  }
  for (const [name, { before, after, reason }] of Object.entries(cases)) {
    await db.sql(`create schema test_0; create schema test_a create view v as select 1;
      create type test_a.mood as enum ('ok'); create schema test_z`)
    await before?.()
    const settings = { ...sweepSettings({ lockTimeout: '100ms' }), confirm: after }
    const { report } = await sweepTarget(target, settings)
    await holder?.query('rollback')
    expect({ name, ...report }).toMatchObject({ name, dropped: 2, failed: [{ reason }] })
    expect(await db.schemas()).toEqual(['test_a'])
    await db.sql('drop schema test_a cascade')
  }
})
