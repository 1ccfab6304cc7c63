import type pg from 'pg'
import { bounded, connect, disconnect } from '../postgres/connect.ts'
import type { Queryable } from '../postgres/sql.ts'
import type { Target } from '../postgres/target.ts'

const APPLICATION = 'schema-janitor template'
const ANSWER_TIMEOUT = 600_000

export async function withConnection<Result>(
  target: Target,
  work: (server: Queryable, client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(target, APPLICATION)
  try {
    return await work(bounded(client, ANSWER_TIMEOUT), client)
  } finally {
    await disconnect(client)
  }
}
