// A sweep as lines of text, for every door that shows one.
import { runsOf } from '../postgres/names.ts'
import { describeTarget, type Target } from '../postgres/target.ts'
import { count, printable, showName } from '../support/text.ts'
import { sectionsOf, type Kind, type Section, type SweepReport } from './report.ts'
import type { SweepResult } from './sweep.ts'

const MOST_SPARED_LINES = 20
/** For each kind. Beyond `all`, a run's many names are told by a few and a count. */
const MOST_DROPPED = { all: 20, ofOneRun: 3, lines: 60 }

const label = (kind: Kind, name: string): string =>
  `${kind === 'database' ? 'database ' : ''}${showName(name)}`

/** Such as "2 schemas and 1 database". Empty if there is none of either. */
export function countKinds(report: SweepReport, howMany: (section: Section) => number): string {
  return sectionsOf(report)
    .filter((section) => howMany(section) > 0)
    .map((section) => count(howMany(section), section.kind))
    .join(' and ')
}

/** Where the sweep was, and what it dropped there. */
export function describeDrops(
  target: Target,
  prefixes: readonly string[],
  { report, dropped }: SweepResult,
): string[] {
  const starts = prefixes.filter((prefix, i) =>
    prefixes.every((other, j) => (other === prefix ? i <= j : !prefix.startsWith(other))),
  )
  return [
    `${report.wouldDrop ? 'Searched' : 'Swept'} ${describeTarget(target)} for names that start with ${starts.map(showName).join(' or ')}`,
    ...droppedLines('schema', dropped.schema),
    ...droppedLines('database', dropped.database),
  ]
}

function droppedLines(kind: Kind, names: readonly string[]): string[] {
  // Names with no run's prefix come first: no lease spoke for them, so they are the likely surprise.
  const groups = new Map<string, string[]>([['', []]])
  for (const name of names) {
    const run = runsOf(name)[0]?.prefix ?? ''
    if (!groups.has(run)) groups.set(run, [])
    groups.get(run)!.push(name)
  }
  const lines = [...groups].flatMap(([run, members]) => {
    const shown = run && names.length > MOST_DROPPED.all ? MOST_DROPPED.ofOneRun : Infinity
    const more = members.length - shown
    const rest = `${count(more, `more ${kind}`)} of the run ${showName(run)}`
    return [
      ...members.slice(0, shown).map((name) => ({ text: label(kind, name), covers: 1 })),
      ...(more > 0 ? [{ text: rest, covers: more }] : []),
    ]
  })
  const untold = lines.splice(MOST_DROPPED.lines).reduce((sum, { covers }) => sum + covers, 0)
  return [
    ...lines.map(({ text }) => `Dropped: ${text}`),
    ...(untold > 0 ? [`Dropped: ${count(untold, `more ${kind}`)}`] : []),
  ]
}

/** What stayed and why, the counts, and what was verified. */
export function describeReport(report: SweepReport): string[] {
  const sections = sectionsOf(report)
  return [
    ...sections.flatMap(describeStays),
    ...sections.map(describeCounts),
    describeVerification(report),
  ]
}

function describeStays({ kind, spared, failed, wouldDrop = [] }: Section): string[] {
  const line = (start: string, entry: { name: string; reason: string; detail: string }): string =>
    `${start}: ${label(kind, entry.name)} (${entry.reason}). ${printable(entry.detail)}`
  const unlisted = spared.length - MOST_SPARED_LINES
  return [
    ...wouldDrop.map((name) => `Would drop: ${label(kind, name)}`),
    ...spared.slice(0, MOST_SPARED_LINES).map((entry) => line('Spared', entry)),
    ...(unlisted > 0 ? [`Spared: ${unlisted} more.`] : []),
    ...failed.map((entry) => line('Not dropped', entry)),
  ]
}

function describeCounts(section: Section): string {
  const { kind, found, dropped, vanished, spared, failed, transactions, wouldDrop } = section
  const batches = kind === 'schema' ? ` in ${count(transactions, 'transaction')}` : ''
  const parts = [
    wouldDrop ? `would drop ${wouldDrop.length}` : `dropped ${dropped}${batches}`,
    ...(vanished ? [`${vanished} vanished`] : []),
    `spared ${spared.length}`,
    `failed ${failed.length}`,
  ]
  return `Found ${count(found, kind)}: ${parts.join(', ')}.`
}

export function describeVerification(report: SweepReport): string {
  if (report.wouldDrop) return 'Dry run: nothing was changed.'
  if (report.verified) {
    const gone = countKinds(report, ({ dropped, vanished }) => dropped + vanished)
    return gone
      ? `Verified: the catalog was read again, and no longer lists the ${gone} that had to go.`
      : 'Verified: the catalog was read again; nothing that was found had to go.'
  }
  const stayed = countKinds(report, ({ failed }) => failed.length)
  return stayed
    ? `Not verified: ${stayed} that should have gone did not.`
    : 'Not verified: the catalog could not be read afterwards.'
}
