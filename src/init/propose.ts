// `schema-janitor init`: reads a project, and proposes the changes that isolate its tests. It runs
// nothing and connects to nothing. edit/write.ts makes the changes.
import { posix } from 'node:path'
import { listSome } from '../support/text.ts'
import { configByHand, runByHand, scriptByHand } from './by-hand.ts'
import { OTHER_PROJECTS, SERIAL } from './conventions.ts'
import { inConfig, inScript } from './edit/changes.ts'
import { CannotEdit, type FileChange } from './edit/source.ts'
import { databaseSteps, type DatabaseSteps } from './migrations.ts'
import { findOptions, type FoundOptions, type Options } from './options.ts'
import { Project } from './project.ts'
import type { Step } from './scripts.ts'
import { Choice, enteredFolder, findSuite, otherScripts, type Suite, type Wanted } from './suite.ts'

/** With a `problem`, the changes must not be made. */
export interface Proposal extends Omit<FoundOptions, 'options'> {
  changes: FileChange[]
  /** What to type, where there is no change to make. */
  byHand?: string
}

const GLOBAL_SETUP = /\bglobalSetup\b(?!["']?:\s*(undefined|null))/
const NOT_INSTALLED = 'the project needs this package first: npm install --save-dev schema-janitor'

export function propose(
  folder: string,
  { migrate, ...wanted }: Wanted & { migrate?: string | undefined },
): Proposal | Choice {
  let project = new Project(folder)
  let suite = findSuite(project, wanted)
  const inner = suite instanceof Choice ? undefined : suite && enteredFolder(suite)
  if (inner) {
    project = new Project(folder, inner)
    suite = findSuite(project, wanted)
  }
  if (suite instanceof Choice) return suite
  if (!suite) return forOtherProject(project, migrate)
  if (!/schema-janitor(\/| run )/.test(setUpOf(project, suite)))
    return forSuite(project, suite, migrate)
  const note = `${suite.runner.title} uses schema-janitor already, so there is nothing to change.`
  return { found: {}, changes: [], notes: [note] }
}

function forSuite(project: Project, suite: Suite, migrate: string | undefined): Proposal {
  const { runner, config, starts, steps } = suite
  const work = databaseSteps(project, suite)
  const hasGlobalSetup = GLOBAL_SETUP.test(setUpOf(project, suite))
  const tests = { ...work, steps, hasGlobalSetup }
  const { options, found, notes, problem } = findOptions(project, migrate, tests)
  const whyNot = whyNotIsolate(project, suite, options)
  const byConfig = !!runner.config && !whyNot
  if (whyNot) suite = { ...suite, runner: { ...runner, preload: undefined } }
  const title = `${runner.title} ${(runner.since && project.majorOf(runner.id)) ?? ''}`.trim()
  const place = byConfig ? (config ?? 'a new configuration') : `the script ${starts[0]?.script}`
  const proposal = { found: { Runner: `${title}, in ${place}`, ...found }, changes: [], notes }
  try {
    if (problem) throw new CannotEdit(problem)
    if (!byConfig && starts.length === 0) throw new CannotEdit(`no script starts ${runner.title}`)
    if (steps.slice(project.inner ? 1 : 0).some(({ text }) => /^([({]|(cd|if|for)\s)/.test(text)))
      throw new CannotEdit('the test script changes folder, or is more than a list of commands')
    const changes = (byConfig ? inConfig : inScript)(project, suite, options, work.gone)
    return {
      ...proposal,
      changes: changes.map((each) => ({ ...each, file: posix.join(project.inner, each.file) })),
      notes: [...notes, ...nextSteps(project, suite, work, whyNot)],
      ...(!project.has('schema-janitor') && { problem: NOT_INSTALLED }),
    }
  } catch (error) {
    if (!(error instanceof CannotEdit)) throw error
    const byHand = (byConfig ? configByHand : scriptByHand)(suite.runner, options)
    return { ...proposal, byHand, problem: `${error.message}. The lines to add are above` }
  }
}

/** The runner's configuration and command lines, as one text. */
function setUpOf(project: Project, { config = '', starts }: Suite): string {
  const inFile = project.files.includes(config) ? project.readCode(config) : ''
  const text = config === 'package.json' ? JSON.stringify(project.manifest.jest) : inFile
  return [text, ...starts.map((step) => step.text)].join('\n')
}

/** The reason, if the runner can take neither `isolate` nor `register` as it is set up. */
function whyNotIsolate(project: Project, suite: Suite, options: Options): string | undefined {
  const { id, title, since = 0, obstacle } = suite.runner
  if ((project.majorOf(id) ?? since) < since)
    return `Full isolation needs ${title} ${since} or newer`
  const setUp = setUpOf(project, suite)
  if (GLOBAL_SETUP.test(setUp) && !(options.migrate ?? options.migrations))
    return 'Full isolation needs a migrate command, since tests would not see tables that the global set-up makes'
  // The runner starts from a folder further up, which a new configuration would change.
  if (project.inner && suite.runner.config && !project.files.includes(suite.config ?? ''))
    return `Full isolation needs a configuration file in ${project.inner}`
  const found = obstacle?.exec(setUp)?.[0]
  return found && `isolate() cannot be added beside ${found}`
}

function nextSteps(
  project: Project,
  suite: Suite,
  work: DatabaseSteps,
  whyNot: string | undefined,
): string[] {
  const scriptsOf = (some: Step[]): string => listSome([...new Set(some.map((s) => s.script))])
  const setUp = setUpOf(project, suite)
  const byConfig = !!suite.runner.config && !whyNot
  const unreached = otherScripts(project, suite, byConfig)
  const serial = !whyNot && SERIAL.exec(setUp)?.[0]
  const { id, caveat } = suite.runner
  return [
    whyNot &&
      `The whole suite shares one fresh database, and a test that goes elsewhere is not stopped. ${whyNot}.`,
    caveat && (project.majorOf(id) ?? Infinity) < caveat.before && caveat.note,
    work.gone.length > 0 &&
      `Steps that worked on your own database are out of ${scriptsOf(work.gone)}.`,
    work.staying.length > 0 &&
      `A step in ${scriptsOf(work.staying)} may still migrate or seed your own database.`,
    byConfig &&
      GLOBAL_SETUP.test(setUp) &&
      'Tests do not see what a global set-up writes to the database. Such work goes in migrate.',
    unreached.length > 0 && `Not isolated: ${listSome(unreached)}. Run init again with --script.`,
    `Next: ${suite.script ? `${project.scriptRunner} run ${suite.script}` : 'run the tests'}.`,
    serial && `When that passes, remove ${serial}, which keeps files from running side by side.`,
  ].filter((note): note is string => !!note)
}

/** Another language, or a runner that is not in the table. */
function forOtherProject(project: Project, migrate: string | undefined): Proposal {
  const other = OTHER_PROJECTS.find(({ file }) => project.files.some((name) => file.test(name)))
  const none = { steps: [], before: [], hasGlobalSetup: false }
  const { options, found, ...rest } = findOptions(project, migrate ?? other?.migrate, none)
  const test = other?.test ?? (project.scripts.has('test') ? 'npm test' : '<your tests>')
  const Runner = other?.title ?? 'none of Vitest, Jest, Mocha and node:test'
  return { ...rest, found: { Runner, ...found }, changes: [], byHand: runByHand(test, options) }
}
