// A project whose migration tool applies the SQL files of a folder, and counts how often it is run.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { cli, folder, ROOT, script } from './process.ts'

const PG = `import pg from '${ROOT}node_modules/pg/lib/index.js'`

/** While the file `hold` exists, it waits before it reads the folder, and while `hold-after` does, afterwards. */
export const TOOL = {
  'tool.mjs': `${PG}
    import * as fs from 'node:fs'
    const wait = async (file) => {
      fs.writeFileSync('reached-' + file, '')
      while (fs.existsSync(file)) await new Promise((resolve) => setTimeout(resolve, 10))
    }
    fs.appendFileSync('migrated', 'x')
    await wait('hold')
    const client = await new pg.Client().connect()
    for (const name of fs.readdirSync('db').sort()) await client.query(fs.readFileSync('db/' + name, 'utf8'))
    await client.end()
    await wait('hold-after')`,
  'db/1.sql': `create table t (id serial primary key, word text); insert into t (word) values ('one');`,
}

export const insert = (word) => `insert into t (word) values ('${word}');`
export const timesMigrated = (root) =>
  existsSync(join(root, 'migrated')) ? readFileSync(join(root, 'migrated')).length : 0

/** Says what it finds, and then dirties the database. With WAIT set, it looks only once its stdin has closed. */
const TESTS = `${PG}
  if (process.env.WAIT) await new Promise((resolve) => (console.log('waiting'), process.stdin.on('close', resolve).resume()))
  const admin = await new pg.Client(process.env.DATABASE_URL).connect()
  const name = process.env.TEST_SCHEMA_PREFIX + 'worker'
  await admin.query('create database ' + name + ' template ' + process.env.TEST_DATABASE_TEMPLATE)
  const { rows } = await admin.query("select string_agg(word, ' ' order by id) as words from t")
  console.log('saw: ' + rows[0].words)
  await admin.query(process.env.THEN || "insert into t (word) values ('dirt')")
  await admin.end()`

export function cachedProject({ files = {}, env = {}, flags = [] } = {}) {
  const root = folder({ ...TOOL, ...files })
  const path = (name) => join(root, name)
  const start = (more = {}, cache = ['--cache', 'db']) =>
    cli(['run', '--migrate', 'node tool.mjs', ...cache, ...flags, '--', 'node', ...script(TESTS)], {
      cwd: root,
      env: { ...env, ...more },
      stdio: 'pipe',
    })
  return {
    root,
    path,
    start,
    write: (name, text = '') => writeFileSync(path(name), text),
    reached: (hold) => expect.poll(() => existsSync(path(`reached-${hold}`))).toBe(true),
    /** What the tests saw, and whether the tool ran. The run's own word must agree. */
    async run(more = {}) {
      const before = timesMigrated(root)
      const { code, output } = await start(more)
      expect(code, output).toBe(0)
      expect(output).toContain('Verified')
      expect(output).not.toContain('leaked')
      const times = timesMigrated(root) - before
      expect(output.includes('Did not migrate'), output).toBe(times === 0)
      return `${/^saw: (.*)/m.exec(output)[1]}: ${['kept', 'migrated'][times]}`
    },
  }
}
