// What releases store. These values never change: a new format takes a new version beside them.
import { expect, test } from 'vitest'
import { lockKey } from '../../src/postgres/advisory-keys.ts'
import { readNote, withNote } from '../../src/postgres/comments.ts'
import {
  databaseName,
  databaseState,
  formerDatabaseName,
  isLeak,
  keptKeyOf,
  LIBRARY_PART_BYTES,
  libraryName,
  runsOf,
} from '../../src/postgres/names.ts'

test('run prefixes', () => {
  expect(runsOf('test_270105031500_k3x9q2_users')).toEqual([
    { prefix: 'test_270105031500_k3x9q2_', startedAt: Date.UTC(2027, 0, 5, 3, 15) },
  ])
  expect(
    runsOf('ci42270105031500_k3x9q2_270105031501_aaaaaa_x').map(({ prefix }) => prefix),
  ).toEqual(['ci42270105031500_k3x9q2_', 'ci42270105031500_k3x9q2_270105031501_aaaaaa_'])
  expect(
    ['test_1', 'test_270231031500_k3x9q2_', 'test_999999999999_k3x9q2_'].flatMap(runsOf),
  ).toEqual([])
})

test('lock keys', () => {
  expect(lockKey('lease', 'test_270105031500_k3x9q2_')).toMatchInlineSnapshot(
    `"1397358849, 1103414740"`,
  )
  expect(lockKey('extensions', '')).toMatchInlineSnapshot(`"1397358850, 1910006305"`)
  expect(lockKey('worker', 'w')).toMatchInlineSnapshot(`"1397358851, 678662386"`)
  expect(lockKey('template', 'w')).toBe('1397358852, 678662386')
  expect(lockKey('reset', 'w')).toBe('1397358853, 678662386')
})

test('comment lines', () => {
  const comment = withNote('mine\nschema-janitor:v2 other', 'first-seen', 'x')
  expect(comment).toBe('mine\nschema-janitor:v2 other\nschema-janitor:v1 first-seen="x"')
  expect(readNote(comment, 'first-seen')).toBe('x')
})

test("the library's names", () => {
  const names = [
    libraryName.held('p_', 'abcd1234'),
    libraryName.idle('p_', '0123456789', 'abcd1234'),
    libraryName.worker('p_', 'Worker-12'),
  ]
  expect(names).toMatchInlineSnapshot(`
    [
      "p_sj1h_abcd1234",
      "p_sj1i_0123456789abcd1234",
      "p_sj1w_worker_cff74517c33",
    ]
  `)
  expect([...names, libraryName.spent('p_'), 'p_mine'].map(isLeak)).toEqual([
    true,
    false,
    false,
    false,
    true,
  ])
  expect(Math.max(...names.map((name) => name.length - 2))).toBe(LIBRARY_PART_BYTES)
})

test("the reset's schema, which is no leak", () => {
  expect(libraryName.reset('p_', '0123abcd')).toBe('p_sj1x_reset1_0123abcd')
  expect(isLeak('p_sj1x_reset1_0123abcd')).toBe(false)
})

test('the names of databases', () => {
  const fixed = [
    databaseName.template('p_', '0123456789'),
    databaseName.run('p_'),
    databaseName.idle('p_', '0123456789', 'abcd1234'),
    databaseName.worker('p_', 'Worker-12'),
    formerDatabaseName.run('p_'),
    formerDatabaseName.worker('p_', 'Worker-12'),
  ]
  expect(fixed).toEqual([
    'p_sd1t_0123456789',
    'p_sd1r_run_test',
    'p_sd1i_0123456789abcd1234',
    'p_sd1w_cff74517c33c9_test',
    'p_sd1r_run',
    'p_sd1w_worker_cff74517c33',
  ])
  const random = [databaseName.building('p_'), databaseName.spent('p_')]
  expect(random.join(' ')).toMatch(/^p_sd1b_[a-z0-9]{8}_test p_sd1x_[a-z0-9]{8}$/)
  const held = databaseName.held('p_', 'abcd1234')
  expect(held).toBe('p_sd1h_abcd1234_sd1h_test')
  expect(new Set([...fixed, ...random].map(databaseState))).toEqual(new Set(['expected']))
  expect([held, 'p_sd1h_abcd1234', 'p_mine'].map(databaseState)).toEqual([
    'held',
    'held',
    undefined,
  ])
  expect(Math.max(...[...fixed, held].map((name) => name.length - 2))).toBe(LIBRARY_PART_BYTES)
})

test('the name of a kept template, which belongs to no run', () => {
  const name = databaseName.kept('ci_270105031500_k3x9q2_', '0123abcd99', 'fedcba987654')
  expect(name).toBe('ci_sd1c_0123abcdfedcba9876')
  expect([keptKeyOf(name), databaseState(name), runsOf(name)]).toEqual([
    'fedcba9876',
    'expected',
    [],
  ])
})
