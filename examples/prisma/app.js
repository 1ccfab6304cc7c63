import { PrismaPg } from '@prisma/adapter-pg'
import { PrismaClient } from '@prisma/client'

const adapter = new PrismaPg({ connectionString: process.env.DATABASE_URL })
const prisma = new PrismaClient({ adapter })

export const addUser = (name) => prisma.user.create({ data: { name } })
export const listUsers = () => prisma.user.findMany()
