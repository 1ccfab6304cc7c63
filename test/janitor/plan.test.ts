import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planSweep } from '../../src/janitor/schemas/plan.ts'
import { range } from '../support/database.ts'
import { runs } from '../support/properties.ts'

const OUTSIDE = 999
const world = fc.record({
  schemas: fc.array(
    fc.record({
      spared: fc.nat(7).map((n) => n === 0),
      locks: fc.integer({ min: 1, max: 400 }),
      homes: fc.array(
        fc.oneof({ weight: 12, arbitrary: fc.nat(30) }, fc.constantFrom(OUTSIDE, null)),
        { maxLength: 2 },
      ),
    }),
    { maxLength: 30, size: 'max' },
  ),
  limits: fc.record({
    batchSize: fc.integer({ min: 1, max: 8 }),
    jobs: fc.integer({ min: 1, max: 4 }),
    lockBudget: fc.integer({ min: 100, max: 2000 }),
    cascadeOutside: fc.boolean(),
  }),
})

function forEachPlan(check) {
  const property = fc.property(world, ({ schemas, limits }) => {
    const all = schemas.map(({ spared, locks, homes }, i) => ({
      oid: i + 1,
      name: `s${i}`,
      spared,
      locks,
      dependents: homes
        .map((home) => (home === null || home === OUTSIDE ? home : (home % schemas.length) + 1))
        .filter((home) => home !== i + 1)
        .map((home) => ({ home, description: 'view v' })),
    }))
    const matched = new Set(all.map(({ oid }) => oid))
    const plan = planSweep(
      all.filter(({ spared }) => !spared),
      matched,
      limits,
    )
    const units = [...plan.batches.flat(), ...plan.alone]
    check({ all, matched, limits, plan, units, going: units.flatMap((unit) => unit.schemas) })
  })
  fc.assert(property, { numRuns: runs(400) })
}

test('drops exactly the schemas that nothing staying rests on, each once', () => {
  forEachPlan(({ all, matched, limits, plan, going }) => {
    const staying = new Set(all.filter(({ spared }) => spared).map(({ oid }) => oid))
    const holds = ({ home }) => (matched.has(home) ? staying.has(home) : !limits.cascadeOutside)
    for (let round = 0; round < all.length; round++) {
      for (const schema of all) if (schema.dependents.some(holds)) staying.add(schema.oid)
    }
    expect(going.toSorted((a, b) => a.oid - b.oid)).toEqual(
      all.filter(({ oid }) => !staying.has(oid)),
    )
    expect(plan.stays.size + going.length).toBe(all.filter(({ spared }) => !spared).length)
  })
})

test('drops what rests on a schema before that schema, or with it', () => {
  forEachPlan(({ matched, units }) => {
    const gone = new Set()
    for (const unit of units) {
      const homes = unit.schemas.flatMap((schema) => schema.dependents.map(({ home }) => home))
      expect(
        homes.filter((home) => matched.has(home) && !gone.has(home) && !unit.reach.has(home)),
      ).toEqual([])
      for (const { oid } of unit.schemas) gone.add(oid)
    }
  })
})

test('never exceeds the batch size or the lock budget', () => {
  forEachPlan(({ plan, limits }) => {
    const locks = (schemas) => schemas.reduce((sum, schema) => sum + schema.locks, 0)
    for (const batch of plan.batches) {
      const schemas = batch.flatMap((unit) => unit.schemas)
      expect(schemas.length).toBeLessThanOrEqual(limits.batchSize)
      expect(locks(schemas) * limits.jobs).toBeLessThanOrEqual(limits.lockBudget)
    }
    for (const { schemas } of plan.alone) {
      expect(schemas.length).toBeLessThanOrEqual(limits.batchSize)
      // Only a single schema may be over, and that one goes in pieces.
      if (schemas.length > 1) expect(locks(schemas)).toBeLessThanOrEqual(limits.lockBudget)
    }
  })
})

test('orders a chain longer than the call stack', () => {
  const chain = range(30_000).map((i) => ({
    oid: i + 1,
    name: '',
    locks: 1,
    dependents: i < 29_999 ? [{ home: i + 2, description: '' }] : [],
  }))
  const plan = planSweep(chain, new Set(), {
    batchSize: 50,
    jobs: 1,
    lockBudget: 100,
    cascadeOutside: false,
  })
  expect(plan.batches[0][0].schemas[0].oid).toBe(30_000)
})
