import { defineConfig } from 'vitest/config'
import manifest from './package.json' with { type: 'json' }

// PostgreSQL 14 can be downloaded for Linux on x64 only.
const oldest = process.platform === 'linux' && process.arch === 'x64' ? 14 : 15
const perVersion = [
  'test/{janitor,migrations,sandbox,reset,connections,template,sqltest,cli}/**/*.test.ts',
]

// These need only Node, but start so many processes, or wait so long, that `npm test` leaves them out.
const slow = [
  'test/{integrations/connections,template/run,sqltest/command,cli/run,janitor/locks,connections/budget}.test.ts',
]

// Where scripts/install-extended.sh puts them.
const PROGRAMS = '/opt/schema-janitor-tests'

// For the global set-ups, which `define` does not reach.
globalThis.PACKAGE_VERSION = manifest.version

const sqlAsText = {
  name: 'sql-as-text',
  transform: (text, id) => (id.endsWith('.sql') ? `export default ${JSON.stringify(text)}` : null),
}

const project = (name, version, test) => ({
  plugins: [sqlAsText],
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  test: {
    name,
    provide: { version, offline: test.include === perVersion },
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/environment.ts',
    testTimeout: 120_000 * (Number(process.env.PROPERTY_RUNS) || 1),
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
    ...test,
  },
})

export default defineConfig({
  test: {
    maxWorkers: 3,
    globalSetup: 'test/support/bundle.ts',
    projects: [
      project(`pg${oldest}`, oldest, { include: perVersion }),
      project('pg18', 18, { include: perVersion, exclude: slow }),
      project('pg19', 19, {
        include: ['test/{reset/cases,janitor/{databases,dependents},sandbox/databases}.test.ts'],
      }),
      project('once', 18, {
        include: ['test/{postgres,server,action,init,integrations,project}/*.test.ts'],
        exclude: slow,
      }),
      project('extended', 18, {
        include: ['test/{extended,action}/*.test.ts', ...slow],
        env: { ACTION_NODE: `${PROGRAMS}/node/bin/node`, VECTOR_BIN: `${PROGRAMS}/pgvector/bin` },
      }),
    ],
  },
})
