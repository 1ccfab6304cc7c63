import fc from 'fast-check'

// No test may reach a server that the suite did not start.
for (const name of Object.keys(process.env)) {
  if (
    /^(PG|DATABASE_URL$|TEST_SCHEMA_PREFIX$|CI$|GITHUB_|SCHEMA_JANITOR_(KEEP|PASSFILE))/.test(name)
  ) {
    delete process.env[name]
  }
}

fc.configureGlobal({ seed: 20261220 })
