// Vitest takes a global set-up only as a file. The options, functions and all, are in the plugin.
import type { TestProject } from 'vitest/node'
import { PLUGIN_NAME } from './names.ts'

type SetUp = (project: TestProject) => Promise<() => Promise<void>>

export default function setup(project: TestProject): ReturnType<SetUp> {
  if (!project.vite) throw new Error('isolate() from schema-janitor needs Vitest 3 or newer.')
  const plugin = project.vite.config.plugins.find(({ name }) => name === PLUGIN_NAME)
  return (plugin!.api as { setUp: SetUp }).setUp(project)
}
