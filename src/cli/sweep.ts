import { countKinds, describeDrops, describeReport } from '../janitor/describe.ts'
import { DEFAULT_JOBS, sweepSettings } from '../janitor/options.ts'
import { sectionsOf } from '../janitor/report.ts'
import { sweepTarget } from '../janitor/sweep.ts'
import { findTarget } from '../postgres/target.ts'
import { TEXT_INPUTS } from '../run/inputs.ts'
import { confirm } from './confirm.ts'
import { DATABASE_URL, JSON_OUTPUT, PREFIXES, text, toggle, type Command } from './flags.ts'
import { interruption, print, printJson, remark } from './output.ts'
import { showProgress } from './progress.ts'

export const sweepCommand: Command = {
  usage: 'sweep',
  summary: 'Drop orphaned schemas and databases',
  flags: {
    'database-url': DATABASE_URL,
    prefix: PREFIXES,
    databases: toggle("Drop every database under the prefix, not only those with a run's prefix"),
    exclude: text('Spare names that match this glob; repeatable'),
    'older-than': text('Spare what is younger than this, such as 30m, 6h or 2d'),
    force: toggle('Do not ask. CI=true counts as yes too, except for --databases'),
    'dry-run': toggle('Show what would go, and write nothing'),
    'batch-size': text(TEXT_INPUTS['batch-size']),
    jobs: text(`Connections that drop at once, 1 to 32. Default: ${DEFAULT_JOBS}`),
    'lock-timeout': text('How long to wait for locks, shared by all that is blocked. Default: 5s'),
    terminate: toggle('End the connections that block a drop'),
    'cascade-outside': toggle('Drop a schema even if that removes or alters objects outside it'),
    vacuum: toggle('Vacuum the system catalogs afterwards'),
    'fail-on-leak': toggle('Exit 1 if a leak was found, even though it was dropped'),
    json: JSON_OUTPUT,
    quiet: toggle('Print nothing unless something is wrong'),
  },

  async run(args) {
    const progress = args.flag('quiet') ? undefined : showProgress()
    const signal = interruption()
    const notes: string[] = []
    const settings = sweepSettings({
      prefix: args.all('prefix'),
      databases: args.flag('databases'),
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
    settings.countsLeaks = args.flag('json') || args.flag('fail-on-leak')
    const target = findTarget(args.text('database-url'))
    if (!args.flag('force') && (process.env.CI !== 'true' || settings.allDatabases)) {
      settings.confirm = (names) => confirm(target, names, signal)
    }
    const result = await sweepTarget(target, settings).finally(() => progress?.stop())
    const { report } = result

    const leaks = args.flag('fail-on-leak') ? countKinds(report, ({ leaked }) => leaked) : ''
    const wouldFail = sectionsOf(report).some(({ failed }) => failed.length > 0)
    const wrong = leaks !== '' || (settings.dryRun ? wouldFail : !report.verified)
    if (wrong) notes.forEach(remark)
    if (wrong || progress) {
      const drops = describeDrops(target, settings.prefixes, result)
      if (args.flag('json')) drops.forEach(remark)
      else [...drops, ...describeReport(report)].forEach(print)
    }
    if (args.flag('json')) printJson(report)
    if (leaks) remark(`Failing, as --fail-on-leak asks: ${leaks} leaked.`)
    return wrong ? 1 : 0
  },
}
