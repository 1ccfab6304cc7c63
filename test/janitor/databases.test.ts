import { expect, test } from 'vitest'
import { listSchemas, sweep } from '../../src/index.ts'
import { dropDatabase } from '../../src/janitor/databases/drop.ts'
import { sweepSettings } from '../../src/janitor/options.ts'
import { sweepTarget } from '../../src/janitor/sweep.ts'
import { databaseName, newRunPrefix, randomId } from '../../src/postgres/names.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { changeUrl, open, range } from '../support/database.ts'
import { databasesUnderBase, liveRun, RESET_FUNCTION } from './support.ts'

const held = (prefix, id) => databaseName.held(prefix, id.padEnd(8, '0'))

async function role(db) {
  const name = `role_${randomId(8)}`
  await db.sql(`create role ${name} login createdb password 'secret'`)
  return { name, url: changeUrl(db.url, { username: name, password: 'secret' }) }
}

test("takes a dead run's databases, counts the leaks among them, and leaves the rest", async () => {
  const db = await databasesUnderBase()
  const template = await db.create(databaseName.template(db.dead, '0123456789'))
  const builder = await open(db.urlOf(template))
  await builder.query(RESET_FUNCTION)
  await builder.end()
  await db.sql(`alter database ${template} allow_connections false`)
  const going = [
    await db.create(`${db.dead}mine"; --`),
    await db.create(databaseName.held(db.dead, 'abcd1234'), `template ${template}`),
    template,
    await db.create(`${db.dead}worker1`, `template ${template}`),
  ]
  const real = await db.create(`${db.base}real`)

  const dry = await sweep({ ...db.options, dryRun: true })
  expect(dry.databases).toMatchObject({ dropped: 0, leaked: 2, wouldDrop: going })
  expect(await db.names()).toHaveLength(5)
  expect(await sweep(db.options)).toMatchObject({
    found: 0,
    leaked: 0,
    verified: true,
    databases: { found: 4, dropped: 4, vanished: 0, leaked: 2, spared: [], failed: [] },
  })
  expect(await db.names()).toEqual([real])
  expect(await sweep(db.options)).not.toHaveProperty('databases')
})

test('spares a live run whose lease is in another database, and the database of any lease', async () => {
  const db = await databasesUnderBase()
  const home = await db.create(`${db.base}home`)
  const prefix = await liveRun({ url: db.urlOf(home) }, newRunPrefix(db.base))
  const clone = await db.create(databaseName.run(prefix))
  const options = { ...db.options, databases: true }
  expect((await sweep({ ...options, terminate: true })).databases.spared).toMatchObject([
    { database: clone, reason: 'live' },
    { database: home, reason: 'live' },
  ])
  expect(await listSchemas(options)).toMatchObject([
    { kind: 'database', name: clone, state: 'live', bytes: expect.any(Number) },
    { kind: 'database', name: home, ageSeconds: null },
  ])
  expect(await listSchemas(db.options)).toEqual([])
  await sweep({ url: db.url, prefix })
  expect(await db.names()).toEqual([home])
})

test('checks the lease and the name again just before each drop', async () => {
  const db = await databasesUnderBase()
  const prefix = newRunPrefix(db.base)
  const [replaced, revived] = [
    await db.create(held(db.dead, 'a')),
    await db.create(held(prefix, 'a')),
  ]
  const confirm = async () => {
    await liveRun(db, prefix)
    await db.sql(`drop database ${replaced}`)
    await db.create(replaced)
  }
  const settings = { ...sweepSettings(db.options), confirm }
  expect((await sweepTarget(parseTarget(db.url, {}), settings)).report).toMatchObject({
    verified: false,
    databases: { dropped: 0, spared: [{ reason: 'live' }], failed: [{ database: replaced }] },
  })
  expect(await db.names()).toEqual([replaced, revived].sort())
})

test('with databases: stamps, ages, exclusions and templates, but never its own database', async () => {
  const db = await databasesUnderBase()
  const [here, keep] = [await db.create(`${db.base}here`), await db.create(`${db.base}keep`)]
  const template = await db.create(`${db.base}tpl`, 'is_template true')
  await db.sql(`comment on database ${template} is 'mine'`)
  const options = { url: db.urlOf(here), prefix: db.base, databases: true, exclude: '*keep' }

  expect((await sweep({ ...options, olderThan: '1h' })).databases.spared).toMatchObject([
    { database: keep, reason: 'excluded' },
    { database: template, reason: 'young' },
  ])
  expect(
    await db.value(
      `select shobj_description(oid, 'pg_database') from pg_database where datname = $1`,
      [template],
    ),
  ).toMatch(/^mine\nschema-janitor:v1 first-seen="[^"]+"$/)
  expect(await sweep({ ...options, olderThan: '1ms' })).toMatchObject({ verified: true })
  expect(await db.names()).toEqual([here, keep])

  const system = { ...options, prefix: ['postgres', 'template'], dryRun: true }
  expect((await sweep(system)).databases).toMatchObject({ found: 0, wouldDrop: [] })
})

