// A reset beside an app that goes on working, and what such an app leaves on its connections.
import { expect, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { open, ownServer } from '../support/database.ts'
import { column } from '../support/isolation.ts'
import { stateOf } from '../support/state.ts'
import { warnings } from '../support/warnings.ts'
import { sandboxOf, SETTINGS } from './support.ts'

const QUEUE = `create table queues (id int primary key); create table jobs (queue int);
  insert into queues values (1); insert into jobs values (1)`

test.each(SETTINGS)(
  'a %s of %s: the reset gives way to an app that wants its tables in the other order',
  async (isolate, who) => {
    const sandbox = await sandboxOf(isolate, who, QUEUE)
    const pristine = await stateOf(sandbox)
    const [gate, app] = [await open(sandbox.url), await open(sandbox.url)]
    const waitsFor = (name) =>
      column(
        sandbox,
        `select pid from pg_locks where not granted and relation = '${name}'::regclass`,
      )
    await sandbox.query('update queues set id = id; update jobs set queue = queue')

    // The reset waits for the gate's transaction, and not for the app's, which begins later.
    await gate.query('begin; table queues')
    const reset = sandbox.reset()
    await expect
      .poll(
        () =>
          column(
            sandbox,
            `select 1 from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()`,
          ),
        { interval: 1 },
      )
      .toEqual([1])
    await app.query('begin; table jobs')
    await gate.query('commit')
    await expect.poll(() => waitsFor('jobs'), { interval: 1 }).toHaveLength(1)
    await app.query('table queues; commit')
    await reset
    expect(await stateOf(sandbox)).toEqual(pristine)
  },
)

test.each(['database', 'schema'])(
  'an advisory lock that a test leaves on the pool of a %s is named once',
  async (isolate) => {
    const sandbox = await sandboxOf(isolate, 'a superuser', QUEUE)
    const client = await sandbox.pool.connect()
    const other = await open(sandbox.db.url)
    const notices = []
    await other.query('select pg_advisory_lock(3)')
    await client.query('select pg_advisory_lock(1)').then(sandbox.snapshot)
    const warned = warnings()
    await sandbox.reset()
    expect(await warned()).toEqual([])

    await client.query('select pg_advisory_lock(-7, 8)')
    if (isolate === 'schema') {
      await sandbox.reset()
      notices.push(...(await warned()))
    } else {
      const app = (await open(sandbox.url)).on('notice', ({ message }) => notices.push(message))
      for (let i = 0; i < 2; i++) await app.query('select schema_janitor.reset()')
    }
    expect(notices).toEqual([
      expect.stringContaining(`PID ${client.processID} still holds the advisory lock (-7, 8)`),
    ])
    client.release()
  },
)

test('a replication slot that a test made is dropped, and one in use stops neither the release nor a sweep', async () => {
  const db = await ownServer({ wal_level: 'logical' })
  const sandbox = await sandboxOf('database', 'a superuser', QUEUE, db)
  const slots = () => db.column('select slot_name from pg_replication_slots order by 1')
  const create = (name, temporary = false) =>
    `select pg_create_logical_replication_slot('${name}', 'pgoutput', ${temporary})`
  await sandbox.query(create('kept')).then(sandbox.snapshot)
  await sandbox.query(create('added')).then(sandbox.reset)
  expect(await slots()).toEqual(['kept'])

  await (await open(sandbox.url)).query(create('in_use', true))
  await expect(sandbox.reset()).rejects.toThrow(/slot in_use was added, and PID \d+ is reading it/)
  await sandbox.release()
  const next = await sandbox.instance.acquire()
  expect(await slots()).toEqual([])

  await (await open(next.url)).query(create('in_use', true))
  const prefix = /^\w+_(?=sd1)/.exec(next.name)[0]
  expect([(await sweep({ url: db.url, prefix, terminate: true })).verified, await slots()]).toEqual(
    [true, []],
  )
})
