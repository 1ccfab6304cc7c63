import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'esbuild'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { consumer } from '../support/consumer.ts'
import { database, open } from '../support/database.ts'
import { blocks, read } from '../support/docs.ts'
import { cli, ROOT, start } from '../support/process.ts'
import { job } from '../support/runner.ts'

const migrations = { 'migrations/1.sql': read('examples/migrations/001_users.sql') }

test('the programs in docs/library.md print what their comments say', async () => {
  const db = await database()
  for (const source of blocks('docs/library.md', 'ts')) {
    const { code } = await transform(source, { loader: 'ts', target: 'node20' })
    const cwd = consumer({ ...migrations, 'example.js': code })
    const printed = [...source.matchAll(/console\.log\(.*\) \/\/ (.*)/g)]
      .map((match) => `${match[1]}\n`)
      .join('')
    expect(
      await start(process.execPath, ['example.js'], { cwd, env: { DATABASE_URL: db.url } }),
    ).toMatchObject({ code: 0, output: printed })
    expect(await db.schemas()).toEqual([])
  }
})

test("the README shows the demo's real output", async () => {
  const steady = (text) =>
    text.replace(/(?<=PostgreSQL )\d+|(?<=127\.0\.0\.1:)\d+|\d{12}_\w+/g, '').trim()
  const [, ...args] = JSON.parse(read('package.json')).scripts.demo.split(' ')
  const { code, output } = await start(process.execPath, args)
  expect([code, steady(output.replace(/.*Fetching.*\n/, ''))]).toEqual([
    0,
    steady(blocks('README.md', 'text')[0]),
  ])
})

test("the README's cron line and workflow work", async () => {
  const db = await database('create schema test_200101000000_abc123_a')
  const [, flags] = /schema-janitor\S* (.*)/.exec(blocks('README.md', 'cron')[0])
  expect(await cli(flags.split(' '), { env: { DATABASE_URL: db.url } })).toMatchObject({
    code: 0,
    output: '',
  })
  expect(await db.schemas()).toEqual([])
  const step = parse(blocks('README.md', 'yaml')[0]).find(({ uses }) =>
    uses?.includes('schema-isolation'),
  )
  const workflow = job()
  cpSync(join(ROOT, 'examples/migrations'), join(workflow.temp, step.with.migrations), {
    recursive: true,
  })
  const main = await workflow.uses(step.with)
  expect((await (await open(workflow.env.DATABASE_URL)).query('table users')).rows).toEqual([])
  expect([main.code, (await main.post()).code]).toEqual([0, 0])
})
