// A process of its own. After process.exit() nothing can be awaited, but a child can be waited for.
import { writeSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { endRun } from './end.ts'
import type { RunState } from './state.ts'

const state = JSON.parse(await text(process.stdin)) as RunState
const tell = (kind: 'info' | 'warn' | 'leave', line = ''): void =>
  void writeSync(1, `${JSON.stringify({ kind, line })}\n`)

const { problems } = await endRun(state, {
  info: (line) => tell('info', line),
  warn: (line) => tell('warn', line),
  // The parent holds the lease until it has gone.
  releaseLease: () => Promise.resolve(),
  leaveServer: () => tell('leave'),
})
for (const problem of problems) tell('warn', problem)
