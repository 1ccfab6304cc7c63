import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'
import { changeUrl } from './database.ts'

const BACKEND_KEY = Buffer.from('K\0\0\0\x0c', 'latin1')

/**
 * The URL of a database through a TCP proxy. It can `announce` another process id than the
 * server's, and pass on the server's closing only `closeAfter` so many milliseconds.
 */
export async function relay(url, { announce, closeAfter = 0 } = {}) {
  const { hostname, port } = new URL(url)
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: hostname, port, noDelay: true })
    let announced = announce === undefined
    client.on('error', () => server.destroy()).pipe(server)
    server.on('error', () => {})
    server.on('close', () => setTimeout(() => client.end(), closeAfter))
    server.on('data', (data) => {
      const at = announced ? -1 : data.indexOf(BACKEND_KEY)
      if (at >= 0) announced = data.writeInt32BE(announce, at + BACKEND_KEY.length) > 0
      client.write(data)
    })
  }).listen(0, '127.0.0.1')
  await once(proxy, 'listening')
  onTestFinished(() => void proxy.close())
  return changeUrl(url, { port: proxy.address().port })
}
