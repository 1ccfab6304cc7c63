import pg from 'pg'

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true })

export const addUser = (name) => pool.query('insert into users (name) values ($1)', [name])
export const listUsers = async () => (await pool.query('select * from users')).rows
