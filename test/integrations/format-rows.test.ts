import { expect, test } from 'vitest'
import { formatRows } from '../../src/index.ts'
import { database } from '../support/database.ts'
import { node } from '../support/process.ts'

test('gives the same table in any time zone', async () => {
  const { url } = await database()
  const source = `import pg from 'pg'; import { formatRows } from 'schema-janitor'
    const client = await new pg.Client('${url}').connect()
    console.log(formatRows(await client.query(\`select 1 as id, null as n, 'NULL' as s, '' as e, 'a' || chr(10) as nl, date '2020-01-02' as d,
      timestamp '2020-01-02 03:04' as t, timestamptz '2020-01-02 03:04Z' as tz, '{"b":1,"a":[null]}'::json as j, 'hi'::bytea as b\`)))
    await client.end()`
  const [east, west] = await Promise.all(
    ['Asia/Tokyo', 'America/Lima'].map((TZ) => node(source, { env: { TZ } })),
  )
  expect(west.output).toBe(east.output)
  expect(east.output.split('\n')[2]).toBe(
    '1  | NULL | "NULL" | "" | "a\\n" | 2020-01-02 | 2020-01-02T03:04:00.000 | 2020-01-02T03:04:00.000Z | {"a":[null],"b":1} | \\x6869',
  )
})

test('aligns columns, and shows the header of an empty result', async () => {
  const db = await database()
  expect(
    formatRows({
      rows: [
        { id: 100, name: 'Ada' },
        { id: 2, name: 'Grace' },
      ],
    }),
  ).toBe('id  | name\n----+------\n100 | Ada\n2   | Grace')
  expect(formatRows(await db.sql('select 1 as id where false'))).toBe('id\n--\n(no rows)')
})
