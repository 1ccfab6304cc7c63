// A suite that makes a schema for each test and never cleans up. Run it with `npm run demo`.
import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import pg from 'pg'

const client = new pg.Client(process.env.DATABASE_URL)
await client.connect()

const TESTS = 120
for (let test = 0; test < TESTS; test++) {
  const schema = process.env.TEST_SCHEMA_PREFIX + randomUUID().replaceAll('-', '')
  await client.query(`create schema ${schema}; set search_path = ${schema}`)
  await client.query(`create table users (id serial primary key, name text)`)
  const { rows } = await client.query(`insert into users (name) values ('Ada') returning id`)
  assert.deepEqual(rows, [{ id: 1 }])
}

await client.end()
console.log(`${TESTS} tests passed, and left their schemas behind.`)
