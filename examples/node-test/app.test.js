// Run with: npx schema-janitor run --migrations ../migrations -- node --import schema-janitor/register --test
import assert from 'node:assert/strict'
import { afterEach, test } from 'node:test'
import { reset } from 'schema-janitor/register'
import { addUser, listUsers } from './app.js'

afterEach(reset)

for (const name of ['Ada', 'Grace']) {
  test(`${name} is the only user`, async () => {
    await addUser(name)
    assert.deepEqual(await listUsers(), [{ id: 1, name }])
  })
}
