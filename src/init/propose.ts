// `schema-janitor init`: reads a project, and proposes the changes that isolate its tests. It runs
// nothing and connects to nothing. edit/write.ts makes the changes.
import { posix } from 'node:path'
import { listSome } from '../support/text.ts'
import { OTHER_PROJECTS, SERIAL } from './conventions.ts'
import { inConfig, inScript, linesToAdd } from './edit/changes.ts'
import { CannotEdit, type FileChange } from './edit/source.ts'
import { findOptions, type Findings } from './find-options.ts'
import { actionStep, runCommand, type Options } from './options.ts'
import { Project } from './project.ts'
import type { Step } from './scripts.ts'
import { Choice, databaseSteps, findSuite, otherScripts, type Suite, type Wanted } from './suite.ts'

/** With a `problem`, the changes must not be made. */
export interface Proposal extends Findings {
  changes: FileChange[]
  /** What to type, where there is no change to make. */
  byHand?: string
}

const NOT_INSTALLED = 'the project needs this package first: npm install --save-dev schema-janitor'

export function propose(folder: string, wanted: Wanted): Proposal | Choice {
  const project = new Project(folder)
  const suite = findSuite(project, wanted)
  if (suite instanceof Choice) return suite
  if (!suite) return forOtherProject(project, wanted.migrate)
  if (!suite.isIsolated) return forSuite(suite, wanted.migrate)
  const note = `${suite.runner.title} uses schema-janitor already, so there is nothing to change.`
  return { found: {}, changes: [], notes: [note] }
}

function forSuite(suite: Suite, migrate: string | undefined): Proposal {
  const { project, runner, config, starts } = suite
  const { options, found, notes, problem } = findOptions(project, migrate, suite)
  const whyShared = whyOneDatabase(suite, options)
  const way = whyShared ? 'run' : runner.config ? 'isolate' : 'register'
  const title = `${runner.title} ${suite.major ?? ''}`.trim()
  const place = way === 'isolate' ? config : starts[0] && `the script ${starts[0].script}`
  const Runner = `${title}, in ${place ?? 'a new configuration'}`
  const proposal = { found: { Runner, ...found }, changes: [], notes }
  try {
    if (problem) throw new CannotEdit(problem)
    if (suite.steps.some(({ text }) => /^([({]|(cd|if|for)\s)/.test(text)))
      throw new CannotEdit('the test script changes folder, or is more than a list of commands')
    const changes = way === 'isolate' ? inConfig(suite, options) : inScript(suite, options, way)
    return {
      ...proposal,
      changes: changes.map((each) => ({ ...each, file: posix.join(project.inner, each.file) })),
      notes: [...notes, ...nextSteps(suite, whyShared)],
      problem: project.has('schema-janitor') ? undefined : NOT_INSTALLED,
    }
  } catch (error) {
    if (!(error instanceof CannotEdit)) throw error
    const byHand = linesToAdd(suite, options, way)
    return { ...proposal, byHand, problem: `${error.message}. The lines to add are above` }
  }
}

/** The reason, if the runner can take neither `isolate` nor `register` as it is set up. */
function whyOneDatabase(suite: Suite, options: Options): string | undefined {
  const { project, runner, major = Infinity } = suite
  if (major < (runner.since ?? 0))
    return `Full isolation needs ${runner.title} ${runner.since} or newer`
  if (suite.hasGlobalSetup && !(options.migrate ?? options.migrations))
    return 'Full isolation needs a migrate command, since tests would not see tables that the global set-up makes'
  // The runner starts from a folder further up, which a new configuration would change.
  if (project.inner && runner.config && !project.files.includes(suite.config ?? ''))
    return `Full isolation needs a configuration file in ${project.inner}`
  const obstacle = runner.obstacle?.exec(suite.setUp)?.[0]
  return obstacle && `isolate() cannot be added beside ${obstacle}`
}

function nextSteps(suite: Suite, whyShared: string | undefined): string[] {
  const scriptsOf = (steps: Step[]): string => listSome([...new Set(steps.map((s) => s.script))])
  const [gone, staying] = [databaseSteps(suite).gone, databaseSteps(suite).staying].map(scriptsOf)
  const byConfig = !!suite.runner.config && !whyShared
  const unreached = listSome(otherScripts(suite, byConfig))
  const serial = !whyShared && SERIAL.exec(suite.setUp)?.[0]
  const { oldMajor } = suite
  return [
    whyShared &&
      `The whole suite shares one fresh database, and a test that goes elsewhere is not stopped. ${whyShared}.`,
    oldMajor && `Majors before ${oldMajor.before} get ${oldMajor.flag}: ${oldMajor.why}.`,
    gone && `Steps that worked on your own database are out of ${gone}.`,
    staying && `A step in ${staying} may still work on your own database.`,
    byConfig &&
      suite.hasGlobalSetup &&
      'Tests do not see what a global set-up writes to the database. Such work goes in migrate.',
    unreached && `Not isolated: ${unreached}. Run init again with --script.`,
    `Next: ${suite.script ? `${suite.project.scriptRunner} run ${suite.script}` : 'run the tests'}.`,
    serial && `When that passes, remove ${serial}, which keeps files from running side by side.`,
  ].filter((note): note is string => !!note)
}

/** Another language, or a runner that is not in the table. */
function forOtherProject(project: Project, migrate: string | undefined): Proposal {
  const other = OTHER_PROJECTS.find(({ file }) => project.find(file))
  const { options, found, ...rest } = findOptions(project, migrate ?? other?.migrate)
  const test = other?.test ?? (project.scripts.has('test') ? 'npm test' : '<your tests>')
  // With no migrations, strict is what gives the run a database of its own.
  const switches = [...((options.migrate ?? options.migrations) ? [] : ['strict']), 'export-pg-env']
  const byHand = [
    `# In a terminal\nnpx ${runCommand(options, switches)} ${test}`,
    `# In a GitHub workflow\n${actionStep(options, switches)}\n- run: ${test}`,
  ].join('\n\n')
  const Runner = other?.title ?? 'none of Vitest, Jest, Mocha and node:test'
  return { ...rest, found: { Runner, ...found }, changes: [], byHand }
}
