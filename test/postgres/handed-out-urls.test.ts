import fc from 'fast-check'
import pg from 'pg'
import { expect, test } from 'vitest'
import { formatUri } from '../../src/postgres/connection-string.ts'
import { parseTarget, psqlCommand, urlFor } from '../../src/postgres/target.ts'
import { database, open } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'

test("a sandbox's URL has the user's parameters, and none of them leads out of the sandbox", async () => {
  const db = await database()
  expect(db.url).toMatch(/^postgresql:\/\/[^?%]*$/)
  const query = 'schema=public&search_path=public&uselibpqcompat=true&application_name=my app#1'
  await using schema = await isolation({ url: `${db.url}?${query}` }).acquire()
  expect(Object.fromEntries(new URL(schema.url).searchParams)).toEqual({
    schema: schema.name,
    search_path: `${schema.name},extensions`,
    uselibpqcompat: 'true',
    application_name: 'my app#1',
    options: `-csearch_path=${schema.name},extensions`,
  })
  expect(await column(await open(schema.url), 'select current_schema()')).toEqual([schema.name])
})

const [other, path] = [{ database: 'new' }, { searchPath: ['s', 'e'] }]
const OPTIONS = 'options=-csearch_path%3Ds%2Ce'

test.each([
  ['postgres://u:p@h/d?pool=5', {}, 'postgresql://u:p@h:5432/d?pool=5'],
  ['postgres://u:p@h/d?dbname=x&schema=app', other, 'postgresql://u:p@h:5432/new?schema=app'],
  ['postgres://u@h/d?ssl=true', path, `postgresql://u@h:5432/d?ssl=true&${OPTIONS}`],
  [
    'postgres://u@h/d?options=-cjit%3Doff',
    path,
    'postgresql://u@h:5432/d?options=-cjit%3Doff%20-csearch_path%3Ds%2Ce',
  ],
  ['postgres://u:p@/d?host=/run/a:b', other, 'postgresql://u:p@/new?host=/run/a:b'],
  [
    'postgresql+asyncpg://u@h/d?ssl=require&x=1',
    other,
    'postgresql://u@h:5432/new?sslmode=require',
  ],
  ['host=h user=u dbname=d', { ...other, asTyped: true }, 'postgresql://u@h:5432/new'],
  ['postgres://u@h/d?a=b c', { asTyped: true }, 'postgres://u@h/d?a=b c'],
  [
    'postgresql+asyncpg://u@h/d?ssl=require',
    { ...other, asTyped: true },
    'postgresql+asyncpg://u@h/new?ssl=require',
  ],
  [
    'jdbc:postgresql://h/d?user=u&password=p',
    { ...other, asTyped: true },
    'jdbc:postgresql://h/new?user=u&password=p',
  ],
  ['postgis://u@//cloudsql/a:b/d', { ...other, asTyped: true }, 'postgis://u@//cloudsql/a:b/new'],
])('%s with %j is %s', (url, changes, expected) => {
  expect(urlFor(parseTarget(url, {}), changes)).toBe(expected)
})

test("what came from the PG* variables is spelt out, except in a run's URL", () => {
  const target = parseTarget('postgres://u@h/d', { PGPASSWORD: 'p', PGSSLMODE: 'no-verify' })
  expect(urlFor(target)).toBe('postgresql://u:p@h:5432/d?sslmode=no-verify')
  expect(urlFor(target, { ...other, asTyped: true })).toBe('postgres://u@h/new')
  expect(psqlCommand(target)).toBe(`psql 'postgresql://u@h:5432/d?sslmode=require'`)
})

test('pg and we read the same place from any URL that we hand out', () => {
  const text = fc.string({ unit: fc.constantFrom(...`ab@/?#%&=+ '"\\é`), minLength: 1 })
  const query = fc.subarray(['dbname=x', 'pool=5', 'host=g', 'options=-cjit%3Doff', 'x=a b#c'])
  fc.assert(
    fc.property(text, text, query, fc.boolean(), (user, password, pairs, asTyped) => {
      const url = `${formatUri({ user, password, host: 'h', dbname: 'd' })}?${pairs.join('&')}`
      const target = parseTarget(url, {})
      const handedOut = urlFor(target, { ...other, ...path, asTyped })
      const options = expect.stringMatching(/-csearch_path=s,e$/)
      const place = { user, host: target.host, options }
      expect(parseTarget(handedOut, {})).toMatchObject({ ...place, password, dbname: 'new' })
      const read = new pg.Client(handedOut).connectionParameters
      expect({ ...read, password: read.password }).toMatchObject({
        ...place,
        password,
        database: 'new',
      })
    }),
  )
})
