// pnpm, Bun, and Prisma's own commands.
import { readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { consumer, VITEST } from '../support/consumer.ts'
import { database } from '../support/database.ts'
import { blocks } from '../support/docs.ts'
import { cli, folder, ROOT, start } from '../support/process.ts'
import * as suite from '../support/suite.ts'
import { databasesUnder } from '../support/template.ts'

const TOOLS = join(ROOT, 'test/extended/node_modules')
const TWO_TESTS = `${suite.PRISTINE}\n${suite.PRISTINE}`

/** The user's own database is empty, so a test that reached it fails, and a migration shows. */
async function expectIsolated(db, { code, output }, passed) {
  expect([code, output]).toEqual([0, expect.stringMatching(passed)])
  expect(output).not.toContain('schema-janitor: warning')
  expect(await db.column('select relname from pg_class where oid >= 16384')).toEqual([])
  expect(await databasesUnder(db, /prefix is (\w+)/.exec(output)[1])).toEqual([])
}

test('installed by pnpm, it isolates Vitest', async () => {
  const db = await database()
  const packed = folder()
  await start('npm', ['pack', '--pack-destination', packed])
  const cwd = folder({
    ...suite.app({ esm: true }),
    'package.json': JSON.stringify({ type: 'module', scripts: { test: 'vitest run --globals' } }),
    'vitest.config.js': `import { isolate } from 'schema-janitor/vitest'
      export default { plugins: [isolate({ migrate: '${suite.MIGRATE}' })] }`,
    'a.test.js': suite.testFile({ esm: true }, TWO_TESTS),
    'b.test.js': suite.testFile({ esm: true }, TWO_TESTS),
  })
  const pnpm = (...args) =>
    start(join(TOOLS, '.bin/pnpm'), args, { cwd, env: { DATABASE_URL: db.url } })
  const tarball = join(packed, readdirSync(packed)[0])
  const added = await pnpm('add', '--store-dir', folder(), tarball, 'pg', 'vitest@4')
  expect(added.code, added.output).toBe(0)
  await expectIsolated(db, await pnpm('test'), /4 passed/)
}, 240_000)

function project(files) {
  const cwd = consumer(files)
  for (const name of ['.bin', 'prisma', '@prisma', 'dotenv'])
    symlinkSync(join(TOOLS, name), join(cwd, 'node_modules', name))
  return cwd
}

test('bun test has a database from register, and reset() works', async () => {
  const db = await database()
  const cwd = project({
    ...suite.app({ esm: true }),
    'a.test.js': `import { reset } from 'schema-janitor/register'
        ${suite.testFile({ esm: true }, `afterEach(() => reset())\n${TWO_TESTS}`)}`,
  })
  const bun = [
    join(TOOLS, '@oven/bun-linux-x64/bin/bun'),
    'test',
    '--preload',
    'schema-janitor/register',
  ]
  const result = await cli(['run', '--migrate', suite.MIGRATE, '--', ...bun], {
    cwd,
    env: { DATABASE_URL: db.url, DO_NOT_TRACK: '1' },
  })
  await expectIsolated(db, result, /2 pass/)
})

test('prisma migrate deploy and db seed go through DIRECT_URL to the template, and its client finds the seed', async () => {
  const db = await database()
  const client = `import 'dotenv/config'
      import { PrismaPg } from '@prisma/adapter-pg'
      import { PrismaClient } from './generated/index.js'
      export const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) })`
  const tests = `import { prisma } from './client.js'
      test.each(['Ada', 'Grace'])('%s joins the seed', async (name) => {
        await prisma.user.create({ data: { name } })
        expect(await prisma.user.findMany()).toEqual([{ id: 1, name: 'seed' }, { id: 2, name }])
        await prisma.user.deleteMany()
      })`
  const [readme] = blocks('README.md', 'js').filter((text) => text.includes('migrate deploy'))
  const cwd = project({
    'package.json': '{ "type": "module" }',
    '.env': `DATABASE_URL="${db.url}"\nDIRECT_URL="${db.url}"`,
    'prisma/schema.prisma': `generator client {
          provider = "prisma-client-js"
          engineType = "client"
          output = "../generated"
        }
        datasource db {
          provider = "postgresql"
          url = env("DATABASE_URL")
          directUrl = env("DIRECT_URL")
        }
        model User {
          id Int @id @default(autoincrement())
          name String
        }`,
    'prisma/migrations/0_init/migration.sql':
      'create table "User" (id serial primary key, name text not null)',
    'prisma.config.ts': `import 'dotenv/config'
        import { PrismaPg } from '@prisma/adapter-pg'
        export default {
          experimental: { adapter: true },
          engine: 'js',
          adapter: async () => new PrismaPg({ connectionString: process.env.DIRECT_URL }),
          migrations: { seed: 'node seed.js' },
        }`,
    'client.js': client,
    'seed.js': `import { prisma } from './client.js'
        await prisma.user.create({ data: { name: 'seed' } })
        await prisma.$disconnect()`,
    'vitest.config.js': readme.replace('migrate deploy', '$& && npx prisma db seed'),
    'a.test.js': tests,
    'b.test.js': tests,
  })
  // Naming any program as the schema engine keeps Prisma from downloading one.
  const env = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true' }
  const command = `node_modules/.bin/prisma generate && node ${VITEST} run --globals`
  const result = await start('sh', ['-c', command], { cwd, env: { ...env, DATABASE_URL: db.url } })
  await expectIsolated(db, result, /4 passed/)
})
