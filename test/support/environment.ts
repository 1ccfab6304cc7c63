import fc from 'fast-check'
import { inject } from 'vitest'
import { runs, SEED } from './properties.ts'

// No test may reach a server that the suite did not start.
for (const name of Object.keys(process.env)) {
  if (
    /^(PG|DATABASE_URL$|TEST_(SCHEMA_PREFIX|DATABASE_TEMPLATE)$|CI$|GITHUB_|SCHEMA_JANITOR_(?!CACHE))/.test(
      name,
    )
  ) {
    delete process.env[name]
  }
}

// Each Node process would first read all those certificates, and these tests download nothing.
if (inject('offline')) delete process.env.NODE_EXTRA_CA_CERTS

fc.configureGlobal({ numRuns: runs(100), ...(SEED && { seed: SEED }) })
