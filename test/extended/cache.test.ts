import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { listSchemas, sweep } from '../../src/index.ts'
import { cacheEntry } from '../../src/server/cache.ts'
import { cachedProject, insert, timesMigrated, TOOL } from '../support/cached.ts'
import { changeUrl, inspect, ownServer, range } from '../support/database.ts'
import { folder } from '../support/process.ts'
import { job } from '../support/runner.ts'
import { databasesUnder } from '../support/template.ts'

const everything = (db) => databasesUnder(db, 'test_')

async function onGivenServer(options = {}) {
  const db = await ownServer()
  const another = (more = options) => cachedProject({ ...more, env: { DATABASE_URL: db.url } })
  return { db, another, ...another(), kept: () => everything(db) }
}

/** Its cache folder shares the programs with the usual one. */
function startedServers(options = {}) {
  const cache = folder()
  const usual = cacheEntry('')
  fs.mkdirSync(join(cache, 'v1'))
  for (const name of fs.readdirSync(usual).filter((name) => name.startsWith('binaries-')))
    fs.symlinkSync(join(usual, name), join(cache, 'v1', name))
  const env = { SCHEMA_JANITOR_CACHE: cache }
  const flags = ['--postgres-version', String(inject('version')), ...(options.flags ?? [])]
  const another = (more = options) => cachedProject({ ...more, env, flags })
  const kept = () =>
    fs.readdirSync(join(cache, 'v1')).filter((name) => name.startsWith('template-'))
  return { cache, env, another, ...another(), kept }
}

describe.each([
  ['a given server', onGivenServer],
  ['a started server', startedServers],
])('on %s', (_, setUp) => {
  test('migrates again for any change of content or name, and for nothing else', async () => {
    const { run, path, write, kept } = await setUp({
      files: { 'db/2.sql': insert('two'), 'db/3.sql': insert('six') },
    })
    expect([await run(), await run()]).toEqual(['one two six: migrated', 'one two six: kept'])

    const { atime, mtime } = fs.statSync(path('db/2.sql'))
    write('db/2.sql', insert('ten'))
    fs.utimesSync(path('db/2.sql'), atime, mtime)
    expect(await run()).toBe('one ten six: migrated')
    fs.renameSync(path('db/2.sql'), path('db/4.sql'))
    expect(await run()).toBe('one six ten: migrated')
    fs.rmSync(path('db/4.sql'))
    expect(await run()).toBe('one six: migrated')
    // Back on the first branch.
    write('db/2.sql', insert('two'))
    expect(await run()).toBe('one two six: kept')

    for (const word of ['a', 'b']) {
      write('db/5.sql', insert(word))
      expect(await run()).toBe(`one two six ${word}: migrated`)
    }
    // The one that went is the one that was used longest ago, not the oldest.
    expect(await kept()).toHaveLength(5)
    fs.rmSync(path('db/5.sql'))
    expect(await run()).toBe('one two six: kept')
  })

  test.each([
    [
      'an edit',
      (p) => p.write('db/1.sql', TOOL['db/1.sql'] + insert('other')),
      (p) => p.write('db/1.sql', TOOL['db/1.sql']),
    ],
    [
      'a file that came and went',
      (p) => p.write('db/2.sql', insert('other')),
      (p) => fs.rmSync(p.path('db/2.sql')),
    ],
  ])(
    'keeps nothing after %s during the build, even if it is undone in time',
    async (_, change, undo) => {
      const project = await setUp({ files: { hold: '', 'hold-after': '' } })
      const running = project.start()
      await project.reached('hold')
      change(project)
      fs.rmSync(project.path('hold'))
      await project.reached('hold-after')
      undo(project)
      fs.rmSync(project.path('hold-after'))
      expect((await running).output).toMatch(
        /db\S* changed while the migrations ran[^]*saw: one other/,
      )
      expect([timesMigrated(project.root), await project.kept()]).toEqual([1, []])
      expect(await project.run()).toBe('one: migrated')
    },
  )

  test('keeps nothing of a build that fails or is killed', async () => {
    const { start, run, write, path, reached, kept } = await setUp({
      files: { 'db/2.sql': 'nonsense' },
    })
    expect(await start()).toMatchObject({
      code: 1,
      output: expect.stringContaining('syntax error'),
    })
    expect(await kept()).toEqual([])

    write('db/2.sql', insert('two'))
    write('hold-after')
    const killed = start()
    await reached('hold-after')
    killed.child.kill('SIGKILL')
    await killed
    fs.rmSync(path('hold-after'))
    expect([await run(), await run()]).toEqual(['one two: migrated', 'one two: kept'])
  })

  test('serves four cold runs at once', async () => {
    const { start, run, kept, root, db } = await setUp()
    const results = await Promise.all(range(4).map(() => start()))
    for (const { code, output } of results) {
      expect([code, /^saw: (.*)/m.exec(output)?.[1]], output).toEqual([0, 'one'])
      expect(output).not.toContain('warning')
    }
    // Started servers have nothing through which to take turns.
    if (db) expect(timesMigrated(root)).toBe(1)
    expect([await run(), (await kept()).length]).toEqual(['one: kept', 1])
  })

  test('tells two projects apart that have the same command and the same listed files', async () => {
    const first = await setUp()
    const second = first.another({
      files: {
        'tool.mjs': TOOL['tool.mjs'].replace(
          'await client.end()',
          `await client.query("${insert('mine')}"); $&`,
        ),
      },
    })
    expect([await first.run(), await second.run(), await first.run(), await second.run()]).toEqual([
      'one: migrated',
      'one mine: migrated',
      'one: kept',
      'one mine: kept',
    ])
  })
})

