const request = require('supertest')
const { app } = require('./app.js')

test.each(['Ada', 'Grace'])('%s is the only user', async (name) => {
  await request(app).post('/users').send({ name }).expect(201)
  await request(app)
    .get('/users')
    .expect([{ id: 1, name }])
})
