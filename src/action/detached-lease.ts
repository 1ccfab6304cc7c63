// The Action's steps are short-lived processes, so another one holds the lease between them.
// It lives for as long as a marker file does: nobody ever has to signal a PID.
import { fork } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { saveState } from '@actions/core'
import type { Target } from '../postgres/target.ts'
import type { Lease, LeaseFacts } from '../run/lease.ts'
import { SchemaJanitorError } from '../support/errors.ts'

export interface LeaseRequest {
  target: Target
  prefix: string
  marker: string
}

export type LeaseAnswer = LeaseFacts | { error: string }

export async function holdLeaseDetached(target: Target, prefix: string): Promise<Lease> {
  const marker = join(process.env.RUNNER_TEMP || tmpdir(), `schema-janitor-lease-${prefix}`)
  saveState('lease', marker)
  writeFileSync(marker, '', { flag: 'wx' })
  // A child that shared our stdout would hold up the step.
  const holder = fork(join(dirname(process.argv[1]!), 'lease-holder.js'), {
    detached: true,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  const answer = await new Promise<LeaseAnswer>((resolve) => {
    holder.once('message', (message) => resolve(message as LeaseAnswer))
    holder.once('error', (error) => resolve({ error: error.message }))
    holder.once('exit', () => resolve({ error: "The holder of the run's lease ended early." }))
    holder.send({ target, prefix, marker } satisfies LeaseRequest)
  })
  if (holder.connected) holder.disconnect()
  holder.unref()
  if ('error' in answer) throw new SchemaJanitorError('connection', answer.error)
  return { ...answer, release: () => releaseDetachedLease(marker) }
}

export function releaseDetachedLease(marker: string): Promise<void> {
  return marker ? rm(marker, { force: true }) : Promise.resolve()
}
