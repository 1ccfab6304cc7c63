// The last line of defence, against a version or a mode of Vitest in which our hooks do not run.
import { relative } from 'node:path'
import type { RunnerTask } from 'vitest'
import type { TestProject, Vitest } from 'vitest/node'
import { listSome } from '../../support/text.ts'
import { ISOLATED_MARK } from './names.ts'

/** Why the run must fail, if a test of a project that `isolate` is meant for passed without our hooks. */
export function findUnisolatedFiles(
  vitest: Vitest,
  isMeant: (project: TestProject) => boolean,
): string | undefined {
  const exempt = vitest.projects
    .filter((project) => project.config.browser.enabled || !isMeant(project))
    .map(({ name }) => name)
  const files = vitest.state
    .getFiles()
    .filter((file) => !exempt.includes(file.projectName ?? '') && !(ISOLATED_MARK in file.meta))
    .filter(hasPassedTest)
  if (files.length === 0) return undefined
  const names = listSome(files.map(({ filepath }) => relative('.', filepath)))
  return `The tests were not isolated: ${names} ran without being given a database. Keep isolate() among the plugins, and let no other plugin replace globalSetup or setupFiles. If that is so, isolate() does not know Vitest ${vitest.version} in this mode: try the pool 'forks', or a newer schema-janitor.`
}

function hasPassedTest(task: RunnerTask): boolean {
  if ('typecheck' in task.meta || 'benchmark' in task.meta) return false
  return 'tasks' in task ? task.tasks.some(hasPassedTest) : task.result?.state === 'pass'
}
