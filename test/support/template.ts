import { onTestFinished } from 'vitest'
import { sweep } from '../../src/index.ts'
import { newRunPrefix } from '../../src/postgres/names.ts'
import { parseTarget } from '../../src/postgres/target.ts'
import { holdLease } from '../../src/run/lease.ts'
import { ROOT } from './process.ts'

/** A run for instances and processes to join. Its lease keeps other tests' sweeps away. */
export function joinRun(db) {
  const prefix = newRunPrefix('join_')
  const lease = holdLease(parseTarget(db.url, {}), prefix)
  onTestFinished(async () => {
    await sweep({ url: db.url, prefix, terminate: true })
    await (await lease).release()
  })
  return {
    prefix,
    env: { DATABASE_URL: db.url, TEST_SCHEMA_PREFIX: prefix },
    databases: (mark = '') => databasesUnder(db, prefix + mark),
  }
}

export const databasesUnder = (db, prefix) =>
  db.column('select datname from pg_database where starts_with(datname, $1) order by 1', [prefix])

/** Files for a migration tool of one script: `node migrate.js`. It reads the PG* variables. */
export const migrateScript = (sql, after = 'await client.end()') => ({
  'migrate.mjs': `import pg from '${ROOT}node_modules/pg/lib/index.js'
    const client = new pg.Client()
    await client.connect()
    await client.query(${JSON.stringify(sql)}.replaceAll('%s', client.database))
    ${after}`,
})
