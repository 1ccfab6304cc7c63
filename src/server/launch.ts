import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf, SchemaJanitorError } from '../support/errors.ts'
import type { Account } from './account.ts'
import { program } from './binaries.ts'
import { serverEnv, SettingsError } from './exec.ts'
import { readPidFile, type ServerFiles } from './stop.ts'

const START_TIMEOUT = 60_000
const WINDOWS = process.platform === 'win32'

/** In the server's log. The locale's settings come from the cached cluster, not from the user. */
const REFUSED_SETTING = /(?:unrecognized configuration|value for|range for) parameter "(?!lc_)/

export interface LaunchOptions extends ServerFiles {
  port: number | undefined
  account: Account | undefined
  /** Outlive the GitHub job, whose runner kills what carries its tracking id. */
  keep: boolean
}

/** Starts the server's process and returns its port. */
export async function launch(options: LaunchOptions): Promise<number> {
  // Someone else can take a free port between our look and the server's bind.
  for (let attempt = 1; ; attempt++) {
    const port = options.port ?? (await freePort())
    const log = await tryLaunch(options, port)
    if (log === undefined) return port
    if (!/could not bind/.test(log)) {
      const Failure = REFUSED_SETTING.test(log) ? SettingsError : SchemaJanitorError
      throw new Failure('server', `PostgreSQL did not start. Its log says:\n${log}`)
    }
    if (options.port !== undefined || attempt === 5) {
      const reason = /could not bind.*: (.*)/.exec(log)?.[1]
      throw new SettingsError(
        'server',
        `Port ${port} is not available (${reason}). Choose another, or leave the port out to get a free one.`,
      )
    }
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await new Promise((resolve) => probe.close(resolve))
  return port
}

/** Returns the end of the log if the server did not come up. */
async function tryLaunch(options: LaunchOptions, port: number): Promise<string | undefined> {
  const { bin, folder, account } = options
  const data = join(folder, 'data')
  const logFile = join(folder, 'server.log')
  // The folder may belong to the server's account, and root must not follow a link planted there.
  rmSync(logFile, { force: true })
  const env = serverEnv()
  if (options.keep) delete env.RUNNER_TRACKING_ID
  const common = { ...account, cwd: folder, env }
  const log = openSync(logFile, 'wx')
  let child: ChildProcess
  if (WINDOWS) {
    // Only pg_ctl can shed an administrator's rights, and its server outlives us in any case.
    // Detached, or given a file to inherit, it would open a console window.
    closeSync(log)
    const args = ['start', '-w', '-D', data, '-l', logFile, '-o', `-p ${port}`]
    child = spawn(program(bin, 'pg_ctl'), args, { ...common, windowsHide: true, stdio: 'ignore' })
  } else {
    const args = ['-D', data, '-p', String(port)]
    child = spawn(program(bin, 'postgres'), args, {
      ...common,
      detached: true,
      stdio: ['ignore', log, log],
    })
    closeSync(log)
  }
  child.unref()
  let failure: string | undefined
  child.on('error', (error) => (failure = messageOf(error)))
  child.on('exit', (code) => {
    if (code !== 0 || !WINDOWS) failure = ''
  })
  // The server's own file says when it listens. Probing the port could reach another server.
  const deadline = Date.now() + START_TIMEOUT
  while (readPidFile(folder)?.status !== 'ready') {
    if (Date.now() > deadline) failure = 'It was not ready after a minute.'
    if (failure !== undefined) {
      return `${readFileSync(logFile, 'utf8')}${failure}`
        .trim()
        .split(/\r?\n/)
        .slice(-10)
        .join('\n')
    }
    await sleep(2)
  }
  return undefined
}
