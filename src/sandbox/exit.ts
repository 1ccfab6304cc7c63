// An instance that is its own run, and that nobody closed, still sweeps when the process runs out
// of work. Unlike an exit hook, this neither keeps the process alive nor touches its exit code.

const closers = new Set<() => unknown>()

function closeAll(): void {
  for (const close of closers) close()
}

/** Returns a function that cancels it. */
export function closeBeforeExit(close: () => unknown): () => void {
  if (closers.size === 0) process.on('beforeExit', closeAll)
  closers.add(close)
  return () => {
    closers.delete(close)
    if (closers.size === 0) process.off('beforeExit', closeAll)
  }
}
