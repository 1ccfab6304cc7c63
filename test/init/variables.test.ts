import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findVariables } from '../../src/init/variables.ts'
import { init } from '../support/init.ts'
import { runs } from '../support/properties.ts'

const found = (text) =>
  findVariables(
    text.split(' ').map((pair) => {
      const [name, value = ''] = pair.split('=')
      return { file: '.env', name, value }
    }),
  )
const asText = ({ variables }) =>
  Object.entries(variables)
    .map(([name, value]) => name + value)
    .join(' ')

test.each([
  ['DATABASE_URL=postgres://h/app PGHOST=h PGDATABASE=app PORT=3000', ''],
  [
    'TEST_DATABASE_URL=postgres://h/app_test DIRECT_URL=postgres://h/app',
    'TEST_DATABASE_URL{url} DIRECT_URL{url}',
  ],
  ['TEST_DB_URL= DB_URI=<yours> API_URL= DB_CONNECTION=pg', 'TEST_DB_URL{url} DB_URI{url}'],
  ['STORE=postgresql://h/app', 'STORE{url}'],
  [
    'DB_HOST=h DB_PORT=5432 DB_USERNAME=u DB_PASS=p DB_NAME=app DB_TEST=app_test HOST=0.0.0.0 PORT=3000',
    'DB_HOST{host} DB_PORT{port} DB_USERNAME{user} DB_PASS{password} DB_NAME{database} DB_TEST{database}',
  ],
  [
    'PG_HOST=h POSTGRES_USER=u POSTGRES_DB=app',
    'PG_HOST{host} POSTGRES_USER{user} POSTGRES_DB{database}',
  ],
  ['PGHOST_TEST=h PGDATABASE_TEST=app', 'PGHOST_TEST{host} PGDATABASE_TEST{database}'],
  [
    'RDS_HOSTNAME=h RDS_PORT=5432 RDS_DB_NAME=app',
    'RDS_HOSTNAME{host} RDS_PORT{port} RDS_DB_NAME{database}',
  ],
  ['DB_HOST=h SHOP_DB_NAME=app', 'DB_HOST{host} SHOP_DB_NAME{database}'],
  ['dbHost=h dbName=app', 'dbHost{host} dbName{database}'],
  ['HOST=h USER=u DATABASE=app PORT=3000', 'HOST{host} USER{user} DATABASE{database}'],
  [
    'DB_NAME=app DB_SSL=off DB_SCHEMA_NAME=s APP_NAME=app RESET_DB=true SMTP_HOST=h',
    'DB_NAME{database}',
  ],
  ['DB_NAME=app REDIS_PORT=6379 REDIS_DB=cache CACHE_DB=0 CACHE_PORT=6379', 'DB_NAME{database}'],
  ['DB_HOST=h DB_PORT=3306 DB_NAME=app MONGO_DB_URL=mongodb://h/app', ''],
  ['DATABASE_URL=postgres://h/app READER_URL=postgres://r@h/app', 'READER_URL{url}'],
  ['DATABASE_URL=postgres://h/app PROD_DATABASE_URL=postgres://far/app', ''],
])('%s', (settings, variables) => {
  expect(asText(found(settings))).toBe(variables)
})

test('a second database and Redis are named, and left alone', () => {
  const result = found('DB_NAME=app REPORTS_DB_NAME=reports REPORTS_DB_HOST=h REDIS_PORT=6379')
  expect(asText(result)).toBe('DB_NAME{database}')
  expect(result.notes).toEqual([
    expect.stringMatching(
      /^REPORTS_DB_NAME, REPORTS_DB_HOST: .*second.*REPORTS_DB_HOST: '\{host\}'/,
    ),
    expect.stringMatching(/^REDIS_PORT: /),
  ])
})

test('of two databases with names of their own, neither is guessed', () => {
  const result = found('SHOP_URL=postgres://h/shop BILLING_URL=postgres://h/billing')
  expect([asText(result), result.notes.length]).toEqual(['', 2])
})

const LINES = [
  '# Local',
  'export SERVER="postgres://me:hunter2@h"',
  "APP_URL='${SERVER}/shop' # ours",
]
test.each([
  ['.env', LINES.join('\n')],
  ['.env.example', `\ufeff${LINES.slice(1).join('\r\n')}`],
  ['env.sample', Buffer.from(`\ufeff${LINES.join('\r\n')}`, 'utf16le')],
])('%s is read as it was saved, and no value is shown or written', (file, text) => {
  const { output, read } = init({ scripts: { test: 'vitest' } }, { [file]: text })
  expect(read('vitest.config.mjs')).toContain("APP_URL: '{url}'")
  expect(output + read('vitest.config.mjs')).not.toMatch(/hunter2|shop/)
})

test("variables that only the tool's configuration or the script names are found too", () => {
  const { found } = init(
    { scripts: { test: 'TEST_DB=app jest' }, uses: { knex: '3' } },
    { 'knexfile.js': 'module.exports = { connection: process.env.PG_CONNECTION_STRING }' },
  )
  expect(found.Variables).toBe('TEST_DB, PG_CONNECTION_STRING, from package.json, knexfile.js')
})

test('and those in the file that connects, where TLS may be asked for too', () => {
  const db = 'new Pool({ connectionString: process.env.TEST_DATABASE_URL, ssl: true })'
  const { scripts } = init({ scripts: { test: 'mocha' } }, { 'test/helpers/db.js': db })
  expect(scripts().test).toContain('run --variables TEST_DATABASE_URL={url} --ssl --strict --')
})

test('no value gets into the result, whatever the names', () => {
  const word = fc.constantFrom(...'DB PG TEST URL HOST PORT USER PASS NAME REDIS OTHER'.split(' '))
  const value = fc.constantFrom(
    'sesame',
    'postgres://sesame:sesame@sesame/sesame',
    'redis://sesame',
  )
  const setting = fc.record({
    file: fc.constant('.env'),
    name: fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join('_')),
    value,
  })
  fc.assert(
    fc.property(fc.array(setting), (settings) => {
      expect(JSON.stringify(findVariables(settings))).not.toContain('sesame')
    }),
    { numRuns: runs(200) },
  )
})

test('a set-up file that lets .env override is named', () => {
  const files = { 'test/setup.js': `require('dotenv').config({ override: true })` }
  expect(init({ scripts: { test: 'jest' } }, files).output).toMatch(
    /test\/setup.js .*override: true/,
  )
})
