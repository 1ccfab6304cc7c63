// npm run bench [-- name…]. Every figure is set against a peer measured in the same run.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { VERSION } from './support.js'

const ALL = ['sweep', 'databases', 'scale', 'startup', 'cycle', 'reset', 'seed', 'suite', 'sqltest']
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL
if (names.some((name) => !ALL.includes(name))) throw new Error(`Choose from ${ALL.join(', ')}.`)

for (const name of Object.keys(process.env)) {
  if (/^(PG|DATABASE_URL$|TEST_SCHEMA_PREFIX$)/.test(name)) delete process.env[name]
}
console.log(`PostgreSQL ${VERSION}, Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`)
// Each has a process of its own, since a child's peak memory starts at its parent's size.
for (const name of names) {
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url))
  execFileSync(process.execPath, [script], { stdio: 'inherit' })
}
