import { dirname, join } from 'node:path'
import { group } from '@actions/core'
import { getExecOutput } from '@actions/exec'
import { SchemaJanitorError } from '../support/errors.ts'
import type { MigrateCommand } from '../template/migrate-command.ts'

/** Runs the command in a log group. The URL travels on standard input, never on a command line. */
export async function runMigrateInGroup(command: MigrateCommand): Promise<void> {
  const script = join(dirname(process.argv[1]!), 'migrate.js')
  const { exitCode, stderr } = await group('Migrate the template database', () =>
    getExecOutput(`"${process.execPath}"`, [script], {
      input: Buffer.from(JSON.stringify(command, (_, value: unknown) => value ?? null)),
      ignoreReturnCode: true,
      silent: true,
      listeners: { stdout: (data) => process.stdout.write(data) },
    }),
  )
  if (exitCode !== 0) throw new SchemaJanitorError('migration', stderr.trim())
}
