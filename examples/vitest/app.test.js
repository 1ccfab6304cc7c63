import request from 'supertest'
import { test } from 'vitest'
import { app } from './app.js'

test.each(['Ada', 'Grace'])('%s is the only user', async (name) => {
  await request(app).post('/users').send({ name }).expect(201)
  await request(app)
    .get('/users')
    .expect([{ id: 1, name }])
})
