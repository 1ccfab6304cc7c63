// Run with: npx vitest
import { isolate } from 'schema-janitor/vitest'

export default {
  plugins: [isolate({ migrate: 'npx typeorm migration:run --dataSource data-source.js' })],
}
