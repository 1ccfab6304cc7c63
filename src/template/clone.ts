import { dropDatabase } from '../janitor/databases/drop.ts'
import { databaseName } from '../postgres/names.ts'
import type { Queryable } from '../postgres/sql.ts'
import { reset, WHOLE_DATABASE } from '../reset/reset.ts'
import { cloneDatabase, renameDatabase } from './databases.ts'
import { requireClosed } from './template.ts'

/** Runs our own SQL in the user's database, or in the one named. */
export type UseConnection = <Result>(
  work: (server: Queryable) => Promise<Result>,
  database?: string,
) => Promise<Result>

/**
 * Makes a clone under a name that other processes look for, and that appears only when it is ready.
 * CREATE DATABASE leaves out the template's settings and grants; the first reset brings them.
 */
export async function publishClone(
  use: UseConnection,
  template: string,
  { prefix, name }: { prefix: string; name: string },
): Promise<void> {
  const draft = databaseName.spent(prefix)
  await use((server) => cloneDatabase(server, template, draft))
  try {
    await use((inside) => reset(inside, WHOLE_DATABASE, { label: name }), draft)
    await use(async (server) => {
      await requireClosed(server, draft)
      await renameDatabase(server, draft, name, { open: true })
    })
  } finally {
    // After a failure, or if another process was quicker.
    await use((server) => dropDatabase(server, draft)).catch(() => {})
  }
}
