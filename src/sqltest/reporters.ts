import { count, printable, printableLines } from '../support/text.ts'
import type { Result } from './collect.ts'

const LABELS = { failed: 'FAIL', errored: 'ERROR', skipped: 'SKIP' }

const tally = (results: readonly Result[], status: Result['status']): number =>
  results.filter((result) => result.status === status).length

/** A test that passed needs no line. */
export function describeResult({
  status,
  file,
  line,
  name,
  message = '',
}: Result): string | undefined {
  if (status === 'passed') return undefined
  const head = printable(`${LABELS[status]} ${file}:${line} ${name}`)
  if (status === 'skipped') return `${head}: ${printable(message)}`
  return `${head}\n${printableLines(message.replace(/^/gm, '    '))}`
}

export function describeTotals(results: readonly Result[]): string {
  const totals = (['passed', 'failed', 'skipped'] as const).map(
    (status) => `${tally(results, status)} ${status}`,
  )
  const errors = tally(results, 'errored')
  return [...totals, ...(errors > 0 ? [count(errors, 'error')] : [])].join(', ')
}

export function githubAnnotation({
  status,
  file,
  line,
  name,
  message = '',
}: Result): string | undefined {
  if (status !== 'failed' && status !== 'errored') return undefined
  const data = printableLines(message).replace(/[%\n]/g, encodeURIComponent)
  const property = (text: string): string => printable(text).replace(/[%:,]/g, encodeURIComponent)
  return `::error file=${property(file)},line=${line},title=${property(name)}::${data}`
}

export function junitXml(results: readonly Result[]): string {
  const escape = (text: string): string =>
    printableLines(text)
      .replace(/[\ufffe\uffff]/g, '?')
      .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)
  const counts = (group: readonly Result[]): string =>
    `tests="${group.length}" failures="${tally(group, 'failed')}" errors="${tally(group, 'errored')}" skipped="${tally(group, 'skipped')}"`
  const testCase = ({ file, line, name, status, message = '', seconds }: Result): string => {
    const tag = { failed: 'failure', errored: 'error', skipped: 'skipped', passed: '' }[status]
    const body =
      tag && `<${tag} message="${escape(message.split('\n')[0]!)}">${escape(message)}</${tag}>`
    return `    <testcase name="${escape(name)}" classname="${escape(file)}" file="${escape(file)}" line="${line}" time="${seconds.toFixed(3)}">${body}</testcase>`
  }
  const byFile = new Map<string, Result[]>(results.map(({ file }) => [file, []]))
  for (const result of results) byFile.get(result.file)!.push(result)
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts(results)}>`,
    ...[...byFile].flatMap(([file, group]) => [
      `  <testsuite name="${escape(file)}" ${counts(group)}>`,
      ...group.map(testCase),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n')
}