test('names who uses or locks a database, drops the rest, and ends them on request', async () => {
  const db = await databasesUnderBase()
  const used = await db.create(held(db.dead, 'a'), 'is_template true')
  const locked = await db.create(held(db.dead, 'b'))
  await db.create(held(db.dead, 'c'))
  const user = await open(db.urlOf(used), { application_name: 'app' })
  const holder = await db.hold(`comment on database ${locked} is 'x'`)

  const { verified, databases } = await sweep({ ...db.options, lockTimeout: '100ms' })
  expect({ verified, failed: databases.failed }).toEqual({
    verified: false,
    failed: [
      {
        database: used,
        reason: 'locked',
        detail: expect.stringContaining(`PID ${user.processID} (application "app"`),
      },
      {
        database: locked,
        reason: 'locked',
        detail: expect.stringContaining(`PID ${holder.processID} `),
      },
    ],
  })
  expect(await db.names()).toEqual([used, locked])
  expect(await db.value(`select datistemplate from pg_database where datname = $1`, [used])).toBe(
    true,
  )

  const notes = []
  await sweep({ ...db.options, terminate: true, onNote: (note) => notes.push(note) })
  expect(await db.names()).toEqual([])
  expect(notes.join()).toContain(`Terminated PID ${user.processID} `)
})

test('a wait that nobody is seen to cause is bounded too, and so is an interrupted one', async () => {
  const db = await databasesUnderBase()
  const name = await db.create(held(db.dead, 'a'))
  const holder = await db.hold(`grant connect on database ${name} to public`)
  expect((await sweep({ ...db.options, lockTimeout: '100ms' })).databases.failed).toMatchObject([
    { reason: 'locked' },
  ])
  const signal = AbortSignal.timeout(600)
  expect((await sweep({ ...db.options, lockTimeout: '1h', signal })).databases.failed).toEqual([
    { database: name, reason: 'error', detail: 'The sweep was interrupted.' },
  ])
  await holder.query('rollback')
  await expect(open(db.urlOf(name))).resolves.toBeDefined()
})

test("another role's database fails a sweep only when databases were asked for", async () => {
  const db = await databasesUnderBase()
  const { name, url } = await role(db)
  const theirs = await db.create(held(db.dead, 'theirs'))
  await db.create(held(db.dead, 'ours'), `owner ${name}`)
  expect(await sweep({ ...db.options, url })).toMatchObject({
    verified: true,
    databases: { dropped: 1, leaked: 1, spared: [{ database: theirs, reason: 'other-role' }] },
  })
  expect(await sweep({ ...db.options, url, databases: true })).toMatchObject({
    verified: false,
    databases: { failed: [{ database: theirs, reason: 'not-owner' }] },
  })
  expect(await db.names()).toEqual([theirs])
})

test('an ordinary role says why it could not terminate', async () => {
  const db = await databasesUnderBase()
  const { name, url } = await role(db)
  await open(db.urlOf(await db.create(held(db.dead, 'a'), `owner ${name}`)))
  const { databases } = await sweep({ ...db.options, url, terminate: true, lockTimeout: '50ms' })
  expect(databases.failed).toMatchObject([
    { reason: 'locked', detail: expect.stringContaining('could not be terminated') },
  ])
})

test('janitors that run at once count each database as dropped exactly once', async () => {
  const db = await databasesUnderBase()
  for (const i of range(6)) await db.create(`${db.dead}${i}`)
  const reports = await Promise.all(range(3).map(() => sweep({ ...db.options, databases: true })))
  expect(reports.map(({ verified }) => verified)).toEqual([true, true, true])
  expect(reports.reduce((sum, { databases }) => sum + databases.dropped, 0)).toBe(6)
  for (const { databases } of reports)
    expect(databases.found).toBe(databases.dropped + databases.vanished)
  expect(await db.names()).toEqual([])
})

test("the library's dropDatabase ends connections, needs no superuser, and leaves no setting", async () => {
  const db = await databasesUnderBase()
  const owner = await role(db)
  const name = await db.create(held(db.dead, 'a'), `owner ${owner.name}`)
  await open(changeUrl(owner.url, { pathname: name }))
  const client = await open(owner.url)
  await dropDatabase(client, name)
  await dropDatabase(client, name)
  expect(await db.names()).toEqual([])
  expect(
    (await client.query(`select name from pg_settings where source = 'session'`)).rows,
  ).toEqual([])
})
