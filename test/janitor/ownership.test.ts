import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sweep } from '../../src/index.ts'
import { isProvenByName, runsKnownByName } from '../../src/janitor/databases/ownership.ts'
import { guardingRuns } from '../../src/janitor/leases.ts'
import { databaseName, libraryName, newRunPrefix, runsOf } from '../../src/postgres/names.ts'
import { finalSweep } from '../../src/run/final-sweep.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { holdLease } from '../../src/run/lease.ts'
import { database, open } from '../support/database.ts'
import { cli } from '../support/process.ts'
import { databasesUnderBase, RESET_FUNCTION } from './support.ts'

const time = fc
  .date({ min: new Date('2001-01-01'), max: new Date('2099-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString().replace(/\D/g, '').slice(0, 14))
const word = fc.oneof(
  fc.constantFrom('before', 'backup', 'hotfix', 'myapp', 'run', 'sd1', 'sd1t', 'sj1h', 'v2'),
  fc.stringMatching(/^[a-z0-9]{6}$/),
  fc.stringMatching(/^[a-z]{2,5}-?\d{1,5}$/),
)
const peoplesName = fc
  .tuple(fc.array(word, { maxLength: 2 }), time, fc.stringMatching(/^[a-z0-9]{6}$/), word)
  .map((parts) => ['test', ...parts.flat()].join('_'))
const runPrefix = fc
  .tuple(fc.constantFrom('test_', 'test_ci_', 'test_7'), time, fc.stringMatching(/^[a-z0-9]{6}$/))
  .map(([base, digits, id]) => `${base}${digits.slice(2)}_${id}_`)
const ourName = fc.constantFrom(
  (prefix) => databaseName.template(prefix, '0123456789'),
  (prefix) => databaseName.held(prefix, 'abcd1234'),
  (prefix) => databaseName.idle(prefix, '0123456789', 'abcd1234'),
  (prefix) => databaseName.worker(prefix, '1'),
  (prefix) => libraryName.held(prefix, 'abcd1234'),
  (prefix) => libraryName.reset(prefix, '0123abcd'),
  databaseName.run,
  databaseName.building,
  databaseName.spent,
)

test("whatever people call their databases, only what holds a marked run's prefix is proven", () => {
  const affix = fc.constantFrom('', 'test_', '-0', '_gw1')
  fc.assert(
    fc.property(
      fc.array(peoplesName),
      runPrefix,
      ourName,
      affix,
      affix,
      (theirs, prefix, name, before, after) => {
        fc.pre(theirs.every((each) => !each.includes(prefix)))
        const derived = [`${before}${name(prefix)}${after}`, `${before}${prefix}mine`]
        const runs = runsKnownByName(['test_'], [...theirs, name(prefix), ...derived])
        expect(theirs.filter((each) => runsOf(each).length === 0)).toEqual([])
        expect([...theirs, ...derived].filter((each) => isProvenByName(each, runs))).toEqual(
          derived,
        )
        expect(derived.flatMap((each) => guardingRuns(each, [prefix]))).toEqual([])
        expect(theirs.filter((each) => guardingRuns(each, [prefix]).length === 0)).toEqual([])
      },
    ),
  )
})

test("a name with a run's shape is spared, unlisted and unstamped, until it is asked for", async () => {
  const db = await databasesUnderBase()
  const name = await db.create(`${db.base}myapp_20240115103000_before_upgrade`)
  const user = await open(db.urlOf(name))
  const report = await sweep({ ...db.options, olderThan: '6h', terminate: true })
  expect(report).toMatchObject({
    verified: true,
    databases: { leaked: 0, spared: [{ reason: 'unproven' }] },
  })
  expect(
    (
      await user.query(
        `select shobj_description(oid, 'pg_database') as comment from pg_database where datname = '${name}'`,
      )
    ).rows,
  ).toEqual([{ comment: null }])
  await user.end()
  expect((await cli(['list', '--prefix', db.base, '--database-url', db.url])).stdout).not.toContain(
    name,
  )

  const [, prefix] = /--prefix (\w+) drops it, and so does --databases/.exec(
    report.databases.spared[0].detail,
  )
  await sweep({ url: db.url, prefix })
  expect(await db.names()).toEqual([])
})

test.each(['a database', 'a schema', 'functions'])(
  '%s of the same run is proof, and outlasts a database that cannot go yet',
  async (proof) => {
    const [db, home] = [await databasesUnderBase(), await database()]
    const options = { ...db.options, url: home.url, lockTimeout: '50ms' }
    if (proof === 'a database') await db.create(databaseName.run(db.dead))
    if (proof === 'a schema') await home.sql(`create schema ${libraryName.spent(db.dead)}`)
    if (proof === 'functions') {
      const clone = await open(db.urlOf(await db.create(`${db.dead}clone`)))
      await clone.query(RESET_FUNCTION).then(() => clone.end())
    }
    await db.create(`${db.dead}free`)
    const user = await open(db.urlOf(await db.create(`${db.dead}used`)))
    const left = async () => [...(await db.names()), ...(await home.schemas())]

    expect(JSON.stringify(await sweep(options))).toContain(
      `It proves that a test run made the database ${db.dead}used`,
    )
    expect(await left()).toHaveLength(2)
    await user.end()
    expect([(await sweep(options)).verified, await left()]).toEqual([true, []])
  },
)

test.each(['its end', 'a later sweep'])(
  'names that frameworks derive are spared with their run, go at %s, and are no leak',
  async (when) => {
    const db = await databasesUnderBase()
    const prefix = newRunPrefix(`${db.base}ci_`)
    const lease = await holdLease(parseTarget(db.url, {}), prefix)
    const clone = await db.create(databaseName.run(prefix))
    const derived = [`${db.base}${clone}`, `${db.base}${prefix}w`, `${clone}-0`]
    for (const name of derived) await db.create(name)

    const { databases } = await sweep({ ...db.options, databases: true })
    expect(databases.spared.map(({ reason }) => reason)).toEqual(['live', 'live', 'live', 'live'])
    await lease.release()
    const report =
      when === 'its end'
        ? await finalSweep(parseTarget(db.url, {}), { prefix })
        : await sweep({ url: db.url, prefix: `${db.base}ci_` })
    expect(report).toMatchObject({ verified: true, databases: { dropped: 4, leaked: 0 } })
    expect(await db.names()).toEqual([])
  },
)
