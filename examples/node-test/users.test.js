import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { createIsolation } from 'schema-janitor'

const db = createIsolation({ migrations: '../migrations' })
after(() => db.close())

for (const name of ['Ada', 'Grace']) {
  test(`${name} is the only user`, () =>
    db.withSchema(async (schema) => {
      await schema.query('insert into users (name) values ($1)', [name])
      assert.deepEqual((await schema.query('table users')).rows, [{ id: 1, name }])
    }))
}
