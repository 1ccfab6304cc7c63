import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import knex from 'knex'
import { createIsolation } from 'schema-janitor'

const open = (schema) => knex({ client: 'pg', connectionPool: schema.pool })

const db = createIsolation({ migrations: (schema) => open(schema).migrate.latest() })
after(() => db.close())

test('two schemas at once', () =>
  Promise.all(
    ['Ada', 'Grace'].map((name) =>
      db.withSchema(async (schema) => {
        const orm = open(schema)
        await orm('users').insert({ name })
        assert.deepEqual(await orm('users'), [{ id: 1, name }])
      }),
    ),
  ))
