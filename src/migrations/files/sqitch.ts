import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { usageError } from '../../support/errors.ts'
import { readText } from '../../support/read-text.ts'
import { useOwnTool } from './own-tool.ts'

/** The deploy scripts in the order of the plan, if this is a Sqitch project or its `deploy` folder. */
export function sqitchFiles(folder: string): string[] | undefined {
  const isDeploy = basename(resolve(folder)) === 'deploy'
  const plan = join(folder, isDeploy ? '..' : '', 'sqitch.plan')
  if (!existsSync(plan)) return undefined
  const names = readText(plan, 16)
    .split('\n')
    .map((line) => /^\s*(?:\+\s*)?([^\s%#[][^\s[]*)?/.exec(line)![1])
    .filter((name) => name !== undefined)
  if (names.some((name) => name.startsWith('-')))
    throw usageError(`${plan} reverts a change on the way.\n${useOwnTool('sqitch deploy db:pg:')}`)
  const script = (name: string): string => join(isDeploy ? '' : 'deploy', `${name}.sql`)
  const lastAt = new Map(names.map((name, at) => [name, at]))
  return names.flatMap((name, at) => {
    if (name.startsWith('@')) return []
    if (lastAt.get(name) === at) return [script(name)]
    // A change that was reworked keeps its earlier script under one of the tags that followed it.
    const earlier = names
      .slice(at, names.indexOf(name, at + 1))
      .filter((tag) => tag.startsWith('@'))
      .map((tag) => script(name + tag))
    const found = earlier.findLast((file) => existsSync(join(folder, file)))
    return [found ?? earlier.at(-1) ?? script(name)]
  })
}
