import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { optionsCode } from '../../src/init/options.ts'
import { writeChanges } from '../../src/init/edit/write.ts'
import { replaceSteps, shellWord, stepsOf } from '../../src/init/scripts.ts'
import { init, manifest } from '../support/init.ts'
import { cli, folder } from '../support/process.ts'
import { runs } from '../support/properties.ts'

const OPTIONS = { reset: 'file', strict: true }

/** What a configuration exports, where `isolate` and every other import hand back their arguments. */
async function load(code) {
  const module = { exports: {} }
  const same = (config) => config
  const require = (name) =>
    name.startsWith('schema-janitor/')
      ? { isolate: (options, config) => ({ options, config }) }
      : { defineConfig: same, mergeConfig: (_, config) => config }
  runInNewContext(transformSync(code, { loader: 'ts', format: 'cjs' }).code, { module, require })
  const exported = module.exports.default ?? module.exports
  return typeof exported === 'function' ? exported({}) : exported
}

test.each([
  `import 'a'\nexport default { root: 'a', test: { isolate: true } }`,
  `import { defineConfig } from 'vite'\nexport default defineConfig({ plugins: [], root: 'a' })`,
  `import { defineConfig } from 'vite' // why\nexport default defineConfig(() => ({ root: 'a', plugins: [1, 2] }))`,
  `import { mergeConfig } from 'vite'\nexport default mergeConfig({}, {\n\troot: 'a', // here\n})`,
  `const plugins = [1]\nconst config = { plugins, root: 'a' } satisfies object\nexport default config`,
  `export default async function () { const root: string = 'a'; return { root } }`,
  `'use strict'\nmodule.exports = { root: 'a' }`,
])('Vitest: %j', async (code) => {
  const { read, again } = init({ scripts: { test: 'vitest' } }, { 'vite.config.ts': code })
  const { root, plugins } = await load(read('vite.config.ts'))
  const theirs = (await load(code)).plugins ?? []
  expect([root, ...plugins.flat()]).toEqual(['a', { options: OPTIONS }, ...theirs])
  expect(again().changes).toEqual([])
})

test.each([
  `module.exports = { bail: 1 }`,
  `/** @type {import('jest').Config} */\nconst config = { bail: 1 };\nmodule.exports = config;`,
  `import type { Config } from 'jest'\nexport default { bail: 1 } satisfies Config`,
  `export default async () => ({ bail: 1 })`,
  `async function make() { return { bail: 1 } }\nmodule.exports = make`,
  `export = { bail: 1 }`,
])('Jest: %j', async (code) => {
  const { read, again } = init({ scripts: { test: 'jest' } }, { 'jest.config.ts': code })
  expect(await load(read('jest.config.ts'))).toEqual({ options: OPTIONS, config: { bail: 1 } })
  expect(again().changes).toEqual([])
})

test('a file keeps its mark, line endings, quotes, tabs, comments and mode', () => {
  const saved = (...lines) => `\ufeff${lines.join('\r\n')}\r\n`
  const start = ['import   x from "x";', '', 'export default {']
  const end = ['\t// Why', '\ttest: {globals:true},', '};']
  const files = { 'vitest.config.js': saved(...start, ...end) }
  expect(init({ scripts: { test: 'vitest' } }, files).read('vitest.config.js')).toBe(
    saved(
      start[0],
      'import { isolate } from "schema-janitor/vitest";',
      ...start.slice(1),
      '\tplugins: [isolate({',
      `\t\treset: "file", // 'test' also undoes each test, so that their own clean-up can go`,
      '\t\tstrict: true,',
      '\t})],',
      ...end,
    ),
  )
  const root = folder()
  writeFileSync(join(root, 'a'), '1', { mode: 0o640 })
  writeChanges(root, [{ file: 'a', before: '1', after: '2' }])
  expect(statSync(join(root, 'a')).mode & 0o777).toBe(0o640)
})

test("Jest's configuration moves out of package.json", async () => {
  const scripts = { test: 'jest' }
  const { read } = init({ type: 'module', scripts, jest: { bail: 1 } })
  expect(read('package.json')).toBe(manifest({ type: 'module', scripts }))
  expect(await load(read('jest.config.cjs'))).toEqual({ options: OPTIONS, config: { bail: 1 } })
})

test('and out of a JSON file, which the scripts then no longer name', async () => {
  const project = { scripts: { test: 'jest', 'test:e2e': 'jest --config ./test/e2e.json' } }
  const files = { 'test/e2e.json': '{ "bail": 1 }' }
  expect(init(project, files).output).toContain('Not isolated: test:e2e')
  const { read, scripts, root } = init(project, files, { script: 'test:e2e' })
  expect(scripts()['test:e2e']).toBe('jest --config ./test/e2e.js')
  expect((await load(read('test/e2e.js'))).config).toEqual({ bail: 1 })
  expect(existsSync(join(root, 'test/e2e.json'))).toBe(false)
})

