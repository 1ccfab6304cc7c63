// The changes that isolate a suite: `isolate` in its configuration, or `run` in its script.
import { runCommand, type Options } from '../options.ts'
import type { Project } from '../project.ts'
import { stepsOf, type Step } from '../scripts.ts'
import type { Suite } from '../suite.ts'
import { editJest, editVitest } from './config.ts'
import { editManifest } from './manifest.ts'
import { CannotEdit, propertyOf, Source, type FileChange } from './source.ts'

/** `NAME=value` and cross-env stay in front, so that `migrate` gets those variables too. */
const ASSIGNMENTS = /^((env|cross-env|\w+=("[^"]*"|'[^']*'|[^\s"'])*)\s+)*/

/** `gone` are the steps that prepared the project's own database. */
export function inScript(
  project: Project,
  suite: Suite,
  options: Options,
  gone: Step[],
): FileChange[] {
  const { command, preload } = suite.runner
  const run = runCommand({ ...options, strict: true }, !!preload)
  const wrap = (text: string): string =>
    (preload ? text.replace(command, `$& ${preload} schema-janitor/register`) : text).replace(
      ASSIGNMENTS,
      (assignments) => `${assignments}${run} `,
    )
  const steps = without(gone)
  for (const step of suite.starts) steps.set(step, wrap(step.text))
  return [editManifest(Source.open(project, project.manifestFile), steps, { withoutJest: false })]
}

export function inConfig(
  project: Project,
  suite: Suite,
  options: Options,
  gone: Step[],
): FileChange[] {
  const { runner, config } = suite
  const edit = runner.id === 'jest' ? editJest : editVitest
  const steps = without(gone)
  const changes: FileChange[] = []
  if (config && !config.endsWith('.json')) {
    changes.push(edit(Source.open(project, config), options))
  } else {
    const fresh = newConfig(project, suite)
    changes.push({ file: fresh.file, after: edit(fresh, options).after })
    if (config && config !== 'package.json') {
      // Jest refuses to choose between two configurations.
      changes.push({ file: config, before: Source.open(project, config).text })
      const naming = [...project.scripts]
        .flatMap(([name, text]) => stepsOf(name, text))
        .filter(({ text }) => text.includes(config))
      for (const step of naming)
        steps.set(
          step,
          step.text.replaceAll(config, () => fresh.file),
        )
    }
  }
  const withoutJest = config === 'package.json'
  if (steps.size > 0 || withoutJest)
    changes.push(editManifest(Source.open(project, project.manifestFile), steps, { withoutJest }))
  return changes
}

const without = (steps: Step[]): Map<Step, string> => new Map(steps.map((step) => [step, '']))

/** A file of code for a runner that has no configuration, or has it in JSON, which can call nothing. */
function newConfig(project: Project, { runner, config }: Suite): Source {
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
