// Most apps never close their pool. When their test file is over, the server ends those connections,
// and a pool with no 'error' listener would then bring down the process, and the next file with it.
// So the sockets are closed from this side first, without their owners hearing of it.
import { Socket } from 'node:net'
import { OWN_SOCKET } from '../../support/own-socket.ts'

/** Notes each socket opened to that port from now on. Returns a function that stops, and closes them. */
export function watchAppSockets(port: number): () => void {
  const sockets = new Set<Socket>()
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is applied to a socket below.
  const connect = Socket.prototype.connect as (...args: unknown[]) => Socket
  Socket.prototype.connect = function (this: Socket, ...args: unknown[]): Socket {
    // net.connect() passes its arguments on in an array.
    const [first] = args.flat() as [number | string | { port?: number; path?: string }]
    const address = String(typeof first === 'object' ? (first.path ?? first.port) : first)
    if (address === String(port) || address.endsWith(`.s.PGSQL.${port}`)) {
      sockets.add(this.once('close', () => sockets.delete(this)))
    }
    return connect.apply(this, args)
  }
  return () => {
    Socket.prototype.connect = connect
    for (const socket of sockets) {
      if (OWN_SOCKET in socket) continue
      socket.removeAllListeners().on('error', () => {})
      socket.destroy()
    }
  }
}
