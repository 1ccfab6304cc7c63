// Builds dist. With --check, fails instead if it is out of date. --no-types is quicker, and leaves
// the declarations as they are.
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, isAbsolute, join } from 'node:path'
import { build } from 'esbuild'
import { licenceNotices } from './licences.js'

const check = process.argv.includes('--check')
const withTypes = !process.argv.includes('--no-types')
const out = fs.mkdtempSync(join(tmpdir(), 'dist-'))
process.once('exit', () => fs.rmSync(out, { recursive: true }))
const { version, dependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
const publicEntries = {
  index: 'src/index.ts',
  vitest: 'src/integrations/vitest.ts',
  playwright: 'src/integrations/playwright.ts',
  register: 'src/integrations/register.ts',
}
const commonJsEntries = {
  index: 'src/index.ts',
  jest: 'src/integrations/jest.ts',
  register: 'src/integrations/register-require.ts',
}
const runnerFiles = (runner, ...names) =>
  Object.fromEntries(
    names.map((name) => [`${runner}-${name}`, `src/integrations/${runner}/${name}.ts`]),
  )

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  loader: { '.sql': 'text' },
  logLevel: 'warning',
}
const modules = { format: 'esm', splitting: true, chunkNames: 'chunks/[name]-[hash]' }

const commonJs = {
  ...common,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  external: Object.keys(dependencies),
  define: { ...common.define, 'import.meta.url': '__filename' },
}

const requireForCommonJs = {
  js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
}

// @actions/core imports an HTTP client for features that the Action does not use.
const dropUnusedToolkit = {
  name: 'drop-unused-toolkit',
  setup(bundler) {
    bundler.onResolve({ filter: /oidc-utils|platform\.js/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: false,
    }))
  },
}

// Where packages come from is for the user's settings to say, so the bundle names no registry.
const noDefaultRegistry = {
  name: 'no-default-registry',
  setup(bundler) {
    bundler.onLoad({ filter: /npm-conf[/\\]lib[/\\]defaults\.js$/ }, ({ path }) => ({
      contents: fs.readFileSync(path, 'utf8').replace(/registry: 'http.*'/, "registry: ''"),
    }))
  },
}

const [action, library] = await Promise.all([
  build({
    ...common,
    ...modules,
    metafile: true,
    banner: requireForCommonJs,
    entryPoints: ['main', 'post', 'lease-holder', 'migrate'].map((name) => `src/action/${name}.ts`),
    outdir: join(out, 'action'),
    external: ['pg-native'],
    plugins: [dropUnusedToolkit, noDefaultRegistry],
  }),
  build({
    ...common,
    ...modules,
    entryPoints: {
      ...publicEntries,
      cli: 'src/cli/main.ts',
      watchdog: 'src/server/watchdog.ts',
      'isolate-host': 'src/integrations/host/host.ts',
      'end-at-exit': 'src/run/end-at-exit.ts',
    },
    outdir: out,
    external: Object.keys(dependencies),
    metafile: true,
    banner: requireForCommonJs,
  }),
  // Jest loads CommonJS, and cannot import() without a flag.
  build({
    ...commonJs,
    entryPoints: [commonJsEntries.index],
    outdir: out,
    supported: { 'dynamic-import': false },
  }),
  build({
    ...commonJs,
    entryPoints: { jest: commonJsEntries.jest, register: commonJsEntries.register },
    outdir: out,
  }),
  // The files that the runners load by path, each by itself and without the library.
  build({
    ...commonJs,
    entryPoints: runnerFiles('jest', 'global-setup', 'global-teardown', 'runner', 'setup'),
    outdir: join(out, 'runners'),
    footer: { js: 'module.exports = module.exports.default' },
  }),
  build({
    ...common,
    format: 'esm',
    entryPoints: runnerFiles('vitest', 'global-setup', 'setup'),
    outdir: join(out, 'runners'),
    external: ['vitest'],
  }),
])
fs.writeFileSync(join(out, 'action/package.json'), '{ "type": "module" }\n')
fs.writeFileSync(join(out, 'action/THIRD-PARTY-NOTICES.txt'), licenceNotices(action.metafile))
fs.writeFileSync(join(out, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(library.metafile))

const typeFiles = (end) => ({
  dir: out,
  entryFileNames: `[name]${end}`,
  chunkFileNames: `chunks/[name]${end}`,
})
if (withTypes) {
  await writeTypes({ ...commonJsEntries, ...publicEntries }, typeFiles('.d.ts'))
  await writeTypes(commonJsEntries, typeFiles('.d.cts'))
}

async function writeTypes(input, output) {
  const [{ rollup }, { dts }] = await Promise.all([import('rollup'), import('rollup-plugin-dts')])
  const types = await rollup({
    input,
    external: (id) => !/^(\.|src\/)/.test(id) && !isAbsolute(id),
    treeshake: { moduleSideEffects: false },
    plugins: [dts()],
  })
  // Users' compilers may not have the types for `await using` turned on.
  await types.write({ ...output, banner: '/// <reference lib="esnext.disposable" />' })
}

if (check) {
  try {
    execFileSync('git', ['diff', '--no-index', '--stat', 'dist', out], { stdio: 'inherit' })
  } catch {
    console.error('dist is out of date. Run `npm run bundle` and commit the result.')
    process.exitCode = 1
  }
} else {
  // Only what differs is touched, since tests may be running from there.
  const [built, present] = [filesIn(out), fs.existsSync('dist') ? filesIn('dist') : []]
  for (const file of built) {
    const [from, to] = [join(out, file), join('dist', file)]
    if (present.includes(file) && fs.readFileSync(from).equals(fs.readFileSync(to))) continue
    fs.mkdirSync(dirname(to), { recursive: true })
    fs.copyFileSync(from, to)
  }
  for (const file of present) {
    if (!built.includes(file) && (withTypes || !/\.d\.c?ts$/.test(file)))
      fs.rmSync(join('dist', file))
  }
}

function filesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => fs.statSync(join(folder, file)).isFile())
}
