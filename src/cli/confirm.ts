import { createInterface } from 'node:readline'
import { describeTarget, type Target } from '../postgres/target.ts'
import { usageError } from '../support/errors.ts'
import { count, showName } from '../support/text.ts'
import { remark } from './output.ts'

const MOST_NAMES = 40

/** Shows what is about to go and asks. Throws unless the answer is yes. */
export async function confirm(target: Target, names: string[], signal: AbortSignal): Promise<void> {
  remark(`On ${describeTarget(target)}, ${count(names.length, 'schema')} would be dropped.`)
  for (const name of names.slice(0, MOST_NAMES)) remark(`  ${showName(name)}`)
  if (names.length > MOST_NAMES)
    remark(`  and ${names.length - MOST_NAMES} more; --dry-run lists them all`)
  if (!process.stdin.isTTY) {
    throw usageError(
      'Nothing was dropped: there is no terminal to ask on. Pass --force, or --dry-run to look.',
    )
  }
  if (names.length === 0) return
  const prompt = createInterface({ input: process.stdin, output: process.stderr, signal })
  const answer = await new Promise<string>((resolve) => {
    prompt.on('close', () => resolve('')).question('Drop them? [y/N] ', resolve)
  })
  prompt.close()
  if (!/^y(es)?$/i.test(answer.trim())) throw usageError('Nothing was dropped: not confirmed.')
}
