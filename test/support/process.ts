import { spawn } from 'node:child_process'
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(ROOT, 'dist/cli.js')

/** Starts a program. Await the result for its end; `output` grows meanwhile. */
export function start(program, args, { env = {}, cleanUp = true, ...options } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV|TEST$)/.test(name),
  )
  const child = spawn(program, args, {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
    ...options,
  })
  const result = { stdout: '', stderr: '', output: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      result[stream] += text
      result.output += text
    })
  }
  if (cleanUp) onTestFinished(() => void child.kill('SIGKILL'))
  const ended = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ ...result, code, signal }))
  })
  return Object.assign(ended, { child, output: () => result.output })
}

export const cli = (args, options = {}) => start(process.execPath, [CLI, ...args], options)

/** Arguments for Node to run a module. From the checkout it can import schema-janitor and pg. */
export const script = (source) => ['--input-type=module', '-e', source]
export const node = (source, options = {}) => start(process.execPath, script(source), options)

/** A temporary folder with these files in it. */
export function folder(files = {}, parent = tmpdir()) {
  const root = mkdtempSync(join(parent, 'fixture-'))
  chmodSync(root, 0o755)
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return root
}

export function isRunning(pid) {
  try {
    process.kill(pid, 0)
    return process.platform !== 'linux' || readFileSync(`/proc/${pid}/cmdline`).length > 0
  } catch {
    return false
  }
}

/** The folder and PID of the server behind a test's view of it. */
export async function serverProcess(db) {
  const data = await db.value('show data_directory')
  return {
    folder: dirname(data),
    pid: parseInt(readFileSync(join(data, 'postmaster.pid'), 'utf8')),
  }
}
