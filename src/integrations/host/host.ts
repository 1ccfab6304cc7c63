// `isolate` for Vitest and Jest. The host lives in the runner's main process, and owns the run, the
// template and the databases. Each test file asks it for a database over a socket (client.ts), and
// for a reset between tests (test-cycle.ts). So the file's process loads neither pg nor the library,
// and its fake timers and mocks cannot get in the way.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { runCloneNames } from '../../postgres/names.ts'
import { rows } from '../../postgres/sql.ts'
import { ResetError } from '../../reset/reset.ts'
import type { Sandbox } from '../../sandbox/handle.ts'
import { changeEnv } from '../../support/environment.ts'
import { messageOf } from '../../support/errors.ts'
import { listSome, printable } from '../../support/text.ts'
import { FileDatabases } from './file-databases.ts'
import { checkIsolateOptions, strictness, type IsolateOptions } from './options.ts'
import type { Answer, HostAddress, Request } from './protocol.ts'
import { enterRun, type SharedRun } from './shared-run.ts'
import { failRun, reporter } from './verdict.ts'
import type { WatchRules } from './watch-connections.ts'
import { watchSetup } from './watch-files.ts'

export interface RunnerFacts {
  /** Where `migrate` runs, and where relative paths start. Default: the working folder. */
  cwd?: string
  watch: boolean
}

/** What the host knows of one test file. */
interface TestFile {
  sandbox?: Sandbox
  /** Under `keep`, the name of its first test that failed. */
  failedTest?: string
}

const GOODBYE_WAIT = 1000

const GLOBAL_SETUP_WARNING =
  'The global set-up wrote to its database, but each test file gets a database of its own, without those changes. Move that work to the migrate, migrations or seed option of isolate().'

export async function startHost(options: IsolateOptions, runner: RunnerFacts): Promise<Host> {
  checkIsolateOptions(options)
  const run = await enterRun(options, runner.cwd)
  let host: Host | undefined
  try {
    host = new Host(options, runner, new FileDatabases(options, runner, run.ownsServer), run)
    await host.start()
    return host
  } catch (error) {
    await (host?.stop() ?? run.leave())
    throw error
  }
}

export class Host {
  private readonly token = randomBytes(16).toString('hex')
  private readonly server = createServer({ noDelay: true }, (socket) => {
    this.files.set(
      socket,
      this.serve(socket).finally(() => this.files.delete(socket)),
    )
  })
  private readonly files = new Map<Socket, Promise<void>>()
  private globalSetup: { sandbox: Sandbox; undoEnv: () => void } | undefined
  filesOpened = 0

  constructor(
    private readonly options: IsolateOptions,
    private readonly runner: RunnerFacts,
    private readonly databases: FileDatabases,
    private readonly run: SharedRun,
  ) {}

  get address(): HostAddress {
    return { port: (this.server.address() as AddressInfo).port, token: this.token }
  }

  async start(): Promise<void> {
    await this.prepare()
    await once(this.server.listen(0, '127.0.0.1').unref(), 'listening')
  }

  /** The user's global set-up finds a migrated database, in place of the one that the user named. */
  async runGlobalSetup(setUp: () => Promise<void>): Promise<void> {
    const { sandbox, env } = await this.databases.acquire()
    const before = changeEnv(env)
    this.globalSetup = { sandbox, undoEnv: () => void changeEnv(before) }
    try {
      await setUp()
    } finally {
      // It may well add a parameter to a URL.
      const replaced = Object.keys(env).filter((name) =>
        env[name]?.includes(sandbox.name)
          ? !process.env[name]?.includes(sandbox.name)
          : env[name] && process.env[name] !== env[name],
      )
      if (replaced.length > 0) {
        reporter.warn(
          `The global set-up replaced ${listSome(replaced)}, so it may have gone to your own database. Set a variable only if it is missing, and load .env files without overriding.`,
        )
      }
    }
  }

  /** Before each rerun in watch mode. A failure is reported by the files that then ask. */
  async refresh(): Promise<void> {
    await this.dismissFiles()
    await this.prepare().catch(() => {})
  }

  /** Calls `rerun` when a file that the template is made from changes, until `signal` says to stop. */
  watchFiles(rerun: (path: string) => void, signal: AbortSignal): void {
    void watchSetup(this.databases.settings, () => this.databases.stamps, rerun, signal)
  }

