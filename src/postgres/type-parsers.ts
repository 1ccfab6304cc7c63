// `pg.types.setTypeParser` changes every query in the process, and the process is the app's.
// Our queries read their results with a private table of the parsers that pg starts with.
import type pg from 'pg'
// @ts-expect-error This module has no types.
import textParsers from 'pg-types/lib/textParsers.js'

type Parser = (text: string) => unknown

const parsers = new Map<number, Parser>()
const { init } = textParsers as { init: (register: (oid: number, parser: Parser) => void) => void }
init((oid, parser) => parsers.set(oid, parser))

const types = { getTypeParser: (oid: number): Parser => parsers.get(oid) ?? String }

export function ownQuery(text: string): pg.QueryConfig {
  return { text, types }
}
