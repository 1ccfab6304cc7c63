import { readFileSync, statSync } from 'node:fs'
import { errno, FileError, messageOf } from './errors.ts'

/** The limit for one SQL file. */
export const MAX_MEGABYTES = 64

/**
 * Reads a file however an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark,
 * with any line ending. A legacy code page is refused, because any guess could be wrong.
 */
export function readText(file: string, maxMegabytes: number): string {
  let bytes: Buffer
  try {
    const stats = statSync(file)
    if (!stats.isFile()) throw new Error('it is not a regular file')
    if (stats.size > maxMegabytes * 2 ** 20)
      throw new Error(`it is over the limit of ${maxMegabytes} MB`)
    bytes = readFileSync(file)
  } catch (error) {
    const reason = errno(error) === 'ENOENT' ? 'it does not exist' : messageOf(error)
    throw new FileError('usage', { file }, `cannot be read: ${reason}.`)
  }
  const encoding = encodingOf(bytes)
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal })
      .decode(bytes)
      .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
  try {
    const text = decode(true)
    // Ctrl-Z at the end is how DOS tools close a file.
    if (!text.includes('\0')) return text.replace(/^\ufeff+/, '').replace(/\cZ$/, '')
  } catch {
    // Refused below, with the line.
  }
  const text = decode(false)
  const line = lineAt(text, text.search(/[\0\ufffd]/))
  throw new FileError(
    'usage',
    { file, line },
    'this is not valid UTF-8 or UTF-16 text. Save the file as UTF-8.',
  )
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return line
}
