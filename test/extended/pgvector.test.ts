// pgvector, on a PostgreSQL 18 that is found through PGBIN.
import { afterAll, describe, expect, test } from 'vitest'
import { startPostgres } from '../../src/index.ts'
import { inspect } from '../support/database.ts'
import { column, isolation } from '../support/isolation.ts'
import { cli, folder } from '../support/process.ts'

process.env.PGBIN = process.env.VECTOR_BIN
const server = await startPostgres({ version: 18 })
afterAll(() => server.stop())

/** The seed lies far from the origin, where the tests write and search. */
const items = (rows, index = 'hnsw (e vector_l2_ops)') => `create extension if not exists vector;
  create table items (id serial primary key, e vector(3));
  insert into items (e) select array[100 + n % 17, n % 29, n % 31] from generate_series(1, ${rows}) n;
  create index on items using ${index};`
const insert = (rows, x) =>
  `insert into items (e) select array[${x} + n * 0.001, 0, 0] from generate_series(1, ${rows}) n`
const FILE = `select pg_relation_filenode('items')`

async function sandboxWith(sql, options) {
  return isolation(await inspect(server.url), { sql, ...options }).acquire()
}

async function nearest(sandbox) {
  const results = await sandbox.query(`begin; set local enable_seqscan = off;
    select id from items order by e <-> '[0,0,0]' limit 5; commit`)
  return results[2].rows.map((row) => row.id)
}

describe.each(['database', 'schema'])('in a %s, an HNSW search finds all new rows', (isolate) => {
  test.each([0, 200, 2000])('whatever an earlier test left near a seed of %i', async (seed) => {
    await using sandbox = await sandboxWith(items(seed), { isolate, extensions: ['vector'] })
    for (const earlier of [
      insert(38, 0),
      `begin; ${insert(60, 0)}; rollback`,
      `${insert(60, 0)}; delete from items where id > ${seed}`,
      `update items set e = array[id * 0.001, 0, 0] where id <= 60`,
    ]) {
      await sandbox.query(earlier)
      await sandbox.reset()
      await sandbox.query(insert(5, 1))
      expect(await nearest(sandbox), earlier).toEqual([1, 2, 3, 4, 5].map((n) => seed + n))
      await sandbox.reset()
      expect(await column(sandbox, 'select count(*)::int from items')).toEqual([seed])
    }
  })
})

test.each([
  ['HNSW, if it was only read', items(2000), 'table items'],
  ['IVFFlat', items(2000, 'ivfflat (e vector_l2_ops) with (lists = 4)'), insert(5, 0)],
])('a large seed is not reloaded under %s', async (_, sql, statement) => {
  await using sandbox = await sandboxWith(sql, { isolate: 'database' })
  const before = await column(sandbox, FILE)
  await sandbox.query(statement)
  await sandbox.reset()
  expect(await column(sandbox, FILE)).toEqual(before)
  expect(await column(sandbox, 'select count(*)::int from items')).toEqual([2000])
})

test('each vector type comes back exactly, in a template that is kept too', async () => {
  const cwd = folder({
    '1.sql': `create table t (v vector(3), h halfvec(2), s sparsevec(9), wide vector(1536));
      insert into t select '[0.1,1e-30,3.4e38]', '[0.333,65504]', '{2:0.7}/9', array_agg(sin(n)) from generate_series(1, 1536) n`,
  })
  const digest = 'select md5(record_send(t)) from t'
  const statements = [digest, 'delete from t', 'select schema_janitor.reset()', digest]
  const command = [
    ...['run', '--migrations', '1.sql', '--cache', '1.sql', '--extensions', 'vector', '--'],
    ...['sh', '-c', 'psql "$DATABASE_URL" -XAtq "$@"', 'sh'],
    ...statements.flatMap((sql) => ['-c', sql]),
  ]
  for (const line of ['Built the template', 'Did not migrate']) {
    const { stdout, stderr } = await cli(command, { cwd })
    expect(stderr).toContain(line)
    expect(stdout, stderr).toMatch(/^(\w{32})\n\n\1\n$/)
  }
})
