// Runs each block of the README as it stands, in a folder that has only the packed package and a user's own files.
// Its Vitest configuration is run by runners.test.ts, with each version of Vitest.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { database, ownServer } from '../support/database.ts'
import { blocks, isOurStep, read, readmeSteps } from '../support/docs.ts'
import { installed } from '../support/packed.ts'
import { folder, ROOT, start } from '../support/process.ts'
import { job } from '../support/runner.ts'
import { databasesUnder } from '../support/template.ts'

const [onLaptop, dryRun, init, freshClone] = blocks('README.md', 'sh')
const USERS = read('examples/migrations/001_users.sql')

async function paste(text, cwd, env = {}) {
  const { code, output } = await start('sh', ['-ec', text], { cwd, env })
  expect(code, output).toBe(0)
  return output
}

test('the README has no block that these tests leave out', () => {
  const languages = read('README.md').match(/(?<=^```)\w+/gm)
  expect(languages).toEqual(['yaml', 'python', 'sh', 'sh', 'cron', 'sh', 'js', 'sh'])
})

describe('from the packed package', () => {
  const project = installed()
  const PYTHON = {
    'requirements.txt': 'pytest\npsycopg\n',
    'db/migrations/001_users.sql': USERS,
    'conftest.py': blocks('README.md', 'python')[0],
    'test_users.py': `import os, psycopg, pytest
@pytest.mark.parametrize("turn", [1, 2])
def test_commits(turn):
    with psycopg.connect(os.environ["DATABASE_URL"]) as db:
        assert db.execute("insert into users (name) values ('Ada') returning id").fetchone() == (1,)
`,
  }
  // Debian's Python has the requirements already, so pip installs nothing.
  const python = () => {
    const tools = folder(
      Object.fromEntries(
        ['pip', 'pytest'].map((name) => [name, `#!/bin/sh\nexec /usr/bin/python3 -m ${name} "$@"`]),
      ),
    )
    execFileSync('chmod', ['-R', '755', tools])
    return {
      PATH: tools + delimiter + process.env.PATH,
      PIP_NO_INDEX: '1',
      PIP_BREAK_SYSTEM_PACKAGES: '1',
    }
  }

  test('the workflow and the fixture isolate pytest', async () => {
    const workflow = job(python())
    let main, output
    for (const step of readmeSteps()) {
      if (step.run) output = await paste(step.run, workflow.temp, workflow.env)
      else if (isOurStep(step)) main = await workflow.uses(step.with)
      else {
        expect(step.uses).toMatch(/^actions\/checkout@/)
        for (const [name, text] of Object.entries(PYTHON)) {
          mkdirSync(dirname(join(workflow.temp, name)), { recursive: true })
          writeFileSync(join(workflow.temp, name), text)
        }
      }
    }
    expect(output).toContain('2 passed')
    expect(await main.post()).toMatchObject({
      code: 0,
      output: expect.stringContaining('Verified'),
    })
  })

  test('so does the command for a laptop, and without the fixture the tests fail', async () => {
    expect(await paste(onLaptop, project(PYTHON).cwd, python())).toMatch(/2 passed[^]*Verified/)
    const { cwd } = project({ ...PYTHON, 'conftest.py': '' })
    expect((await start('sh', ['-ec', onLaptop], { cwd, env: python() })).output).toContain(
      '1 failed, 1 passed',
    )
  })

  test('the dry run names what the cron line takes, by the rule that the README gives', async () => {
    const db = await ownServer()
    const dead = 'test_200101000000_abc123_'
    await db.sql(`create schema ${dead}a; create schema test_by_hand; create schema testing`)
    for (const name of [`${dead}sd1t_0123456789`, 'test_mine'])
      await db.sql(`create database ${name}`)
    const [{ cwd }, env] = [project({}), { DATABASE_URL: db.url }]
    const everything = async () => [...(await db.schemas()), ...(await databasesUnder(db, 'test_'))]
    const before = await everything()
    const named = (await paste(dryRun, cwd, env))
      .match(/^Would drop.*/gm)
      .map((line) => /test_\w+/.exec(line)[0])
    expect(await everything()).toEqual(before)
    const command = blocks('README.md', 'cron')[0].split(' ').slice(5).join(' ')
    expect(await paste(command, cwd, env)).toBe('')
    expect(await everything()).toEqual(['test_by_hand', 'testing', 'test_mine'])
    expect(named).toEqual([`${dead}a`, `${dead}sd1t_0123456789`])
  })
})

test('install, init and test isolate a Vitest suite', async () => {
  const db = await database(USERS)
  const body = `import pg from 'pg'
    import { expect, test } from 'vitest'
    test('commits', async () => {
      const client = await new pg.Client(process.env.DATABASE_URL).connect()
      expect((await client.query("insert into users (name) values ('Ada') returning id")).rows).toEqual([{ id: 1 }])
      await client.end()
    })`
  const manifest = {
    type: 'module',
    scripts: { test: 'vitest run' },
    devDependencies: { pg: '8', vitest: '4' },
  }
  const cwd = folder({
    'package.json': JSON.stringify(manifest),
    '.env': `DATABASE_URL=${db.url}`,
    'migrations/1.sql': USERS,
    'a.test.js': body,
    'b.test.js': body,
  })
  const packed = folder()
  const tarball = join(
    packed,
    execFileSync('npm', ['pack', '--silent', '--pack-destination', packed], {
      cwd: ROOT,
      encoding: 'utf8',
    }).trim(),
  )
  // The package's name on the first line stands for the tarball. init asks on a terminal.
  const session = start(
    'script',
    ['-qec', `sh -ec '${init.replace('schema-janitor', tarball)}'`, '/dev/null'],
    {
      cwd,
      stdio: 'pipe',
      env: { npm_config_prefer_offline: 'true' },
    },
  )
  await expect.poll(session.output, { timeout: 100_000 }).toMatch(/y\/N/)
  session.child.stdin.write('y\r')
  expect(await session).toMatchObject({
    code: 0,
    output: expect.stringMatching(/2 passed[^]*verified/),
  })
  expect(await db.column('table users')).toEqual([])
})

test("a fresh clone's demo leaks schemas and sweeps them", async () => {
  const [demo, tests] = freshClone.trim().split('\n')
  const cwd = folder()
  execFileSync('git', ['clone', '--quiet', ROOT, cwd])
  expect(await paste(demo, cwd, { npm_config_prefer_offline: 'true' })).toMatch(
    /dropped 120 in 3 transactions[^]*Verified/,
  )
  // The other line is this suite's first half, which .ci/run runs.
  for (const command of tests.replace(/ *#.*/, '').split(' && '))
    expect(read('.ci/run').split('\n')).toContain(command)
})

test('the picture shows what a terminal shows today', async () => {
  const file = join(folder(), 'picture.svg')
  await paste(`node scripts/picture.js ${file}`, ROOT, { npm_config_prefer_offline: 'true' })
  // Up to the tests, whose names and times differ from run to run.
  const words = (svg) =>
    svg
      .replace(/<[^>]*>/g, '')
      .replace(/\d+/g, '')
      .split('$ npm test')[0]
  expect(words(readFileSync(file, 'utf8'))).toBe(words(read('docs/first-run.svg')))
})
