import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createIsolation, startPostgres, sweep } from '../../src/index.ts'
import { describeTarget, findTarget, psqlCommand } from '../../src/postgres/target.ts'
import { database } from '../support/database.ts'
import { cli } from '../support/process.ts'
import { runs } from '../support/properties.ts'

/** Every piece of these passwords has a `zq` in it, and nothing else here has. */
const SECRET = /zq/i
const password = fc
  .array(fc.constantFrom(...`@/#?:;&=%, '"\\`, '://', '%40', '?zq=', '/zq?zq='), { maxLength: 4 })
  .map((marks) => ['zq', ...marks.flatMap((mark) => [mark, 'zq'])].join(''))

/** Right and wrong ways to write a connection string, with PASS for the password. */
const SHAPES = [
  ...[
    'postgres://',
    'jdbc:postgresql://',
    'mysql://',
    '',
    '//',
    'postgres:',
    'postgres:/',
    'postgres//',
    'postgres:///',
    'DATABASE_URL=postgres://',
    "psql 'postgres://",
    'postgres://postgres://',
    'host=postgres://',
    'host=',
    'dbname=',
  ].flatMap((start) => ['u:PASS@h', 'u:PASS@h:5432/d?sslmode=require'].map((rest) => start + rest)),
  ...[
    '',
    '/',
    '/d',
    ':5432',
    ':5432/d',
    '/d?sslmode=require',
    '/d?user=u',
    '/d?user=me@azure',
    '/d?sslrootcert=ca',
    '/d?options=-cjit=off',
  ].flatMap((middle) => [...'?&; '].map((mark) => `postgres://h${middle}${mark}password=PASS`)),
  'host=h;database=d;username=u;password=PASS',
  'Server=h; Port=5432; User Id=u; Password=PASS;',
  'Driver={PostgreSQL};Server=h;Uid=u;Pwd=PASS',
  'pgsql:host=h;dbname=d;user=u;password=PASS',
  'host=h,user=u,password=PASS',
  'user=u&password=PASS',
  'host=h user= password=PASS',
  'host=h password=PASS dbname=d',
  "host=h password='PASS' dbname=d",
  '{"host":"h","password":"PASS"}',
  'h:5432:d:u:PASS',
]

/** All that we could print about it, or look up. Nothing here connects. */
function shown(env) {
  try {
    const target = findTarget(undefined, env)
    return `${describeTarget(target)} ${psqlCommand(target)}`
  } catch (error) {
    expect(error.code).toBe('usage')
    return error.message
  }
}

test('no part of a password is shown or looked up, however its string is malformed', () => {
  fc.assert(
    fc.property(password, (secret) => {
      for (const shape of SHAPES) {
        const DATABASE_URL = shape.replace('PASS', () => secret)
        expect(shown({ DATABASE_URL }), DATABASE_URL).not.toMatch(SECRET)
      }
    }),
    { numRuns: runs(150) },
  )
})

const MISPLACED = [
  'postgres://u:PASS@h/d',
  'u:PASS@h/d',
  'host=h password=PASS',
  'Server=h;Pwd=PASS',
]

test('nor when the string is in the wrong variable', () => {
  const variable = fc.constantFrom(
    'PGHOST',
    'PGPORT',
    'PGUSER',
    'PGDATABASE',
    'PGSSLMODE',
    'PGPASSFILE',
    'PGSSLROOTCERT',
  )
  fc.assert(
    fc.property(password, fc.constantFrom(...MISPLACED), variable, (secret, shape, name) => {
      expect(shown({ PGHOST: 'h', [name]: shape.replace('PASS', () => secret) })).not.toMatch(
        SECRET,
      )
    }),
    { numRuns: runs(300) },
  )
})

test.each(MISPLACED)('nor when %s is in the wrong option', async (shape) => {
  const { url } = await database()
  const stray = shape.replace('PASS', 'zq zq')
  for (const [use, names] of [
    [(options) => sweep({ url, ...options }), ['prefix', 'olderThan', 'batchSize']],
    [(options) => createIsolation({ url, ...options }).acquire(), ['migrations', 'prefix']],
    [startPostgres, ['database', 'username', 'locale', 'version']],
  ]) {
    for (const name of names) {
      await expect(async () => use({ [name]: stray })).rejects.toMatchObject({
        code: 'usage',
        message: expect.not.stringMatching(SECRET),
      })
    }
  }
})

test('nor when it is in the wrong place on the command line', async () => {
  const { url } = await database()
  const stray = 'postgres://u:zq@h/d'
  for (const [args, env] of [
    [['run', '--database', stray, '--', 'true']],
    [['create', `--extensions=${stray}`]],
    [['list', 'u:zq@h/d']],
    [['list', '--database-url', 'postgres://u:zq', 'zq', 'zq@h/d']],
    [['list'], { TEST_SCHEMA_PREFIX: stray }],
    [['run', '--', 'PGPASSWORD=zq', 'true']],
  ]) {
    const { code, output } = await cli(args, { env: { DATABASE_URL: url, ...env } })
    expect(code, output).toBeGreaterThan(1)
    expect(output.replace(/prefix is \w+|db_\w+/g, '')).not.toMatch(SECRET)
  }
})
