// Many tools keep a migration and its undo SQL in one file, parted by a comment.
import { nextToken } from '../../sql-text/lexer.ts'
import { lineAt } from '../../support/read-text.ts'
import { warnOnce } from '../../support/warn.ts'

interface Mark {
  at: number
  up: boolean
  /** A tool's own marker counts anywhere. Plain words such as `-- Down` could be a mere comment. */
  kind: 'tool' | 'migration' | 'word'
}

const PLAY = /^[ \t]*(?:#|--)[^!\n]*!(Up|Down)s\b/m
const TOOL_MARKS = [
  PLAY,
  // dbmate; goose, sql-migrate and their like.
  /^--+ *(?:migrate: ?|\+[a-z]+ +)(up|down)\b/i,
  // tern.
  /^--+ *(create above \/ drop below)/i,
  // MyBatis and dbdeploy.
  /^--+ *(?:\/\/ *)?@(undo)\b/i,
]
/** node-pg-migrate. */
const MIGRATION_MARK = /^--+ *(up|down) migration *$/i
/** shmig's `-- ==== UP ====`, and the many runners that take `-- Up`, `-- @down` or `-- [down]`. */
const WORD_MARK =
  /^--\W*(?:migrat(?:e|ion)\W+)?(up|down|undo|rollback|revert)(?:grade)?(?: migration\b.*|\W*)$/i

export function hasToolMark(text: string): boolean {
  return marksOf(text).some(({ kind }) => kind === 'tool')
}

/** Keeps the line breaks of what it removes, so that line numbers stay true. */
export function withoutDownSections(file: string, text: string): string {
  const all = marksOf(text)
  const marks = trusted(all, text)
  if (marks.length === 0) warnOfDoubt(file, text, all)
  const sections = marks.map(({ at, up }, i) => {
    const section = text.slice(at, marks[i + 1]?.at)
    return up ? section : blank(section)
  })
  const preamble = text.slice(0, marks[0]?.at)
  if (!PLAY.test(text)) return preamble + sections.join('')
  // Play ignores what comes before the first marker, and reads `;;` as a semicolon.
  return (
    blank(preamble) +
    sections
      .join('')
      .replace(/^[ \t]*#[^!\n]*!Ups.*/gm, '')
      .replaceAll(';;', ';')
  )
}

const blank = (text: string): string => text.replace(/[^\n]+/g, '')

function marksOf(text: string): Mark[] {
  return [...text.matchAll(/^[ \t]*((?:--|#).*)/gm)].flatMap((match): Mark[] => {
    const line = match[1]!.slice(0, 200)
    const mark = (kind: Mark['kind'], pattern: RegExp): Mark[] => {
      const direction = pattern.exec(line)?.[1]
      return direction ? [{ at: match.index, up: direction.toLowerCase() === 'up', kind }] : []
    }
    return [
      ...TOOL_MARKS.flatMap((pattern) => mark('tool', pattern)),
      ...mark('migration', MIGRATION_MARK),
      ...mark('word', WORD_MARK),
    ].slice(0, 1)
  })
}

function trusted(marks: Mark[], text: string): Mark[] {
  const hasUpMigration = marks.some(({ kind, up }) => kind === 'migration' && up)
  const sure = marks.filter(
    ({ kind }) => kind === 'tool' || (kind === 'migration' && hasUpMigration),
  )
  if (sure.length > 0 && !sure.every(({ kind, up }) => kind === 'migration' && up)) return sure
  const opensFile = marks[0]?.up && marks[0].at < (nextToken(text, 0)?.start ?? Infinity)
  return opensFile ? marks : sure
}

function warnOfDoubt(file: string, text: string, marks: Mark[]): void {
  const down = marks.findLast(({ up }) => !up)
  const next = down && nextToken(text, down.at)
  if (!next || !/^(alter\b[^;]{0,200}\b)?drop\b/i.test(text.slice(next.start, next.start + 300)))
    return
  warnOnce(
    `down:${file}`,
    `${file}:${lineAt(text, down.at)}: what follows this comment looks like undo SQL, but it is run, since the file has no "-- Up" to match. To skip it, write "-- migrate:down" there.`,
  )
}
