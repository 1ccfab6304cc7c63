// Run with: npx prisma generate && npx vitest
import { isolate } from 'schema-janitor/vitest'

// This applies Prisma's SQL files, and needs no schema engine. With the engine, which Prisma
// downloads, you can write migrate: 'npx prisma migrate deploy' instead.
export default { plugins: [isolate({ migrations: 'migrations' })] }
