import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { listSchemas } from '../../src/index.ts'
import { formatUri, parseConnectionString } from '../../src/postgres/connection-string.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { changeUrl, database } from '../support/database.ts'
import { folder } from '../support/process.ts'

test('every spelling reaches the database named', async () => {
  const db = await database('create schema test_here')
  const { host, hostname, port, password } = new URL(db.url)
  for (const url of [
    `"${db.url}"`,
    `'${db.url}'\r\n`,
    db.url.replace('postgres:', 'postgresql+psycopg:'),
    `jdbc:postgresql://${host}/${db.name}?user=postgres&password=${password}&currentSchema=x`,
    `${db.url}?schema=public&connection_limit=1`,
    `host=${hostname} port = ${port} dbname='${db.name}' user=postgres password=${password}`,
    changeUrl(db.url, { pathname: 'postgres', search: `dbname=${db.name}` }),
    `postgres:///${db.name}?host=${hostname}&port=${port}&user=postgres&password=${password}`,
    ...['prefer', 'allow', 'disable'].map((mode) => `${db.url}?sslmode=${mode}`),
  ]) {
    expect(await listSchemas({ url }), url).toMatchObject([{ name: 'test_here' }])
  }
})

test.each(['sslmode=require', 'channel_binding=require'])(
  '%s never settles for a plain connection',
  async (search) => {
    const db = await database()
    await expect(listSchemas({ url: changeUrl(db.url, { search }) })).rejects.toMatchObject({
      code: 'connection',
    })
  },
)

test('reads the password file, unless others can', async () => {
  const db = await database('create schema test_here')
  const { port, password } = new URL(db.url)
  const file = join(
    folder({
      pgpass: `# c\r\nother:*:*:*:no\r\n*:${port}:${db.name}:postgres:${password}\r\n*:*:*:*:no`,
    }),
    'pgpass',
  )
  const url = changeUrl(db.url, { password: '', search: `passfile=${file}` })
  chmodSync(file, 0o644)
  await expect(listSchemas({ url })).rejects.toThrow(/chmod 600/)
  chmodSync(file, 0o600)
  expect(await listSchemas({ url })).toHaveLength(1)
})

test('the environment fills gaps only', () => {
  const env = { PGHOST: 'e', PGPORT: '7', PGUSER: 'me', PGSSLMODE: 'require' }
  expect(parseTarget('postgres://[::1]', env)).toEqual({
    host: '::1',
    port: '7',
    user: 'me',
    dbname: 'me',
    sslmode: 'require',
  })
  expect(parseTarget('postgres://u:a+b@%2Frun%2Fpg:1/d', {})).toEqual({
    host: '/run/pg',
    port: '1',
    user: 'u',
    password: 'a+b',
    dbname: 'd',
  })
})

test.each([
  ['mysql://u:hunter2@h/d', {}, 'mysql'],
  ['postgres://u:hunter2@h/d?hostaddr=127.0.0.1', {}, 'hostaddr'],
  ['postgres://u:hunter2@h/d?database=x', {}, 'database'],
  ['postgres://u:hunter2@h/d?sslmode=no-verify', {}, 'sslmode'],
  ['postgres://u:hunter2@h/d?target_session_attrs=standby', {}, 'target_session_attrs'],
  ['postgres://u:hunter2@a:1,b:2/d', {}, 'Several hosts'],
  ['postgres://u:hunter2@h/d', { PGSERVICE: 'prod' }, 'PGSERVICE'],
  ['postgres://u:hunter2/x@h/d', {}, 'Percent-encode'],
  ['postgres://u:p@hunter2/x@h/d', {}, 'Percent-encode'],
  ['postgres://u:hunter2%@h/d', {}, '% sequence'],
  ['password=hunter2 service=prod', {}, 'service'],
  ['hunter2', {}, 'must look like'],
])('refuses %s by name, without the password', (url, env, cause) => {
  expect(() => parseTarget(url, env)).toThrow(cause)
  expect(() => parseTarget(url, env)).not.toThrow('hunter2')
})

const value = fc
  .string({
    unit: fc.oneof(
      fc.constantFrom(...`@:/?#%&=+ '"\\`),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    ),
    minLength: 1,
  })
  .filter((text) => !text.includes('\0'))
const params = fc.record({
  user: value,
  password: value,
  dbname: value,
  options: value,
  host: fc.constantFrom('h', '::1', '/run/my pg'),
})

test('any values survive both grammars', () => {
  fc.assert(
    fc.property(params, (given) => {
      const keywords = Object.entries(given).map(
        ([key, text]) => `${key}='${text.replace(/['\\]/g, '\\$&')}'`,
      )
      expect(parseConnectionString(formatUri(given))).toEqual({ ...given })
      expect(parseConnectionString(keywords.join(' '))).toEqual({ ...given })
    }),
  )
})

test('any text is either read or refused as wrong usage', () => {
  fc.assert(
    fc.property(fc.constantFrom('', 'postgres://', 'host='), value, (start, rest) => {
      let outcome = 'usage'
      try {
        parseTarget(start + rest, {})
      } catch (error) {
        outcome = error.code
      }
      expect(outcome).toBe('usage')
    }),
    { numRuns: 1000 },
  )
})
