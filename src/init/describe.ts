// A proposal as the user reads it.
import { diffArrays } from 'diff'
import { printable } from '../support/text.ts'
import type { FileChange } from './edit/source.ts'
import type { Proposal } from './propose.ts'

export function describeProposal({ found, changes, byHand }: Proposal): string[] {
  const blocks = [
    Object.entries(found).map(([heading, text]) => heading.padEnd(12) + text),
    ...changes.map(describeChange),
    byHand?.split('\n').map((line) => line && `  ${line}`) ?? [],
  ]
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block) => [...block, ''])
    .map((line) => printable(withoutSecrets(line.replaceAll('\t', '  '))))
}

function describeChange({ file, before, after }: FileChange): string[] {
  if (after === undefined) return [`${file} (deleted)`]
  const linesOf = (text = ''): string[] => text.split(/\r?\n/).filter((line) => line.trim())
  const lines = diffArrays(linesOf(before), linesOf(after)).flatMap(({ added, removed, value }) =>
    added || removed ? value.map((line) => `  ${added ? '+' : '-'} ${line}`) : [],
  )
  return [before === undefined ? `${file} (new)` : file, ...lines]
}

/** A script may have a password in it. */
function withoutSecrets(line: string): string {
  return line
    .replace(/(:\/\/[^\s:/]*:)\S*@/g, '$1***@')
    .replace(
      /((?:pass|pwd|secret|token|key)\w{0,30}(?:=|["']?: ))(?!["']?\{password\})(\\?"[^"]*"|'[^']*'|\S+)/gi,
      '$1***',
    )
}
