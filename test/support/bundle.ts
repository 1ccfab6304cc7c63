import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const cwd = fileURLToPath(new URL('../..', import.meta.url))
const bundle = () =>
  void execFileSync(process.execPath, ['scripts/bundle.js', '--no-types'], { cwd })

/** Tests of the CLI, the Action and the runners start real processes, which run `dist`. */
export default function setup(project) {
  bundle()
  project.onTestsRerun(bundle)
}
