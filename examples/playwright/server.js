import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { createIsolation } from 'schema-janitor'

const db = createIsolation({ migrations: '../migrations' })
const route = db.middleware()

async function serve(request) {
  // A real app falls back to its own pool: db.current()?.pool ?? pool.
  const pool = db.current()?.pool
  if (!pool) return 'Ready'
  if (request.method === 'POST') {
    const name = new URLSearchParams(await text(request)).get('name')
    await pool.query('insert into users (name) values ($1)', [name])
  }
  const { rows } = await pool.query('select name from users order by id')
  const items = rows.map(
    ({ name }) => `<li>${name.replace(/[&<]/g, (c) => `&#${c.charCodeAt(0)};`)}</li>`,
  )
  return `<form method="post"><input name="name"><button>Add</button></form><ul>${items.join('')}</ul>`
}

createServer((request, response) => {
  const fail = (error) => response.writeHead(500).end(error.message)
  const send = (html) => response.writeHead(200, { 'content-type': 'text/html' }).end(html)
  route(request, response, (error) => (error ? fail(error) : serve(request).then(send, fail)))
}).listen(Number(process.argv[2]), '127.0.0.1')
