// Runs the user's migration tool. Nothing that it starts may hold us up, or outlive a failure.
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { delimiter, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import type { Duplex } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseTimeout, showDuration } from '../support/durations.ts'
import type { Env } from '../support/environment.ts'
import { SchemaJanitorError } from '../support/errors.ts'
import { printableLines } from '../support/text.ts'
import { adviceFor, cleanLine } from './tool-output.ts'

export interface MigrateCommand {
  command: string
  /** Added to the environment. This is the only way in which the command learns the URL. */
  env: Env
  /** The server's major version, for advice on an extension that it lacks. */
  serverVersion: number
  cwd?: string
  signal?: AbortSignal
  /** Gets each line of output as it comes. Without it, the last lines go into the error. */
  onLine?: (line: string) => void
}

const LINES_IN_ERROR = 40
const LONGEST_LINE = 2000
/** For output that is still in the pipe, which a process left in the background keeps open. */
const LAST_OUTPUT_WAIT = 200
/** For a command to end once it is killed. On Windows the killing itself can fail. */
const KILL_WAIT = 5000

/**
 * The command gets a process group, so that all it starts can be ended together. A shell in that
 * group waits for our word on descriptor 3, and ends the group if we die without giving it.
 */
const GUARDED = '(read -r ok <&3 || kill -KILL 0) >/dev/null 2>&1 & exec /bin/sh -c "$1" 3<&-'

export async function runMigrateCommand(options: MigrateCommand): Promise<void> {
  const { signal, onLine } = options
  const limit = 'SCHEMA_JANITOR_MIGRATE_TIMEOUT'
  const timeout = parseTimeout(limit, process.env[limit] || '10m')
  signal?.throwIfAborted()
  const child = start(options)

  const lines: string[] = []
  let advice: string | undefined
  const readers = [child.stdout!, child.stderr!].map((input) =>
    createInterface({ input, crlfDelay: Infinity }).on('line', (text) => {
      const line = printableLines(cleanLine(text, options.env.PGPASSWORD).slice(0, LONGEST_LINE))
      onLine?.(line)
      advice ??= adviceFor(line, options.serverVersion)
      if (lines.push(line) > LINES_IN_ERROR) lines.shift()
    }),
  )
  const allRead = Promise.all(readers.map((reader) => once(reader, 'close')))

  let failure: string | undefined
  const abandon = new AbortController()
  const stop = (reason: string): void => {
    failure ??= reason
    killAll(child)
    setTimeout(() => abandon.abort(), KILL_WAIT).unref()
  }
  const interrupt = (): void => stop('was interrupted')
  const timer = setTimeout(
    () => stop(`did not finish in ${showDuration(timeout)}, which ${limit} can raise`),
    timeout,
  )
  signal?.addEventListener('abort', interrupt)
  try {
    const [code, killedBy] = (await once(child, 'exit', { signal: abandon.signal })) as [
      number | null,
      string | null,
    ]
    if (code !== 0) stop(code === null ? `was killed by ${killedBy}` : `exited with code ${code}`)
    else (child.stdio[3] as Duplex | undefined)?.end('ok\n')
    await Promise.race([allRead, sleep(LAST_OUTPUT_WAIT, undefined, { ref: false })])
  } catch (error) {
    if (!abandon.signal.aborted) throw error
    child.kill('SIGKILL')
    child.unref()
    failure += `. It could not be stopped, so what PID ${child.pid} started may still be running`
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', interrupt)
    for (const stream of [child.stdout, child.stderr]) stream?.destroy()
  }
  if (failure === undefined) return
  const output = onLine || lines.length === 0 ? '' : ` Its last output:\n${lines.join('\n')}`
  throw new SchemaJanitorError(
    'migration',
    `The migrate command ${failure}.${advice ? ` ${advice}` : ''}${output}`,
  )
}

function start({ command, env: added, cwd }: MigrateCommand): ChildProcess {
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  // As in an npm script, the project's own tools need no npx.
  const { PATH = process.env[path], ...others } = added
  const tools = [resolve(cwd ?? '.', 'node_modules/.bin'), PATH].join(delimiter)
  const env: Env = { ...process.env, ...others, [path]: tools }
  // Otherwise a tool written for Node would ask for a database of its own.
  env.NODE_OPTIONS &&= env.NODE_OPTIONS.replace(/--import[= ]schema-janitor\/register/g, '')
  if (process.platform === 'win32') {
    return spawn(command, {
      cwd,
      env,
      shell: true,
      windowsHide: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    })
  }
  const child = spawn('/bin/sh', ['-c', GUARDED, 'sh', command], {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  })
  ;(child.stdio[3] as Duplex | undefined)?.on('error', () => {}).resume()
  return child
}

function killAll({ pid }: ChildProcess): void {
  if (pid === undefined) return
  if (process.platform === 'win32') {
    spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true, stdio: 'ignore' })
      .on('error', () => {})
      .unref()
    return
  }
  try {
    process.kill(-pid, 'SIGKILL')
  } catch {
    // The group is empty already.
  }
}
