// Finds the tests: which script starts them, with which runner, and from which configuration.
import { posix } from 'node:path'
import { usageError } from '../support/errors.ts'
import { RUNNERS, type Runner } from './conventions.ts'
import type { Project } from './project.ts'
import { calledScript, expand, stepsWithHooks, type Step } from './scripts.ts'

export interface Suite {
  runner: Runner
  /** The script that the user runs, if one starts the runner. */
  script: string | undefined
  /** All that this script does, in order. Only calls that lead to a runner are followed. */
  steps: Step[]
  /** Those of the steps that start the runner. */
  starts: Step[]
  /** Its configuration file, if it takes `isolate` and has one. */
  config: string | undefined
}

export interface Wanted {
  runner?: string | undefined
  script?: string | undefined
}

/** Only the user can settle this. */
export class Choice {
  constructor(
    readonly found: string,
    readonly flag: 'folder' | 'runner' | 'script',
    readonly values: string[],
  ) {}
}

const runnerIn = (project: Project, { text }: Step): Runner | undefined =>
  calledScript(project, text) ? undefined : RUNNERS.find(({ command }) => command.test(text))

export function findSuite(project: Project, wanted: Wanted): Suite | Choice | undefined {
  if (wanted.runner !== undefined && !RUNNERS.some(({ id }) => id === wanted.runner)) {
    throw usageError(`--runner must be one of ${RUNNERS.map(({ id }) => id).join(', ')}.`)
  }
  if (wanted.script !== undefined && !project.scripts.has(wanted.script)) {
    throw usageError(`package.json has no script "${wanted.script}".`)
  }
  const isWanted = ({ id }: Runner): boolean => id === (wanted.runner ?? id)
  const suitesOf = (script: string): Suite[] =>
    suitesIn(project, script).filter(({ runner }) => isWanted(runner))

  const packages = packagesWithTests(project)
  const isRoot = project.monorepoRoot === project.folder
  const hasOwn = suitesOf('test').length > 0
  if (packages.length > 0 && !wanted.runner && !wanted.script && (isRoot || !hasOwn)) {
    const own = hasOwn ? ' For the tests of this folder itself, pass --script test.' : ''
    return new Choice(`There are packages with tests of their own.${own}`, 'folder', packages)
  }

  const scripts = wanted.script ? [wanted.script] : hasOwn ? ['test'] : testScripts(project)
  let suites = distinct(scripts.flatMap(suitesOf))
  if (suites.length === 0 && wanted.script === undefined) {
    // A script of the user's own may start a runner that reads its configuration all the same.
    suites = RUNNERS.filter(
      (each) => each.config && isWanted(each) && project.rangeOf(each.id),
    ).map((runner) => suiteOf(project, runner, undefined, [], []))
  }
  if (suites.length < 2) return suites[0]
  const runners = [...new Set(suites.map(({ runner }) => runner.id))]
  if (runners.length > 1) return new Choice('There are several runners.', 'runner', runners)
  const names = [...new Set(suites.map(({ starts }) => starts[0]!.script))]
  if (names.length > 1) return new Choice('There are several suites.', 'script', names)
  return suites[0]
}

/** The folder of a script such as `cd server && jest`. */
export function enteredFolder({ steps }: Suite): string | undefined {
  const isOneScript = steps.every(({ script }) => script === steps[0]!.script)
  return isOneScript ? /^cd\s+((?:\.\/)?\w[\w/-]*)$/.exec(steps[0]?.text ?? '')?.[1] : undefined
}

/** The scripts that start tests which this suite's change does not reach. */
export function otherScripts(project: Project, suite: Suite, byConfig: boolean): string[] {
  const isReached = (other: Suite): boolean =>
    byConfig
      ? sameSetUp(other, suite)
      : other.starts.every((step) => suite.starts.some(({ script }) => script === step.script))
  return testScripts(project).filter((name) => !suitesIn(project, name).every(isReached))
}

const testScripts = ({ scripts }: Project): string[] =>
  [...scripts.keys()].filter((name) => /^(?!pre|post).*(test|e2e|spec|cov)/i.test(name))

const sameSetUp = (a: Suite, b: Suite): boolean => a.runner === b.runner && a.config === b.config

/** Scripts that share a configuration are one suite. */
function distinct(suites: Suite[]): Suite[] {
  const same = (a: Suite, b: Suite): boolean =>
    sameSetUp(a, b) && (!!a.runner.config || a.script === b.script)
  return suites.filter((suite, index) => suites.findIndex((other) => same(suite, other)) === index)
}

function suitesIn(project: Project, script: string): Suite[] {
  const steps = follow(project, script, new Set())
  const all = steps.flatMap((step) => {
    const runner = runnerIn(project, step)
    return runner ? [suiteOf(project, runner, script, steps, [step])] : []
  })
  return distinct(all).map((suite) => ({
    ...suite,
    starts: all.filter((other) => sameSetUp(suite, other)).flatMap(({ starts }) => starts),
  }))
}

function follow(project: Project, script: string, seen: Set<string>): Step[] {
  if (seen.has(script)) return []
  seen.add(script)
  return stepsWithHooks(project, script).flatMap((step) => {
    const called = calledScript(project, step.text)
    const leadsToTests = expand(project, step.text).some((text) =>
      runnerIn(project, { ...step, text }),
    )
    return called && leadsToTests ? follow(project, called, seen) : [step]
  })
}

function suiteOf(
  project: Project,
  runner: Runner,
  script: string | undefined,
  steps: Step[],
  starts: Step[],
): Suite {
  const flags = starts[0]?.text.slice(starts[0].text.search(runner.command)) ?? ''
  const named = runner.config && /\s(?:--config|-c)[= ]["']?([^\s"']+)/.exec(flags)?.[1]
  const usual = runner.config?.flatMap((name) => project.files.filter((f) => name.test(f)))
  const inManifest = runner.id === 'jest' && project.manifest.jest ? 'package.json' : undefined
  const config = named ? posix.normalize(named) : (usual?.[0] ?? inManifest)
  return { runner, script, steps, starts, config }
}

function packagesWithTests(project: Project): string[] {
  return project.files
    .filter((file) => /^([^/]+\/){1,2}package\.json$/.test(file))
    .filter((file) =>
      /"(vitest|jest|mocha)"|\b(vitest|jest|mocha) |--test/.test(project.read(file)),
    )
    .map((file) => posix.dirname(file))
}
