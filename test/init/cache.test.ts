import { expect, test } from 'vitest'
import { findCache } from '../../src/init/cache.ts'
import { Project } from '../../src/init/project.ts'
import { init, manifest } from '../support/init.ts'
import { folder } from '../support/process.ts'

const uses = { knex: '^3', typeorm: '^1', '@shop/db': 'workspace:*' }
const cacheOf = (command, files, scripts = {}) =>
  findCache(new Project(folder({ 'package.json': manifest({ scripts, uses }), ...files })), command)

const KNEX = 'knex migrate:latest'
const knex = (settings = '', migration = '') => ({
  'knexfile.js': `module.exports = { client: 'pg', ${settings} }`,
  'migrations/1_a.js': `exports.up = () => {}\n${migration}`,
})

test.each([
  [KNEX, knex(), 'migrations knexfile.js'],
  [
    `NODE_ENV=test npx ${KNEX} --env test --knexfile ./db/knexfile.js`,
    { 'db/knexfile.js': '', 'db/migrations/1.js': 'a', 'test/a.js': '' },
    'db/migrations db/knexfile.js',
  ],
  [
    KNEX,
    {
      'knexfile.js':
        "migrations: { directory: [path.join(__dirname, 'db', 'a'), `${__dirname}/b/`] }",
      'db/a/1.js': `const { Knex } = require('knex'), { A } = require('./shared')`,
      'b/2.ts': `import type { Row } from '../src/rows'\nimport { randomUUID } from 'node:crypto'`,
    },
    'db/a b knexfile.js',
  ],
  [
    `${KNEX} && knex seed:run`,
    { ...knex(`seeds: { directory: 'rows' }`), 'rows/a.js': 'exports.seed = () => {}' },
    'migrations knexfile.js rows',
  ],
  [
    'prisma migrate deploy',
    { 'prisma/schema.prisma': '', 'prisma/migrations/0_a/migration.sql': '' },
    'prisma/migrations prisma/schema.prisma',
  ],
  [
    'drizzle-kit migrate',
    { 'drizzle.config.ts': `{ out: './db/out', schema: 'a.ts' }`, 'db/out/meta/_journal.json': '' },
    'db/out drizzle.config.ts',
  ],
  [
    'typeorm migration:run -d src/orm.ts',
    { 'src/orm.ts': `migrations: [__dirname + '/steps/*{.ts,.js}'],`, 'src/steps/1.ts': 'a' },
    'src/steps src/orm.ts',
  ],
  [
    'sequelize-cli db:migrate',
    { '.sequelizerc': `'migrations-path': path.resolve('db', 'up'),`, 'db/up/1.js': 'a' },
    'db/up .sequelizerc',
  ],
  [
    KNEX,
    {
      'knexfile.js': `module.exports = require('./settings')`,
      'settings.js': `module.exports = { migrations: { directory: 'up' } }`,
      'up/1.js': 'a',
    },
    'up knexfile.js settings.js',
  ],
  ['node-pg-migrate -m db/up up', { 'db/up/1.sql': '' }, 'db/up'],
  ['dbmate --no-dump-schema up', { 'db/migrations/1.sql': '' }, 'db/migrations'],
])('%s, case %#', (command, files, cache) => {
  expect(cacheOf(command, files)?.join(' ')).toBe(cache)
})

test("a script's text is among what is read", () => {
  expect(cacheOf('npm run up', knex(), { up: KNEX })).toContain('package.json')
})

test.each([
  ['a program of its own', 'node migrate.js', knex()],
  ['a seed of its own', `${KNEX} && node seed.js`, knex()],
  ['a push', 'drizzle-kit push', { 'drizzle.config.ts': 'a', 'drizzle/1.sql': '' }],
  ["another package's script", 'npm run up -w db', knex()],
  ['a script that only calls itself', 'npm run again', {}],
  ['a variable in the command', `${KNEX} $FLAGS`, knex()],
  ['settings elsewhere', `${KNEX} --knexfile ../db/knexfile.js`, knex()],
  ['settings that are imported from elsewhere', KNEX, knex(`...require('../db/settings')`)],
  ['a folder elsewhere', KNEX, knex(`migrations: { directory: '../db/migrations' }`)],
  ['a folder that is built', KNEX, knex(`migrations: { directory: 'dist/migrations' }`)],
  ['a computed folder', KNEX, knex(`migrations: { directory: join(BASE, 'migrations') }`)],
  ['a folder in a variable', KNEX, knex('migrations: { directory }')],
  ['a source of migrations', KNEX, knex('migrations: { migrationSource: new Mine() }')],
  ['migrations in a second place', KNEX, { ...knex(), 'src/migrations/2.js': '' }],
  ["an import of the app's code", KNEX, knex('', `require('../src/roles')`)],
  ['an import over several lines', KNEX, knex('', `import {\n  a,\n} from '../src/roles'`)],
  ['an import by an alias', KNEX, knex('', `import { a } from '@/roles'`)],
  ['an import of a workspace', KNEX, knex('', `import { a } from '@shop/db'`)],
  ['a migration that reads a file', KNEX, knex('', `require('fs').readFileSync('a.sql')`)],
  ['a migration that reads a variable', KNEX, knex('', 'process.env.ADMIN')],
  ['a seed with the time', `${KNEX} && knex seed:run`, { ...knex(), 'seeds/a.js': 'new Date()' }],
])('no cache for %s', (_, command, files) => {
  expect(cacheOf(command, files, { up: KNEX, again: 'npm run again' })).toBeUndefined()
})

test('it is written as an option or as flags, or else one line says how to add it', () => {
  const jest = { scripts: { test: 'jest' }, uses }
  expect(init(jest, knex()).read('jest.config.js')).toContain(
    "cache: ['migrations', 'knexfile.js']",
  )
  expect(init(jest, { 'schema.sql': '' }).read('jest.config.js')).toContain('cache: true')
  expect(init({ scripts: { test: 'mocha' }, uses }, knex()).scripts().test).toContain(
    '--cache migrations --cache knexfile.js',
  )
  const { read, notes } = init(jest, knex(), { migrate: 'make tables' })
  expect(read('jest.config.js')).not.toContain('cache')
  expect(notes.filter((note) => note.includes('--cache'))).toHaveLength(1)
})
