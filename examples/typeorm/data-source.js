import { DataSource, EntitySchema } from 'typeorm'

const User = new EntitySchema({
  name: 'User',
  columns: { id: { type: 'int', primary: true, generated: true }, name: { type: 'text' } },
})

class Users1700000000000 {
  up = (runner) => runner.query('CREATE TABLE "user" ("id" SERIAL PRIMARY KEY, "name" text)')
}

export default new DataSource({
  type: 'postgres',
  url: process.env.DATABASE_URL,
  entities: [User],
  migrations: [Users1700000000000],
})
