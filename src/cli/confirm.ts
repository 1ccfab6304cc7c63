import { createInterface } from 'node:readline'
import type { Kind } from '../janitor/report.ts'
import { describeTarget, type Target } from '../postgres/target.ts'
import { usageError } from '../support/errors.ts'
import { count, showName } from '../support/text.ts'
import { remark } from './output.ts'

const MOST_NAMES = 40

/** Shows what is about to go and asks. Throws unless the answer is yes. */
export async function confirm(
  target: Target,
  { schema: schemas, database: databases }: Record<Kind, string[]>,
  signal: AbortSignal,
): Promise<void> {
  remark(`On ${describeTarget(target)}, ${count(schemas.length, 'schema')} would be dropped.`)
  showNames(schemas)
  if (databases.length > 0) {
    remark(`On that server, ${count(databases.length, 'database')} would be dropped.`)
    showNames(databases)
  }
  if (!process.stdin.isTTY) {
    const aboutCi = process.env.CI === 'true' ? ', and CI=true does not confirm --databases' : ''
    throw usageError(
      `Nothing was dropped: there is no terminal to ask on${aboutCi}. Pass --force, or --dry-run to look.`,
    )
  }
  if (schemas.length + databases.length === 0) return
  if (!isYes(await ask('Drop them? [y/N] ', signal)))
    throw usageError('Nothing was dropped: not confirmed.')
}

export async function ask(question: string, signal?: AbortSignal): Promise<string> {
  const prompt = createInterface({ input: process.stdin, output: process.stderr, signal })
  const answer = await new Promise<string>((resolve) => {
    prompt.on('close', () => resolve('')).question(question, resolve)
  })
  prompt.close()
  return answer
}

export const isYes = (answer: string): boolean => /^y(es)?$/i.test(answer.trim())

function showNames(names: string[]): void {
  for (const name of names.slice(0, MOST_NAMES)) remark(`  ${showName(name)}`)
  if (names.length > MOST_NAMES)
    remark(`  and ${names.length - MOST_NAMES} more; --dry-run lists them all`)
}
