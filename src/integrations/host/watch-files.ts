// Watch mode: notices a change to what the template is made from. The runners' own watchers miss a deleted
// file, or one that no test imports, so this looks at the files' stamps twice a second.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Setup } from '../../sandbox/options.ts'
import { firstChange, stampFiles, type Stamps } from '../../template/cache-files.ts'

const INTERVAL = 500

/** Those of the SQL files and of what `cache` lists. A pattern that matches nothing has none. */
export async function stampSetup({ steps, cache = [], cwd }: Setup): Promise<Stamps> {
  const patterns = [...steps.filter((step) => typeof step === 'string'), ...cache]
  const each = patterns.map((pattern) => stampFiles([pattern], cwd).catch(() => []))
  return new Map((await Promise.all(each)).flatMap((stamps) => [...stamps]))
}

/**
 * Calls `rerun` once for each change since `lastUsed`, when the files have been still for a moment: by
 * then the runner may have begun a rerun by itself.
 */
export async function watchSetup(
  setup: Setup,
  lastUsed: () => Stamps,
  rerun: (path: string) => void,
  signal: AbortSignal,
): Promise<void> {
  let [previous, reported] = [lastUsed(), lastUsed()]
  for (;;) {
    await sleep(INTERVAL, undefined, { ref: false })
    const now = await stampSetup(setup)
    if (signal.aborted) return
    const changed = firstChange(lastUsed(), now)
    if (changed && !firstChange(previous, now) && firstChange(reported, now)) {
      reported = now
      rerun(changed)
    }
    previous = now
  }
}
