// How a command that we started ended, as a shell would tell it.
import type { ChildProcess } from 'node:child_process'
import { constants } from 'node:os'
import { errno, messageOf } from '../support/errors.ts'
import { holdsPassword } from '../support/secrets.ts'
import { printable } from '../support/text.ts'
import { reporter } from './output.ts'

export function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal]
}

export function exitOf(child: ChildProcess, program: string): Promise<number> {
  return new Promise((resolve) => {
    child.on('exit', (code, signal) => resolve(code ?? exitCodeOf(signal!)))
    child.on('error', (error) => {
      reporter.info(
        holdsPassword(program)
          ? 'Could not run the command: it starts with a URL or a variable, not with a program.'
          : printable(`Could not run ${program}: ${messageOf(error)}`),
      )
      resolve(errno(error) === 'ENOENT' ? 127 : 126)
    })
  })
}
