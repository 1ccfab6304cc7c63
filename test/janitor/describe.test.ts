import { expect, test } from 'vitest'
import { describeDrops } from '../../src/janitor/describe.ts'
import { range } from '../support/database.ts'

const target = { user: 'u', host: 'h', port: '1', dbname: 'd', password: 'secret' }
const lines = (schema) =>
  describeDrops(target, ['test_'], { report: {}, dropped: { schema, database: [] } })

test('the log of a large sweep is bounded, accounts for every name, and starts with those of no run', () => {
  const runs = range(5000).map((i) => `test_200101000000_r${String(i % 100).padStart(5, '0')}_${i}`)
  const [first, ...log] = lines([...runs, 'test_results'])
  expect(first).toBe('Swept u@h:1/d for names that start with test_')
  expect(log[0]).toBe('Dropped: test_results')
  expect(log).toHaveLength(61)
  const covered = log.map((line) => Number(/^Dropped: (\d+) more/.exec(line)?.[1] ?? 1))
  expect(covered.reduce((sum, n) => sum + n)).toBe(5001)
})
