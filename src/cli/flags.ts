import type { ArgumentsCamelCase, Options } from 'yargs'
import { usageError } from '../support/errors.ts'

export interface Command {
  /** As yargs reads it; the first word is the command's name. */
  usage: string
  summary: string
  flags: Record<string, Options>
  /** Returns the exit code. */
  run(args: Args): Promise<number>
}

export const text = (describe: string): Options => ({ type: 'string', requiresArg: true, describe })
export const toggle = (describe: string): Options => ({ type: 'boolean', describe })

export const DATABASE_URL = text('The server. Default: DATABASE_URL, else the PG* variables')
export const PREFIXES = text(
  'A literal prefix; repeatable. Default: TEST_SCHEMA_PREFIX, else test_',
)
export const JSON_OUTPUT = toggle('Print JSON on stdout')

/** Typed access to parsed arguments. */
export class Args {
  constructor(private readonly argv: ArgumentsCamelCase) {}

  all(name: string): string[] | undefined {
    const value = this.argv[name]
    if (value === undefined) return undefined
    const values = [value].flat()
    // yargs reads --no-prefix as false.
    if (values.some((item) => typeof item !== 'string'))
      throw usageError(`--${name} needs a value.`)
    return values as string[]
  }

  text(name: string): string | undefined {
    const values = this.all(name)
    if (values && values.length > 1) throw usageError(`--${name} was given more than once.`)
    return values?.[0]
  }

  flag(name: string): boolean {
    return this.argv[name] === true
  }
}
