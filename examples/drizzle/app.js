import { drizzle } from 'drizzle-orm/node-postgres'
import { pgTable, serial, text } from 'drizzle-orm/pg-core'

const users = pgTable('users', { id: serial().primaryKey(), name: text() })
const db = drizzle(process.env.DATABASE_URL)

export const addUser = (name) => db.insert(users).values({ name })
export const listUsers = () => db.select().from(users)
