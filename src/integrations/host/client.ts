// A test file's side of the conversation with the host. It needs only Node's own modules.
import { connect, type Socket } from 'node:net'
import { createInterface } from 'node:readline'
import { changeEnv } from '../../support/environment.ts'
import { SchemaJanitorError } from '../../support/errors.ts'
import { watchAppSockets } from './app-sockets.ts'
import type { Answer, HostAddress, Opened, Request } from './protocol.ts'
import { watchConnections, type WatchedFile } from './watch-connections.ts'

/** On `process`, because a runner may load this module anew for each file of one process. */
const CLOSE_PREVIOUS = Symbol.for('schema-janitor.close-previous-file')
const shared = process as { [CLOSE_PREVIOUS]?: () => void }

export interface FileDatabase extends Opened {
  ask(request: Request): Promise<void>
  close(): void
}

/** Gets a pristine database, and points this process's variables at it. */
export async function openFileDatabase(
  { port, token }: HostAddress,
  file: WatchedFile,
): Promise<FileDatabase> {
  shared[CLOSE_PREVIOUS]?.()
  const socket = connect({ port, host: '127.0.0.1', noDelay: true })
  const ask = asker(socket)
  const { opened } = await ask({ do: 'open', token }).catch((error: unknown) => {
    socket.destroy()
    throw error
  })
  const before = changeEnv(opened!.env)
  const closeAppSockets = watchAppSockets(Number(opened!.env.PGPORT))
  const stopWatching = watchConnections(opened!.watch, file, opened!.env)
  const close = (): void => {
    if (shared[CLOSE_PREVIOUS] !== close) return
    delete shared[CLOSE_PREVIOUS]
    stopWatching()
    closeAppSockets()
    changeEnv(before)
    socket.destroy()
  }
  shared[CLOSE_PREVIOUS] = close
  socket.on('end', close)
  return { ...opened!, ask: async (request) => void (await ask(request)), close }
}

/** Answers come in the order of the requests. The socket keeps the process alive only for them. */
function asker(socket: Socket): (request: Request) => Promise<Answer> {
  const waiting: ((answer: Answer) => void)[] = []
  const gone = { error: "The test runner's main process, which holds the databases, has gone." }
  createInterface({ input: socket })
    .on('error', () => {})
    .on('line', (line) => {
      waiting.shift()?.(JSON.parse(line) as Answer)
      if (waiting.length === 0) socket.unref()
    })
  socket.on('close', () => waiting.splice(0).forEach((settle) => settle(gone)))
  return async (request) => {
    const answer = await new Promise<Answer>((settle) => {
      if (socket.destroyed) return settle(gone)
      waiting.push(settle)
      socket.ref().write(`${JSON.stringify(request)}\n`)
    })
    if (answer.error === undefined) return answer
    throw new SchemaJanitorError('reset', answer.error)
  }
}