test.each([
  [`import base from './jest.config'\nexport default { ...base, bail: 1 }`, true],
  [`export default { ...require('./jest.config.ts'), bail: 1 }`, true],
  [`import base from './jest.config'\nexport default { ...base.globals }`, false],
  [`import base from './other'\nexport default { ...base }`, false],
])('%j is isolated by the configuration that it extends: %s', (slow, isReached) => {
  const project = { scripts: { test: 'jest', 'test:slow': 'jest -c slow.ts' } }
  const files = { 'jest.config.ts': 'export default {}', 'other.ts': '', 'slow.ts': slow }
  const first = init(project, files)
  expect(first.output.includes('Not isolated: test:slow')).toBe(!isReached)

  const edited = { ...files, 'jest.config.ts': first.read('jest.config.ts') }
  const second = init(project, edited, { script: 'test:slow' })
  expect(second.read('slow.ts') === slow).toBe(isReached)
  expect(second.output).not.toContain('Not isolated')
})

test.each([
  [`{ ...base, test: { bail: 1 } }`, true],
  [`mergeConfig(base, { plugins: [] })`, true],
  [`{ ...base, plugins: [] }`, false],
])("%s keeps the isolate() of Vitest's base: %s", (slow, isReached) => {
  const project = { scripts: { test: 'vitest', 'test:slow': 'vitest -c slow.ts' } }
  const files = {
    'vitest.config.ts': 'export default {}',
    'slow.ts': `import base from './vitest.config'\nexport default ${slow}`,
  }
  const first = init(project, files)
  expect(first.output.includes('Not isolated: test:slow')).toBe(!isReached)

  const edited = { ...files, 'vitest.config.ts': first.read('vitest.config.ts') }
  const { output } = init(project, edited, { script: 'test:slow' })
  expect(output.includes('uses schema-janitor already')).toBe(isReached)
})

