// Changes package.json: its scripts, and Jest's configuration where that has moved out.
import type { ObjectExpression } from '@babel/types'
import { replaceSteps, type Step } from '../scripts.ts'
import { propertyOf, type FileChange, type Source } from './source.ts'

/** `steps` gives each step's new text, which is empty for one that goes. */
export function editManifest(
  source: Source,
  steps: Map<Step, string>,
  { withoutJest }: { withoutJest: boolean },
): FileChange {
  if (withoutJest) source.remove(source.json, [propertyOf(source.json, 'jest')!])
  const scripts = propertyOf(source.json, 'scripts')?.value as ObjectExpression
  const emptied = []
  for (const name of new Set([...steps.keys()].map(({ script }) => script))) {
    const property = propertyOf(scripts, name)!
    const inScript = [...steps].filter(([{ script }]) => script === name)
    const text = replaceSteps(
      JSON.parse(source.textOf(property.value)) as string,
      new Map(inScript.map(([{ start }, now]) => [start, now])),
    )
    if (text) source.replace(property.value.start!, property.value.end!, JSON.stringify(text))
    else emptied.push(property)
  }
  if (emptied.length > 0) source.remove(scripts, emptied)
  return source.change()
}
