// Run with: npx vitest
import { isolate } from 'schema-janitor/vitest'

export default { plugins: [isolate({ migrate: 'npx drizzle-kit migrate' })] }
