// Comments that tell a tool to do something, and placeholders inside strings. The server would
// accept both without a word, and build something else than the tool does.
import { basename } from 'node:path'
import { usageError } from '../../support/errors.ts'
import { lineAt } from '../../support/read-text.ts'
import { printable } from '../../support/text.ts'
import { warnOnce } from '../../support/warn.ts'
import { FLYWAY, FLYWAY_VERSION } from './flyway.ts'
import { LIQUIBASE, LIQUIBASE_SQL } from './liquibase.ts'
import { useOwnTool } from './own-tool.ts'

interface Tool {
  name: string
  command: string
  wrote(file: string, text: string): boolean
  /** Ignoring these surely builds the wrong thing. */
  refused?: RegExp
  /** Ignoring these may. */
  doubtful: RegExp
}

const PLACEHOLDER = /\$\{[\w:.-]{1,80}\}/

const TOOLS: Tool[] = [
  {
    name: 'Liquibase',
    command: LIQUIBASE,
    wrote: (_, text) => LIQUIBASE_SQL.test(text),
    refused:
      /^-- ?(?:ignoreLines:|include(?:All)? (?:file|path):|changeset .{0,500}?\b(?:ignore:true|dbms:(?:\S{0,200}!postgresql|(?!\S{0,200}(?:postgresql|all|!)))))/im,
    doubtful: new RegExp(
      String.raw`${PLACEHOLDER.source}|onFail:(?:MARK_RAN|CONTINUE)|\bcontext(?:Filter)?:\S{1,40}`,
      'i',
    ),
  },
  {
    name: 'Flyway',
    command: FLYWAY,
    wrote: (file) => FLYWAY_VERSION.test(basename(file)) || basename(file).startsWith('R__'),
    doubtful: PLACEHOLDER,
  },
  {
    name: 'goose',
    command: 'GOOSE_DRIVER=postgres GOOSE_DBSTRING=$DATABASE_URL goose -dir <folder> up',
    wrote: (_, text) => /^-- \+goose envsub on/im.test(text),
    doubtful: PLACEHOLDER,
  },
  {
    name: 'tern',
    command: 'tern migrate',
    wrote: (_, text) => text.includes('create above / drop below'),
    doubtful: /\{\{ ?(?:\.|env )[^{}\n]{1,80}\}\}/,
  },
  {
    name: 'Graphile Migrate',
    command: 'graphile-migrate migrate',
    wrote: (_, text) => /^--! ?(?:Hash:|include )/m.test(text),
    refused: /^--! ?include .{1,80}/m,
    doubtful: /':[A-Z][A-Z_]{2,80}'/,
  },
]

export function checkDirectives(file: string, text: string): void {
  for (const tool of TOOLS.filter((each) => each.wrote(file, text))) {
    const describe = (found: RegExpExecArray): string =>
      `${file}:${lineAt(text, found.index)}: ${printable(found[0].slice(0, 100))} means something to ${tool.name}, and nothing here.\n${useOwnTool(tool.command)}`
    const refused = tool.refused?.exec(text)
    if (refused) throw usageError(describe(refused))
    const doubtful = tool.doubtful.exec(text)
    if (doubtful) warnOnce(`directive:${tool.name}`, describe(doubtful))
  }
}
