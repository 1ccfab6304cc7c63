import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import pg from 'pg'
import { startPostgres } from '../../dist/index.js'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(ROOT, 'dist/cli.js')
export const VERSION = 18
export const range = (n) => Array.from({ length: n }, (_, i) => i)
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export async function time(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Runs Node to its end, and fails unless it succeeds. */
export async function node(args, env = {}, cwd = ROOT) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
  const [code] = await once(child, 'close')
  if (code !== 0) throw new Error(`${args.join(' ')} exited with ${code}:\n${output}`)
  return output
}

export async function withServer(settings, work) {
  const server = await startPostgres({ version: VERSION, settings })
  const client = await new pg.Client(server.url).connect()
  try {
    return await work(server.url, client)
  } finally {
    await client.end()
    await server.stop()
  }
}

export function urlOf(url, database) {
  return Object.assign(new URL(url), { pathname: database }).href
}

/** One migration for each table: ten columns, a sequence, two indexes, a foreign key to its parent. */
export function migrations(tables) {
  return range(tables).map(
    (i) => `create table t${i} (
      id serial primary key, parent int ${i > 0 ? `references t${Math.floor((i - 1) / 4)}` : ''},
      name text not null, email text, kind int, score numeric, data jsonb, active boolean,
      created_at timestamptz not null default now(), updated_at timestamptz);
    create index on t${i} (name);`,
  )
}

const folders = []
process.once('exit', () =>
  folders.forEach((root) => rmSync(root, { recursive: true, force: true })),
)

export function folder(files, parent = tmpdir()) {
  const root = mkdtempSync(join(parent, 'bench-'))
  folders.push(root)
  for (const [name, text] of files) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  return root
}

export const migrationFolder = (scripts) => folder(scripts.map((sql, i) => [`${i}_step.sql`, sql]))

export function row(label, ms, remark = '') {
  console.log(`  ${label.padEnd(44)} ${ms.toFixed(ms < 100 ? 2 : 0).padStart(9)} ms  ${remark}`)
}

export function ratio(label, value) {
  console.log(`  => ${label}: ${value.toFixed(2)}`)
}

/** The mean, not the median, so that the occasional expensive reset is counted. */
export async function mean(cycles, cycle) {
  return (
    (await time(async () => {
      for (let i = 0; i < cycles; i++) await cycle()
    })) / cycles
  )
}

const TABLES_WRITTEN = 20

/** A test: an insert and a select, on one table after another. It fails on a dirty table. */
export function testOf(seedRows) {
  let turn = 0
  return async (client) => {
    const n = 1 + (turn++ % TABLES_WRITTEN)
    const seeded = n === 1 ? seedRows : 0
    const { id } = (await client.query(`insert into t${n} (name) values ('Ada') returning id`))
      .rows[0]
    const { rows } = await client.query(`select name from t${n} where id > $1`, [seeded])
    assert.deepEqual([id, rows], [seeded + 1, [{ name: 'Ada' }]])
  }
}

export const connect = (url) => new pg.Client(url).connect()
