import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { database, open } from '../support/database.ts'
import { isolation, observe, oidOf } from '../support/isolation.ts'
import { CHANGES, HABITS, SESSION, SQL, WRITES } from '../support/workload.ts'
import { runs } from '../support/properties.ts'

const anyStatement = (session) =>
  fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...WRITES) },
    { weight: 5, arbitrary: fc.constantFrom(...HABITS) },
    { weight: 3, arbitrary: fc.constantFrom(...(session ? SESSION : WRITES)) },
    { weight: session ? 1 : 0, arbitrary: fc.constantFrom(...CHANGES) },
  )

describe.each(['a superuser', 'a plain owner'])('as %s', (who) => {
  async function start(isolate) {
    const db = await database()
    const role = who === 'a superuser' ? db : await db.role('createdb')
    const options = {
      sql: SQL,
      ...(isolate === 'schema' ? { sourceSchema: 'public' } : { isolate }),
    }
    const instance = isolation(role, options)
    // A sandbox that has never been reset.
    const [pristine, oid] = await instance.withSandbox(async (sandbox) => [
      await observe(sandbox),
      await oidOf(sandbox),
    ])
    return { db, instance, pristine, oid }
  }

  /** Each statement is sent through our pool or, if it is marked `outside`, by another client. */
  async function run(sandbox, steps, outsider) {
    for (const { sql, outside } of steps) {
      const mayFail = steps.length > 1 || /values \(1\)$|1 \/ 0/.test(sql)
      await (outside ? outsider : sandbox)
        .query(sql)
        .catch((error) => mayFail || Promise.reject(error))
    }
  }

  /** Runs a test, then returns the OID of the next schema, having checked that it is pristine. */
  async function after({ instance, pristine }, steps) {
    await instance.withSandbox(async (sandbox) => {
      const outsider = steps.some(({ outside }) => outside) && (await open(sandbox.url))
      // Otherwise the two connections could wait for each other's locks.
      if (outsider)
        await outsider
          .query('set lock_timeout = 20')
          .then(() => sandbox.query('set lock_timeout = 20'))
      await run(sandbox, steps, outsider)
      if (outsider) await outsider.end()
    })
    return instance.withSandbox(async (sandbox) => {
      expect(await observe(sandbox), JSON.stringify(steps)).toEqual(pristine)
      return oidOf(sandbox)
    })
  }

  test('nothing that ordinary suites do costs a rebuild', async () => {
    const started = await start('schema')
    for (const [i, sql] of [...WRITES, ...HABITS, ...SESSION].entries()) {
      const outside = !SESSION.includes(sql) && (i + who.length) % 2 === 0
      expect(await after(started, [{ sql, outside }]), sql).toBe(started.oid)
    }
  })

  test('after any tests, through any connection, the next schema equals a new one', async () => {
    const started = await start('schema')
    const step = fc.record({ sql: anyStatement(true), outside: fc.boolean() })
    await fc.assert(
      fc.asyncProperty(
        fc.array(step, { maxLength: 6 }),
        async (steps) => void (await after(started, steps)),
      ),
      { numRuns: runs(30), endOnFailure: true },
    )
  })

  test.each(['schema', 'database'])(
    'a %s that is reset in place equals its snapshot',
    async (isolate) => {
      const { instance, pristine, oid } = await start(isolate)
      const sandbox = await instance.acquire()
      const outsider = await open(sandbox.url)
      let expected = pristine
      const step = fc.record({ sql: anyStatement(false), outside: fc.boolean() })
      // A materialized view that is out of date cannot be computed again.
      const keepable = fc
        .constantFrom(...WRITES.slice(0, 2), ...HABITS.slice(7, 13))
        .filter((sql) => !/default values/.test(sql))
      await fc.assert(
        fc.asyncProperty(
          fc.array(step, { maxLength: 5 }),
          fc.nat(5),
          keepable,
          async (steps, dice, kept) => {
            if (dice === 0) {
              await run(sandbox, [{ sql: kept }, { sql: 'refresh materialized view totals' }])
              await sandbox.snapshot()
              expected = await observe(sandbox)
            }
            await run(sandbox, [...steps, { sql: 'select' }, { sql: 'select' }], outsider)
            await sandbox.reset()
            expect(await observe(sandbox)).toEqual(expected)
          },
        ),
        { numRuns: runs(25), endOnFailure: true },
      )
      await outsider.end()
      await sandbox.release()
      expect(
        await instance.withSandbox(async (next) => [await observe(next), await oidOf(next)]),
      ).toEqual([pristine, oid])
    },
  )

  test.each(['schema', 'database'])(
    'any other change to a %s fails a reset, by name',
    async (isolate) => {
      const { instance } = await start(isolate)
      const sandbox = await instance.acquire()
      const home =
        isolate === 'database'
          ? 'schema_janitor'
          : (await sandbox.query(`select nspname from pg_namespace where nspname ~ 'reset1'`))
              .rows[0].nspname
      const key = isolate === 'database' ? 'database' : `schema_${await oidOf(sandbox)}`
      const client = await open(sandbox.url)
      await client.query(`select ${home}.reset_sandbox('${key}', false, '1s')`)
      // Each is tried in a transaction that is rolled back, which saves building a sandbox for each.
      for (const sql of CHANGES) {
        // On PostgreSQL 14, public belongs to the superuser.
        if (isolate === 'database' && who === 'a plain owner' && sql.includes('revoke usage'))
          continue
        await client.query(`begin; ${sql}`)
        const outcome = await client
          .query(`select ${home}.reset_sandbox('${key}', false, '1s')`)
          .then(
            () => 'it was reset',
            ({ message }) => message,
          )
        expect.soft(outcome, sql).toMatch(/cannot be reset in place: \w.* was /)
        await client.query('rollback')
      }
    },
  )
})
