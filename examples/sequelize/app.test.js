import { expect, test } from 'vitest'
import { addUser, listUsers } from './app.js'

test.each(['Ada', 'Grace'])('%s is the only user', async (name) => {
  await addUser(name)
  expect(await listUsers()).toEqual([{ id: 1, name }])
})
