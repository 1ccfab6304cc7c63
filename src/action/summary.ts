import { describeVerification } from '../janitor/describe.ts'
import type { SweepReport } from '../janitor/report.ts'
import type { RunEnd } from '../run/end.ts'
import type { RunState } from '../run/state.ts'
import { printable } from '../support/text.ts'

/** GitHub drops a summary over 1 MiB whole. */
const MOST_ROWS = 100
const MOST_CHARACTERS = 600

/** Neither HTML nor Markdown, whatever it holds. */
function escape(text: string): string {
  return printable(text.slice(0, MOST_CHARACTERS)).replace(
    /[&<>"|\\`*[\]~$@#!]|(?<![a-z0-9])_|_(?![a-z0-9])|:(?! )/gi,
    (char) => `&#${char.charCodeAt(0)};`,
  )
}

function table(header: string[], body: (string | number)[][]): string {
  const row = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`
  return [row(header), row(header.map(() => '---')), ...body.map(row)].join('\n')
}

function renderReport(report: SweepReport): string[] {
  const { found, dropped, vanished, spared, failed, leaked, transactions } = report
  const stayed = [...failed, ...spared]
  const rows = stayed
    .slice(0, MOST_ROWS)
    .map(({ schema, reason, detail }) => [escape(schema), reason, escape(detail)])
  return [
    table(
      ['Found', 'Dropped', 'Vanished', 'Spared', 'Failed', 'Leaked', 'Transactions'],
      [[found, dropped, vanished, spared.length, failed.length, leaked, transactions]],
    ),
    describeVerification(report),
    ...(rows.length > 0 ? [table(['Schema', 'Reason', 'Detail'], rows)] : []),
    ...(stayed.length > MOST_ROWS ? [`And ${stayed.length - MOST_ROWS} more: see the log.`] : []),
  ]
}

export function renderSummary({ prefix, keep }: RunState, { report, problems }: RunEnd): string {
  const blocks = [
    `### Schema isolation: \`${prefix}\``,
    ...(keep ? ['The schemas were kept. The log says how to reach them.'] : []),
    ...(report ? renderReport(report) : []),
    ...problems.map((problem) => `- ${escape(problem)}`),
  ]
  return `${blocks.join('\n\n')}\n\n`
}
