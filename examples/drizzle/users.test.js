import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { drizzle } from 'drizzle-orm/node-postgres'
import { migrate } from 'drizzle-orm/node-postgres/migrator'
import { pgTable, serial, text } from 'drizzle-orm/pg-core'
import { createIsolation } from 'schema-janitor'

const users = pgTable('users', { id: serial(), name: text() })

const db = createIsolation({
  // Without migrationsSchema, Drizzle keeps one journal for all schemas.
  migrations: (schema) =>
    migrate(drizzle(schema.pool), {
      migrationsFolder: 'migrations',
      migrationsSchema: schema.name,
    }),
  sourceSchema: 'public',
})
after(() => db.close())

test('two schemas at once', () =>
  Promise.all(
    ['Ada', 'Grace'].map((name) =>
      db.withSchema(async (schema) => {
        const orm = drizzle(schema.pool)
        await orm.transaction((tx) => tx.insert(users).values({ name }))
        assert.deepEqual(await orm.select().from(users), [{ id: 1, name }])
      }),
    ),
  ))
