// A terminal sends Ctrl-C to the whole process group, the command included; `kill` may send a
// signal to us alone. Node does not say which it was, so a `cat` stands in the group to tell:
// it dies of a signal to the group, and still echoes after one to us alone.
import { spawn, type ChildProcess } from 'node:child_process'

export const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']

/** npx and the like pass on a signal that the group has already had. */
const ECHO_WINDOW = 500

export interface Forwarder {
  forward(signal: NodeJS.Signals): void
  close(): void
}

/** Sees to it that each signal reaches the command once. */
export function signalForwarder(command: ChildProcess): Forwarder {
  if (process.platform === 'win32') {
    // The console gives Ctrl-C to every process, and to pass it on would kill the command outright.
    return { forward: (signal) => void (signal === 'SIGINT' || command.kill(signal)), close() {} }
  }
  let cat: ChildProcess | undefined
  let pending: NodeJS.Signals[] = []
  let toGroup: { signal: NodeJS.Signals; at: number } | undefined
  const settle = (): void => {
    for (const signal of pending) {
      if (toGroup?.signal !== signal || Date.now() - toGroup.at > ECHO_WINDOW) command.kill(signal)
    }
    pending = []
  }
  const start = (): void => {
    const own = spawn('/bin/sh', ['-c', 'ulimit -c 0; exec cat'], {
      stdio: ['pipe', 'pipe', 'ignore'],
    })
    const ended = (signal?: NodeJS.Signals | null): void => {
      if (cat !== own) return
      cat = undefined
      if (signal && SIGNALS.includes(signal)) {
        // A command such as `timeout` leaves our group, and then has not had the signal.
        if (leadsGroup(command)) command.kill(signal)
        toGroup = { signal, at: Date.now() }
        start()
      }
      settle()
    }
    cat = own.on('exit', (_, signal) => ended(signal)).on('error', () => ended())
    own.stdin?.on('error', () => {})
    own.stdout?.on('data', settle)
  }
  start()
  return {
    forward(signal) {
      pending.push(signal)
      if (cat) cat.stdin?.write('?')
      else settle()
    },
    close() {
      cat?.stdin?.end()
      cat = undefined
    },
  }
}

function leadsGroup({ pid }: ChildProcess): boolean {
  try {
    return pid !== undefined && process.kill(-pid, 0)
  } catch {
    return false
  }
}
