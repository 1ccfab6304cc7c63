// Finds the tests: which script starts them, with which runner, and from which configuration.
import { posix } from 'node:path'
import { usageError } from '../support/errors.ts'
import { RUNNERS, type Runner } from './conventions.ts'
import { Project } from './project.ts'
import { calledScript, expand, programsOf, stepsWithHooks, type Step } from './scripts.ts'

/** The flags of `init`. */
export type Wanted = Partial<Record<'runner' | 'script' | 'migrate', string | undefined>>

/** Only the user can settle this. */
export class Choice {
  constructor(
    readonly found: string,
    readonly flag: 'folder' | 'runner' | 'script',
    readonly values: string[],
  ) {}
}

const SPREADS = /\.\.\.[\w$]+\s*[,}]|\.\.\.require\(/

export class Suite {
  /** Its configuration file, if it takes `isolate` and has one. */
  readonly config: string | undefined

  constructor(
    readonly project: Project,
    readonly runner: Runner,
    /** The script that the user runs, if one starts the runner. */
    readonly script?: string,
    /** All that this script does, in order. Only calls that lead to a runner are followed. */
    readonly steps: Step[] = [],
    /** Those of the steps that start the runner. */
    readonly starts: Step[] = [],
  ) {
    const flags = starts[0]?.text.slice(starts[0].text.search(runner.command)) ?? ''
    const named = runner.config && /\s(?:--config|-c)[= ]["']?([^\s"']+)/.exec(flags)?.[1]
    const usual = runner.config?.flatMap((name) => project.findAll(name))[0]
    const inManifest = runner.id === 'jest' && project.manifest.jest ? 'package.json' : undefined
    this.config = named ? posix.normalize(named) : (usual ?? inManifest)
  }

  /** The runner's configuration and command lines, as one text. */
  get setUp(): string {
    const { project, config = '' } = this
    const inFile = project.files.includes(config) ? project.readCode(config) : ''
    const text = config === 'package.json' ? JSON.stringify(project.manifest.jest) : inFile
    return [text, ...this.starts.map((step) => step.text)].join('\n')
  }

  /** The files that its configuration imports and extends. */
  get bases(): string[] {
    const { project, config = '' } = this
    const code = project.files.includes(config) ? project.readCode(config) : ''
    // Beside a spread, plugins of its own replace the base's, and isolate() with them.
    const isExtension =
      /\bmergeConfig\(/.test(code) || (SPREADS.test(code) && !/\bplugins\b/.test(code))
    return isExtension ? project.filesImportedBy(config) : []
  }

  get isIsolated(): boolean {
    const texts = [this.setUp, ...this.bases.map((file) => this.project.readCode(file))]
    return texts.some((text) => /schema-janitor(\/| run )/.test(text))
  }

  get hasGlobalSetup(): boolean {
    return /\bglobalSetup\b(?!["']?:\s*(undefined|null))/.test(this.setUp)
  }

  get major(): number | undefined {
    return this.runner.since && this.project.majorOf(this.runner.id)
  }

  /** The runner's row for older majors, if it holds for this suite. */
  get oldMajor(): Runner['oldMajors'] {
    const row = this.runner.oldMajors
    const isOld = row && (this.major ?? Infinity) < row.before
    return isOld && !row.unless.test(this.setUp) ? row : undefined
  }

  sharesSetUp(other: Suite): boolean {
    return this.runner === other.runner && this.config === other.config
  }
}

const ENTERS = /^cd\s+((?:\.\/)?\w[\w/-]*)$/

const runnerIn = (text: string): Runner | undefined =>
  RUNNERS.find(({ command }) => command.test(text))

export function findSuite(project: Project, wanted: Wanted): Suite | Choice | undefined {
  if (wanted.runner !== undefined && !RUNNERS.some(({ id }) => id === wanted.runner))
    throw usageError(`--runner must be one of ${RUNNERS.map(({ id }) => id).join(', ')}.`)
  if (wanted.script !== undefined && !project.scripts.has(wanted.script))
    throw usageError(`package.json has no script "${wanted.script}".`)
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
    const installed = RUNNERS.filter((each) => each.config && project.rangeOf(each.id))
    suites = installed.filter(isWanted).map((runner) => new Suite(project, runner))
  }
  const runners = [...new Set(suites.map(({ runner }) => runner.id))]
  if (runners.length > 1) return new Choice('There are several runners.', 'runner', runners)
  const names = [...new Set(suites.flatMap(({ starts }) => starts[0]?.script ?? []))]
  if (names.length > 1) return new Choice('There are several suites.', 'script', names)
  return suites[0] && fromItsFolder(suites[0])
}

/** The suite of a script such as `cd server && jest` is seen from that folder. */
function fromItsFolder(suite: Suite): Suite {
  const [first, ...rest] = suite.steps
  const inner = ENTERS.exec(first?.text ?? '')?.[1]
  if (!inner || rest.some(({ script }) => script !== first!.script)) return suite
  const project = new Project(suite.project.folder, inner)
  return new Suite(project, suite.runner, suite.script, rest, suite.starts)
}

/** The scripts that start tests which this suite's change does not reach. */
export function otherScripts(suite: Suite, byConfig: boolean): string[] {
  const isReached = (other: Suite): boolean =>
    other.isIsolated ||
    (byConfig
      ? other.sharesSetUp(suite) || other.bases.includes(suite.config ?? '')
      : other.starts.every((step) => suite.starts.some(({ script }) => script === step.script)))
  const { project } = suite
  return testScripts(project).filter((name) => !suitesIn(project, name).every(isReached))
}

const testScripts = ({ scripts }: Project): string[] =>
  [...scripts.keys()].filter((name) => /^(?!pre|post).*(test|e2e|spec|cov)/i.test(name))

/** Scripts that share a configuration are one suite. */
function distinct(suites: Suite[]): Suite[] {
  const same = (a: Suite, b: Suite): boolean =>
    a.sharesSetUp(b) && (!!a.runner.config || a.script === b.script)
  return suites.filter((suite) => suites.find((other) => same(suite, other)) === suite)
}

function suitesIn(project: Project, script: string): Suite[] {
  const steps = follow(project, script, new Set())
  const all = steps.flatMap((step) => {
    const runner = !calledScript(project, step.text) && runnerIn(step.text)
    return runner ? [new Suite(project, runner, script, steps, [step])] : []
  })
  return distinct(all).map((suite) => {
    const starts = all.filter((other) => other.sharesSetUp(suite)).flatMap((each) => each.starts)
    return new Suite(project, suite.runner, script, steps, starts)
  })
}

function follow(project: Project, script: string, seen: Set<string>): Step[] {
  if (seen.has(script)) return []
  seen.add(script)
  return stepsWithHooks(project, script).flatMap((step) => {
    const called = calledScript(project, step.text)
    const leadsToTests = programsOf(project, step.text).some(runnerIn)
    return called && leadsToTests ? follow(project, called, seen) : [step]
  })
}

function packagesWithTests(project: Project): string[] {
  const hasTests = /"(vitest|jest|mocha)"|\b(vitest|jest|mocha) |--test/
  return project
    .findAll(/^([^/]+\/){1,2}package\.json$/)
    .filter((file) => hasTests.test(project.read(file)))
    .map((file) => posix.dirname(file))
}

const DATABASE_WORK =
  /migrat|seed|\bdb[:_-]|([:_-]|create|drop)(db|database)s?\b(?!=)|\b(psql|dbmate)\b|kit push|db push/i
const OTHER_WORK = /docker|compose|generate|\b(tsc|build|\w*lint|wait|prettier)/i
/** A program of the project's own may do anything. */
const MAYBE_DATABASE_WORK = /migrat|seed|(^|\s)(node|tsx|ts-node|sh|bash)\s|^\.\/(?!node_modules)/i
const OTHER_TESTS = /\b(ava|tap|tape|jasmine|playwright|cypress|cucumber-js)\b/

/**
 * The steps around the runner that prepare or clear the project's own database. Those that do nothing
 * else are `gone`, and some of those came `before` the runner. The others are `staying`.
 */
export function databaseSteps(suite: Suite): Record<'gone' | 'before' | 'staying', Step[]> {
  const { project, steps, starts } = suite
  const others = steps.filter((step) => !starts.includes(step))
  const does = (work: RegExp, { text }: Step): boolean =>
    expand(project, text).some((each) => !/^(echo|export|set)\s/.test(each) && work.test(each))
  const isTests = (step: Step): boolean =>
    [OTHER_TESTS, ...RUNNERS.map(({ command }) => command)].some((runner) => does(runner, step))
  // Another runner in the same script still needs that database.
  const gone = others.some(isTests)
    ? []
    : others.filter((step) => does(DATABASE_WORK, step) && !does(OTHER_WORK, step))
  return {
    gone,
    before: gone.filter((step) => steps.indexOf(step) < steps.indexOf(starts[0]!)),
    staying: others.filter((step) => !gone.includes(step) && does(MAYBE_DATABASE_WORK, step)),
  }
}
