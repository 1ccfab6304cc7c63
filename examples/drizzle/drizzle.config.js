export default {
  dialect: 'postgresql',
  schema: 'app.js',
  out: 'migrations',
  dbCredentials: { url: process.env.DATABASE_URL },
}
