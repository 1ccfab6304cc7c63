// Random tables, keys, triggers, seeds and writes. After a reset the sandbox must equal a new one.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createIsolation } from '../../src/index.ts'
import { database } from '../support/database.ts'
import { folder } from '../support/process.ts'
import { runs } from '../support/properties.ts'
import { stateOf } from '../support/state.ts'
import { SETTINGS } from './support.ts'

const ACTIONS = ['no action', 'restrict', 'cascade', 'set null', 'set default']
const LARGE = 900
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2 })
const seldom = fc.nat(3).map((n) => n === 3)

const table = fc.record({
  rows: fc.constantFrom(0, 0, 3, 3, 40, LARGE),
  isPartitioned: seldom,
  isPublished: seldom,
  hasGenerated: seldom,
  hasOldCheck: seldom,
  trigger: sometimes(
    fc.tuple(fc.constantFrom('row', 'statement'), fc.constantFrom('', '', 'always')),
  ),
  key: fc.option(
    fc.record({
      to: fc.nat(3),
      onDelete: fc.constantFrom(...ACTIONS),
      onUpdate: fc.constantFrom(...ACTIONS),
      timing: fc.constantFrom('', '', 'deferrable', 'initially deferred'),
      isValid: fc.boolean(),
    }),
  ),
})

function migrations(tables, isolate) {
  const each = (sql) => tables.map((t, i) => sql(t, `t${i}`) || '').join(';\n')
  const target = ({ key }) => key.to % tables.length
  // Before PostgreSQL 18, a partitioned table's key must be valid.
  const isValid = (t) => t.key.isValid || t.isPartitioned
  const reference = (t) => {
    if (!t.key || !isValid(t)) return 'i + 1'
    const { rows } = tables[target(t)]
    return rows > 0 ? `1 + i % ${rows}` : 'null'
  }
  return [
    `create table audit (what text); create function audit() returns trigger language plpgsql as
      $$ begin insert into audit values (tg_op); return null; end $$`,
    each(
      (t, name) => `create table ${name} (id serial primary key, ref int, n int, pad text
        ${t.hasGenerated ? ', twice int generated always as (n * 2) stored' : ''})
        ${t.isPartitioned ? `partition by range (id); create table ${name}_a partition of ${name} for values from (0) to (3); create table ${name}_b partition of ${name} for values from (3) to (5000)` : ''};
        insert into ${name} (ref, n, pad) select ${reference(t)}, i, repeat('x', i * i * 79 % 500) from generate_series(1, ${t.rows}) i`,
    ),
    each((t, name) => t.hasOldCheck && `alter table ${name} add check (n <> 1) not valid`),
    each(
      (t, name) =>
        t.key &&
        `alter table ${name} add foreign key (ref) references t${target(t)} on delete ${t.key.onDelete}
          on update ${t.key.onUpdate} ${t.key.timing} ${isValid(t) ? '' : 'not valid'}`,
    ),
    each(
      (t, name) =>
        t.trigger &&
        `create trigger audit after insert or update or delete on ${name} for each ${t.trigger[0]} execute function audit();
        alter table ${name} enable ${t.trigger[1]} trigger audit`,
    ),
    // A publication belongs to the whole database, so a schema's migrations may make none.
    isolate === 'database' &&
      each((t, name) => t.isPublished && `create publication ${name} for table ${name}, audit`),
  ]
    .filter(Boolean)
    .join(';\n')
}

const id = fc.constantFrom(1, 2, 3, 4, 40, 41, LARGE + 1)
const write = fc.oneof(
  {
    weight: 3,
    arbitrary: fc
      .tuple(id, sometimes(id))
      .map(([a, ref]) => `insert into $t (id, ref) values (${a}, ${ref})`),
  },
  {
    weight: 2,
    arbitrary: fc
      .constantFrom(1, 60)
      .map((n) => `insert into $t (n) select 7 from generate_series(1, ${n})`),
  },
  { weight: 2, arbitrary: id.map((a) => `update $t set n = 5, pad = 'changed' where id = ${a}`) },
  { weight: 2, arbitrary: id.map((a) => `delete from $t where id = ${a}`) },
  id.map((a) => `update $t set id = id + 2000 where id = ${a}`),
  fc.constantFrom(
    'delete from $t',
    'update $t set ref = null',
    'truncate $t cascade',
    'vacuum $t',
    'create table $t_c partition of $t for values from (5000) to (6000); insert into $t (id) values (5000)',
    'update $t set ref = 5000 where id = 2',
  ),
)
const aTest = fc.record({
  writes: fc.array(fc.tuple(fc.nat(3), write), { minLength: 1, maxLength: 5 }),
  isKept: fc.nat(7).map((n) => n === 7),
})

test.each(SETTINGS)('a %s of %s equals a new one after each reset', async (isolate, who) => {
  const db = await database()
  const { url } = who === 'a superuser' ? db : await db.role('createdb')
  let written = 0
  const property = fc.asyncProperty(
    fc.array(table, { minLength: 1, maxLength: 4, size: 'max' }),
    fc.array(aTest, { minLength: 8, maxLength: 8 }),
    async (tables, tests) => {
      const sql = migrations(tables, isolate)
      await using instance = createIsolation({ url, isolate, migrations: folder({ '1.sql': sql }) })
      const sandbox = await instance.acquire()
      // A large seed has no promised order.
      const hasLarge = tables.some(({ rows }) => rows === LARGE)
      const pristine = await stateOf(sandbox, { unordered: hasLarge })
      let expected = pristine
      for (const { writes, isKept } of tests) {
        for (const [i, statement] of writes) {
          // Many break a constraint, as tests do.
          await sandbox.query(statement.replaceAll('$t', `t${i % tables.length}`)).then(
            () => written++,
            () => {},
          )
        }
        if (isKept)
          expected = await sandbox.snapshot().then(() => stateOf(sandbox, { unordered: hasLarge }))
        await sandbox.reset()
        expect(await stateOf(sandbox, { unordered: hasLarge })).toEqual(expected)
      }
      await sandbox.release()
      expect(await instance.withSandbox((next) => stateOf(next, { unordered: hasLarge }))).toEqual(
        pristine,
      )
    },
  )
  await fc.assert(property, { numRuns: runs(4), endOnFailure: true })
  expect(written).toBeGreaterThan(20)
})
