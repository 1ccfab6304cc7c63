import { types } from 'node:util'
import { printable } from '../support/text.ts'

export interface Rows {
  rows: readonly unknown[]
  fields?: readonly { name: string; dataTypeID?: number }[]
}

/** `date`, `timestamp` and their arrays, which pg parses in the local time zone. */
const DATE = [1082, 1182]
const TIMESTAMP = [1114, 1115]

/** A query's result as a text table that is the same on every machine, for inline snapshots. */
export function formatRows({ rows, fields }: Rows): string {
  const columns = fields ?? Object.keys(rows[0] ?? {}).map((name) => ({ name, dataTypeID: 0 }))
  const cell = (row: unknown, i: number): unknown =>
    Array.isArray(row) ? row[i] : (row as Record<string, unknown>)[columns[i]!.name]
  const lines = [
    columns.map(({ name }) => printable(name)),
    ...rows.map((row) =>
      columns.map(({ dataTypeID = 0 }, i) => printable(show(cell(row, i), dataTypeID))),
    ),
  ]
  const widths = columns.map((_, i) =>
    lines.reduce((most, line) => Math.max(most, [...line[i]!].length), 0),
  )
  const pad = (text: string, i: number): string => text + ' '.repeat(widths[i]! - [...text].length)
  const [header, ...body] = lines.map((line) => line.map(pad).join(' | ').trimEnd())
  const rule = widths.map((width) => '-'.repeat(width)).join('-+-')
  return [header, rule, ...(body.length > 0 ? body : ['(no rows)'])].join('\n')
}

function show(value: unknown, type: number): string {
  const plain = normalise(value, type)
  if (plain === null) return 'NULL'
  // Quoted where the bare text would be invisible, or would read as a null.
  return typeof plain === 'string' && !/^$|^NULL$|^\s|\s$/.test(plain)
    ? plain
    : JSON.stringify(plain)
}

function normalise(value: unknown, type: number): unknown {
  if (value === null || value === undefined) return null
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value)
  if (types.isUint8Array(value)) return `\\x${Buffer.from(value).toString('hex')}`
  if (types.isDate(value)) return showTime(value, type)
  if (Array.isArray(value)) return value.map((item) => normalise(item, type))
  if (typeof value !== 'object') return value
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries(entries.map(([key, item]) => [key, normalise(item, type)]))
}

function showTime(time: Date, type: number): string {
  if (!DATE.includes(type) && !TIMESTAMP.includes(type)) return time.toISOString()
  const local = new Date(0)
  local.setUTCFullYear(time.getFullYear(), time.getMonth(), time.getDate())
  local.setUTCHours(time.getHours(), time.getMinutes(), time.getSeconds(), time.getMilliseconds())
  return local.toISOString().replace(DATE.includes(type) ? /T.*/ : /Z$/, '')
}
