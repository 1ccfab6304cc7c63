// The changes that isolate a suite: `isolate` in its configuration, or `run` in its script.
import type { ObjectExpression } from '@babel/types'
import { optionsCode, runCommand, type Options } from '../options.ts'
import { replaceSteps, stepsOf, type Step } from '../scripts.ts'
import { databaseSteps, type Suite } from '../suite.ts'
import { editJest, editVitest } from './config.ts'
import { CannotEdit, propertyOf, Source, type FileChange } from './source.ts'

/** What gives the tests their databases: one for each file, for each process, or for the whole run. */
type Way = 'isolate' | 'register' | 'run'

/** `NAME=value` and cross-env stay in front, so that `migrate` gets those variables too. */
const ASSIGNMENTS = /^((env|cross-env|\w+=("[^"]*"|'[^']*'|[^\s"'])*)\s+)*/

export function inScript(suite: Suite, options: Options, way: Way): FileChange[] {
  if (suite.starts.length === 0) throw new CannotEdit(`no script starts ${suite.runner.title}`)
  const steps = suite.starts.map((step) => ({
    ...step,
    text: underRun(step.text, suite, options, way),
  }))
  return editManifest(suite, steps, { withoutJest: false })
}

function underRun(command: string, suite: Suite, options: Options, way: Way): string {
  const { runner, oldMajor } = suite
  const flag = way === 'register' ? `${runner.preload} schema-janitor/register` : oldMajor?.flag
  const run = runCommand(options, way === 'register' ? ['strict'] : ['strict', 'export-pg-env'])
  return command
    .replace(runner.command, flag ? `$& ${flag}` : '$&')
    .replace(ASSIGNMENTS, (assignments) => `${assignments}${run} `)
}

export function inConfig(suite: Suite, options: Options): FileChange[] {
  const { project, runner, config } = suite
  const edit = runner.id === 'jest' ? editJest : editVitest
  const withoutJest = config === 'package.json'
  if (config && !config.endsWith('.json'))
    return [
      edit(Source.open(project, config), options),
      ...editManifest(suite, [], { withoutJest }),
    ]
  const fresh = newConfig(suite)
  const added = { file: fresh.file, after: edit(fresh, options).after }
  if (!config || withoutJest) return [added, ...editManifest(suite, [], { withoutJest })]
  // Jest refuses to choose between two configurations.
  const deleted = { file: config, before: Source.open(project, config).text }
  const renamed = [...project.scripts]
    .flatMap(([name, text]) => stepsOf(name, text))
    .filter(({ text }) => text.includes(config))
    .map((step) => ({ ...step, text: step.text.replaceAll(config, () => fresh.file) }))
  return [added, deleted, ...editManifest(suite, renamed, { withoutJest })]
}

/** A file of code for a runner that has no configuration, or has it in JSON, which can call nothing. */
function newConfig({ project, runner, config }: Suite): Source {
  const isModule = project.manifest.type === 'module'
  if (runner.id === 'vitest')
    return new Source(`vitest.config.${isModule ? 'js' : 'mjs'}`, 'export default {}\n')
  let object = '{}'
  if (config) {
    const source = Source.open(project, config)
    const node = config === 'package.json' ? propertyOf(source.json, 'jest')!.value : source.json
    if (node.type !== 'ObjectExpression') throw new CannotEdit(`"jest" in ${config} is no object`)
    object = source.textOf(node).replaceAll(`\n${source.indentAt(node.start!)}`, '\n')
  }
  const stem = config && config !== 'package.json' ? config.replace(/\.json$/, '') : 'jest.config'
  const newline = object.includes('\r\n') ? '\r\n' : '\n'
  return new Source(`${stem}.${isModule ? 'cjs' : 'js'}`, `module.exports = ${object}${newline}`)
}

/** `changed` have their new text. The steps that worked on the project's own database go. */
function editManifest(
  suite: Suite,
  changed: Step[],
  { withoutJest }: { withoutJest: boolean },
): FileChange[] {
  const steps = [...databaseSteps(suite).gone.map((step) => ({ ...step, text: '' })), ...changed]
  if (steps.length === 0 && !withoutJest) return []
  const source = Source.open(suite.project, suite.project.manifestFile)
  if (withoutJest) source.remove(source.json, [propertyOf(source.json, 'jest')!])
  const scripts = propertyOf(source.json, 'scripts')?.value as ObjectExpression
  const emptied = []
  for (const name of new Set(steps.map(({ script }) => script))) {
    const property = propertyOf(scripts, name)!
    const own = steps.filter(({ script }) => script === name)
    const text = replaceSteps(suite.project.scripts.get(name)!, own)
    if (text) source.replace(property.value.start!, property.value.end!, JSON.stringify(text))
    else emptied.push(property)
  }
  if (emptied.length > 0) source.remove(scripts, emptied)
  return [source.change()]
}

/** What to type, where no file can be changed. */
export function linesToAdd(suite: Suite, options: Options, way: Way): string {
  const { id } = suite.runner
  if (way !== 'isolate')
    return `${underRun(id === 'node' ? 'node --test' : id, suite, options, way)} <its arguments>`
  const use =
    id === 'jest'
      ? `export default isolate(${optionsCode(options)}, yourConfiguration)`
      : `plugins: [isolate(${optionsCode(options)})],`
  return `import { isolate } from 'schema-janitor/${id}'\n${use}`
}
