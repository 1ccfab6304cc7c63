import { join } from 'node:path'
import type { Proposal } from '../init/propose.ts'
import type { Choice } from '../init/suite.ts'
import { usageError } from '../support/errors.ts'
import { printable } from '../support/text.ts'
import { ask, isYes } from './confirm.ts'
import { text, toggle, type Args, type Command } from './flags.ts'
import { print, remark } from './output.ts'

export const initCommand: Command = {
  usage: 'init',
  summary: "Find a project's runner, migrations and variables, and isolate its tests",
  flags: {
    yes: toggle('Make the changes without asking'),
    migrate: text('The shell command that migrates, in place of the one that is found'),
    folder: text("The package's folder. Default: the working folder"),
    script: text('The script in package.json that runs the tests. Default: test'),
    runner: text('vitest, jest, mocha or node, where there are several'),
  },

  async run(args) {
    const { describeProposal } = await import('../init/describe.ts')
    const { writeChanges } = await import('../init/edit/write.ts')
    const { folder, proposal } = await settleProposal(args)
    const { changes, problem, notes } = proposal
    for (const line of describeProposal(proposal)) print(line)
    if (problem) throw usageError(printable(`Nothing was changed: ${problem}.`))
    if (changes.length > 0) {
      const files = printable(changes.map(({ file }) => file).join(', '))
      if (
        !args.flag('yes') &&
        !(process.stdin.isTTY && isYes(await ask(`Change ${files}? [y/N] `)))
      )
        throw usageError('Nothing was changed: not confirmed. Answer y, or pass --yes.')
      writeChanges(folder, changes)
      print(`Changed ${files}.`)
    }
    for (const note of notes) print(printable(note))
    return 0
  },
}

async function settleProposal(args: Args): Promise<{ folder: string; proposal: Proposal }> {
  const { propose } = await import('../init/propose.ts')
  const [migrate, script, runner] = ['migrate', 'script', 'runner'].map((name) => args.text(name))
  if (migrate?.trim() === '') throw usageError('--migrate cannot be empty.')
  let folder = args.text('folder') ?? '.'
  const request = { migrate, script, runner }
  for (;;) {
    const proposal = propose(folder, request)
    if (!('flag' in proposal)) return { folder, proposal }
    const value = await choose(proposal, process.stdin.isTTY && !args.flag('yes'))
    if (proposal.flag === 'folder') folder = join(folder, value)
    else request[proposal.flag] = value
  }
}

async function choose({ found, flag, values }: Choice, mayAsk: boolean): Promise<string> {
  const lines = values.map((value) => printable(`--${flag} ${value}`))
  if (mayAsk) {
    remark([found, ...lines.map((line, index) => `  ${index + 1}. ${line}`)].join('\n'))
    const chosen = values[Number(await ask('Which one? ')) - 1]
    if (chosen) return chosen
  }
  throw usageError(`${found} Run init again with one of these:\n  ${lines.join('\n  ')}`)
}
