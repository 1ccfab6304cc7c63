import { availableParallelism } from 'node:os'
import type { TestProject } from 'vitest/node'
import type { Host } from '../host/host.ts'

type PoolOptions = Record<
  string,
  { isolate?: boolean; singleFork?: boolean; singleThread?: boolean }
>

/** Files that share modules share the app's client, which would keep the first file's database. */
export function separateFiles({ config, vitest }: TestProject, host: Host): void {
  const isVitest3 = parseInt(vitest.version) < 4
  if (config.pool.startsWith('vm')) {
    // Vitest 4 turns the option off for these pools, and a lone worker then has one context for
    // all files. By default it takes all cores but one, or half of them in watch mode.
    const workers = config.maxWorkers ?? vitest.config.maxWorkers ?? availableParallelism() / 2
    if (!isVitest3 && workers < 2) config.isolate = true
    return
  }
  // Vitest 3 also has options for each pool, and takes some from the root configuration.
  const configs = isVitest3 ? [config, vitest.config] : [config]
  const pools = configs.flatMap(
    (each) => (each as { poolOptions?: PoolOptions }).poolOptions?.[config.pool] ?? [],
  )
  const warn = (setting: string): void =>
    host.warnOnce(
      'module cache',
      `With Vitest's ${setting}, the app's client would keep the first file's database. Each file is run with modules of its own instead.`,
    )
  for (const each of [...configs, ...pools]) {
    if (each.isolate !== false) continue
    each.isolate = true
    warn('isolate: false')
  }
  for (const pool of isVitest3 ? pools : []) {
    if (!pool.singleFork && !pool.singleThread) continue
    warn(pool.singleFork ? 'singleFork' : 'singleThread')
    // The files still run one at a time.
    const one = { minForks: 1, maxForks: 1, minThreads: 1, maxThreads: 1 }
    Object.assign(pool, { singleFork: false, singleThread: false }, one)
    Object.assign(vitest.config, { minWorkers: 1, maxWorkers: 1 })
  }
}
