import { setMaxListeners } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname } from 'node:path'
import { defaultUrl, joinOrBeginRun } from '../run/local.ts'
import type { Result } from '../sqltest/collect.ts'
import { parseTimeout } from '../support/durations.ts'
import { wholeNumber } from '../support/options.ts'
import { text, type Command } from './flags.ts'
import { interruption, print, remark } from './output.ts'
import { SETUP_FLAGS, setupOptions } from './setup-flags.ts'

const MOST_JOBS = 64

export const testCommand: Command = {
  usage: 'test <paths..>',
  summary: 'Run .sqltest files, each test in its own sandbox',
  flags: {
    'database-url': text('The server. Default: DATABASE_URL, else one is started'),
    ...SETUP_FLAGS,
    jobs: {
      ...text(`Tests to run at once, 1 to ${MOST_JOBS}. Default: the number of cores`),
      alias: 'j',
    },
    filter: text('Run only the tests whose names match this glob'),
    timeout: text('How long one test may take. Default: 30s'),
    junit: text('Also write the results to this file, as JUnit XML'),
  },

  async run(args) {
    // Loaded here so that the other commands start faster.
    const [
      { collect },
      { describeResult, describeTotals, githubAnnotation, junitXml },
      { runCases },
    ] = await Promise.all([
      import('../sqltest/collect.ts'),
      import('../sqltest/reporters.ts'),
      import('../sqltest/runner.ts'),
    ])
    const jobs = wholeNumber(
      'jobs',
      args.text('jobs') ?? Math.min(availableParallelism(), MOST_JOBS),
      1,
      MOST_JOBS,
    )
    const timeout = parseTimeout('timeout', args.text('timeout') ?? '30s')
    const { cases, malformed } = collect(args.all('paths') ?? [], args.text('filter'))
    const signal = interruption()
    setMaxListeners(0, signal)

    const results: Result[] = []
    const onResult = (result: Result): void => {
      results.push(result)
      const annotation =
        process.env.GITHUB_ACTIONS === 'true' ? githubAnnotation(result) : undefined
      for (const line of [describeResult(result), annotation]) if (line) print(line)
    }
    malformed.forEach(onResult)

    let verified = true
    if (cases.length > 0) {
      const url = args.text('database-url') ?? defaultUrl()
      const log: string[] = []
      const run = await joinOrBeginRun(
        {
          url,
          mayJoin: url !== undefined && url === defaultUrl(),
          preload: setupOptions(args).extensions,
        },
        // The results are the output. The run's own lines matter only if something is left.
        { info: (line) => log.push(line), warn: (line) => log.push(line) },
      )
      try {
        await runCases(cases, { isolation: setupOptions(args), jobs, timeout, signal, onResult })
      } finally {
        const end = await run?.end()
        verified = !run || run.keep || end?.report?.verified === true
        if (!verified || run?.keep) log.forEach(remark)
      }
    }

    const junit = args.text('junit')
    if (junit) {
      mkdirSync(dirname(junit), { recursive: true })
      writeFileSync(junit, junitXml(results))
    }
    print(describeTotals(results))
    const passed = results.every(({ status }) => status === 'passed' || status === 'skipped')
    return passed && verified && !signal.aborted ? 0 : 1
  },
}
