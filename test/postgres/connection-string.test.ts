import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { listSchemas } from '../../src/index.ts'
import { formatUri, parseConnectionString } from '../../src/postgres/connection-string.ts'
import { findTarget, parseTarget } from '../../src/postgres/target.ts'
import { changeUrl, database } from '../support/database.ts'
import { folder } from '../support/process.ts'
import { runs } from '../support/properties.ts'

test('every spelling reaches the database named', async () => {
  const db = await database('create schema test_here')
  const { host, hostname, port, password } = new URL(db.url)
  for (const url of [
    `"${db.url}"`,
    `'${db.url}'\r\n`,
    ...['postgres', 'postgresql+psycopg', 'postgis', 'pgsql', 'ecto', 'pgx5'].map((scheme) =>
      db.url.replace('postgresql', scheme),
    ),
    ...[
      'pool=5&encoding=unicode&reconnect=true&variables[statement_timeout]=5000', // Rails
      'serverVersion=16 (Debian)&charset=utf8', // Symfony
      'conn_max_age=600&atomic_requests=true', // Django
      'pgbouncer=true&supa=base-pooler.x&sslaccept=accept_invalid_certs', // Supabase, Prisma
      'default_query_exec_mode=exec&x-migrations-table=m&target_session_attrs=read-write', // Go
      'ssl=False&prepared_statement_cache_size=0', // asyncpg
      'ssl-mode=Prefer&statement-cache-capacity=0', // SQLx
      'options=-c+work_mem%3D8MB', // URLSearchParams
    ].map((query) => `${db.url}?${query}`),
    `jdbc:postgresql://${host}/${db.name}?user=postgres&password=${password}&reWriteBatchedInserts=true&ApplicationName=a+b&targetServerType=primary`,
    `jdbc:postgresql://${host}/${db.name}?user=postgres&password=${password}&currentSchema=x`,
    `${db.url}?schema=public&connection_limit=1`,
    `host=${hostname} port = ${port} dbname='${db.name}' user=postgres password=${password}`,
    changeUrl(db.url, { pathname: 'postgres', search: `dbname=${db.name}` }),
    `postgres:///${db.name}?host=${hostname}&port=${port}&user=postgres&password=${password}`,
    ...['prefer', 'allow', 'disable'].map((mode) => `${db.url}?sslmode=${mode}`),
  ]) {
    expect(await listSchemas({ url }), url).toMatchObject([{ name: 'test_here' }])
  }
})

test.each([
  'sslmode=require',
  'channel_binding=require',
  'sslmode=no-verify',
  'ssl=no-verify',
  'sslMode=VerifyFull',
  'ssl-mode=require',
  'requiressl=1',
  'sslaccept=strict',
  'channelBinding=require',
])('%s never settles for a plain connection', async (search) => {
  const db = await database()
  await expect(listSchemas({ url: changeUrl(db.url, { search }) })).rejects.toMatchObject({
    code: 'connection',
  })
})

test('reads the password file, unless others can', async () => {
  const db = await database('create schema test_here')
  const { port, password } = new URL(db.url)
  const file = join(
    folder({
      pgpass: `# c\r\nother:*:*:*:no\r\n*:${port}:${db.name}:postgres:${password}\r\n*:*:*:*:no`,
    }),
    'pgpass',
  )
  const url = changeUrl(db.url, { password: '', search: `passfile=${file}` })
  chmodSync(file, 0o644)
  await expect(listSchemas({ url })).rejects.toThrow(/chmod 600/)
  chmodSync(file, 0o600)
  expect(await listSchemas({ url })).toHaveLength(1)
})

test('the environment fills gaps only', () => {
  const env = { PGHOST: 'e', PGPORT: '7', PGUSER: 'me', PGSSLMODE: 'require' }
  expect(parseTarget('postgres://[::1]', env)).toEqual({
    typed: 'postgres://[::1]',
    host: '::1',
    port: '7',
    user: 'me',
    dbname: 'me',
    sslmode: 'require',
  })
  expect(parseTarget('postgres://u:a+b@%2Frun%2Fpg:1/d', {})).toMatchObject({
    host: '/run/pg',
    port: '1',
    user: 'u',
    password: 'a+b',
    dbname: 'd',
  })
})

test("the PGUSER that GitHub's Windows images preset does not choose a server", () => {
  const preset = { PGUSER: 'postgres', PGPASSWORD: 'root' }
  expect(() => findTarget(undefined, { ...preset, DATABASE_URL: '' })).toThrow('No database')
  expect(() => findTarget(undefined, { ...preset, RUNNER_OS: 'Windows' })).toThrow('No database')
  expect(findTarget(undefined, preset).user).toBe('postgres')
})