test('Ctrl-C ends a run that waits for another to migrate', async () => {
  const { start, reached, path } = await onGivenServer({ files: { hold: '' } })
  const first = start()
  await reached('hold')
  const second = start()
  await expect.poll(second.output).toContain('Using PostgreSQL')
  second.child.kill('SIGINT')
  expect((await second).code).toBe(130)
  fs.rmSync(path('hold'))
  expect((await first).code).toBe(0)
})

test('a kept template that was written to, replaced, dropped or damaged is built again', async () => {
  const { db, run, kept } = await onGivenServer()
  await run()
  const [name] = await kept()
  const file = async () => {
    const base = await db.value(
      `select current_setting('data_directory') || '/base/' || oid from pg_database where datname = $1`,
      [name],
    )
    const files = fs.readdirSync(base).filter((each) => Number(each) >= 16384)
    return join(base, files.sort()[1])
  }
  const harms = {
    async written() {
      await db.sql(`alter database ${name} allow_connections true`)
      await (await inspect(changeUrl(db.url, { pathname: name }))).sql(`update t set word = 'two'`)
      await db.sql(`alter database ${name} allow_connections false`)
    },
    async replaced() {
      const comment = await db.value(
        `select quote_literal(shobj_description(oid, 'pg_database')) from pg_database where datname = $1`,
        [name],
      )
      await db.sql(`drop database ${name}`)
      await db.sql(`create database ${name} allow_connections false`)
      await db.sql(`comment on database ${name} is ${comment}`)
    },
    dropped: () => db.sql(`drop database ${name}`),
    'half dropped': () =>
      db.sql(`update pg_database set datconnlimit = -2 where datname = '${name}'`),
    'without its seal': () => db.sql(`comment on database ${name} is 'mine'`),
    ...(inject('version') >= 15 && {
      truncated: async () => (await db.sql('checkpoint'), fs.truncateSync(await file())),
    }),
  }
  for (const [label, harm] of Object.entries(harms)) {
    await harm()
    expect([label, await run()]).toEqual([label, 'one: migrated'])
  }
  expect([await run(), await kept()]).toEqual(['one: kept', [name]])
})

test("another role's database under the kept name is neither used nor dropped", async () => {
  const { db, run, start, kept } = await onGivenServer()
  await run()
  const [name] = await kept()
  const other = await db.role('createdb')
  await db.sql(`alter database ${name} owner to ${other.name}`)
  expect((await start()).output).toMatch(/could not be kept[^]*Built the template[^]*saw: one/)
  expect(
    await db.column(
      `select datname || ' ' || datdba::regrole from pg_database where datname ~ '^test_'`,
    ),
  ).toEqual([`${name} ${other.name}`])
})

