import spawn from 'cross-spawn'
import { readRunOptions, SWITCH_INPUTS, TEXT_INPUTS, type RunOptions } from '../run/inputs.ts'
import { beginLocalRun, defaultUrl } from '../run/local.ts'
import { usageError } from '../support/errors.ts'
import { sendWarningsTo } from '../support/warn.ts'
import { exitCodeOf, exitOf } from './child.ts'
import { text, toggle, type Args, type Command } from './flags.ts'
import { signalForwarder, SIGNALS } from './forward-signals.ts'
import { reporter } from './output.ts'

export const runCommand: Command = {
  usage: 'run',
  summary: 'Run the command after -- with a server and a migrated database, then sweep',
  flags: Object.fromEntries([
    ...Object.entries(TEXT_INPUTS).map(([name, about]) => [name, text(about)] as const),
    ...Object.entries(SWITCH_INPUTS).map(([name, about]) => [name, toggle(about)] as const),
  ]),

  async run(args) {
    const [program, ...programArgs] = args.all('--') ?? []
    if (!program) throw usageError('Name a command, as in: schema-janitor run -- npm test')
    const brief = programArgs.some((word) => word.endsWith('schema-janitor/register'))
    if (brief) sendWarningsTo(reporter)
    const options = { ...optionsFrom(args), brief }

    let received: NodeJS.Signals | undefined
    const beginning = new AbortController()
    let onSignal = (signal: NodeJS.Signals): unknown => ((received ??= signal), beginning.abort())
    for (const name of SIGNALS) process.on(name, () => onSignal(name))

    const run = await beginLocalRun(options, reporter, beginning.signal).catch((error: unknown) => {
      if (!received) throw error
    })
    if (!run) return exitCodeOf(received!)
    let code = received && exitCodeOf(received)
    if (code === undefined) {
      const child = spawn(program, programArgs, { stdio: 'inherit' })
      const forwarder = signalForwarder(child)
      onSignal = (signal) => forwarder.forward(signal)
      code = await exitOf(child, program)
      forwarder.close()
    }

    // The signal that ended the command can still be on its way to us. It is not meant for the sweep.
    const cancel = new AbortController()
    const endedAt = Date.now()
    onSignal = () => Date.now() - endedAt > 500 && cancel.abort()
    const { problems, notIsolated } = await run.end(cancel.signal)
    for (const problem of problems) reporter[options.failOnLeak ? 'info' : 'warn'](problem)
    if (notIsolated) reporter.info(`error: ${notIsolated}`)
    return code || (notIsolated || (options.failOnLeak && problems.length > 0) ? 1 : 0)
  },
}

function optionsFrom(args: Args): RunOptions {
  const inherited = args.text('postgres-version') === undefined ? defaultUrl() : ''
  return readRunOptions({
    text(name) {
      if (['settings', 'extensions', 'variables', 'allow', 'cache'].includes(name))
        return args.all(name)?.join('\n')
      return args.text(name) ?? ((name === 'database-url' && inherited) || undefined)
    },
    flag: (name) => args.flag(name),
  })
}
