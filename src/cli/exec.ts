// A database for a process that has no worker number, such as one package's binary under `go test`.
import spawn from 'cross-spawn'
import { currentRunPrefix } from '../postgres/names.ts'
import { messageOf, usageError } from '../support/errors.ts'
import { sendWarningsTo } from '../support/warn.ts'
import { exitOf } from './child.ts'
import type { Command } from './flags.ts'
import { signalForwarder, SIGNALS } from './forward-signals.ts'
import { reporter } from './output.ts'

export const execCommand: Command = {
  usage: 'exec',
  summary: "Run the command after -- with a pristine clone of the run's template",
  flags: {},

  async run(args) {
    const [program, ...programArgs] = args.all('--') ?? []
    if (!program) throw usageError('Name a command, as in: schema-janitor exec -- ./my-tests')
    if (!currentRunPrefix() || !process.env.TEST_DATABASE_TEMPLATE) {
      throw usageError(
        "exec works inside a run that has a template. Start one with the Action, or as in: schema-janitor run --migrate '<command>' -- schema-janitor exec -- ./my-tests",
      )
    }
    sendWarningsTo(reporter)
    const { lendDatabase } = await import('../sandbox/lend-database.ts')
    await using database = await lendDatabase()

    // Listening first, so that no signal can end us and miss the command.
    for (const name of SIGNALS) process.on(name, () => forwarder.forward(name))
    const env = { ...process.env, ...database.env }
    const child = spawn(program, programArgs, { stdio: 'inherit', env })
    const forwarder = signalForwarder(child)
    const code = await exitOf(child, program)
    forwarder.close()

    try {
      const whereKept = await database.giveBack({ failed: code !== 0 })
      if (whereKept) reporter.info(whereKept)
    } catch (error) {
      // Nobody else is given it, and the run's end drops it.
      reporter.warn(`Could not take back the command's database: ${messageOf(error)}`)
    }
    return code
  },
}
