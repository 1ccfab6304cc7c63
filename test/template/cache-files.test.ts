import * as fs from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createIsolation } from '../../src/index.ts'
import { parseCache } from '../../src/run/inputs.ts'
import { findChange, readCacheFiles } from '../../src/template/cache-files.ts'
import { ownServer } from '../support/database.ts'
import { column } from '../support/isolation.ts'
import { cli, folder } from '../support/process.ts'
import { databasesUnder } from '../support/template.ts'

const digestOf = async (root, ...patterns) => (await readCacheFiles(patterns, root)).digest

test('two folders have the same digest only if their names and contents are the same', async () => {
  const tree = fc.dictionary(
    fc.constantFrom('db/a', 'db/ab', 'db/b/a', 'db/.c'),
    fc.constantFrom('', 'a', 'b'),
    { minKeys: 1 },
  )
  await fc.assert(
    fc.asyncProperty(tree, tree, async (a, b) => {
      const same =
        JSON.stringify(Object.entries(a).sort()) === JSON.stringify(Object.entries(b).sort())
      expect((await digestOf(folder(a), 'db')) === (await digestOf(folder(b), 'db'))).toBe(same)
      expect(await digestOf(folder(a), 'db')).toBe(await digestOf(folder(a), './db/'))
    }),
  )
})

test.each([
  ['db/*', 'db/0_init/migration.sql'],
  ['db/**/*.{sql,js}', 'db/.hidden/a.js'],
  ['packages/*/migrations', 'packages/api/migrations/1.sql'],
  ['app/(db)/[v1] old', 'app/(db)/[v1] old/1.sql'],
  ['node_modules/tool/*.sql', 'node_modules/tool/1.sql'],
  ['../shared/*.sql', '../shared/1.sql'],
])('%s covers %s', async (pattern, file) => {
  const root = join(folder({ [join('project', file)]: 'a', 'project/x': '' }), 'project')
  const before = await readCacheFiles([pattern], root)
  expect(await findChange(before, root)).toBeUndefined()
  fs.writeFileSync(join(root, file), 'b')
  expect(await digestOf(root, pattern)).not.toBe(before.digest)
  expect(await findChange(before, root)).toBe(file)
})

test('follows links, but not round in a circle, and leaves out what tools write', async () => {
  const root = folder({ 'db/1.sql': '', 'elsewhere/2.sql': 'a' })
  fs.symlinkSync('../elsewhere', join(root, 'db/linked'))
  fs.symlinkSync('..', join(root, 'elsewhere/up'))
  const before = await digestOf(root, 'db')
  fs.mkdirSync(join(root, 'db/__pycache__'))
  expect(await digestOf(root, 'db')).toBe(before)
  fs.writeFileSync(join(root, 'elsewhere/2.sql'), 'b')
  expect(await digestOf(root, 'db')).not.toBe(before)
})

test('the input takes one pattern on each line, as people save it', () => {
  expect(parseCache(' db/a b\r\n\r\n*.{js,ts}\n')).toEqual(['db/a b', '*.{js,ts}'])
  expect(['True\n', 'FALSE', undefined].map(parseCache)).toEqual([true, false, false])
})

test.each([
  [
    ['--migrate', 'true', '--cache', 'db', '--cache', 'db/*.js'],
    /cache: "db\/\*\.js" matches no file/,
  ],
  [['--migrate', 'true', '--cache', 'empty'], /matches no file/],
  [['--migrate', 'true', '--cache', 'true'], /list the files/],
  [['--cache', 'db'], /nothing to keep/],
])('run %j is refused before a server is started', async (flags, message) => {
  const cwd = folder({ 'db/1.sql': '', 'empty/.git/HEAD': '' })
  const { code, output } = await cli(['run', ...flags, '--', 'true'], { cwd })
  expect([code, output]).toEqual([2, expect.stringMatching(message)])
  expect(output).not.toContain('Started')
})

test('the library keeps what a function built, until its files, its source or the SQL change', async () => {
  const db = await ownServer()
  const root = folder({ 'word.txt': 'one', 'seed.sql': `insert into t values ('seed')` })
  const [file, seed] = [join(root, 'word.txt'), join(root, 'seed.sql')]
  let calls = 0
  const make = (sandbox) => (
    calls++,
    sandbox.query(`create table t as select '${fs.readFileSync(file)}'`)
  )
  const run = async (migrations = make) => {
    await using isolation = createIsolation({
      url: db.url,
      isolate: 'database',
      migrations,
      seed,
      cache: file,
    })
    return [
      ...(await isolation.withSandbox((sandbox) => column(sandbox, 'delete from t returning *'))),
      calls,
    ].join()
  }
  expect([await run(), await run()]).toEqual(['one,seed,1', 'one,seed,1'])
  fs.writeFileSync(file, 'two')
  expect(await run()).toBe('two,seed,2')
  fs.writeFileSync(seed, `insert into t values ('sown')`)
  expect([await run(), await run((sandbox) => make(sandbox))]).toEqual(['two,sown,3', 'two,sown,4'])
  expect(await databasesUnder(db, 'test_')).toEqual(
    Array(4).fill(expect.stringMatching(/^test_sd1c_/)),
  )
  expect(() => createIsolation({ url: db.url, seed, cache: true })).toThrow(
    "needs isolate: 'database'",
  )
})