test.each([
  [`export { default } from './base.js'`, 'no default export'],
  [`import base from './base.js'\nexport default { ...base }`, 'spreads'],
  [`import make from './base.js'\nexport default make()`, 'does not spell out'],
  [`const isolate = false\nexport default { test: { isolate } }`, 'called isolate'],
  [`export default {`, 'would not parse'],
  [Buffer.from('\ufeffexport default {}', 'utf16le'), 'UTF-8'],
])('what cannot be edited is left, with the lines to add: %s', (code, why) => {
  const { problem, output, root } = init(
    { scripts: { test: 'vitest' } },
    { 'vite.config.js': code },
  )
  expect(problem).toContain(why)
  expect(output).toMatch(/import \{ isolate \} from 'schema-janitor\/vitest'\n +plugins: \[isolate/)
  expect(readFileSync(join(root, 'vite.config.js'))).toEqual(Buffer.from(code))
})

const RUN = 'schema-janitor run --migrate "npm run migrate"'
test.each([
  ['node --test', `${RUN} --strict -- node --import schema-janitor/register --test`],
  [
    'tsc && c8 tsx --test a',
    `tsc && ${RUN} --strict -- c8 tsx --import schema-janitor/register --test a`,
  ],
  [
    `cross-env A="b c" mocha 'a && b' 2>&1`,
    `cross-env A="b c" ${RUN} --strict -- mocha --require schema-janitor/register 'a && b' 2>&1`,
  ],
  [
    'jest --setupFiles dotenv/config',
    `${RUN} --strict --export-pg-env -- jest --setupFiles dotenv/config`,
  ],
])('the script %s', (test, after) => {
  const result = init({ scripts: { test: 'npm run test:db', 'test:db': test, migrate: 'node up' } })
  expect(result.scripts()).toEqual({
    test: 'npm run test:db',
    'test:db': after,
    migrate: 'node up',
  })
  expect(result.again().changes).toEqual([])
})

test.each([
  ['vitest', '^2.1.0', 'Vitest 3'],
  ['mocha', '7', 'Mocha 9'],
])('%s %s gets one database for the whole suite, and is told so', (test, range, needed) => {
  const { scripts, output } = init({ scripts: { test }, uses: { [test]: range } })
  expect(scripts().test).toBe(`schema-janitor run --strict --export-pg-env -- ${test}`)
  expect(output).toContain(`needs ${needed} or newer`)
})

test('Jest 26 leaves jsdom, where pg does not load, unless the project chose it', () => {
  const project = { scripts: { test: 'jest -i' }, uses: { jest: '26' } }
  expect(init(project).scripts().test).toMatch(/-- jest --env=node -i$/)
  expect(init({ ...project, jest: { testEnvironment: 'jsdom' } }).scripts().test).toMatch(
    /jest -i$/,
  )
})

test('a script that enters a folder is read from there', async () => {
  const project = { scripts: { test: 'cd server && knex migrate:latest && jest' } }
  const { read, scripts, again } = init(project, {
    'server/jest.config.js': 'module.exports = {}',
    'server/.env': 'DATABASE_URL_TEST=postgres://h/app',
  })
  expect(scripts().test).toBe('cd server && jest')
  expect((await load(read('server/jest.config.js'))).options).toEqual({
    ...OPTIONS,
    migrate: 'knex migrate:latest',
    variables: { DATABASE_URL_TEST: '{url}' },
  })
  expect(again().changes).toEqual([])
  expect(init(project, { 'server/a.js': '' }).scripts().test).toMatch(
    /^cd server && schema-janitor run .* -- jest$/,
  )
})

test('several runners, or a monorepo, are a choice', () => {
  const both = { scripts: { test: 'jest && mocha' } }
  expect(init(both).choice).toMatchObject({ flag: 'runner', values: ['jest', 'mocha'] })
  expect(init(both, {}, { runner: 'mocha' }).scripts().test).toMatch(/^jest && schema-janitor/)
  const packages = {
    'apps/api/package.json': manifest({ scripts: { test: 'vitest run' } }),
    'apps/docs/package.json': '{}',
  }
  expect(init({ workspaces: ['apps/*'] }, packages).choice).toMatchObject({
    flag: 'folder',
    values: ['apps/api'],
  })
})

test('outside Node it gives the command and the step', () => {
  const files = { 'go.mod': '', 'migrations/1.sql': '', '.env': 'PG_DSN=postgres://h/app' }
  const { output, changes } = init(undefined, files)
  expect(changes).toEqual([])
  expect(output).toContain(
    'run --migrations migrations --cache true --variables PG_DSN={url} --export-pg-env -- go test',
  )
  expect(output).toMatch(/uses: .*\n +with:\n +migrations: "migrations"\n.*\n +variables: "PG_DSN=/)
})

test("a script's password is not shown", () => {
  const test = 'DB_PASSWORD=hunter2 DB_URL=postgres://me:hunter2@h/app mocha'
  const { output, scripts } = init({ scripts: { test } })
  expect(output).toMatch(/DB_PASSWORD=\{password\}/)
  expect(output).not.toContain('hunter2')
  expect(scripts().test).toMatch(/^DB_PASSWORD=hunter2 /)
})

test('if one file cannot be changed, none is', () => {
  const root = folder({ a: '1', b: '1', c: 'edited meanwhile' })
  const changes = [
    { file: 'new', after: '2' },
    { file: 'a', before: '1', after: '2' },
    { file: 'b', before: '1' },
    { file: 'c', before: '1', after: '2' },
  ]
  expect(() => writeChanges(root, changes)).toThrow('Nothing was changed: c is not as it was')
  const contents = readdirSync(root).map((name) => name + readFileSync(join(root, name)))
  expect(contents).toEqual(['a1', 'b1', 'cedited meanwhile'])
})

test('the command writes only with consent, and only if the result would load', async () => {
  const scripts = { test: 'vitest' }
  const bare = folder({ 'package.json': JSON.stringify({ scripts }) })
  const cwd = folder({ 'package.json': manifest({ scripts }) })
  const [missing, unasked] = await Promise.all([
    cli(['init', '--yes'], { cwd: bare }),
    cli(['init'], { cwd }),
  ])
  expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining('npm install') })
  expect(unasked).toMatchObject({ code: 2, stderr: expect.stringContaining('--yes') })
  expect([...readdirSync(bare), ...readdirSync(cwd)]).toEqual(['package.json', 'package.json'])
  expect((await cli(['init', '--yes', '--folder', cwd])).code).toBe(0)
  expect(readdirSync(cwd)).toContain('vitest.config.mjs')
})

const awkward = fc.string({ unit: fc.constantFrom(...`ab "'\\$\`!&|;{},.\n(é`) })

test('any command stays text, in a configuration and in a shell', () => {
  fc.assert(
    fc.property(awkward.filter(Boolean), fc.constantFrom('"', "'"), (migrate, quote) => {
      const code = optionsCode({ migrate, variables: {} }, quote)
      expect(runInNewContext(`(${code})`).migrate).toBe(migrate)
    }),
  )
  const words = fc.sample(awkward, runs(300))
  const printed = execFileSync('sh', { input: `printf '%s\\0' ${words.map(shellWord).join(' ')}` })
  expect(String(printed).split('\0').slice(0, -1)).toEqual(words)
})

test('a script is split at its separators alone, and put together again', () => {
  const step = fc.array(awkward.map(shellWord), { minLength: 1 }).map((words) => words.join(' '))
  const separator = fc.constantFrom(' && ', ';', ' || ')
  fc.assert(
    fc.property(fc.array(step, { minLength: 1 }), separator, (steps, between) => {
      const script = steps.join(between)
      expect(stepsOf('', script).map(({ text }) => text)).toEqual(steps)
      expect(replaceSteps(script, [{ start: 0, text: '' }])).toBe(steps.slice(1).join(between))
    }),
  )
})
