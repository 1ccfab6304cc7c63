#!/usr/bin/env node
// The command line: parses arguments, runs one command, and turns errors into exit codes. Each
// command has a file of its own, which declares its flags and calls into the layers below.
import yargs from 'yargs'
import { messageOf, SchemaJanitorError, usageError } from '../support/errors.ts'
import { refuseStrayPassword } from '../support/options.ts'
import { printableLines } from '../support/text.ts'
import { VERSION } from '../support/version.ts'
import { createCommand } from './create.ts'
import { execCommand } from './exec.ts'
import { Args, type Command } from './flags.ts'
import { initCommand } from './init.ts'
import { listCommand } from './list.ts'
import { remark } from './output.ts'
import { runCommand } from './run.ts'
import { sweepCommand } from './sweep.ts'
import { testCommand } from './test.ts'

const COMMANDS: Command[] = [
  initCommand,
  sweepCommand,
  listCommand,
  runCommand,
  execCommand,
  createCommand,
  testCommand,
]
const EXIT_CODES: Record<string, number> = { usage: 2, connection: 3, server: 3 }

async function main(argv: string[]): Promise<void> {
  refuseStrayPasswords(argv)
  const cli = yargs(argv)
    .scriptName('schema-janitor')
    .version(VERSION)
    .locale('en')
    .strict()
    .exitProcess(false)
    .parserConfiguration({
      'populate--': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'camel-case-expansion': false,
      'dot-notation': false,
    })
    .fail((message: string | null, error: Error | undefined) => {
      // A password with a space in it, and no quotes, arrives as several arguments.
      const safe = /[@=;]/.test(message ?? '') ? 'Unknown arguments. Put a URL in quotes' : message
      throw safe ? usageError(`${safe}. See schema-janitor --help.`) : error!
    })
  for (const command of COMMANDS) {
    const names = [command.usage, ...(command === sweepCommand ? ['$0'] : [])]
    cli.command(names, command.summary, command.flags, async (parsed) => {
      checkArguments(command, argv)
      process.exitCode = await command.run(new Args(parsed))
    })
  }
  await cli.parseAsync()
}

function ownArguments(argv: string[]): string[] {
  return argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv
}

function refuseStrayPasswords(argv: string[]): void {
  const own = ownArguments(argv)
  for (const [index, argument] of own.entries()) {
    const flag = /^--[\w-]+(?==)/.exec(argument) ?? /^--[\w-]+$/.exec(own[index - 1] ?? '')
    const value = argument.replace(/^--[\w-]+=/, '')
    refuseStrayPassword(flag?.[0] ?? 'An argument', value, '--database-url, in quotes')
  }
  refuseStrayPassword('TEST_SCHEMA_PREFIX', process.env.TEST_SCHEMA_PREFIX, 'DATABASE_URL')
}

/** Refuses two things that yargs lets by, and that would turn a dry run into a real one. */
function checkArguments(command: Command, argv: string[]): void {
  const end = argv.indexOf('--')
  if (end >= 0 && end < argv.length - 1 && ![runCommand, execCommand].includes(command)) {
    throw usageError('Only run and exec take arguments after --.')
  }
  for (const argument of ownArguments(argv)) {
    const [, name = '', value] = /^--([\w-]+)=(.*)$/s.exec(argument) ?? []
    if (command.flags[name]?.type === 'boolean' && value !== 'true' && value !== 'false') {
      throw usageError(`--${name} takes no value other than true or false.`)
    }
  }
}

// A closed pipe, as with `| head`, must not cut a sweep short.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

await main(process.argv.slice(2)).catch((error: unknown) => {
  remark(`schema-janitor: ${printableLines(messageOf(error))}`)
  process.exitCode = (error instanceof SchemaJanitorError && EXIT_CODES[error.code]) || 1
})
