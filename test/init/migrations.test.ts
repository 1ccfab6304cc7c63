import { join } from 'node:path'
import { expect, test } from 'vitest'
import { propose } from '../../src/init/propose.ts'
import { init, manifest } from '../support/init.ts'
import { folder } from '../support/process.ts'

const MIGRATION = { 'db/migrations/001_first.js': '' }
const migrationsOf = (scripts, uses = {}, files = MIGRATION) =>
  init({ scripts: { test: 'vitest', ...scripts }, uses }, files).found.Migrations

test.each([
  [{ 'db:migrate': 'drizzle-kit migrate', 'db:push': 'drizzle-kit push' }, 'npm run db:migrate'],
  [{ 'migrate:test': 'NODE_ENV=test npm run migrate', migrate: 'postgrator' }, 'npm run migrate'],
  [{ migrate: 'node-pg-migrate' }, 'npm run migrate up'],
  [{ migrate: 'node-pg-migrate', 'migrate:up': 'npm run migrate up' }, 'npm run migrate:up'],
  [
    { typeorm: 'typeorm -d ds.js', 'migration:run': 'npm run typeorm -- migration:run' },
    'npm run migration:run',
  ],
  [
    { migrate: 'prisma migrate dev', 'migrate:deploy': 'prisma migrate deploy' },
    'npm run migrate:deploy',
  ],
])("the project's own script: %j", (scripts, command) => {
  expect(migrationsOf(scripts)).toBe(command)
})

test.each([
  { migrate: 'knex migrate:rollback && knex migrate:latest' },
  { migrate: 'npm run wipe && knex migrate:latest', wipe: 'node a.js' },
  { migrate: 'knex migrate:latest', premigrate: 'dropdb app' },
  { migrate: 'drizzle-kit generate && drizzle-kit migrate' },
  { 'migrate:prod': 'knex migrate:latest' },
  { migrateDown: 'node undo.js' },
  { migrateProd: 'node far.js' },
  { migrate: 'knex migrate:latest --env production' },
  { migrate: 'DATABASE_URL=$(cat url) knex migrate:latest' },
  { migrate: 'dotenv -e .env -o -- knex migrate:latest' },
  { migrate: 'node-pg-migrate up -f config/test.json' },
  { migrate: 'docker compose exec app knex migrate:latest' },
  { migrate: 'knex migrate:unlock' },
  { 'verify:migration:games': 'node verify.js' },
])('never %j', (scripts) => {
  expect(migrationsOf(scripts)).toBe('none found')
})

test.each([
  ['prisma', {}, 'prisma migrate deploy'],
  ['drizzle-kit', { 'drizzle.config.ts': 'export {}' }, 'drizzle-kit migrate'],
  ['knex', { 'db/knexfile.js': 'export {}' }, 'knex migrate:latest --knexfile db/knexfile.js'],
  [
    'typeorm',
    { 'src/data-source.ts': 'export {}' },
    'typeorm-ts-node-commonjs migration:run -d src/data-source.ts',
  ],
  ['sequelize-cli', {}, 'sequelize-cli db:migrate'],
  ['@mikro-orm/cli', {}, 'mikro-orm migration:up'],
  ['kysely-ctl', {}, 'kysely migrate:latest'],
  ['node-pg-migrate', {}, 'node-pg-migrate up'],
  ['dbmate', {}, 'dbmate --no-dump-schema up'],
])('the usual command of %s', (tool, files, command) => {
  expect(migrationsOf({}, { [tool]: '1' }, { ...MIGRATION, ...files })).toBe(command)
})

test('a schema with no migrations is pushed, though a script would migrate', () => {
  const scripts = { 'db:migrate': 'drizzle-kit migrate' }
  const files = { 'drizzle.config.ts': 'export {}' }
  expect(migrationsOf(scripts, { 'drizzle-kit': '1' }, files)).toBe('drizzle-kit push')
})

test.each([
  ['db/migrations/001.sql', 'db/migrations'],
  ['sql/01_tables.sql', 'sql'],
  ['db/schema.sql', 'db/schema.sql'],
])('else SQL: %s', (file, path) => {
  expect(migrationsOf({}, {}, { [file]: '' })).toBe(`SQL in ${path}`)
})

test("Postgrator's files are run without it, and a tool with no settings is not in use", () => {
  const sql = { 'migrations/001.do.a.sql': '' }
  expect(migrationsOf({ migrate: 'postgrator -c p.js' }, {}, sql)).toBe('SQL in migrations')
  const files = { ...MIGRATION, 'config/config.js': '// export default {}' }
  expect(migrationsOf({}, { 'sequelize-cli': '6' }, files)).toBe('none found')
})

test('a push that would ask stops it, unless a global set-up can make the tables as before', () => {
  const project = { scripts: { test: 'vitest' }, uses: { 'drizzle-kit': '1' } }
  const files = { 'drizzle.config.ts': 'export default { strict: true }' }
  expect(init(project, files).problem).toContain('strict: true')
  const config = { 'vitest.config.ts': `export default { test: { globalSetup: 'a.ts' } }` }
  expect(init(project, { ...files, ...config }).scripts().test).toBe(
    'schema-janitor run --strict --export-pg-env -- vitest',
  )
})

