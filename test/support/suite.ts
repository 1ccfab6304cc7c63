// An app that knows nothing of us, and test files for it that read the same under Vitest and Jest.
import { migrateScript } from './template.ts'

export const MIGRATE = 'node migrate.mjs'

/** `esm` picks the syntax. The pool is made on import, has no error listener, and is never ended. */
export function app({ esm }) {
  const body = `const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
    const add = (name) => pool.query('insert into t (name) values ($1)', [name])
    const names = async () => (await pool.query('select id || name as row from t')).rows.map(({ row }) => row).join(' ')`
  return {
    ...migrateScript('create table t (id serial primary key, name text)'),
    'app.js': esm
      ? `import pg from 'pg'\n${body}\nexport { add, names, pool }`
      : `const pg = require('pg')\n${body}\nmodule.exports = { add, names, pool }`,
  }
}

export const testFile = ({ esm }, body) =>
  `${esm ? `import { add, names, pool } from './app.js'` : `const { add, names, pool } = require('./app.js')`}\n${body}`

/** Five tests pass and one is skipped. `retried` registers a test that may be tried twice. */
export const HOOKS = (retried) => `
  beforeAll(() => add('outer'))
  beforeEach(() => add('each'))
  afterEach(() => add('after'))
  test('first', async () => { await add('mine'); expect(await names()).toBe('1outer 2each 3mine') })
  test.skip('skipped', () => {})
  describe('inner', () => {
    beforeAll(() => add('inner'))
    afterAll(() => add('end'))
    for (const n of [1, 2]) test('inner ' + n, async () => expect(await names()).toBe('1outer 2inner 3each'))
  })
  describe('later', () => {
    let tries = 0
    ${retried}async () => {
      await add('try')
      expect([await names(), ++tries]).toEqual(['1outer 2inner 3end 4each 5try', 2])
    })
  })
  test('last', async () => expect(await names()).toBe('1outer 2inner 3end 4each'))`

export const PRISTINE = `test('pristine', async () => {
  await add('a')
  expect([await names(), (await pool.query('table t')).fields.length]).toEqual(['1a', 2])
})`

export const ALTERS = `${PRISTINE}\ntest('alters', async () => void (await pool.query('alter table t add more int')))`

export const FAKES_TIMERS = (call) => `beforeEach(() => void ${call})\n${PRISTINE}\n${PRISTINE}`

export const CONCURRENT = `for (const wait of [0, 0.3]) test.concurrent('at once', async () => {
  await add('w' + wait)
  await pool.query('select pg_sleep($1)', [wait])
  expect(await names()).toContain('w' + wait)
})`

export const FAILS = `afterAll(() => pool.query('delete from t'))
  test('fails', async () => { await add('evidence'); throw new Error('on purpose') })
  test('follows', () => add('later'))`
