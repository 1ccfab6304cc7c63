// A report as lines of text, for every door that shows one.
import { count, printable, showName } from '../support/text.ts'
import type { SweepReport } from './report.ts'

const MOST_SPARED_LINES = 20

function describeCounts(report: SweepReport): string {
  const { found, dropped, vanished, spared, failed, transactions, wouldDrop } = report
  const parts = [
    wouldDrop
      ? `would drop ${wouldDrop.length}`
      : `dropped ${dropped} in ${count(transactions, 'transaction')}`,
    ...(vanished ? [`${vanished} vanished`] : []),
    `spared ${spared.length}`,
    `failed ${failed.length}`,
  ]
  return `Found ${count(found, 'schema')}: ${parts.join(', ')}.`
}

export function describeVerification({ verified, wouldDrop, failed }: SweepReport): string {
  if (wouldDrop) return 'Dry run: nothing was changed.'
  if (verified) return 'Verified: the catalog holds nothing that should have gone.'
  return failed.length > 0
    ? `Not verified: ${count(failed.length, 'schema')} that should have gone did not.`
    : 'Not verified: the catalog could not be read afterwards.'
}

export function describeReport(report: SweepReport): string[] {
  const { spared, failed, wouldDrop = [] } = report
  const line = (label: string, entry: { schema: string; reason: string; detail: string }): string =>
    `${label}: ${showName(entry.schema)} (${entry.reason}). ${printable(entry.detail)}`
  const unlisted = spared.length - MOST_SPARED_LINES
  return [
    ...wouldDrop.map((name) => `Would drop: ${showName(name)}`),
    ...spared.slice(0, MOST_SPARED_LINES).map((entry) => line('Spared', entry)),
    ...(unlisted > 0 ? [`Spared: ${unlisted} more.`] : []),
    ...failed.map((entry) => line('Not dropped', entry)),
    describeCounts(report),
    describeVerification(report),
  ]
}
