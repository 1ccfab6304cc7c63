import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { PrismaPg } from '@prisma/adapter-pg'
import { PrismaClient } from '@prisma/client'
import { createIsolation } from 'schema-janitor'

// Model queries name the schema outright; raw queries follow the search path in the URL.
const open = ({ url, name }) =>
  new PrismaClient({ adapter: new PrismaPg({ connectionString: url }, { schema: name }) })

const db = createIsolation({ migrations: 'migrations', sourceSchema: 'public' })
after(() => db.close())

test('two schemas at once', () =>
  Promise.all(
    ['Ada', 'Grace'].map((name) =>
      db.withSchema(async (schema) => {
        const orm = open(schema)
        await orm.user.create({ data: { name } })
        assert.deepEqual(await orm.user.findMany(), [{ id: 1, name }])
        assert.deepEqual(await orm.$queryRaw`table "User"`, [{ id: 1, name }])
        await orm.$disconnect()
      }),
    ),
  ))
