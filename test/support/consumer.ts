import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { folder, ROOT } from './process.ts'

/** A user's project, with this package and its test runners installed. */
export function consumer(files) {
  const root = folder({ 'package.json': '{ "type": "module" }', ...files })
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(ROOT, join(root, 'node_modules/schema-janitor'))
  for (const name of ['vitest', 'pg', '@playwright', '@types'])
    symlinkSync(join(ROOT, 'node_modules', name), join(root, 'node_modules', name))
  return root
}

export const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs')
