// An app that knows nothing of the tests. It reads DATABASE_URL and PORT, and prints its address.
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import pg from 'pg'

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })

async function page(request) {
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

const server = createServer((request, response) => {
  page(request).then(
    (html) => response.writeHead(200, { 'content-type': 'text/html' }).end(html),
    (error) => response.writeHead(500).end(error.message),
  )
}).listen(Number(process.env.PORT), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}`)
})
