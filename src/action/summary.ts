import { describeVerification } from '../janitor/describe.ts'
import { sectionsOf, type Section, type SweepReport } from '../janitor/report.ts'
import { describeTarget } from '../postgres/target.ts'
import type { RunEnd } from '../run/end.ts'
import type { RunState } from '../run/state.ts'
import { printable } from '../support/text.ts'

/** GitHub drops a summary over 1 MiB whole. */
const MOST_ROWS = 100
const MOST_CHARACTERS = 600
const TITLES = { schema: 'Schema', database: 'Database' }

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

function renderCounts(section: Section): string {
  const { found, dropped, vanished, spared, failed, leaked, transactions } = section
  return table(
    ['Found', 'Dropped', 'Vanished', 'Spared', 'Failed', 'Leaked', 'Transactions'],
    [[found, dropped, vanished, spared.length, failed.length, leaked, transactions]],
  )
}

function renderStays({ kind, spared, failed }: Section): string[] {
  const stayed = [...failed, ...spared]
  const rows = stayed
    .slice(0, MOST_ROWS)
    .map(({ name, reason, detail }) => [escape(name), reason, escape(detail)])
  return [
    ...(rows.length > 0 ? [table([TITLES[kind], 'Reason', 'Detail'], rows)] : []),
    ...(stayed.length > MOST_ROWS ? [`And ${stayed.length - MOST_ROWS} more: see the log.`] : []),
  ]
}

function renderReport(report: SweepReport): string[] {
  const sections = sectionsOf(report)
  return [
    ...sections.flatMap((section) => [
      ...(sections.length > 1 ? [`**${TITLES[section.kind]}s**`] : []),
      renderCounts(section),
    ]),
    describeVerification(report),
    ...sections.flatMap(renderStays),
  ]
}

export function renderSummary(
  { prefix, keep, target }: RunState,
  { report, problems, keptSome, notIsolated }: RunEnd,
): string {
  const blocks = [
    `### Schema isolation: \`${prefix}\``,
    ...(keep ? ['The schemas were kept. The log says how to reach them.'] : []),
    ...(report && target
      ? [`Swept ${escape(describeTarget(target))}. The log names what went.`]
      : []),
    ...(report ? renderReport(report) : []),
    ...(keptSome ? ['What failed tests kept is still there. The log says how to reach it.'] : []),
    ...[...problems, ...(notIsolated ? [notIsolated] : [])].map(
      (problem) => `- ${escape(problem)}`,
    ),
  ]
  return `${blocks.join('\n\n')}\n\n`
}
