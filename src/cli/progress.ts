import { SingleBar } from 'cli-progress'
import { remark } from './output.ts'

export interface Progress {
  update(progress: { done: number; total: number }): void
  note(line: string): void
  stop(): void
}

/** A bar on a terminal; elsewhere a plain line for each tenth of the way. */
export function showProgress(): Progress {
  if (process.stderr.isTTY) return bar()
  let shown = 0
  return {
    update({ done, total }) {
      const tenths = Math.floor((done / total) * 10)
      if (tenths > shown) remark(`Swept ${done} of ${total}.`)
      shown = tenths
    },
    note: remark,
    stop() {},
  }
}

function bar(): Progress {
  const bar = new SingleBar({ format: 'Sweeping [{bar}] {value}/{total}', linewrap: true })
  return {
    update: ({ done, total }) => (bar.isActive ? bar.update(done) : bar.start(total, done)),
    note(line) {
      bar.stop()
      remark(line)
    },
    stop: () => bar.stop(),
  }
}
