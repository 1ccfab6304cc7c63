const { createIsolation } = require('schema-janitor')

const db = createIsolation({ migrations: '../migrations' })
let schema
beforeEach(async () => (schema = await db.acquire()))
afterEach(() => schema.release())
afterAll(() => db.close())

test.each(['Ada', 'Grace'])('%s is the only user', async (name) => {
  await schema.query('insert into users (name) values ($1)', [name])
  expect((await schema.query('table users')).rows).toEqual([{ id: 1, name }])
})
