const express = require('express')
const pg = require('pg')

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })

const app = express().use(express.json())

app.post('/users', async (request, response) => {
  await pool.query('insert into users (name) values ($1)', [request.body.name])
  response.sendStatus(201)
})

app.get('/users', async (request, response) => {
  response.json((await pool.query('select * from users')).rows)
})

module.exports = { app }
