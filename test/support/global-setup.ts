import { startPostgres } from '../../src/index.ts'

/** One server for each project, with a stock lock table. Each test makes a database on it. */
export default async function setup(project) {
  const server = await startPostgres({
    version: project.getProvidedContext().version,
    settings: { max_connections: 100, max_locks_per_transaction: 64 },
  })
  project.provide('serverUrl', server.url)
  return () => server.stop()
}
