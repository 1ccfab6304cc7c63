// `init` in this process, on a project made of a few files.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeProposal } from '../../src/init/describe.ts'
import { writeChanges } from '../../src/init/edit/write.ts'
import { propose } from '../../src/init/propose.ts'
import { folder } from './process.ts'

/** The text of a package.json that has this package, and those that `uses` names. */
export function manifest({ uses = {}, ...rest }) {
  const devDependencies = { ...uses, 'schema-janitor': '^1' }
  return `${JSON.stringify({ ...rest, devDependencies }, null, 2)}\n`
}

/** Proposes, and makes the changes if nothing speaks against them. */
export function init(packageJson, files = {}, request = {}) {
  const root = folder({ ...(packageJson && { 'package.json': manifest(packageJson) }), ...files })
  const proposal = propose(root, request)
  if ('flag' in proposal) return { root, choice: proposal }
  if (!proposal.problem) writeChanges(root, proposal.changes)
  const read = (file) => readFileSync(join(root, file), 'utf8')
  return {
    ...proposal,
    root,
    read,
    scripts: () => JSON.parse(read('package.json').trim()).scripts,
    output: [...describeProposal(proposal), ...proposal.notes].join('\n'),
    again: () => propose(root, request),
  }
}
