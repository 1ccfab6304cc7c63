// The short way through the check before a commit opens only on a server that nobody else writes to.
import { expect, test } from 'vitest'
import { sweepSettings } from '../../src/janitor/options.ts'
import { SoleWriter } from '../../src/janitor/schemas/sole-writer.ts'
import { Session } from '../../src/janitor/session.ts'
import { sweepTarget } from '../../src/janitor/sweep.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { ownServer } from '../support/database.ts'

test('on a quiet server, no change goes unnoticed', async () => {
  const db = await ownServer({ autovacuum: 'off' })
  const target = parseTarget(db.url, {})
  await using session = new Session(target)
  const soleWriter = new SoleWriter()
  await soleWriter.start(session.retrying)
  soleWriter.add(await db.value('select pg_current_xact_id()::text'))
  expect(await soleWriter.holds(session.retrying)).toBe(true)
  await db.sql('create table public.p ()')
  expect(await soleWriter.holds(session.retrying)).toBe(false)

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
