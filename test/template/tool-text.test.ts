import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseTarget } from '../../src/postgres/target.ts'
import { cleanLine } from '../../src/template/tool-output.ts'
import { fillVariables } from '../../src/template/variables.ts'

const password = fc
  .array(fc.constantFrom(...'Zq7@ /:%#?&"\\\'é'), { minLength: 4, maxLength: 8 })
  .map((characters) => `Z${characters.join('')}q`)

test('no part of a password is left in what a tool prints', () => {
  fc.assert(
    fc.property(password, (secret) => {
      const anotherEncoding = Buffer.from(secret).toString('hex').replace(/../g, '%$&')
      const lines = [secret, encodeURIComponent(secret), anotherEncoding].flatMap((form) => [
        `at postgres://u:${form}@h/d`,
        `at postgres://h/d?password=${form}&a=b`,
      ])
      expect(lines.map((line) => cleanLine(line, secret))).toEqual(
        lines.map((_, i) =>
          i % 2 ? 'at postgres://h/d?password=***&a=b' : 'at postgres://u:***@h/d',
        ),
      )
      expect(cleanLine(JSON.stringify({ pass: secret }), secret)).toBe('{"pass":"***"}')
    }),
  )
  expect(cleanLine('\x1b[31muser postgres, password: postgres', 'postgres')).toBe(
    'user postgres, password: ***',
  )
})

test('a URL that is spelt out in a variable names the same database', () => {
  const host = fc.constantFrom('db.example.com', '::1', '/run/postgresql')
  fc.assert(
    fc.property(password, host, (password, host) => {
      const target = { host, port: '5433', user: 'me@corp', password, dbname: 'd' }
      const { URL, PASS } = fillVariables(
        {
          URL: 'postgresql+asyncpg://{user}:{password}@{host}:{port}/{database}',
          PASS: '{password}',
        },
        target,
      )
      expect([parseTarget(URL, {}), PASS]).toMatchObject([target, password])
    }),
  )
})

test.each([
  ['postgresql://u@h:1/d', '?'],
  ['postgresql://u@h:1/d?sslmode=require', '&'],
])('a parameter after {url} is added to %s', (url, joiner) => {
  expect(fillVariables({ A: '{url}?schema=app' }, parseTarget(url, {}))).toEqual({
    A: `${url}${joiner}schema=app`,
  })
})
