import { formatRows } from 'schema-janitor'
import { schemaFixtures } from 'schema-janitor/vitest'
import { expect, test as base } from 'vitest'

const test = base.extend(schemaFixtures({ migrations: '../migrations' }))

test('Ada is the only user', async ({ schema }) => {
  await schema.query(`insert into users (name) values ('Ada')`)
  expect(formatRows(await schema.query('table users'))).toMatchInlineSnapshot(`
    "id | name
    ---+-----
    1  | Ada"
  `)
})
