import { describeReport } from '../janitor/describe.ts'
import { DEFAULT_JOBS, sweepSettings } from '../janitor/options.ts'
import { sweepTarget } from '../janitor/sweep.ts'
import { findTarget } from '../postgres/target.ts'
import { TEXT_INPUTS } from '../run/inputs.ts'
import { count } from '../support/text.ts'
import { confirm } from './confirm.ts'
import { DATABASE_URL, JSON_OUTPUT, PREFIXES, text, toggle, type Command } from './flags.ts'
import { interruption, print, printJson, remark } from './output.ts'
import { showProgress } from './progress.ts'

export const sweepCommand: Command = {
  usage: 'sweep',
  summary: 'Drop orphaned schemas',
  flags: {
    'database-url': DATABASE_URL,
    prefix: PREFIXES,
    exclude: text('Spare names that match this glob; repeatable'),
    'older-than': text('Spare schemas younger than this, such as 30m, 6h or 2d'),
    force: toggle('Do not ask. CI=true counts as yes too'),
    'dry-run': toggle('Show what would go, and write nothing'),
    'batch-size': text(TEXT_INPUTS['batch-size']),
    jobs: text(`Connections that drop at once, 1 to 32. Default: ${DEFAULT_JOBS}`),
    'lock-timeout': text('How long to wait for locks, shared by all blocked schemas. Default: 5s'),
    terminate: toggle('End the connections that block a drop'),
    'cascade-outside': toggle('Drop a schema even if that removes or alters objects outside it'),
    vacuum: toggle('Vacuum the system catalogs afterwards'),
    'fail-on-leak': toggle('Exit 1 if a leaked schema was found, even though it was dropped'),
    json: JSON_OUTPUT,
    quiet: toggle('Print nothing unless something is wrong'),
  },

  async run(args) {
    const progress = args.flag('quiet') ? undefined : showProgress()
    const signal = interruption()
    const notes: string[] = []
    const settings = sweepSettings({
      prefix: args.all('prefix'),
      exclude: args.all('exclude'),
      olderThan: args.text('older-than'),
      dryRun: args.flag('dry-run'),
      batchSize: args.text('batch-size'),
      jobs: args.text('jobs'),
      lockTimeout: args.text('lock-timeout'),
      terminate: args.flag('terminate'),
      cascadeOutside: args.flag('cascade-outside'),
      vacuum: args.flag('vacuum'),
      signal,
      onProgress: (state) => progress?.update(state),
      onNote: (note) => (progress ? progress.note(note) : notes.push(note)),
    })
    const target = findTarget(args.text('database-url'))
    if (!args.flag('force') && process.env.CI !== 'true') {
      settings.confirm = (names) => confirm(target, names, signal)
    }
    const report = await sweepTarget(target, settings).finally(() => progress?.stop())

    const leaks = args.flag('fail-on-leak') && report.leaked > 0
    const wrong = leaks || (settings.dryRun ? report.failed.length > 0 : !report.verified)
    if (wrong) notes.forEach(remark)
    if (args.flag('json')) printJson(report)
    else if (wrong || progress) describeReport(report).forEach(print)
    if (leaks) remark(`Failing, as --fail-on-leak asks: ${count(report.leaked, 'schema')} leaked.`)
    return wrong ? 1 : 0
  },
}
