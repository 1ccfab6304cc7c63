// pg-boss polls its partitioned tables from several connections, and takes locks in its own order.
import PgBoss from 'pg-boss'
import { expect, test } from 'vitest'
import { ROLES, sandboxOf } from '../reset/support.ts'
import { open } from '../support/database.ts'

const RESETS = 1000
const QUEUES = ['mail', 'reports']

test.each(ROLES)(
  `${RESETS} resets by %s beside a job queue that polls, with no error on either side`,
  async (who) => {
    const sandbox = await sandboxOf('database', who, 'create table users (id serial primary key)')
    const errors = []
    const boss = new PgBoss({ connectionString: sandbox.url, supervise: false, schedule: false })
    await boss.on('error', (error) => errors.push(error)).start()
    for (const queue of QUEUES) await boss.createQueue(queue)
    await sandbox.snapshot()

    // fetch() hides the errors of its query, so the queue's connections are watched directly.
    const db = boss.getDb()
    const execute = db.executeSql.bind(db)
    db.executeSql = (...args) =>
      execute(...args).catch((error) => Promise.reject((errors.push(error), error)))

    let [isOver, fetched] = [false, 0]
    const workers = QUEUES.map(async (queue) => {
      while (!isOver) {
        for (const { id } of await boss.fetch(queue)) await boss.complete(queue, id, fetched++)
        await new Promise((resolve) => setTimeout(resolve, 5))
      }
    })
    const app = await open(sandbox.url)
    const rows = `select (select count(*) from users) + (select count(*) from pgboss.job) as left,
      (select array_agg(retry_limit) from pgboss.queue) as limits`
    const pristine = (await app.query(rows)).rows
    try {
      for (let i = 0; i < RESETS; i++) {
        await app.query('insert into users default values')
        await boss.send(QUEUES[i % 2], { i })
        if (i % 4 === 0) await boss.updateQueue(QUEUES[0], { retryLimit: 7 })
        await app.query('select schema_janitor.reset()')
        expect((await app.query(rows)).rows).toEqual(pristine)
      }
    } finally {
      isOver = true
      await Promise.all(workers).finally(() => boss.stop({ graceful: false }))
    }
    expect(errors).toEqual([])
    expect(fetched).toBeGreaterThan(0)
  },
  300_000,
)
