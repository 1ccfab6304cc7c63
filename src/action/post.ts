import { getState, info, setFailed, summary, warning } from '@actions/core'
import { endRun } from '../run/end.ts'
import type { RunState } from '../run/state.ts'
import { messageOf } from '../support/errors.ts'
import { printableLines } from '../support/text.ts'
import { releaseDetachedLease } from './detached-lease.ts'
import { renderSummary } from './summary.ts'

// Later steps can change the inputs and the environment, so only saved state counts here.
async function post(): Promise<void> {
  const releaseLease = (): Promise<void> => releaseDetachedLease(getState('lease'))
  if (!getState('run')) {
    await releaseLease()
    return info('Nothing to clean up: the run did not begin.')
  }
  const state = JSON.parse(getState('run')) as RunState
  const cancel = new AbortController()
  process.once('SIGINT', () => cancel.abort()).once('SIGTERM', () => cancel.abort())
  const end = await endRun(state, { info, warn: warning, releaseLease, signal: cancel.signal })
  const raise = state.failOnLeak ? setFailed : warning
  for (const problem of end.problems) raise(problem)
  if (end.notIsolated) setFailed(end.notIsolated)
  if (!state.target) return
  await summary
    .addRaw(renderSummary(state, end))
    .write()
    .catch((error: unknown) => warning(`Could not write the job summary: ${messageOf(error)}`))
}

await post().catch((error: unknown) => setFailed(printableLines(messageOf(error))))
