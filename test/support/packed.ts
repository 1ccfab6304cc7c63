// Projects that have installed the packed package, beside one version of a test runner.
import { execFileSync } from 'node:child_process'
import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { folder, ROOT, start } from './process.ts'
import { ACTION_NODE } from './runner.ts'

const TOOLS = join(ROOT, 'test/extended/node_modules')

/** Call it in a `describe`. The result makes a project of some files, in which programs can be run. */
export function installed(...packages) {
  const outer = mkdtempSync(join(tmpdir(), 'packed-'))
  const root = join(outer, 'app')
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' })
  beforeAll(() => {
    chmodSync(outer, 0o755)
    // Migration tools and drivers are found one folder further up.
    symlinkSync(TOOLS, join(outer, 'node_modules'))
    mkdirSync(root)
    writeFileSync(join(root, 'package.json'), '{}')
    const tarball = join(outer, npm(ROOT, 'pack', '--pack-destination', outer).trim())
    npm(root, 'install', '--prefer-offline', '--no-audit', tarball, 'pg', ...packages)
  }, 600_000)
  afterAll(() => rmSync(outer, { recursive: true }))

  // Vitest 5 needs a newer Node than this package does.
  const bins = [dirname(ACTION_NODE), join(root, 'node_modules/.bin'), join(TOOLS, '.bin')]
  const PATH = [...bins, process.env.PATH].join(delimiter)
  return (files) => {
    const cwd = folder(files, root)
    const run = ([program, ...args], env) => start(program, args, { cwd, env: { PATH, ...env } })
    return { cwd, run, PATH, modules: join(root, 'node_modules') }
  }
}
