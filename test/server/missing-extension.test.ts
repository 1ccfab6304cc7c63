import { expect, test } from 'vitest'
import { missingExtensionAdvice } from '../../src/postgres/missing-extension.ts'
import { database } from '../support/database.ts'
import { isolation } from '../support/isolation.ts'

test.each([
  [
    'ERROR: extension "vector" is not available',
    'debian',
    'apt-get install postgresql-16-pgvector',
  ],
  [
    '{"message":"extension \\"postgis_raster\\" is not available"}',
    'debian',
    'postgresql-16-postgis-3',
  ],
  [
    'could not open extension control file "/usr/share/extension/pg_cron.control": No',
    'debian',
    'postgresql-16-cron',
  ],
  ['extension "vector" is not available', 'darwin', 'brew install pgvector'],
  ['extension "vector" is not available', 'redhat', 'dnf install pgvector_16'],
  ['extension "postgis" is not available', 'alpine', 'apk add postgis'],
  ['extension "vectr" is not available', 'debian', 'Check the name'],
])('%s on %s', (text, platform, command) => {
  const advice = missingExtensionAdvice(`Applying 0001\n${text}\nFailed`, 16, platform)
  expect(advice).toContain(command)
  expect(advice).toContain('database-url')
})

test('any other failure gets no advice', () => {
  expect(
    missingExtensionAdvice('permission denied to create extension "vector"', 16),
  ).toBeUndefined()
})

test("a migration's create extension gets the advice", async () => {
  const instance = isolation(await database(), {
    sql: 'create extension if not exists no_such_thing',
  })
  await expect(instance.acquire()).rejects.toThrow(
    /1\.sql[^]*does not have no_such_thing[^]*database-url/,
  )
})