const SOCKET = '/cloudsql/project:region:instance'

test.each([
  [`postgresql://u:p@localhost/d?host=${SOCKET}`, { host: SOCKET }],
  [`postgresql+pg8000://u:p@/d?unix_sock=${SOCKET}/.s.PGSQL.7`, { host: SOCKET, port: '7' }],
  [`ecto://u:p@localhost/d?socket_dir=${SOCKET}&pool_size=10`, { host: SOCKET }],
  [`postgres://u:p@/${SOCKET}/d`, { host: SOCKET }],
  ['postgresql://me@azure:p@h/d?sslmode=Require', { user: 'me@azure', sslmode: 'require' }],
  [
    'jdbc:postgresql://h/d?user=me@azure&password=p&ssl=true',
    { user: 'me@azure', sslmode: 'verify-full' },
  ],
  ['postgresql://u:endpoint=ep-1;p@h/d?options=endpoint%3Dep-1', { options: 'endpoint=ep-1' }],
  [
    'postgresql://u:p@h/d?sslcert=ca.pem&sslaccept=strict',
    { sslmode: 'verify-full', sslrootcert: 'ca.pem' },
  ],
  [
    'jdbc:postgresql://h/d?ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory',
    { sslmode: 'require' },
  ],
  ['postgresql://h?database=d&username=u', { user: 'u' }],
  ['host=h dbname=d TimeZone=UTC pool_max_conns=4', { host: 'h' }],
])('reads %s', (url, meaning) => {
  expect(parseTarget(url, {})).toMatchObject({ dbname: 'd', ...meaning })
})

test.each([
  ['mysql://u:hunter2@h/d', {}, 'mysql'],
  ['postgres://u:hunter2@h/d?hostaddr=127.0.0.1', {}, 'hostaddr'],
  ['postgres://u:hunter2@h/d?database=x', {}, 'database'],
  ['postgres://u:hunter2@h/d?sslmode=no', {}, 'sslmode'],
  ['postgres://u:hunter2@h/d?sslcrl=revoked.pem', {}, 'sslcrl'],
  ['postgres://u:hunter2@h/d?require_auth=scram-sha-256', {}, 'require_auth'],
  ['jdbc:postgresql:///d?cloudSqlInstance=a:b:c&password=hunter2', {}, 'cloudSqlInstance'],
  ['host=h;database=d;username=u;password=hunter2', {}, '.NET'],
  ['password=hunter2;host=h', {}, '.NET'],
  ['host=h password=a hunter2=b', {}, 'Keyword number 3'],
  ['postgres://h/d', { PGUSER: 'postgres://u:hunter2@h/d' }, 'PGUSER'],
  ['postgres://u:hunter2@h/d?target_session_attrs=standby', {}, 'target_session_attrs'],
  ['postgres://u:hunter2@a:1,b:2/d', {}, 'Several hosts'],
  ['postgres://u:hunter2@h/d', { PGSERVICE: 'prod' }, 'PGSERVICE'],
  ['postgres://u:hunter2/x@h/d', {}, 'Percent-encode'],
  ['postgres://u:p@hunter2/x@h/d', {}, 'Percent-encode'],
  ['postgres://u:hunter2%@h/d', {}, '% sequence'],
  ['password=hunter2 service=prod', {}, 'service'],
  ['hunter2', {}, 'must look like'],
])('refuses %s by name, without the password', (url, env, cause) => {
  expect(() => parseTarget(url, env)).toThrow(cause)
  expect(() => parseTarget(url, env)).not.toThrow('hunter2')
})

const value = fc
  .string({
    unit: fc.oneof(
      fc.constantFrom(...`@:/?#%&=+ '"\\`),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    ),
    minLength: 1,
  })
  .filter((text) => !text.includes('\0'))
const params = fc.record({
  user: value,
  password: value,
  dbname: value,
  options: value,
  host: fc.constantFrom('h', '::1', '/run/my pg'),
})

test('any values survive both grammars', () => {
  fc.assert(
    fc.property(params, (given) => {
      const keywords = Object.entries(given).map(
        ([key, text]) => `${key}='${text.replace(/['\\]/g, '\\$&')}'`,
      )
      expect(parseConnectionString(formatUri(given))).toEqual({ ...given })
      expect(parseConnectionString(keywords.join(' '))).toEqual({ ...given })
    }),
  )
})

test('any text is either read or refused as wrong usage', () => {
  fc.assert(
    fc.property(fc.constantFrom('', 'postgres://', 'host='), value, (start, rest) => {
      let outcome = 'usage'
      try {
        parseTarget(start + rest, {})
      } catch (error) {
        outcome = error.code
      }
      expect(outcome).toBe('usage')
    }),
    { numRuns: runs(1000) },
  )
})