test('an ordinary role has its own, with the settings and grants that the migrations made', async () => {
  const db = await ownServer()
  const role = await db.role('createdb')
  const { run, start } = cachedProject({
    files: {
      'db/2.sql': `do $$ begin execute format('alter database %I set work_mem = 4321', current_database()); end $$`,
    },
    env: { DATABASE_URL: role.url },
  })
  const THEN = `do $$ begin assert current_setting('work_mem') = '4321kB'; end $$`
  expect([await run({ THEN }), await run({ THEN })]).toEqual(['one: migrated', 'one: kept'])
  expect((await start({ DATABASE_URL: db.url })).output).toContain('Built the template')
  expect(await everything(db)).toHaveLength(2)
})

test('a sweep spares it while a run uses it, and counts its age from the last use', async () => {
  const { db, run, start, kept } = await onGivenServer()
  await run()
  const [name] = await kept()
  const spared = async (options) =>
    (await sweep({ url: db.url, ...options })).databases.spared.find(
      ({ database }) => database === name,
    )?.reason
  const age = async () => {
    const comment = await db.value(
      `select quote_literal(shobj_description(oid, 'pg_database')) from pg_database where datname = $1`,
      [name],
    )
    await db.sql(
      `comment on database ${name} is ${comment.replace(/last-use="\d{4}/, 'last-use="2020')}`,
    )
  }
  await age()
  expect((await sweep({ url: db.url, olderThan: '1h', dryRun: true })).databases.wouldDrop).toEqual(
    [name],
  )

  const running = start({ WAIT: 'yes' })
  await expect.poll(running.output).toContain('waiting')
  expect([await spared({}), await spared({ databases: true, terminate: true })]).toEqual([
    'live',
    'live',
  ])
  running.child.stdin.end()
  expect((await running).output).toMatch(/Did not migrate[^]*saw: one\n/)

  expect(await spared({ olderThan: '1h' })).toBe('young')
  expect(await listSchemas({ url: db.url, databases: true })).toMatchObject([
    { name, state: 'orphaned' },
  ])
  expect(await sweep({ url: db.url })).toMatchObject({
    verified: true,
    databases: { dropped: 1, leaked: 0 },
  })
  expect(await kept()).toEqual([])
})

test("a started server has the migrations' roles and none of the tests', and survives a damaged image", async () => {
  const { run, cache, kept } = startedServers({
    files: { 'db/2.sql': 'create role app; grant select on t to app' },
    flags: ['--ssl', '--password', 'the-password-of-this-run'],
  })
  const THEN = `create role made_by_a_test; set role app; table t`
  expect([await run({ THEN }), await run({ THEN })]).toEqual(['one: migrated', 'one: kept'])
  const image = join(cache, 'v1', kept()[0], 'image')
  const bytes = fs.readFileSync(image)
  expect(bytes.includes('the-password-of-this-run') || bytes.includes('PRIVATE KEY')).toBe(false)
  bytes[bytes.length >> 1] ^= 1
  fs.writeFileSync(image, bytes)
  expect([await run({ THEN }), await run({ THEN })]).toEqual(['one: migrated', 'one: kept'])
  expect(execFileSync('ps', ['-eo', 'args'], { encoding: 'utf8' })).not.toContain(cache)
})

test('a later job of the Action finds the template in a cache folder that was saved and restored', async () => {
  const { cache, env } = startedServers()
  const workflow = job(env)
  fs.mkdirSync(join(workflow.temp, 'db'))
  for (const [name, text] of Object.entries(TOOL)) fs.writeFileSync(join(workflow.temp, name), text)
  const archive = join(folder(), 'cache.tar')
  for (const says of ['Built the template', 'Did not migrate']) {
    const step = await workflow.uses({
      migrate: 'node tool.mjs',
      cache: 'db/*.sql\ntool.mjs',
      'postgres-version': String(inject('version')),
    })
    expect(step.output).toContain(says)
    expect(
      await (await inspect(workflow.env.DATABASE_URL)).column('delete from t returning word'),
    ).toEqual(['one'])
    expect((await step.post()).output).toContain('Verified')
    execFileSync('tar', ['--posix', '-cf', archive, '-C', cache, 'v1'])
    fs.rmSync(join(cache, 'v1'), { recursive: true })
    execFileSync('tar', ['-xf', archive, '-C', cache])
  }
  expect(timesMigrated(workflow.temp)).toBe(1)
})