test('a step that another runner needs stays', () => {
  const scripts = { test: 'echo migrating && knex migrate:latest && jest && ava test/db-a.js' }
  expect(init({ scripts }).scripts()).toEqual(scripts)
})

test("steps that worked on the project's own database move to migrate, or go", () => {
  const { found, scripts } = init({
    scripts: {
      pretest: 'dropdb app; dotenv -e .env.test knex migrate:latest',
      test: 'eslint . && npm run seed && jest -i',
      posttest: 'knex migrate:rollback',
      seed: 'knex seed:run',
    },
  })
  expect(found.Migrations).toBe('dotenv -e .env.test knex migrate:latest && npm run seed')
  expect(scripts()).toEqual({ test: 'eslint . && jest -i', seed: 'knex seed:run' })
})

test("scripts that make and drop the project's database go, and any other of its own is named", () => {
  const { scripts, output } = init({
    scripts: {
      pretest: 'node scripts/create-database.js test && node scripts/prepare.js',
      test: 'jest',
      posttest: 'node scripts/dropDatabase.js',
    },
  })
  expect(scripts()).toEqual({ pretest: 'node scripts/prepare.js', test: 'jest' })
  expect(output).toContain('A step in pretest may still work on your own database')
})

test('a step that also does other work stays, and is named', () => {
  const scripts = { test: 'npm run up && jest', up: 'docker compose up -d && knex migrate:latest' }
  const result = init({ scripts })
  expect(result.scripts()).toEqual(scripts)
  expect(result.output).toContain('may still work on your own database')
})

test('a tool that would migrate a database of its own stops it, unless --migrate is given', () => {
  const project = { scripts: { test: 'jest' }, uses: { knex: '3' } }
  const knexfile = (connection) => ({
    ...MIGRATION,
    'knexfile.js': `module.exports = { development: { connection: 'postgres://h/app' },
      test: { connection: ${connection} }, production: { connection: process.env.DATABASE_URL } }`,
  })
  const fixed = knexfile(`'postgres://h/app_test'`)
  expect(init(project, fixed).problem).toMatch(/^knexfile.js .*process.env.DATABASE_URL/)
  expect(init(project, fixed, { migrate: 'make up' }).read('jest.config.js')).toContain("'make up'")
  expect(init(project, knexfile('process.env.TEST_DB_URL')).problem).toBeUndefined()
})

const OWN_SCRIPT = { scripts: { test: 'jest', migrate: 'node scripts/up.js' } }

test.each([
  [{ 'scripts/up.js': `new Client({ database: 'app' })` }, 'scripts/up.js spells out'],
  [
    { 'scripts/up.js': `require('../db')`, 'db/index.js': `'postgres://h/app'` },
    'db/index.js spells',
  ],
  [{ 'scripts/up.js': `dotenv.config({ override: true })` }, 'Remove override: true'],
])("a script that would migrate the user's database stops it: %j", (files, problem) => {
  expect(init(OWN_SCRIPT, files).problem).toContain(problem)
})

test("any other script's variables are found, and the user is asked to check it", () => {
  const script = `const { SHOP_DB_HOST, SHOP_DB_NAME } = process.env
    connect({ database: SHOP_DB_NAME || 'app', port: process.env?.SHOP_DB_PORT })`
  const { problem, found, output } = init(OWN_SCRIPT, { 'scripts/up.js': script })
  expect(problem).toBeUndefined()
  expect(found.Variables).toBe('SHOP_DB_HOST, SHOP_DB_NAME, SHOP_DB_PORT, from scripts/up.js')
  expect(output).toContain('cannot tell where npm run migrate connects')
})

test("a sibling package's migrations are named, and no command is guessed", () => {
  const root = folder({
    'package.json': '{ "workspaces": ["*"] }',
    'api/package.json': manifest({ scripts: { test: 'jest' }, uses: { prisma: '6' } }),
    'db/migrations/1.sql': '',
  })
  const { found, notes } = propose(join(root, 'api'), {})
  expect(found.Migrations).toBe('none found')
  expect(notes).toContainEqual(expect.stringContaining('in ../db/migrations'))
})

test('migrations stand in for a push script that would ask', () => {
  const project = {
    scripts: { test: 'vitest', 'db:push': 'drizzle-kit push' },
    uses: { 'drizzle-kit': '1' },
  }
  const migrate = (config) =>
    init(project, { 'drizzle.config.ts': config, 'drizzle/0000_a.sql': '' }).found.Migrations
  expect(migrate('export default { strict: true }')).toBe('drizzle-kit migrate')
  expect(migrate('export default {}')).toBe('npm run db:push')
})

test.each([
  ['sequelize-cli db:migrate', 'NODE_ENV=test npm run db:reset'],
  ['sequelize-cli db:drop && sequelize-cli db:migrate', 'none found'],
])('a step before the tests is judged by what it does: %s', (reset, expected) => {
  const scripts = { pretest: 'NODE_ENV=test npm run db:reset', test: 'mocha', 'db:reset': reset }
  expect(init({ scripts }).found.Migrations).toBe(expected)
})
