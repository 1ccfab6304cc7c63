import { currentRunPrefix, DEFAULT_BASE, newRunPrefix, randomId } from '../postgres/names.ts'
import { DATABASE_URL, text, toggle, type Command } from './flags.ts'
import { print } from './output.ts'
import { SETUP_FLAGS, setupOptions } from './setup-flags.ts'

export const createCommand: Command = {
  usage: 'create',
  summary: 'Make a migrated schema or database and print its URL',
  flags: {
    'database-url': DATABASE_URL,
    ...SETUP_FLAGS,
    worker: text("Give the run's sandbox for this worker, creating it only the first time"),
    fresh: toggle("Rebuild the worker's sandbox"),
  },

  async run(args) {
    const { createIsolation } = await import('../integrations/library.ts')
    await using db = createIsolation({
      ...setupOptions(args),
      url: args.text('database-url'),
      // The sandbox outlives this command, so the command must not be a run that sweeps at its end.
      prefix: currentRunPrefix() ?? newRunPrefix(DEFAULT_BASE),
    })
    const sandbox = await db.forWorker(args.text('worker') ?? randomId(16), {
      fresh: args.flag('fresh'),
    })
    print(sandbox.url)
    return 0
  },
}
