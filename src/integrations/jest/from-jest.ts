import { createRequire } from 'node:module'
import { join } from 'node:path'

/** Requires as the running Jest's core does, which finds its parts under any package manager. */
export function fromJest<Module>(name: string): Module {
  const main = join('@jest', 'core', 'build')
  const loaded = Object.keys(createRequire(import.meta.url).cache).find((file) =>
    file.includes(main),
  )
  const core = loaded ?? createRequire(join(process.cwd(), 'package.json')).resolve('@jest/core')
  return createRequire(join(core.slice(0, core.lastIndexOf(main)), main, 'index.js'))(
    name,
  ) as Module
}
