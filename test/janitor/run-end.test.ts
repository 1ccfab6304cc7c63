import { existsSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, inject, onTestFinished, test } from 'vitest'
import { renderSummary } from '../../src/action/summary.ts'
import { sweep } from '../../src/index.ts'
import { markKept } from '../../src/janitor/kept.ts'
import { databaseName, newRunPrefix } from '../../src/postgres/names.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { endRun } from '../../src/run/end.ts'
import { changeUrl, database, inspect, open } from '../support/database.ts'
import { cli, isRunning, script, start } from '../support/process.ts'
import { databasesUnderBase, liveRun, RESET_FUNCTION } from './support.ts'

/** A live run with a clone, on the shared server. */
async function runWithClone() {
  const db = await databasesUnderBase()
  const prefix = await liveRun(db, newRunPrefix(db.base))
  const clone = await db.create(databaseName.run(prefix))
  const target = parseTarget(db.url, {})
  const state = { format: 1, base: db.base, prefix, batchSize: 50, keep: false, target, clone }
  const end = async (signal) => {
    const lines = []
    const result = await endRun(state, {
      info: (line) => lines.push(line),
      releaseLease() {},
      signal,
    })
    return { ...result, log: lines.join('\n'), summary: renderSummary(state, result) }
  }
  return { db, prefix, clone, inside: await inspect(db.urlOf(clone)), end }
}

test('the end of a run counts the schemas leaked in its clone, and drops databases in use', async () => {
  const { db, prefix, clone, inside, end } = await runWithClone()
  await inside.sql(`create schema ${prefix}a; create schema ${prefix}sj1w_worker_0123456789a;
    create schema ${prefix}b create table t (); create view v as table ${prefix}b.t`)
  await (await open(db.urlOf(await db.create(`${prefix}worker1`)))).query(RESET_FUNCTION)
  await db.create(`${prefix}stray`)

  const { report, problems, log, summary } = await end()
  expect(await db.names()).toEqual([])
  expect(problems).toEqual(['The tests leaked 2 schemas and 1 database.'])
  expect(report).toMatchObject({ found: 3, dropped: 3, verified: true, databases: { dropped: 3 } })
  expect(log).toContain(`Dropped: ${prefix}a\n`)
  expect(log).toContain(`Dropped: database ${clone}\n`)
  expect(log).toContain('no longer lists the 3 schemas and 3 databases')
  expect(summary).toMatch(/\*\*Databases\*\*[^]*\| 3 \| 3 \| 0 \| 0 \| 0 \| 1 \| 3 \|/)
})

test('a clone that the tests dropped is no problem', async () => {
  const { db, clone, end } = await runWithClone()
  await db.sql(`drop database ${clone} with (force)`)
  expect(await end()).toMatchObject({ problems: [], report: { verified: true } })
})

test('the end of a run spares a kept database, and the clone that holds a kept schema', async () => {
  const { db, prefix, clone, inside, end } = await runWithClone()
  const held = await db.create(databaseName.held(prefix, 'abcd1234'))
  await markKept({ query: db.sql }, 'database', held)
  await inside.sql(`create schema ${prefix}kept; create schema ${prefix}sj1x_abcd1234;
    comment on schema ${prefix}kept is 'mine'`)
  await markKept({ query: inside.sql }, 'schema', `${prefix}kept`)
  expect(await inside.value(`select obj_description('${prefix}kept'::regnamespace)`)).toBe(
    'mine\nschema-janitor:v1 kept=true',
  )

  const { problems, log } = await end()
  expect(problems).toEqual([])
  expect(await db.names()).toEqual([held, clone])
  expect(await inside.schemas()).toEqual([`${prefix}kept`])
  expect(log).toMatch(new RegExp(`Kept the database ${held}. Reach it: +psql '\\S+/${held}'`))
  expect(log).toMatch(
    new RegExp(`Kept the schema ${prefix}kept. Reach it: +psql '\\S+/${clone}\\?`),
  )
  expect(log).toContain(`Drop them:   npx schema-janitor --force --prefix ${prefix}`)

  expect((await sweep({ url: db.url, prefix, terminate: true })).databases).toMatchObject({
    leaked: 0,
  })
  expect(await db.names()).toEqual([])
})

const KEEPING = script(`import { createIsolation } from 'schema-janitor'
  const db = createIsolation({ keep: true })
  await db.withSchema(async (schema) => {
    await schema.query('create table evidence as select 42 as n')
    throw new Error('failed')
  }).catch((error) => console.log(error.message))
  await db.close()`)

test('what a test keeps outlives a plain run, is no leak, and goes with a later sweep', async () => {
  const db = await database()
  const run = await cli([
    'run',
    '--fail-on-leak',
    '--database-url',
    db.url,
    '--',
    'node',
    ...KEEPING,
  ])
  const [, name] = /(\w+) was kept/.exec(run.stdout)
  expect(run).toMatchObject({ code: 0, stderr: expect.stringContaining(`Kept the schema ${name}`) })
  expect(await db.column(`table ${name}.evidence`)).toEqual([42])
  expect(await sweep({ url: db.url })).toMatchObject({ dropped: 1, leaked: 0 })
})

test('a started server that holds a kept schema stays up, until the printed command stops it', async () => {
  const run = await cli(['run', '--postgres-version', inject('version'), '--', 'node', ...KEEPING])
  const stop = () =>
    start('sh', ['-c', /Stop the server: +(.*)/.exec(run.stderr)[1]], { cleanUp: false })
  onTestFinished(stop)
  const url = new URL(/Reach it: +psql '(.*)'/.exec(run.stderr)[1])
  const passfile = url.searchParams.get('passfile')
  const pid = parseInt(readFileSync(`${dirname(passfile)}/data/postmaster.pid`, 'utf8'))
  // A watchdog that was not dismissed would stop the server before it ends.
  await expect
    .poll(async () => (await start('ps', ['-eo', 'args', '-ww'])).stdout)
    .not.toMatch(new RegExp(`watchdog.*${dirname(passfile)}`))
  const password = readFileSync(passfile, 'utf8').trim().split(':').at(-1)
  expect(await (await inspect(changeUrl(url, { password }))).column('table evidence')).toEqual([42])
  await stop()
  await expect.poll(() => isRunning(pid)).toBe(false)
  expect(existsSync(passfile)).toBe(false)
})

test('an interrupted end of a run still knows what its clone keeps', async () => {
  const { prefix, inside, end } = await runWithClone()
  await inside.sql(`create schema ${prefix}kept`)
  await markKept({ query: inside.sql }, 'schema', `${prefix}kept`)
  expect(await end(AbortSignal.abort())).toMatchObject({ keptSome: true })
  expect(await inside.schemas()).toEqual([`${prefix}kept`])
})
