import { expect } from 'vitest'
import { database } from '../support/database.ts'
import { isolation } from '../support/isolation.ts'
import { stateOf } from '../support/state.ts'

export const ROLES = ['a superuser', 'a plain owner']

/** Each kind of sandbox, for each kind of role. */
export const SETTINGS = ['database', 'schema'].flatMap((isolate) =>
  ROLES.map((who) => [isolate, who]),
)

/** A sandbox that is built from this SQL. `db` is a superuser's view of the database that was named. */
export async function sandboxOf(isolate, who, sql, db) {
  db ??= await database()
  const role = who === 'a superuser' ? db : await db.role('createdb')
  const instance = isolation(role, { isolate, sql })
  return Object.assign(await instance.acquire(), { db, instance })
}

/** Runs each piece of SQL as a test, and expects the reset after it to give back the state of before. */
export async function expectUndone(sandbox, tests, how) {
  const pristine = await stateOf(sandbox, how)
  for (const sql of tests) {
    await sandbox.query(sql)
    await sandbox.reset().catch((error) => Promise.reject(new Error(`${sql}: ${error.message}`)))
    expect(await stateOf(sandbox, how), sql).toEqual(pristine)
  }
}

/** What a reset after this SQL says. It is tried in a transaction, which is rolled back. */
export async function resetAfter(client, sql) {
  await client.query(`begin; ${sql}`)
  const outcome = await client.query('select schema_janitor.reset()').then(
    () => 'it was reset',
    ({ message }) => message,
  )
  await client.query('rollback')
  return outcome
}
