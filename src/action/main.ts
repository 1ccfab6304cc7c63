import {
  exportVariable,
  getBooleanInput,
  getInput,
  info,
  saveState,
  setFailed,
  setOutput,
  warning,
} from '@actions/core'
import { beginRun } from '../run/begin.ts'
import { readRunOptions } from '../run/inputs.ts'
import { messageOf } from '../support/errors.ts'
import { printableLines } from '../support/text.ts'
import { holdLeaseDetached } from './detached-lease.ts'
import { maskPassword, maskUrl } from './mask.ts'

async function main(): Promise<void> {
  maskUrl(getInput('database-url'))
  const options = readRunOptions({
    text: (name) => getInput(name) || undefined,
    flag: (name) => getInput(name) !== '' && getBooleanInput(name),
  })
  const { state, env, version } = await beginRun(options, {
    lifetime: 'job',
    info,
    warn: warning,
    holdLease: holdLeaseDetached,
    save(state) {
      if (state.target) maskPassword(state.target)
      saveState('run', JSON.stringify(state))
    },
  })
  for (const [name, value] of Object.entries(env)) exportVariable(name, value)
  setOutput('database-url', env.DATABASE_URL)
  setOutput('schema-prefix', state.prefix)
  setOutput('postgres-version', version)
  setOutput('host', state.target.host)
  setOutput('port', state.target.port)
}

await main().catch((error: unknown) => setFailed(printableLines(messageOf(error))))
