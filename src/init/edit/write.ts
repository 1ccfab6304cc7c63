import * as fs from 'node:fs'
import { resolve } from 'node:path'
import { messageOf, usageError } from '../../support/errors.ts'
import type { FileChange } from './source.ts'

/** Makes all of the changes or none. Each file is replaced in one step, by a rename. */
export function writeChanges(folder: string, changes: FileChange[]): void {
  const done: FileChange[] = []
  try {
    for (const change of changes) {
      const path = resolve(folder, change.file)
      const now = fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : undefined
      if (now !== change.before) throw new Error(`${change.file} is not as it was when it was read`)
      put(path, change.after)
      done.push(change)
    }
  } catch (error) {
    for (const { file, before } of done.reverse()) put(resolve(folder, file), before)
    throw usageError(`Nothing was changed: ${messageOf(error)}.`)
  }
}

function put(path: string, text: string | undefined): void {
  if (text === undefined) return fs.rmSync(path)
  const old = fs.statSync(path, { throwIfNoEntry: false })
  // A link stays a link, and a file that is read-only stays as it is.
  const target = old ? fs.realpathSync(path) : path
  if (old) fs.accessSync(target, fs.constants.W_OK)
  const draft = `${target}.${process.pid}.tmp`
  try {
    fs.writeFileSync(draft, text, { flag: 'wx' })
    if (old) fs.chmodSync(draft, old.mode)
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}