  warnOnce(cause: string, message: string): void {
    this.run.warnOnce(cause, message)
  }

  async stop(): Promise<void> {
    try {
      this.server.close()
      await this.dismissFiles()
      this.globalSetup?.undoEnv()
      await this.globalSetup?.sandbox.release()
      const isInDoubt = this.filesOpened > 0 && !this.run.sawOwnDatabaseUsed()
      const sessions = isInDoubt && (await this.databases.sessionsSay())
      // The sessions of a global set-up would pass for those of the tests.
      if (sessions && !(sessions === 'used' && this.globalSetup)) this.run.sessions.push(sessions)
      await this.databases.close()
    } finally {
      await this.run.leave()
    }
  }

  private async prepare(): Promise<void> {
    const template = await this.databases.prepare()
    if (template && this.databases.settings.cache) this.run.tellOrigin(template)
  }

  /** A process that is still alive gets a moment to let go of its connections before they are cut. */
  private async dismissFiles(): Promise<void> {
    for (const socket of this.files.keys()) socket.end()
    const allReleased = Promise.all(this.files.values())
    await Promise.race([allReleased, sleep(GOODBYE_WAIT, undefined, { ref: false })])
    for (const socket of this.files.keys()) socket.destroy()
    await allReleased
  }

  private async serve(socket: Socket): Promise<void> {
    const file: TestFile = {}
    const lines = createInterface({ input: socket })
    socket.on('error', () => {}).on('close', () => lines.close())
    try {
      for await (const line of lines) {
        const request = JSON.parse(line) as Request
        const mayAsk = request.do === 'open' ? request.token === this.token : file.sandbox
        if (!mayAsk) break
        const answer = await this.answer(request, file).catch((error: unknown) => ({
          error: error instanceof ResetError ? error.forTestFile : messageOf(error),
        }))
        socket.write(`${JSON.stringify(answer)}\n`)
      }
    } catch {
      // Its process was killed, or it is no test file.
    }
    socket.destroy()
    if (!file.sandbox) return
    if (this.runner.watch) this.run.warnOfConnections()
    await this.release(file.sandbox, file.failedTest)
    if (this.server.listening) this.databases.makeAhead()
  }

  private async answer(request: Request, file: TestFile): Promise<Answer> {
    if (request.do === 'open') {
      if (this.filesOpened++ === 0) await this.checkGlobalSetup()
      const { sandbox, env } = await this.databases.acquire()
      file.sandbox = sandbox
      const { keep } = this.databases.settings
      return {
        opened: { env, keep, reset: this.options.reset ?? 'test', watch: this.watchRules() },
      }
    }
    if (request.do === 'warn') this.warnOnce(request.cause, request.message)
    else if (request.do === 'replaced') this.run.replacedVariable ??= request.variable
    else if (request.do === 'reset') await file.sandbox!.reset()
    else {
      if (request.do === 'keep') {
        file.failedTest = request.test
        // Whatever a retry makes of that test, the rest of its file does not run.
        if (!this.runner.watch)
          failRun('A test failed under keep, so the rest of its file was skipped.')
      }
      await file.sandbox!.snapshot()
    }
    return {}
  }

  private watchRules(): WatchRules {
    const { prefix } = this.databases.settings
    const shared = [
      ...runCloneNames(prefix),
      ...(this.globalSetup ? [this.globalSetup.sandbox.name] : []),
    ]
    return { ...strictness(this.options), prefix, shared, log: this.run.log }
  }

  private async release(sandbox: Sandbox, failedTest: string | undefined): Promise<void> {
    const failed = failedTest !== undefined
    const complain = (error: unknown): void => reporter.warn(messageOf(error))
    // The file's afterAll hooks have run since its test failed.
    if (failed) await sandbox.reset().catch(complain)
    const whereKept = await sandbox.release({ failed }).catch(complain)
    if (whereKept) reporter.info(`The test "${printable(failedTest!)}" failed. ${whereKept}`)
  }

  /** A snapshot is stored only if the state differs from the template's. */
  private async checkGlobalSetup(): Promise<void> {
    const sandbox = this.globalSetup?.sandbox
    const changed = await sandbox
      ?.snapshot()
      .then(() =>
        rows(sandbox, `select 1 where to_regclass('schema_janitor.database_later') is not null`),
      )
      .catch(() => undefined)
    if (changed?.length) reporter.warn(GLOBAL_SETUP_WARNING)
  }
}
