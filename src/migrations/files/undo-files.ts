// Files that undo or verify a migration, told by their names.
import { basename, dirname } from 'node:path'

const UNDO = '(?:down|downgrade|undo|rollback|revert)'
const FOLDER = new RegExp(`(?:^|[\\\\/])(?:${UNDO}s?[\\\\/]|verify[\\\\/](?!V\\d.*__))`, 'i')
/** `down.sql`, `1_a.down.sql`, postgrator's `001.undo.name.sql`, Flyway's `U1__name.sql`. */
const NAME = new RegExp(
  `(?:^|\\.)(?:${UNDO}|verify)\\.sql$|^\\d+\\.${UNDO}\\.|^U\\d[\\d._]*(?:__|\\.sql$)`,
  'i',
)
const UNDO_WORD = new RegExp(`^${UNDO}$`)
const DO_WORD = /^(?:up|upgrade|do|deploy|apply|forward)$/

const wordsOf = (file: string): string[] =>
  basename(file)
    .toLowerCase()
    .split(/[._-]+/)
    .slice(0, -1)

export function withoutUndoFiles(files: readonly string[]): string[] {
  const rest = files.filter((file) => !FOLDER.test(file) && !NAME.test(basename(file)))
  const key = (file: string, words: string[]): string => [dirname(file), ...words].join('/')
  const numberOf = (words: string[]): string[] => words.filter((word) => /^v?\d+$/.test(word))
  const forward = new Set<string>()
  const numbers = new Set<string>()
  const upNumbers = new Set<string>()
  for (const file of rest) {
    const words = wordsOf(file)
    forward.add(key(file, words))
    const at = words.findLastIndex((word) => DO_WORD.test(word))
    if (at >= 0) forward.add(key(file, words.toSpliced(at, 1)))
    if (numberOf(words).length === 0 || UNDO_WORD.test(words.at(-1)!)) continue
    numbers.add(key(file, numberOf(words)))
    if (at === words.length - 1) upNumbers.add(key(file, numberOf(words)))
  }
  // 004_scale_down.sql undoes nothing, unless another file is its counterpart.
  return rest.filter((file) => {
    const words = wordsOf(file)
    return !words.some((word, at) => {
      if (!UNDO_WORD.test(word)) return false
      const others = words.toSpliced(at, 1)
      return (
        forward.has(key(file, others)) ||
        numbers.has(key(file, others)) ||
        (at === others.length && upNumbers.has(key(file, numberOf(words))))
      )
    })
  })
}
