// @actions/exec cannot end what it started, so the program that it runs is this one, which can.
import { text } from 'node:stream/consumers'
import { messageOf } from '../support/errors.ts'
import { runMigrateCommand, type MigrateCommand } from '../template/migrate-command.ts'

const command = JSON.parse(await text(process.stdin)) as MigrateCommand
// JSON has no undefined, which is what removes a variable.
for (const name of Object.keys(command.env)) command.env[name] ??= undefined
await runMigrateCommand({ ...command, onLine: console.log }).catch((error: unknown) => {
  console.error(messageOf(error))
  process.exitCode = 1
})
