import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { Kysely, Migrator, PostgresDialect } from 'kysely'
import { createIsolation } from 'schema-janitor'

const open = (schema) => new Kysely({ dialect: new PostgresDialect({ pool: schema.pool }) })

const up = (orm) =>
  orm.schema.createTable('users').addColumn('id', 'serial').addColumn('name', 'text').execute()

const db = createIsolation({
  async migrations(schema) {
    const migrator = new Migrator({
      db: open(schema),
      provider: { getMigrations: async () => ({ '001_users': { up } }) },
      // Otherwise Kysely finds another test's journal.
      migrationTableSchema: schema.name,
    })
    const { error } = await migrator.migrateToLatest()
    if (error) throw error
  },
})
after(() => db.close())

test('two schemas at once', () =>
  Promise.all(
    ['Ada', 'Grace'].map((name) =>
      db.withSchema(async (schema) => {
        const orm = open(schema)
        await orm.insertInto('users').values({ name }).execute()
        assert.deepEqual(await orm.selectFrom('users').selectAll().execute(), [{ id: 1, name }])
      }),
    ),
  ))
